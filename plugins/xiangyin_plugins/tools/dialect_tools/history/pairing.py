"""Finds the etymon that each row of a table records."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping

from xiangyin_plugins.tools.dialect_tools.history.etyma import Etyma
from xiangyin_plugins.tools.dialect_tools.tables.model import Row, Sound, Table

_SMOOTHING = 3.0  # rows
_COMMONEST_BONUS, _PINYIN_BONUS = 1.5, 3.0  # in log odds


def pair_rows(table: Table, etyma: Etyma) -> list[list[int]]:
    """Return for each row its etyma: none if the character is unknown, and usually one.

    A row goes to the etymon whose classes best explain its sound, by naive Bayes over the rows that
    have only one to choose from. Etyma that the table's script merges, as 面 and 麵, share the row.
    """
    choices = etyma.of_characters(row.char for row in table.rows)
    links: Counter[tuple[Hashable, object]] = Counter()
    contexts: Counter[Hashable] = Counter()
    for row in table.rows:
        if len(choices[row.char]) == 1:
            found = list(_links(etyma.facts[choices[row.char][0]], row.sound))
            links.update(found)
            contexts.update(context for context, _ in found)
    values = Counter(value for row in table.rows for value in enumerate(row.sound))

    def fit(row: Row, index: int) -> float:
        score = _COMMONEST_BONUS * (index == choices[row.char][0])
        score += _PINYIN_BONUS * (etyma.all[index].reading == row.record.pinyin)
        for context, value in _links(etyma.facts[index], row.sound):
            count = links[context, value] + _SMOOTHING * values[value] / len(table.rows)
            score += math.log(count / (contexts[context] + _SMOOTHING))
        return score

    paired = []
    for row in table.rows:
        candidates = choices[row.char]
        if len(candidates) > 1:
            best = max(candidates, key=lambda index: fit(row, index))
            alike = (i for i in candidates if etyma.all[i].reading == etyma.all[best].reading)
            candidates = list(dict.fromkeys([best, *alike]))
        paired.append(candidates)
    return paired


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
