"""Sentences in which a polyphone's reading is known."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from xiangyin import InputError
from xiangyin.files import read_rows
from xiangyin.plugin import missing_extra
from xiangyin_plugins.toolkit.chinese import ERHUA, numbered, simplified, split, without_sandhi

OWN = Path(__file__).with_name("examples.txt")
_INLINE = re.compile(r"([a-z]+[1-5])")


class Example(NamedTuple):
    text: str  # simplified
    readings: dict[int, str]  # by position


def read_examples(path: Path, encoding: str | None = None) -> Iterator[Example]:
    """Rows of a sentence with its polyphone between two ▁, and the reading; as CPP has them."""
    for line, cells in read_rows(path, encoding):
        parts = cells[0].split("▁")
        if len(cells) != 2 or len(parts) != 3 or len(parts[1]) != 1:
            raise InputError(
                f"{path}:{line}: expected a sentence with one ▁字▁, a tab and its pinyin"
            )
        text = simplified("".join(parts))
        if reading := _standard(text[len(parts[0])], cells[1]):
            yield Example(text, {len(parts[0]): reading})


def own_examples() -> Iterator[Example]:
    """Short everyday phrases, with a reading after each character that they teach."""
    for _, cells in read_rows(OWN):
        for phrase in " ".join(cells).split():
            text, readings, pieces = "", {}, _INLINE.split(phrase)
            for chars, reading in zip(pieces[::2], pieces[1::2], strict=False):
                text += chars
                readings[len(text) - 1] = reading
            yield Example(text + pieces[-1], readings)


def label(sentences: Iterable[str]) -> Iterator[Example]:
    """Model-labelled, by g2pM."""
    try:
        from g2pM import G2pM
    except ImportError:
        raise missing_extra("train", "labelling text") from None
    teacher = G2pM()
    for text in sentences:
        said = enumerate(teacher(text, char_split=True))
        readings = {
            i: _standard(text[i], r) for i, r in said if len(teacher.cedict.get(text[i], ())) > 1
        }
        yield Example(text, {index: reading for index, reading in readings.items() if reading})


def _standard(char: str, reading: str) -> str:
    """Erhua is left to a later step."""
    reading = without_sandhi(char, numbered(reading))
    return reading if reading != ERHUA and split(reading) else ""
