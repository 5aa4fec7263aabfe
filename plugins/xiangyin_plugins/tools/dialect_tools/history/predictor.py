"""Predicts a dialect's sounds by kernel ridge regression over the space of etyma."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from xiangyin_plugins.toolkit.phonology import is_checked
from xiangyin_plugins.tools.dialect_tools.history.space import PARTS, Space, Vectors
from xiangyin_plugins.tools.dialect_tools.tables.model import Sound

_MOST_EXAMPLES = 4000  # Time grows with the cube of this. The commonest etyma are kept.
# For each part: how much the initial, final and tone count towards two etyma's similarity.
_MIXTURES = ((0.8, 0.15, 0.05), (0.15, 0.8, 0.05), (0.1, 0.05, 0.85))
_SHARPNESS = (2.0, 2.0, 3.0)
_RIDGE = (0.12, 0.12, 0.2)
_ATTESTED_BONUS = 0.2  # for an initial and a final that occur together in the table
_MISMATCH = 0.5  # against a checked final in a smooth tone, and the reverse
_CANDIDATES = 4  # of each part, to be combined


@dataclass(frozen=True, slots=True)
class Prediction:
    sound: Sound
    certainty: float  # the lead over the runner-up, in the least certain part: about 0 to 1


def predict(space: Space, recorded: Mapping[int, Sequence[Sound]]) -> list[Prediction]:
    """Predict every etymon from the ``recorded`` ones, and each of those from the others."""
    known = sorted(recorded, key=lambda i: -space.etyma.all[i].count)[:_MOST_EXAMPLES]
    similarities = [vectors @ vectors[known].T for vectors in space.vectors]
    values, scores = [], []
    for part in range(len(PARTS)):
        options = sorted({sound[part] for index in known for sound in recorded[index]})
        columns = {value: column for column, value in enumerate(options)}
        targets = np.zeros((len(known), len(options)), np.float32)
        for row, index in enumerate(known):
            targets[row, [columns[sound[part]] for sound in recorded[index]]] = 1
        mixed = sum(w * s for w, s in zip(_MIXTURES[part], similarities, strict=True))
        kernel = np.exp(_SHARPNESS[part] * (mixed - 1))
        values.append(options)
        scores.append(_regress(kernel, known, targets, _RIDGE[part]))
    return _combine(values, scores, recorded)


def _regress(kernel: Vectors, known: list[int], targets: Vectors, ridge: float) -> Vectors:
    """Score every row of the kernel. A known one is scored as if it had been left out."""
    lower = np.linalg.cholesky(kernel[known] + ridge * np.eye(len(known)))
    root = _invert_lower(lower.astype(np.float32))  # The kernel's inverse is root.T @ root.
    weights = root.T @ (root @ targets)
    scores: Vectors = kernel @ weights
    scores[known] = targets - weights / np.square(root).sum(axis=0)[:, None]
    return scores


def _invert_lower(matrix: Vectors) -> Vectors:
    """Invert a lower triangular matrix by halves, several times as fast as ``numpy.linalg.inv``."""
    if len(matrix) < 200:
        return np.linalg.inv(matrix).astype(np.float32)
    half = len(matrix) // 2
    inverse = np.zeros_like(matrix)
    first = inverse[:half, :half] = _invert_lower(matrix[:half, :half])
    second = inverse[half:, half:] = _invert_lower(matrix[half:, half:])
    inverse[half:, :half] = -second @ matrix[half:, :half] @ first
    return inverse


def _combine(
    values: Sequence[Sequence[str | int]],
    scores: Sequence[Vectors],
    recorded: Mapping[int, Sequence[Sound]],
) -> list[Prediction]:
    """Choose the parts together, preferring syllables that the dialect has."""
    initials, finals, tones = ({value: i for i, value in enumerate(part)} for part in values)
    pairs = np.zeros((len(initials), len(finals)), int)
    own: dict[int, set[tuple[int, int]]] = {}
    checked: Counter[tuple[int, bool]] = Counter()
    for index, sounds in recorded.items():
        usable = [s for s in sounds if s.initial in initials and s.final in finals]
        own[index] = {(initials[s.initial], finals[s.final]) for s in usable}
        for pair in own[index]:
            pairs[pair] += 1
        checked.update((sound.tone, is_checked(sound.final)) for sound in sounds)
    best = [np.argsort(-part, axis=1)[:, :_CANDIDATES] for part in scores]
    top = [np.take_along_axis(part, order, 1) for part, order in zip(scores, best, strict=True)]
    attested = pairs[best[0][:, :, None], best[1][:, None, :]]
    for index, found in own.items():  # A row is no evidence for itself.
        for initial, final in found:
            attested[index] -= np.outer(best[0][index] == initial, best[1][index] == final)
    mismatch = np.array(
        [[_is_mismatch(checked, int(tone), str(final)) for tone in tones] for final in finals]
    )
    total = top[0][:, :, None] + top[1][:, None, :] + _ATTESTED_BONUS * (attested > 0)
    by_tone = top[2][:, None, :] - _MISMATCH * mismatch[best[1][:, :, None], best[2][:, None, :]]
    total = total[..., None] + by_tone[:, None]
    picks = np.unravel_index(total.reshape(len(total), -1).argmax(axis=1), total.shape[1:])
    chosen = [order[np.arange(len(order)), pick] for order, pick in zip(best, picks, strict=True)]
    leads = np.min([t[:, 0] - (t[:, 1] if t.shape[1] > 1 else 0) for t in top], axis=0)
    return [
        Prediction(Sound(str(values[0][i]), str(values[1][f]), int(values[2][t])), float(lead))
        for i, f, t, lead in zip(*chosen, leads, strict=True)
    ]


def _is_mismatch(checked: Mapping[tuple[int, bool], int], tone: int, final: str) -> bool:
    """Whether the tone hardly ever occurs with finals that are, like this one, checked or not."""
    return 20 * checked[tone, is_checked(final)] < checked[tone, not is_checked(final)]
