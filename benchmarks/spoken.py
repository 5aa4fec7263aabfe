"""Syllables that are right as spoken, tone included, on rows of marked text and pinyin."""

import logging
import re
from pathlib import Path

import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text


def main(table: Path) -> None:
    """The marks are taken out first. A sentence of the wrong length is wrong throughout."""
    logging.disable()
    synthesizer, right, total = Synthesizer(), 0, 0
    for line in read_text(table).strip().split("\n"):
        text, pinyin = line.split("\t")
        syllables = synthesizer.analyze(re.sub("#[1-4]", "", text)).syllables
        said, wanted = (
            [f"{s.reading[:-1]}{'r' * s.erhua}{s.tone}" for s in syllables],
            pinyin.split(),
        )
        right += sum(map(str.__eq__, said, wanted)) * (len(said) == len(wanted))
        total += len(wanted)
    print(f"{100 * right / total:.2f}% of {total}")


if __name__ == "__main__":
    typer.run(main)
