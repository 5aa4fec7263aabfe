"""``tts train polyphones``."""

from pathlib import Path
from typing import Annotated

import typer

from xiangyin.cli import Credit, Encoding, Licence, progress
from xiangyin.files import Terms, read_text, write_terms


def train(
    examples: Annotated[
        list[Path], typer.Argument(help="Rows of a sentence with ▁字▁, and its pinyin.")
    ],
    hownet: Annotated[Path, typer.Option(metavar="DIR", help="HowNet's files.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    text: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Plain sentences; of a table, its first column."),
    ] = None,
    encoding: Encoding = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Train the polyphone model, for --use reading=hownet:model=FILE."""
    from xiangyin_plugins.pronunciation.hownet.examples import label, read_examples
    from xiangyin_plugins.pronunciation.hownet.knowledge import read_hownet
    from xiangyin_plugins.pronunciation.hownet.sources import gather
    from xiangyin_plugins.pronunciation.hownet.training import train_model

    gold = [example for path in examples for example in read_examples(path, encoding)]
    knowledge = read_hownet(hownet)
    lines = (line for path in text or [] for line in read_text(path, encoding).split("\n"))
    written = [sentence for line in lines for sentence in line.partition("\t")[0].split()]
    sources = gather(gold, written, lambda sentences: label(progress(sentences, "labelling")))
    train_model(output, sources, knowledge)
    write_terms(output, Terms(licence, credit or ""))
