"""Score the normalizer on rows of source, written and spoken text."""

import logging
import unicodedata
from collections import Counter
from pathlib import Path

import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text


def bare(text: str) -> str:
    """Punctuation, width, case and 幺 against 一 do not count."""
    text = unicodedata.normalize("NFKC", text).lower().replace("幺", "一")
    return "".join(filter(str.isalnum, text))


def main(table: Path) -> None:
    """Print each miss, then the totals."""
    logging.disable()
    synthesizer, right, total = Synthesizer(), Counter(), Counter()
    for line in read_text(table).strip().split("\n"):
        source, written, spoken = line.split("\t")
        said = synthesizer.analyze(written, until="segmenter").normalized
        for key in (source, "all"):
            total[key] += 1
            right[key] += bare(said) == bare(spoken)
        if bare(said) != bare(spoken):
            print(written[:70], said[:90], spoken[:90], sep="\t")
    print({key: f"{100 * right[key] / count:.1f}% of {count}" for key, count in total.items()})


if __name__ == "__main__":
    typer.run(main)
