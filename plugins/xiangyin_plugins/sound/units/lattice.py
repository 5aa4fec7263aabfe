"""A sentence's candidate units, with their costs."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

import numpy as np

from xiangyin import InputError, Utterance
from xiangyin_plugins.sound.units.costs import Costs, targets_of
from xiangyin_plugins.sound.units.description import Described
from xiangyin_plugins.sound.units.search import OTHER_TONE, SPLICE, Index, Run
from xiangyin_plugins.sound.units.viterbi import Candidate

WORDS, PINNED = "words", "pinned"
_SPLICE_COST = 1000.0  # The thesis's "very high penalty".
_LONGEST_PART = 12  # syllables; a longer run is offered whole, and in parts up to this long


class Lattice:
    """The ``candidates`` for a sentence, and in ``joins`` the join cost before each syllable.

    Every syllable gets single-syllable candidates, even if a word covers it, so that no word is
    forced on a place where it fits badly. ``singles`` is how many are kept for each.
    """

    def __init__(
        self,
        utterance: Utterance,
        described: Sequence[Described],
        index: Index,
        costs: Costs,
        singles: int = 1,
    ) -> None:
        self._described, self._index, self._costs = described, index, costs
        self._targets = targets_of(utterance, described)
        inside = [place > 0 for word in utterance.words for place in range(len(word.syllables))]
        self.joins = [0.0, *map(costs.join, inside[1:])]
        self.candidates = [*self._singles(singles), *self._parts(list(index.runs(described)))]

    def allowed(self, pins: Mapping[int, int]) -> list[Candidate]:
        """Return the candidates that respect the pins, which map a syllable's index to a row.

        Without pins, a recording of the whole sentence rules out all other candidates.
        """
        size = len(self.joins)
        if not pins:
            whole = [c for c in self.candidates if c.count == size and size > 1]
            return whole or self.candidates
        pinned, taken = [], set[int]()
        for first, row in sorted(pins.items()):
            if not self._index.says(row, self._described[first].sound):
                raise InputError(
                    f"the unit pinned to syllable {first} of its sentence says something else"
                )
            count = min(
                [
                    self._index.matches(self._described, first, row),
                    *(p - first for p in pins if p > first),
                ]
            )
            pinned.append(Candidate(first, count, row, 0.0, PINNED))
            taken.update(range(first, first + count))
        return pinned + [
            c for c in self.candidates if taken.isdisjoint(range(c.first, c.first + c.count))
        ]

    def _singles(self, most: int) -> Iterator[Candidate]:
        """Yield the ``most`` cheapest rows for each syllable, or a splice if it has none."""
        tiers = [self._index.singles(*one[:4]) for one in self._described]
        sizes = [len(tier.rows) for tier in tiers]
        starts = list(accumulate(sizes[:-1], initial=0))
        rows = np.concatenate([tier.rows for tier in tiers])
        owners = np.repeat(np.arange(len(tiers)), sizes)
        borrowed = (
            np.arange(len(rows)) >= np.add(starts, [tier.preferred for tier in tiers])[owners]
        )
        costs = self._costs.target(self._targets, owners, rows) + self._costs.other_tone * borrowed
        # The sentence's first and last edges are not joins.
        costs += self._costs.left[rows] * (owners > 0)
        costs += self._costs.right[rows] * (owners < len(tiers) - 1)
        order = np.lexsort((costs, owners))
        for first, start in enumerate(starts):
            for n in order[start : start + min(most, sizes[first])].tolist():
                how = OTHER_TONE if borrowed[n] else tiers[first].how
                yield Candidate(first, 1, rows.item(n), costs.item(n), how)
            if not sizes[first]:
                yield Candidate(first, 1, -1, _SPLICE_COST, SPLICE)

    def _parts(self, runs: list[Run]) -> Iterator[Candidate]:
        """Yield each stretch of a run from the start of a word to the end of one."""
        if not runs:
            return
        places = np.array([(run.first + n, run.row + n) for run in runs for n in range(run.count)])
        totals = [0.0, *self._costs.target(self._targets, *places.T).cumsum().tolist()]
        left = self._costs.left[places[:, 1]].tolist()
        right = self._costs.right[places[:, 1]].tolist()
        at = 0
        for first, row, count in runs:
            ends = [n + 1 for n in range(count) if self._index.can_end(row + n)]
            for start in (n for n in range(count) if self._index.can_begin(row + n)):
                for end in (
                    e for e in ends if 1 < e - start <= _LONGEST_PART or (start, e) == (0, count)
                ):
                    cost = totals[at + end] - totals[at + start]
                    left_cost = left[at + start] if first + start > 0 else 0.0
                    right_cost = right[at + end - 1] if first + end < len(self.joins) else 0.0
                    cost += left_cost + right_cost
                    yield Candidate(first + start, end - start, row + start, cost, WORDS)
            at += count
