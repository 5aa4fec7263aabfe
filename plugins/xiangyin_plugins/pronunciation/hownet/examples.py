"""Sentences in which a polyphone's reading is known."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from xiangyin import InputError
from xiangyin.files import read_rows
from xiangyin.plugin import missing_extra
from xiangyin_plugins.toolkit.chinese import ERHUA, numbered, simplified, split, without_sandhi

_BUILT_IN = Path(__file__).with_name("examples.txt")
_INLINE = re.compile(r"([a-z]+[1-5])")


class Example(NamedTuple):
    text: str  # simplified
    readings: dict[int, str]  # by position


def read_examples(path: Path, encoding: str | None = None) -> Iterator[Example]:
    """Read the CPP data set's format: a sentence with its polyphone between two ▁, then pinyin."""
    for line, cells in read_rows(path, encoding):
        parts = cells[0].split("▁")
        if len(cells) != 2 or len(parts) != 3 or len(parts[1]) != 1:
            raise InputError(
                f"{path}:{line}: expected a sentence with one ▁字▁, a tab and its pinyin"
            )
        text = simplified("".join(parts))
        if reading := _standard(text[len(parts[0])], cells[1]):
            yield Example(text, {len(parts[0]): reading})


def built_in_examples() -> Iterator[Example]:
    """Read ``examples.txt``: short everyday phrases, with pinyin after each polyphone taught."""
    for _, cells in read_rows(_BUILT_IN):
        for phrase in " ".join(cells).split():
            text, readings, pieces = "", {}, _INLINE.split(phrase)
            for chars, reading in zip(pieces[::2], pieces[1::2], strict=False):
                text += chars
                readings[len(text) - 1] = reading
            yield Example(text + pieces[-1], readings)


def label(sentences: Iterable[str]) -> Iterator[Example]:
    """Label every polyphone in the sentences with the model g2pM."""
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
    """Return the reading in citation form; "" if it is no syllable, or is erhua, a later step's."""
    reading = without_sandhi(char, numbered(reading))
    return reading if reading != ERHUA and split(reading) else ""
