"""A sentence's candidate units, with their costs."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

import numpy as np

from xiangyin import InputError, Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.sound.units.borders import END, START
from xiangyin_plugins.sound.units.costs import Costs, targets_of
from xiangyin_plugins.sound.units.description import Described
from xiangyin_plugins.sound.units.search import OTHER_TONE, SPLICE, Index, Run
from xiangyin_plugins.sound.units.viterbi import Candidate
from xiangyin_plugins.toolkit.dsp import Floats

WORDS, PINNED = "words", "pinned"
_SPLICE_COST = 1000.0  # The thesis's "very high penalty".
_LONGEST_PART = 12  # syllables; a longer run is offered whole, and in parts up to this long


class Lattice:
    """The ``candidates`` for a sentence, and the costs of joining them.

    Every syllable gets single-syllable candidates, even if a word covers it, so that no word is
    forced on a place where it fits badly. ``singles`` is how many are kept for each.
    """

    def __init__(
        self,
        utterance: Utterance,
        described: Sequence[Described],
        language: Language,
        index: Index,
        costs: Costs,
        singles: int = 1,
    ) -> None:
        self._described, self._index, self._costs = described, index, costs
        self._targets = targets_of(utterance, described, language)
        inside = [place > 0 for word in utterance.words for place in range(len(word.syllables))]
        self._pauses = [True, *(s.pause > 0 for s in utterance.syllables[:-1]), True]
        self._joins = [0.0, *map(costs.join, inside[1:])]
        found = [*self._singles(singles), *self._parts(list(index.runs(described)))]
        self.candidates = self._add_spill(found)

    def join(self, before: Sequence[Candidate], after: Sequence[Candidate]) -> Floats:
        """Return the cost of joining each candidate that ends at a place to each that starts."""
        place = after[0].first
        costs = np.full((len(before), len(after)), self._joins[place], np.float32)
        if not self._pauses[place]:
            ending = np.array([c.row + c.count - 1 for c in before])
            starting = np.array([c.row for c in after])
            are_recorded = (ending[:, None] >= 0) & (starting >= 0)
            costs += are_recorded * self._costs.mismatch(ending, starting)
        return costs

    def _add_spill(self, found: list[Candidate]) -> list[Candidate]:
        """Add to each candidate beside a silence the cost of its having had sound there."""
        firsts, counts, rows = np.array([c[:3] for c in found]).T
        pauses, extra = np.array(self._pauses), np.zeros(len(found))
        for side, places, own in ((START, firsts, rows), (END, firsts + counts, rows + counts - 1)):
            beside = pauses[places] & (rows >= 0)
            extra[beside] += self._costs.spill(side, own[beside])
        return [
            c._replace(cost=c.cost + more) if more else c
            for c, more in zip(found, extra.tolist(), strict=True)
        ]

    def allowed(self, pins: Mapping[int, int]) -> list[Candidate]:
        """Return the candidates that respect the pins, which map a syllable's index to a row.

        Without pins, a recording of the whole sentence rules out all other candidates.
        """
        size = len(self._joins)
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
        # An edge beside a silence is no join.
        is_join = ~np.array(self._pauses)
        costs += self._costs.left[rows] * is_join[owners]
        costs += self._costs.right[rows] * is_join[owners + 1]
        order = np.lexsort((costs, owners))
        kept = [
            order[start : start + min(most, size)]
            for start, size in zip(starts, sizes, strict=True)
        ]
        costs[np.concatenate(kept)] += self._costs.doubt(rows[np.concatenate(kept)])
        for first, own in enumerate(kept):
            for n in own.tolist():
                how = OTHER_TONE if borrowed[n] else tiers[first].how
                yield Candidate(first, 1, rows.item(n), costs.item(n), how)
            if not sizes[first]:
                yield Candidate(first, 1, -1, _SPLICE_COST, SPLICE)

    def _parts(self, runs: list[Run]) -> Iterator[Candidate]:
        """Yield each stretch of a run from the start of a word to the end of one."""
        if not runs:
            return
        places = np.array([(run.first + n, run.row + n) for run in runs for n in range(run.count)])
        each = self._costs.target(self._targets, *places.T) + self._costs.doubt(places[:, 1])
        totals = [0.0, *each.cumsum().tolist()]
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
                    left_cost = 0.0 if self._pauses[first + start] else left[at + start]
                    right_cost = 0.0 if self._pauses[first + end] else right[at + end - 1]
                    cost += left_cost + right_cost
                    yield Candidate(first + start, end - start, row + start, cost, WORDS)
            at += count
