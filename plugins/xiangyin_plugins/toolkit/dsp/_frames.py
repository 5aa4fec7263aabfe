"""Cutting a signal into frames."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Ints = NDArray[np.intp]

RATE = 24_000
"""Recordings are analysed at this rate, whatever their own."""

HOP = 240
STEP = HOP / RATE
"""Seconds a frame. Frame ``n`` describes the time from ``n * STEP`` to the next."""


def frames(samples: Floats, width: int) -> Floats:
    """A read-only row of ``width`` samples around the middle of each frame."""
    count = len(samples) // HOP
    padded = np.pad(samples, (width // 2, width))
    return np.lib.stride_tricks.sliding_window_view(padded, width)[HOP // 2 :: HOP][:count]


def frame_times(count: int) -> NDArray[np.float64]:
    return (np.arange(count, dtype=np.float64) + 0.5) * STEP


def decibels(samples: Floats) -> Floats:
    """Each frame's level against full scale."""
    rows = frames(samples, 2 * HOP)
    return np.asarray(10 * np.log10(np.einsum("ij,ij->i", rows, rows) / (2 * HOP) + 1e-10))


def levelled(samples: Floats, target: float = -20.0) -> Floats:
    """Without DC, and with the louder frames at ``target`` dB."""
    samples = samples - samples.mean()
    levels = decibels(samples)
    if not len(levels):
        return np.asarray(samples)
    loud = levels[levels > levels.max() - 15]
    return np.asarray(samples * 10 ** ((target - float(loud.mean())) / 20), np.float32)
