"""Learns ``WordClasses`` from a HowNet, by spherical k-means over the words' sememes."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.pronunciation.hownet.classes import WordClasses
from xiangyin_plugins.pronunciation.hownet.knowledge import HowNet

_NARROW, _BROAD = 600, 60  # classes
_ROUNDS = 12
_LONGEST_WORD = 4
_PARENT_WEIGHT = 0.5  # of the sememe above each of a word's own, and half that for the next


def learn_classes(hownet: HowNet) -> WordClasses:
    from scipy.sparse import csr_array, diags_array

    words = sorted(w for w in hownet.senses if len(w) <= _LONGEST_WORD and min(w) > "\u3006")
    if not words:
        return WordClasses.from_arrays({})
    columns: dict[str, int] = {}
    cells = [
        (weight, row, columns.setdefault(sememe, len(columns)))
        for row, word in enumerate(words)
        for sememe, weight in _sememes(hownet, word).items()
    ]
    weights, rows, places = zip(*cells, strict=True)
    rarity = np.log1p(len(words) / np.bincount(places))
    matrix = csr_array((np.array(weights) * rarity[list(places)], (rows, places)))
    matrix = diags_array(1 / np.sqrt((matrix * matrix).sum(axis=1))) @ matrix
    matrix = csr_array(matrix, dtype=np.float32)
    classes = np.column_stack([_cluster(matrix, count) for count in (_NARROW, _BROAD)])
    return WordClasses(words, classes.astype(np.uint16))


def _sememes(hownet: HowNet, word: str) -> dict[str, float]:
    weights: dict[str, float] = {}
    for name in (name for sense in hownet.senses[word] for _, name in sense.definition):
        for weight in (1, _PARENT_WEIGHT, _PARENT_WEIGHT / 2):
            weights[name] = max(weights.get(name, 0), weight)
            name = hownet.parents.get(name, name)
    return weights


def _cluster(matrix: Any, count: int) -> NDArray[np.intp]:
    from scipy.sparse import csr_array

    size = matrix.shape[0]
    centres = matrix[np.random.default_rng(0).permutation(size)[:count]].toarray()
    for _ in range(_ROUNDS):
        nearest: NDArray[np.intp] = (matrix @ centres.T).argmax(axis=1)
        ones = np.ones(size, np.float32)
        members = csr_array((ones, (nearest, np.arange(size))), (len(centres), size))
        centres = (members @ matrix).toarray()
        centres /= np.maximum(np.linalg.norm(centres, axis=1, keepdims=True), 1e-9)
    return nearest
