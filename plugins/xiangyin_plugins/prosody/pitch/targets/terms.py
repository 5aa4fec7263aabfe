"""The terms of the regression: a syllable's context, and the tone targets in and around it."""

from collections.abc import Sequence

import numpy as np

from xiangyin import Break, Syllable
from xiangyin_plugins.prosody.pitch.targets.context import BENDING_COLUMNS, COLUMNS
from xiangyin_plugins.toolkit.dsp import Floats
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS

_TIME = np.linspace(-1, 1, PITCH_POINTS)
_MEASURES = np.column_stack(
    [
        np.ones(PITCH_POINTS) / PITCH_POINTS,
        _TIME / (_TIME @ _TIME),
        (_TIME**2 - np.mean(_TIME**2)) / 2,
        *np.eye(PITCH_POINTS)[[0, -1]],
    ]
).astype(np.float32)
"""Gives a target's height, slope, curvature, start and end."""

_MEMORY = (0.5, 0.3, 0.2)  # the weights of the syllables from two to four back
TONE_TERMS = 11
TERMS = COLUMNS + TONE_TERMS * (1 + BENDING_COLUMNS)


def make_terms(syllables: Sequence[Syllable], context: Floats, targets: Floats) -> Floats:
    """Return each syllable's context, its tone terms, and the products of the two.

    The tone terms are measures of curves, never the names of tones, so that what is learned of
    them holds for contours that no corpus had.

    Args:
        targets: each syllable's curve, in semitones.
    """
    is_joined = np.array([s.break_after < Break.INTONATION for s in syllables[:-1]], np.float32)
    height, slope, curvature, start, end = (targets @ _MEASURES).T
    tones = np.zeros((len(targets), TONE_TERMS), np.float32)
    tones[:, 0], tones[:, 1], tones[:, 2], tones[:, 3] = height, slope, curvature, abs(slope)
    # Carry-over, from the syllable before; then anticipation of the one after.
    tones[1:, 4], tones[1:, 5], tones[1:, 6] = end[:-1] - start[1:], slope[:-1], height[:-1]
    tones[:-1, 7], tones[:-1, 8], tones[:-1, 9] = start[1:] - end[:-1], slope[1:], height[1:]
    tones[1:, 4:7] *= is_joined[:, None]
    tones[:-1, 7:10] *= is_joined[:, None]
    # Downstep: low tones lower those that follow them.
    tones[2:, 10] = np.convolve(height, _MEMORY)[: max(len(height) - 2, 0)]
    products = context[:, :BENDING_COLUMNS, None] * tones[:, None]
    return np.concatenate([context, tones, products.reshape(len(tones), -1)], axis=1)
