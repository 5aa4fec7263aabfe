"""Finds the Mandarin reading that each row of a field table corresponds to."""

import re
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from xiangyin import Synthesizer
from xiangyin_plugins.toolkit.chinese import Parts, common_readings, simplified, split
from xiangyin_plugins.tools.dialect_tools.table import CATEGORIES, Row

_EXAMPLE = re.compile(r"[一-鿿]*[~～][一-鿿]*")


class Pair(NamedTuple):
    row: Row
    char: str  # simplified
    reading: Parts  # the one that fits the row best
    usual: Parts  # the character's, when it stands alone


def pair_up(rows: list[Row]) -> list[Pair]:
    """Rows whose character has no Mandarin reading are left out."""
    mandarin = Synthesizer("mandarin")

    def read(text: str, index: int = 0) -> Parts | None:
        found = mandarin.analyze(text, until="reading").syllables
        return split(found[index].reading) if index < len(found) else None

    pairs = []
    for row in rows:
        if usual := read(row.char):
            example = _EXAMPLE.search(row.note.replace("～", "~"))
            hint = (
                read(example[0].replace("~", row.char), example[0].index("~")) if example else None
            )
            pairs.append(
                Pair(row, simplified(row.char), hint if hint and hint.tone < 5 else usual, usual)
            )
    pairs = _with_categories(pairs)
    seen = Counter(link for pair in pairs for link in _links(pair.row, pair.reading))

    def fit(pair: Pair, reading: Parts) -> int:
        return sum(seen[link] > 6 for link in _links(pair.row, reading))

    paired = []
    for pair in pairs:
        others = filter(None, map(split, [pair.row.note, *common_readings(pair.char)]))
        choices = [reading for reading in (pair.reading, pair.usual, *others) if reading.tone < 5]
        best = max(choices or [pair.usual], key=lambda reading: fit(pair, reading))
        paired.append(pair._replace(reading=best))
    return paired


def _links(row: Row, reading: Parts) -> list[tuple[object, ...]]:
    return [
        ("initial", reading.initial, row.initial),
        ("final", reading.final, row.final),
        ("tone", reading.tone, row.tone),
        ("same tone", reading.tone == row.tone or row.line),
    ]


def _with_categories(pairs: list[Pair]) -> list[Pair]:
    """A tone known by its value alone is taken for the Mandarin category that it mostly has."""
    numbers: dict[str, int] = {}
    links = Counter((pair.row.value, pair.reading.tone) for pair in pairs if not pair.row.tone)
    for (value, tone), _ in links.most_common():
        if value not in numbers and tone not in numbers.values() and tone < 5:
            numbers[value] = tone
    for number, value in enumerate(
        sorted({v for v, _ in links} - set(numbers)), len(CATEGORIES) + 1
    ):
        numbers[value] = number
    return [
        p if p.row.tone else p._replace(row=replace(p.row, tone=numbers[p.row.value]))
        for p in pairs
    ]
