"""The cheapest way to cover a sentence with units of any length."""

from collections.abc import Sequence
from typing import NamedTuple


class Candidate(NamedTuple):
    """A unit that could say ``count`` syllables of the sentence."""

    first: int  # syllable of the sentence
    count: int  # type: ignore[assignment]
    row: int  # of the voice; -1 for a splice
    cost: float  # its target cost, plus the cost of its two edges where they are joined
    how: str  # how it was found


def cheapest(candidates: Sequence[Candidate], joins: Sequence[float]) -> list[Candidate]:
    """Return the cheapest sequence of candidates that covers the sentence.

    ``joins`` has the cost of a join before each syllable. A join's cost is a sum of one term for
    each unit and one for the place, so the best path to a place is best whatever follows, and the
    search needs only one state for each place.
    """
    best: list[tuple[float, Candidate | None]] = [(0.0, None)]
    best += [(float("inf"), None)] * len(joins)
    for candidate in sorted(candidates):
        total = best[candidate.first][0] + joins[candidate.first] + candidate.cost
        end = candidate.first + candidate.count
        if total < best[end][0]:
            best[end] = total, candidate
    path, end = [], len(joins)
    while chosen := best[end][1]:
        path.append(chosen)
        end = chosen.first
    return path[::-1]
