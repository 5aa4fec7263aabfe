"""Factorises many tables' sounds by alternating least squares, which can leave gaps unfilled."""

from collections.abc import Hashable, Sequence

import numpy as np

from xiangyin_plugins.tools.dialect_tools.history.space import Vectors

_ROUNDS = 6
_RIDGE = 3.0
_BLOCK = 500  # etyma solved at a time, to bound memory

Observations = Sequence[tuple[int, Hashable]]
"""One table's pairs of an etymon's index and a sound that it has."""


def factorise(tables: Sequence[Observations], size: int, dimensions: int) -> Vectors:
    """Return a vector for each of ``size`` etyma, that gives each table's sounds linearly."""
    matrices = [_indicators(table) for table in tables]
    known = np.zeros((size, len(tables)), np.float32)
    for column, (rows, _) in enumerate(matrices):
        known[rows, column] = 1
    ridge = _RIDGE * np.eye(dimensions, dtype=np.float32)
    vectors = np.random.default_rng(0).standard_normal((size, dimensions), np.float32)
    vectors /= np.float32(dimensions**0.5)
    for _ in range(_ROUNDS):
        grams, targets = [], np.zeros_like(vectors)
        for rows, sounds in matrices:
            seen = vectors[rows]
            weights = np.linalg.solve(seen.T @ seen + ridge, seen.T @ sounds)
            grams.append((weights @ weights.T).ravel())
            targets[rows] += sounds @ weights.T
        stacked = np.array(grams)
        for start in range(0, size, _BLOCK):
            block = slice(start, start + _BLOCK)
            gram = (known[block] @ stacked).reshape(-1, dimensions, dimensions)
            vectors[block] = np.linalg.solve(gram + ridge, targets[block, :, None])[..., 0]
    # Measure distance by what the vectors predict, and not by their arbitrary basis.
    strengths, axes = np.linalg.eigh(stacked.sum(axis=0).reshape(dimensions, dimensions))
    scaled: Vectors = vectors @ (axes * np.sqrt(np.maximum(strengths, 0)))[:, ::-1]
    return scaled


def _indicators(table: Observations) -> tuple[list[int], Vectors]:
    """A table's etyma, and a matrix with a row for each and a column for each sound."""
    rows = {index: row for row, index in enumerate(dict.fromkeys(i for i, _ in table))}
    columns = {sound: column for column, sound in enumerate(dict.fromkeys(s for _, s in table))}
    matrix = np.zeros((len(rows), len(columns)), np.float32)
    for index, sound in table:
        matrix[rows[index], columns[sound]] = 1
    return list(rows), matrix / np.sqrt(matrix.sum(axis=1, keepdims=True))
