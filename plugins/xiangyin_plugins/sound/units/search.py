"""Finds the recorded syllables that can say a sentence, after the thesis's section 3.4."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xiangyin_plugins.sound.units.description import (
    BEGINS,
    ENDS,
    PREFIX,
    SINGLE,
    SUFFIX,
    SURNAME,
    Described,
)
from xiangyin_plugins.toolkit.dsp import Ints
from xiangyin_plugins.toolkit.voices import RecordedVoice

HOMOPHONE, OTHER_TONE, SPLICE = "homophone", "other tone", "splice"
_MOST_RUNS = 24  # that begin at one syllable, the longest first
_MOST_SINGLES = 300
_DOUBTFUL = 1.5  # oddness, past which a syllable inventory offers the other tones too
_ROLES = {PREFIX: "affix", SUFFIX: "affix", SURNAME: "surname"}


class Run(NamedTuple):
    """A stretch of one recording that says the sentence's syllables from ``first`` on."""

    first: int
    row: int
    count: int  # type: ignore[assignment]


class Singles(NamedTuple):
    """The candidate rows for one syllable.

    The first ``preferred`` rows were found as ``how`` says, and any more have another tone.
    """

    how: str
    rows: Ints
    preferred: int


class _Table:
    """A location table: rows by a hash, found by binary search."""

    def __init__(self, keys: np.ndarray, wanted: np.ndarray) -> None:
        rows = np.flatnonzero(wanted)
        self._rows = rows[np.argsort(keys[rows], kind="stable")]
        self._keys = keys[self._rows].astype(np.int64)

    def __getitem__(self, key: int) -> Ints:
        start, end = self._keys.searchsorted((key, key + 1))
        return np.asarray(self._rows[start:end])


class Index:
    """Looks up a voice's rows: runs of several syllables, and candidates for a single one."""

    def __init__(self, voice: RecordedVoice) -> None:
        rows = voice.syllables
        self._keys, self._roles = rows["key"].tolist(), rows["roles"].tolist()
        self._linked, self._smooth = rows["linked"].tolist(), ~rows["rough"]
        self._role_array, self._oddness = np.array(rows["roles"]), np.array(rows["oddness"])
        # Each syllable's successor, by which a whole table of locations is checked at once.
        self._following = np.where(rows["linked"], np.roll(rows["key"], -1), 0)
        opens = ~np.roll(rows["linked"], 1)
        begins_long_word = (rows["roles"] & (BEGINS | SINGLE)) == BEGINS
        self._multi = _Table(rows["key"], begins_long_word | opens)
        self._tables = {
            name: _Table(rows[name], np.ones(len(rows), bool)) for name in ("key", "toned", "sound")
        }
        self._is_inventory = not rows["linked"].any()
        self._starts = lru_cache(50_000)(self._find_starts)
        self.singles = lru_cache(20_000)(self._find_singles)

    def runs(self, sentence: Sequence[Described]) -> Iterator[Run]:
        """Yield the recorded runs that match parts of the sentence.

        This is the thesis's continuous-correlative search. It starts only from words of several
        syllables. Words of one are too common to look up, so they are matched as a run grows.
        """
        keys, seen = [one.key for one in sentence], set[tuple[int, int]]()
        for first in range(len(keys) - 1):
            found = []
            for row in self._starts(keys[first], keys[first + 1]):
                if (first, row) not in seen:
                    found.append(self._extend(keys, first, row))
            for run in sorted(found, key=lambda run: -run.count)[:_MOST_RUNS]:
                seen.update((run.first + step, run.row + step) for step in range(run.count))
                if run.count > 1:
                    yield run

    def matches(self, sentence: Sequence[Described], first: int, row: int) -> int:
        """Count the syllables from ``first`` that the corpus says from ``row``, to a word's end."""
        run = self._extend([one.key for one in sentence], first, row)
        return max(run.first + run.count - first, 1)

    def says(self, row: int, sound: int) -> bool:
        return row in self._tables["sound"][sound]

    def can_begin(self, row: int) -> bool:
        return bool(self._roles[row] & BEGINS)

    def can_end(self, row: int) -> bool:
        return bool(self._roles[row] & ENDS)

    def _extend(self, keys: list[int], first: int, row: int) -> Run:
        """Grow a match forwards to the last whole word, then back over one-syllable words."""
        recorded, linked, roles = self._keys, self._linked, self._roles
        count = 1
        while (
            first + count < len(keys)
            and linked[row + count - 1]
            and recorded[row + count] == keys[first + count]
        ):
            count += 1
        while count and not roles[row + count - 1] & ENDS:
            count -= 1
        while (
            count
            and first
            and linked[row - 1]
            and roles[row - 1] & SINGLE
            and recorded[row - 1] == keys[first - 1]
        ):
            first, row, count = first - 1, row - 1, count + 1
        return Run(first, row, count)

    def _find_starts(self, key: int, following: int) -> list[int]:
        rows = self._multi[key]
        return list(rows[self._following[rows] == following].tolist())

    def _find_singles(self, sound: int, toned: int, key: int, roles: int) -> Singles:
        """Return the rows of the first fallback that has any. Rough rows are a last resort."""
        same = self._tables["key"][key]
        tiers = [
            (name, same[(self._role_array[same] & role) > 0])
            for role, name in _ROLES.items()
            if roles & role
        ]
        any_tone = self._tables["sound"][sound]
        tiers += [(HOMOPHONE, self._tables["toned"][toned]), (OTHER_TONE, any_tone)]
        smooth_tiers = ((name, rows[self._smooth[rows]]) for name, rows in tiers)
        for name, rows in [*smooth_tiers, *tiers]:
            if len(rows):
                best = self._plainest(rows)
                doubtful = self._is_inventory and self._oddness[best[0]] > _DOUBTFUL
                if name != HOMOPHONE or not doubtful:
                    return Singles(name, best, len(best))
                others = any_tone[self._smooth[any_tone] & ~np.isin(any_tone, rows)]
                return Singles(name, np.concatenate([best, self._plainest(others)]), len(best))
        return Singles(SPLICE, same, 0)

    def _plainest(self, rows: Ints) -> Ints:
        """Return the least odd of these rows, in order."""
        return np.asarray(rows[np.argsort(self._oddness[rows], kind="stable")[:_MOST_SINGLES]])

    def has_tone(self, toned: int) -> bool:
        return bool(len(self._tables["toned"][toned]))
