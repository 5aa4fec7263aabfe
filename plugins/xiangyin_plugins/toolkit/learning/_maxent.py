"""Maximum-entropy training over named binary features, by L-BFGS with a Gaussian prior."""

from array import array
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xiangyin import InputError
from xiangyin.plugin import missing_extra

Vector = NDArray[np.float64]


def train_classifier(
    examples: Iterable[tuple[Iterable[str], int]],
    classes: int,
    *,
    l2: float = 1.0,
    min_count: int = 1,
    iterations: int = 100,
) -> dict[str, list[float]]:
    """Train a classifier on (features, class index) pairs.

    Returns each feature's weight for each class. A class's score is the sum of its weights.

    Args:
        l2: the strength of the prior that pulls weights to 0.
        min_count: features seen less often are left out.
        iterations: the most steps that L-BFGS takes.
    """
    rows, answers = _Rows(), []
    for features, answer in examples:
        rows.add(features)
        answers.append(answer)
    names, matrix = rows.matrix(min_count)
    starts = np.arange(len(answers)) * classes
    weights = _fit(matrix, classes, starts, starts + answers, l2, iterations)
    return dict(zip(names, weights.tolist(), strict=True))


def train_ranker(
    examples: Iterable[tuple[Sequence[Iterable[str]], int]],
    *,
    l2: float = 1.0,
    min_count: int = 1,
    iterations: int = 100,
    importance: Sequence[float] | None = None,
) -> dict[str, float]:
    """Train a ranker on (each candidate's features, the right one's index) pairs.

    Returns one weight for each feature. A candidate's score is the sum of its weights.
    ``importance`` says how much each example counts, and the other options are as for
    ``train_classifier``.
    """
    rows, starts, answers = _Rows(), [], []
    for candidates, answer in examples:
        starts.append(len(rows))
        answers.append(len(rows) + answer)
        for features in candidates:
            rows.add(features)
    names, matrix = rows.matrix(min_count)
    weights = _fit(matrix, 1, np.array(starts), np.array(answers), l2, iterations, importance)
    return dict(zip(names, weights[:, 0].tolist(), strict=True))


class _Rows:
    """A sparse matrix that grows a row at a time."""

    def __init__(self) -> None:
        self._columns: dict[str, int] = {}
        self._indices = array("i")
        self._ends = array("i", [0])

    def __len__(self) -> int:
        return len(self._ends) - 1

    def add(self, features: Iterable[str]) -> None:
        columns = self._columns
        self._indices.extend([columns.setdefault(name, len(columns)) for name in features])
        self._ends.append(len(self._indices))

    def matrix(self, min_count: int) -> tuple[list[str], Any]:
        """The features seen often enough, and their columns."""
        try:
            from scipy.sparse import csr_array
        except ImportError:
            raise missing_extra("train", "training") from None
        indices = np.asarray(self._indices)
        kept = np.flatnonzero(np.bincount(indices) >= min_count)
        if not len(kept):
            raise InputError("there is too little data to train on")
        names = list(self._columns)
        matrix = csr_array((np.ones(len(indices)), indices, np.asarray(self._ends)))
        return [names[column] for column in kept], matrix[:, kept]


def _fit(
    matrix: Any,
    width: int,
    starts: NDArray[Any],
    answers: NDArray[Any],
    l2: float,
    iterations: int,
    importance: Sequence[float] | None = None,
) -> Vector:
    """Return the weights, ``width`` for each feature, that make the answers likeliest.

    The scores ``matrix @ weights`` are flattened. Each example is the run of them from one of
    ``starts`` to the next, and ``answers`` has the index of its right one.
    """
    from scipy.optimize import minimize

    sizes = np.diff(starts, append=matrix.shape[0] * width)
    counts = np.ones(len(starts)) if importance is None else np.array(importance)
    # Frequent features take shorter steps, which makes L-BFGS converge in far fewer of them.
    scale = 1 / np.sqrt(l2 + 0.05 * np.bincount(matrix.indices))[:, None]

    def loss(point: Vector) -> tuple[float, Vector]:
        weights = point.reshape(-1, width) * scale
        scores = (matrix @ weights).ravel()
        scores -= np.repeat(np.maximum.reduceat(scores, starts), sizes)
        errors = np.exp(scores)
        totals = np.add.reduceat(errors, starts)
        errors *= np.repeat(counts / totals, sizes)
        errors[answers] -= counts
        value = counts @ (np.log(totals) - scores[answers]) + l2 / 2 * np.square(weights).sum()
        return value, ((matrix.T @ errors.reshape(-1, width) + l2 * weights) * scale).ravel()

    options = {"maxiter": iterations, "maxcor": 6, "ftol": 1e-6}
    start = np.zeros(matrix.shape[1] * width)
    best = minimize(loss, start, jac=True, method="L-BFGS-B", options=options).x
    return np.asarray(best.reshape(-1, width) * scale)
