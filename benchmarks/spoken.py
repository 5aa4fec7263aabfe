"""Syllables that are right as spoken, tone included, on rows of marked text and pinyin."""

import logging
import re
from difflib import SequenceMatcher
from pathlib import Path

import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text


def main(table: Path) -> None:
    """The marks are taken out first. Syllables are paired by their longest common runs, since a 儿
    may or may not be one."""
    logging.disable()
    synthesizer, right, total = Synthesizer(), 0, 0
    for line in read_text(table).strip().split("\n"):
        text, pinyin = line.split("\t")
        syllables = synthesizer.analyze(re.sub("#[1-4]", "", text)).syllables
        said, wanted = (
            [f"{s.reading[:-1]}{'r' * s.erhua}{s.tone}" for s in syllables],
            pinyin.split(),
        )
        runs = SequenceMatcher(None, said, wanted, autojunk=False).get_matching_blocks()
        right += sum(run.size for run in runs)
        total += len(wanted)
    print(f"{100 * right / total:.2f}% of {total}")


if __name__ == "__main__":
    typer.run(main)
