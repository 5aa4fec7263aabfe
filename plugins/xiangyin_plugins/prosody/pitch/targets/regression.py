"""Ridge regression for measurements of speech, which have gaps and wild values."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xiangyin_plugins.toolkit.dsp import Floats
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS

_ROUNDS = 6
_WILDEST = np.array([*[3.5] * PITCH_POINTS, 0.7, 0.6, 6, 0.5])  # residuals, for each output
_SENTENCE_PRIOR = 4  # syllables
_BLOCK = 4096  # rows multiplied at a time, in double precision


class Sample(NamedTuple):
    """Arrays with a row for each syllable."""

    terms: Floats
    outputs: np.ndarray  # pitch points, then the rest; NaN where unknown
    shares: np.ndarray  # how much it counts
    sentence: np.ndarray  # its sentence's number


def fit_ridge(samples: Sequence[Sample], prior: np.ndarray, strengths: np.ndarray) -> Floats:
    """Return the weights from terms to outputs, each row drawn to its ``prior`` by its strength.

    Each round replaces the outputs by the last fit's plus a cleaned residual. So all outputs and
    all rounds share one matrix, though each has other gaps.
    """
    gram = np.zeros((len(prior), len(prior)))
    for one in samples:
        for first in range(0, len(one.terms), _BLOCK):
            rows = slice(first, first + _BLOCK)
            scaled = one.terms[rows] * np.sqrt(one.shares[rows, None])
            gram += scaled.T @ scaled
    inverse, weights = np.linalg.inv(gram + np.diag(strengths)), prior.astype(np.float32)
    for _ in range(_ROUNDS):
        pull = strengths[:, None] * (prior - weights)
        for one in samples:
            residuals = _clean(one.outputs - one.terms @ weights, one.sentence)
            pull += one.terms.T @ (one.shares[:, None] * residuals).astype(np.float32)
        weights += inverse @ pull
    return weights


def _clean(residuals: np.ndarray, sentence: np.ndarray) -> np.ndarray:
    """Fill the gaps, take out the key of each sentence, and clip what is wild.

    Low pitch is often lost to creak. A lost point takes its neighbour's residual, since leaving it
    out would learn the ends of falls from only those that stayed high.
    """
    pitch = residuals[:, :PITCH_POINTS]
    for points in pitch.T, pitch.T[::-1]:
        for previous, point in pairwise(points):
            np.copyto(point, previous, where=np.isnan(point))
    is_known = np.isfinite(pitch[:, 0])
    heights = np.nan_to_num(pitch.mean(1))
    keys = np.bincount(sentence, heights) / (np.bincount(sentence, is_known) + _SENTENCE_PRIOR)
    pitch -= (keys[sentence] - keys[sentence].mean())[:, None]
    return np.asarray(np.nan_to_num(residuals).clip(-_WILDEST, _WILDEST))
