"""Finds the etymon that each row of a table records."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence

from pypinyin import Style, lazy_pinyin

from xiangyin_plugins.toolkit.chinese import numbered, simplified
from xiangyin_plugins.tools.dialect_tools.history.etyma import Etyma
from xiangyin_plugins.tools.dialect_tools.tables.model import Row, Sound, Table

_SMOOTHING = 3.0  # rows
_FREQUENCY_WEIGHT = 0.5  # on the log of an etymon's count
_PINYIN_BONUS = 4.0  # in log odds, where a row's pinyin or example word has the reading
_DOMINANT_SHARE = 0.9  # of a character's occurrences


def pair_rows(table: Table, etyma: Etyma) -> list[list[int]]:
    """Return for each row its etyma: none if the character is unknown, and usually one.

    A row goes to the etymon whose classes best explain its sound, by naive Bayes over the rows that
    have only one to choose from. Etyma that the table's script merges, as 面 and 麵, share the row.
    """
    choices = etyma.of_characters(row.char for row in table.rows)
    model = _Model(table, etyma, choices)
    by_char = defaultdict(list)
    for number, row in enumerate(table.rows):
        by_char[row.char].append(number)
    paired = [choices[row.char] for row in table.rows]
    for char, numbers in by_char.items():
        if len(choices[char]) > 1:
            rows = [table.rows[number] for number in numbers]
            for number, found in zip(numbers, model.assign(rows, choices[char]), strict=True):
                readings = {etyma.all[index].reading for index in found}
                alike = (index for index in choices[char] if etyma.all[index].reading in readings)
                paired[number] = list(dict.fromkeys([*found, *alike]))
    return paired


class _Model:
    """A table's correspondences, counted over the characters that have only one etymon."""

    def __init__(self, table: Table, etyma: Etyma, choices: Mapping[str, list[int]]) -> None:
        self._etyma, self._size = etyma, len(table.rows)
        self._values = Counter(value for row in table.rows for value in enumerate(row.sound))
        self._links = Counter(
            link
            for row in table.rows
            if len(choices[row.char]) == 1
            for link in _links(etyma.facts[choices[row.char][0]], row.sound)
        )
        self._contexts: Counter[Hashable] = Counter()
        for (context, _), count in self._links.items():
            self._contexts[context] += count

    def assign(self, rows: Sequence[Row], candidates: Sequence[int]) -> list[list[int]]:
        """Give each of a character's rows its etymon.

        A survey asks for a character's everyday sense. So an etymon that makes up nearly all its
        use also gets the best of the other rows, if it would have none, or only colloquial ones:
        Hakka's 大 tʰai is da4, though it looks like dai4.
        """
        found = [[max(candidates, key=lambda index: self._fit(row, index))] for row in rows]
        counts = [self._etyma.all[index].count for index in candidates]
        usual = candidates[0]
        others = [number for number, own in enumerate(found) if own != [usual]]
        has_row = any(
            own == [usual] and row.record.layer != "白"
            for row, own in zip(rows, found, strict=True)
        )
        if counts[0] > _DOMINANT_SHARE * sum(counts) and others and not has_row:
            found[max(others, key=lambda number: self._fit(rows[number], usual))].append(usual)
        return found

    def _fit(self, row: Row, index: int) -> float:
        etymon = self._etyma.all[index]
        score = _FREQUENCY_WEIGHT * math.log1p(etymon.count)
        score += _PINYIN_BONUS * (etymon.reading in _stated_readings(row))
        for context, value in _links(self._etyma.facts[index], row.sound):
            count = self._links[context, value] + _SMOOTHING * self._values[value] / self._size
            score += math.log(count / (self._contexts[context] + _SMOOTHING))
        return score


def _stated_readings(row: Row) -> set[str]:
    """The pinyin beside a row, and the Mandarin readings that its first example words have."""
    readings = {row.record.pinyin}
    for example in row.record.examples[:2]:
        word = simplified(example.replace("~", row.char))
        pinyin = lazy_pinyin(word, Style.TONE)
        if len(pinyin) == len(word):
            readings.add(numbered(pinyin[example.index("~")]))
    return readings


def _links(facts: Mapping[str, str], sound: Sound) -> Iterator[tuple[Hashable, tuple[int, object]]]:
    """Yield each part of a sound with each context that predicts it."""
    initial, final, tone = enumerate(sound)
    rhyme = (facts["mc-rhyme-group"], facts["mc-division"], facts["mc-rounding"])
    yield facts["mc-initial"], initial
    yield ("initial", facts["old-initial"]), initial
    yield (*rhyme, facts["mc-tone"] == "入"), final
    yield ("final", facts["old-final"]), final
    yield (facts["mc-tone"], facts["mc-voicing"]), tone
    yield ("tone", facts["old-tone"]), tone
