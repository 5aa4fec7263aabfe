"""Fills the gaps of one field table from another survey of the same place."""

from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from xiangyin import InputError
from xiangyin_plugins.toolkit.chinese import all_readings, middle_chinese, simplified
from xiangyin_plugins.tools.dialect_tools.tables.model import Row, Sound, Table

_FEWEST_SHARED = 50  # characters
_FEWEST_FOR_NARROW = 3  # characters, before a narrower correspondence overrules a wider one
_SURE_VOTE = 3  # of a character with one reading; with several, each has one vote


def merge_tables(first: Table, second: Table) -> Table:
    """Add the rows of ``second``, in the notation and the tones of ``first``.

    The characters that both tables have show how to convert them. Where the two agree on one
    reading of a character, the second's other readings count as lesser ones.
    """
    known: dict[str, set[Sound]] = defaultdict(set)
    for row in first.rows:
        known[simplified(row.char)].add(row.sound)
    shared = [row for row in second.rows if simplified(row.char) in known]
    if len(shared) < _FEWEST_SHARED:
        raise InputError(
            f"{second.path}: shares too few characters with {first.path} to be matched"
        )
    votes: dict[Hashable, Counter[Any]] = defaultdict(Counter)
    for row in shared:
        sounds = sorted(known[simplified(row.char)])
        for sound in sounds:
            for key, value in zip(_keys(row), (*sound, sound[:2], sound.tone), strict=True):
                votes[key][value] += 1 if len(sounds) > 1 else _SURE_VOTE
    converted = list(filter(None, (_converted(row, votes) for row in second.rows)))
    agreed = {simplified(row.char) for row in converted if row.sound in known[simplified(row.char)]}
    rows = list(first.rows)
    for row in converted:
        if simplified(row.char) in agreed and not row.record.layer:
            row = replace(row, record=replace(row.record, layer="又"))
        if row.sound not in known[simplified(row.char)]:
            rows.append(row)
    return replace(first, rows=rows)


def _keys(row: Row) -> tuple[Hashable, ...]:
    """A row's initial, final and tone; its syllable; and its tone with the old voicing.

    The last serves where one survey splits a tone that the other leaves whole.
    """
    reading = next(iter(all_readings(row.char)), "")
    voicing = middle_chinese().classes(row.char, reading)["mc-voicing"]
    return *enumerate(row.sound), row.sound[:2], ("register", row.tone, voicing)


def _converted(row: Row, votes: dict[Hashable, Counter[Any]]) -> Row | None:
    """None for a row with a sound that no shared character has, since that is likely a slip."""
    initial, final, tone, syllable, register = (votes[key].most_common(1) for key in _keys(row))
    if not (initial and final and tone):
        return None
    parts = syllable[0][0] if _is_sure(syllable) else (initial[0][0], final[0][0])
    record = replace(row.record, initial=parts[0], final=parts[1])
    return Row(record, (register if _is_sure(register) else tone)[0][0])


def _is_sure(commonest: list[tuple[Any, int]]) -> bool:
    return bool(commonest) and commonest[0][1] >= _FEWEST_FOR_NARROW * _SURE_VOTE
