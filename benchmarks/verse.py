"""How often regular verse is phrased by its metre, and how often prose is taken for verse.

Only the layout runs. Each line of a file is a text of its own.
"""

import logging
import re
from collections.abc import Iterable
from pathlib import Path

import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text
from xiangyin.plugin import LayoutContext, make_stage
from xiangyin_plugins.text.layout.verse import FEET, HAN

app = typer.Typer()
synthesizer = Synthesizer()
language = synthesizer.language
layout = make_stage("layout", "prose", language)
context = LayoutContext(
    line_ends="keep",
    code=False,
    segmenter=make_stage("segmenter", "jieba", language),
    find_writing=lambda _: language.writing,
    is_voice=lambda _: False,
    note_code=lambda _: None,
)


def count_metred(text: str) -> int:
    """The characters that the layout phrases by a metre."""
    sentences = layout.split(synthesizer.read(text), context)
    return sum(len(span.text) for each in sentences for span in each.spans if span.phrased)


def find_share(texts: Iterable[list[str]]) -> str:
    groups = list(texts)
    found = sum(count_metred("，".join(group) + "。") for group in groups)
    return f"{found / sum(len(line) for group in groups for line in group):.1%}"


@app.command()
def poems(files: list[Path], most: int = 1000) -> None:
    """The share of verses found, when they come alone, in twos and in fours."""
    verses: dict[int, list[str]] = {length: [] for length in FEET}
    for line in (line for file in files for line in read_text(file).splitlines()):
        clauses = re.findall(f"{HAN}+(?=[，。？！])", line)
        if len(clauses) % 2 == 0 and len(set(map(len, clauses))) == 1:
            verses.get(len(clauses[0]), []).extend(clauses)
    for length, lines in verses.items():
        if lines := lines[:most]:
            shares = (
                find_share(lines[i : i + size] for i in range(0, len(lines), size))
                for size in (1, 2, 4)
            )
            print(f"{length} syllables, {len(lines)} verses:", *shares)


@app.command()
def prose(files: list[Path], show: bool = False) -> None:
    """The lines in which anything is taken for verse. A table's first column is read."""
    for file in files:
        lines = [line.partition("\t")[0] for line in read_text(file).splitlines()]
        taken = [line for line in lines if count_metred(re.sub("#[0-4]", "", line))]
        print(f"{file.name}: {len(taken)} of {len(lines)} lines", *taken * show, sep="\n  ")


if __name__ == "__main__":
    logging.disable()
    app()
