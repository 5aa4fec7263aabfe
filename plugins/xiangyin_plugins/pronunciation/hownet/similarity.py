"""The thesis's similarities: of sememes (2-1), of senses (2-2) and of windows (2-3)."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.pronunciation.hownet.knowledge import HowNet, Sense

ALPHA = 1.6
"""Formula 2-1 is missing from our copy of the thesis. We use the usual ALPHA / (ALPHA + distance),
with the distance counted along the sememe tree."""

Floats = NDArray[np.float32]


class Sememes:
    """The similarity of every pair of sememes, as a matrix."""

    def __init__(self, hownet: HowNet) -> None:
        used = {
            name for senses in hownet.senses.values() for s in senses for _, name in s.definition
        }
        names = sorted(used | set(hownet.parents) | set(hownet.parents.values()))
        self.index = {name: number for number, name in enumerate(names)}
        # A sememe's row marks itself and its ancestors, so a product counts the shared ones.
        lineage = np.zeros((len(names), len(names)), np.float32)
        for name, row in zip(names, lineage, strict=True):
            while name in self.index and not row[self.index[name]]:
                row[self.index[name]] = 1
                name = hownet.parents.get(name, "")
        shared, depth = lineage @ lineage.T, lineage.sum(1)
        distance = depth[:, None] + depth - 2 * shared
        self.matrix = np.where(shared > 0, ALPHA / (ALPHA + distance), 0).astype(np.float32)

    def similarity(self, first: str, second: str) -> float:
        """Return the similarity of two sememes, which is 0 if they are in different trees."""
        return float(self.matrix[self.index[first], self.index[second]])


class Bank:
    """Senses laid out so that another is compared with all of them at once."""

    def __init__(self, senses: Sequence[Sense], sememes: Sememes) -> None:
        self._sememes = sememes
        slots = [slot for sense in senses for slot in sense.definition]
        self._relations = np.array([relation for relation, _ in slots], str)
        self._names = np.array([sememes.index[name] for _, name in slots], np.intp)
        self._sizes = np.array([len(sense.definition) for sense in senses], np.intp)
        self._starts = np.cumsum(self._sizes) - self._sizes

    def similarity(self, sense: Sense) -> Floats:
        """Return the similarity of ``sense`` to each sense of the bank.

        Each sememe is paired with the nearest one that the other sense has in the same relation.

        Formula 2-2 takes the mean over one sense's relations; we take the mean of both directions,
        and count each sememe as a relation, since the open files have no prefixes.
        """
        if not len(self._sizes):
            return np.zeros(0, np.float32)
        matrix, index = self._sememes.matrix, self._sememes.index
        pairs = np.array(
            [
                matrix[index[name], self._names] * (self._relations == mark)
                for mark, name in sense.definition
            ]
        )
        forth = np.maximum.reduceat(pairs, self._starts, axis=1).mean(0)
        back = np.add.reduceat(pairs.max(0), self._starts) / self._sizes
        return np.asarray((forth + back) / 2, np.float32)


def window_similarity(window: Iterable[Mapping[str, float]]) -> dict[str, float]:
    """Formula 2-3 for each reading, from each window word's greatest similarity to its senses."""
    words = list(window)
    totals: dict[str, float] = {}
    for word in words:
        for reading, similarity in word.items():
            totals[reading] = totals.get(reading, 0) + similarity / len(words)
    return totals
