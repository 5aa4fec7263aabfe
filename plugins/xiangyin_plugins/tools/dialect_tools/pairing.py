"""Finds the Mandarin reading that each row of a field table corresponds to."""

import re
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from xiangyin import Synthesizer
from xiangyin_plugins.toolkit.chinese import Parts, common_readings, simplified, split
from xiangyin_plugins.tools.dialect_tools.table import CATEGORIES, NEUTRAL_TONE, Row

_EXAMPLE = re.compile(r"[一-鿿]*[~～][一-鿿]*")  # a word with ~ for the row's character
_REGULAR = 6  # A correspondence is regular if more rows than this show it.


class Pair(NamedTuple):
    row: Row
    char: str  # simplified
    reading: Parts  # the one that fits the row best
    usual: Parts  # the character's, when it stands alone


def pair_up(rows: list[Row]) -> list[Pair]:
    """Pair each row with the Mandarin reading that best fits the table's regular correspondences.

    Rows whose character has no Mandarin reading are left out.
    """
    mandarin = Synthesizer("mandarin")

    def read(text: str, index: int = 0) -> Parts | None:
        found = mandarin.analyze(text, until="reading").syllables
        return split(found[index].reading) if index < len(found) else None

    pairs = []
    for row in rows:
        if usual := read(row.char):
            example = _EXAMPLE.search(row.note.replace("～", "~"))
            hint = None
            if example:
                hint = read(example[0].replace("~", row.char), example[0].index("~"))
            reading = hint if hint and hint.tone < NEUTRAL_TONE else usual
            pairs.append(Pair(row, simplified(row.char), reading, usual))
    pairs = _with_categories(pairs)
    seen = Counter(link for pair in pairs for link in _links(pair.row, pair.reading))

    def fit(pair: Pair, reading: Parts) -> int:
        return sum(seen[link] > _REGULAR for link in _links(pair.row, reading))

    paired = []
    for pair in pairs:
        others = filter(None, map(split, [pair.row.note, *common_readings(pair.char)]))
        choices = [r for r in (pair.reading, pair.usual, *others) if r.tone < NEUTRAL_TONE]
        best = max(choices or [pair.usual], key=lambda reading: fit(pair, reading))
        paired.append(pair._replace(reading=best))
    return paired


def _links(row: Row, reading: Parts) -> list[tuple[object, ...]]:
    """The correspondences between a row and a reading, as keys to count over the table."""
    return [
        ("initial", reading.initial, row.initial),
        ("final", reading.final, row.final),
        ("tone", reading.tone, row.tone),
        # Rows that keep Mandarin's tone share one key; any other is keyed by its line number.
        ("same tone", None if reading.tone == row.tone else row.line),
    ]


def _with_categories(pairs: list[Pair]) -> list[Pair]:
    """Give a tone category to the rows that have only a tone value.

    A value takes the Mandarin tone that it most often occurs with, if no other value has taken it.
    The values left over get new numbers after the named categories.
    """
    numbers: dict[str, int] = {}
    links = Counter((pair.row.value, pair.reading.tone) for pair in pairs if not pair.row.tone)
    for (value, tone), _ in links.most_common():
        if value not in numbers and tone not in numbers.values() and tone < NEUTRAL_TONE:
            numbers[value] = tone
    left_over = sorted({value for value, _ in links} - set(numbers))
    for number, value in enumerate(left_over, len(CATEGORIES) + 1):
        numbers[value] = number
    return [
        p if p.row.tone else p._replace(row=replace(p.row, tone=numbers[p.row.value]))
        for p in pairs
    ]
