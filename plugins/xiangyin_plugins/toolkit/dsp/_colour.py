"""Filters that give a recorded sound a quality that it lacks. A peak is (Hz, width, dB)."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.toolkit.dsp._frames import RATE, Floats

Peaks = Sequence[tuple[float, float, float]]

NASALITY: Peaks = (250, 130, 4.0), (750, 260, -7.0), (2700, 700, -3.0)
"""Nasal coupling: a low resonance, a damped first formant, and a weaker top."""

VOICE_BAR: Peaks = ((200, 260, 24.0),)
"""The low hum of voicing in a consonant."""


def decibels_at(hertz: NDArray[np.floating], peaks: Peaks) -> NDArray[np.float64]:
    """The gain that the peaks give at each frequency."""
    return np.asarray(
        sum(db * np.exp(-0.5 * ((hertz - centre) / width) ** 2) for centre, width, db in peaks)
    )


def filtered(samples: Floats, peaks: Peaks, amount: float, keep_level: bool = True) -> Floats:
    """Filter the samples by the peaks, whose dB are scaled by ``amount``.

    With ``keep_level``, the result is as loud as the input.
    """
    size = 2 ** (len(samples) + 256).bit_length()  # a power of two, with room for the ringing
    spectrum = np.fft.rfft(samples, size) * 10 ** (
        amount * decibels_at(np.fft.rfftfreq(size, 1 / RATE), peaks) / 20
    )
    changed = np.fft.irfft(spectrum)[: len(samples)]
    return np.asarray(
        changed * (samples.std() / (changed.std() + 1e-9) if keep_level else 1), np.float32
    )
