"""Count the false breaks in hard-wrapped prose, and the false joins in a sentence a line."""

import logging
import random
import textwrap
from pathlib import Path

import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text


def ends(synthesizer: Synthesizer, text: str) -> set[int]:
    """How many characters, white space aside, come before the start of each sentence."""
    utterances = synthesizer.utterances(text, until="segmenter")
    starts, count, position = set(), 0, 0
    for utterance in utterances:
        count += len("".join(text[position : utterance.offset].split()))
        position = utterance.offset
        starts.add(count)
    return starts


def main(sentences: Path, count: int = 2000, seed: int = 0) -> None:
    """SENTENCES has one punctuated sentence a line; paragraphs are made from those."""
    logging.disable()
    synthesizer, chance = Synthesizer(), random.Random(seed)
    lines = [line for line in read_text(sentences).split("\n") if line.endswith(tuple("。！？"))]
    lines = chance.sample(lines, count)
    cuts = sorted(chance.sample(range(1, count), count // 4))
    paragraphs = ["".join(lines[a:b]) for a, b in zip([0, *cuts], [*cuts, count], strict=True)]
    truth, size = ends(synthesizer, "\n".join(paragraphs)), sum(map(len, lines))
    for width in (12, 20, 35, 60):
        for style, indent, gap in (
            ("indented", "　　", "\n"),
            ("spaced", "", "\n\n"),
            ("bare", "", "\n"),
        ):
            text = gap.join("\n".join(textwrap.wrap(indent + p, width)) for p in paragraphs)
            false = len(ends(synthesizer, text) - truth)
            print(
                f"{width} wide, {style}: {1000 * false / size:.2f} false breaks in 1,000 characters"
            )
    for name, listed in ("with", lines), ("without", [line[:-1] for line in lines]):
        text = "\n".join(listed)
        lost = ends(synthesizer.adjusted(line_ends="keep"), text) - ends(synthesizer, text)
        print(f"a sentence a line, {name} full stops: {len(lost)} of {count} joined")


if __name__ == "__main__":
    typer.run(main)
