"""The cheapest way to cover a sentence with units of any length."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from xiangyin_plugins.toolkit.dsp import Floats


class Candidate(NamedTuple):
    """A unit that could say ``count`` syllables of the sentence."""

    first: int  # syllable of the sentence
    count: int  # type: ignore[assignment]
    row: int  # of the voice; -1 for a splice
    cost: float  # its target cost, plus the cost of its two edges where they are joined
    how: str  # how it was found


JoinCosts = Callable[[Sequence[Candidate], Sequence[Candidate]], Floats]
"""Gives the cost of joining each candidate that ends at a place to each that starts there."""


def cheapest(candidates: Sequence[Candidate], size: int, join: JoinCosts) -> list[Candidate]:
    """Return the cheapest sequence of candidates that covers a sentence of ``size`` syllables."""
    starting: list[list[Candidate]] = [[] for _ in range(size)]
    ending: list[list[Candidate]] = [[] for _ in range(size + 1)]
    for candidate in sorted(candidates):
        starting[candidate.first].append(candidate)
    totals: dict[Candidate, float] = {}
    previous: dict[Candidate, Candidate] = {}
    for place, after in enumerate(starting):
        before, reached = ending[place], [0.0] * len(after)
        if place:
            if not (before and after):
                continue
            paths = np.array([totals[c] for c in before])[:, None] + join(before, after)
            previous.update(zip(after, (before[n] for n in paths.argmin(0).tolist()), strict=True))
            reached = paths.min(0).tolist()
        for candidate, total in zip(after, reached, strict=True):
            totals[candidate] = total + candidate.cost
            ending[place + candidate.count].append(candidate)
    path = sorted(ending[size], key=totals.__getitem__)[:1]
    while path and path[-1].first:
        path.append(previous[path[-1]])
    return path[::-1]
