"""``tts train history``."""

import logging
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Credit, Encoding, Licence, progress
from xiangyin.files import Terms, atomic_file, read_text, write_terms
from xiangyin.plugin import missing_extra


def train(
    tables: Annotated[list[Path], typer.Argument(help="Field tables of many dialects.")],
    text: Annotated[list[Path], typer.Option(metavar="FILE", help="Text to count characters in.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    classes: Annotated[Path, typer.Option(metavar="FILE", help="The Middle Chinese classes.")],
    encoding: Encoding = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Learn which characters the dialects say alike, for dialect learn --model FILE."""
    try:
        from xiangyin_plugins.tools.dialect_tools.history.training import train_history
    except ImportError as error:
        raise missing_extra("train", "tts train history") from error
    from xiangyin_plugins.tools.dialect_tools.history.counts import count_readings
    from xiangyin_plugins.tools.dialect_tools.tables.reader import read_table

    read = []
    for path in progress(tables, "reading"):
        try:
            read.append(read_table(path, encoding))
        except InputError as error:
            if len(tables) == 1 or not path.is_file():
                raise
            logging.getLogger("xiangyin").warning("%s; the table is left out", error)
    counts = count_readings(line for path in text for line in read_text(path, encoding).split())
    with atomic_file(output) as space_file, atomic_file(classes) as classes_file:
        train_history(read, counts, space_file, classes_file)
        for path in (space_file, classes_file):
            write_terms(path, Terms(licence, credit or ""))
