"""Cutting a signal into frames."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
"""An array of samples or measurements."""

Ints = NDArray[np.intp]
"""An array of indexes or counts."""

RATE = 24_000
"""Recordings are analysed at this rate, whatever their own."""

HOP = 240
"""Samples a frame."""

STEP = HOP / RATE
"""Seconds a frame. Frame ``n`` describes the time from ``n * STEP`` to the next."""

_LOUD = 15  # dB below the loudest frame, within which a frame counts towards the level


def frames(samples: Floats, width: int) -> Floats:
    """A read-only row of ``width`` samples around the middle of each frame."""
    count = len(samples) // HOP
    padded = np.pad(samples, (width // 2, width))
    return np.lib.stride_tricks.sliding_window_view(padded, width)[HOP // 2 :: HOP][:count]


def frame_times(count: int) -> NDArray[np.float64]:
    """Return the middle of each of ``count`` frames, in seconds."""
    return (np.arange(count, dtype=np.float64) + 0.5) * STEP


def decibels(samples: Floats) -> Floats:
    """Return each frame's level in dB against full scale."""
    rows = frames(samples, 2 * HOP)
    return np.asarray(10 * np.log10(np.einsum("ij,ij->i", rows, rows) / (2 * HOP) + 1e-10))


def levelled(samples: Floats, target: float = -20.0) -> Floats:
    """Return the samples without DC, and scaled to put the louder frames at ``target`` dB."""
    samples = samples - samples.mean()
    levels = decibels(samples)
    if not len(levels):
        return np.asarray(samples)
    loud = levels[levels > levels.max() - _LOUD]
    return np.asarray(samples * 10 ** ((target - float(loud.mean())) / 20), np.float32)
