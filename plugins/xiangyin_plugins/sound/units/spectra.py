"""Coarse spectra, by which the two sides of a join are compared."""

from functools import cache

import numpy as np

from xiangyin_plugins.toolkit.dsp import RATE, Floats, one_blas_thread

BANDS = 20
SILENCE = -70.0
"""The dB of a band in which nothing is heard beside speech."""

_WIDTH = 512  # samples
_TOP = 9000  # Hz


@one_blas_thread()
def measure_spectra(samples: np.ndarray, places: np.ndarray, gain: np.ndarray | float) -> Floats:
    """Return the dB of each band around each place, after ``gain``, as a new last axis."""
    window, filters = _tables()
    indexes = np.rint(places).astype(np.intp)[..., None] + np.arange(-_WIDTH // 2, _WIDTH // 2)
    spectra = np.fft.rfft(samples.take(indexes, mode="clip") * window)
    # In doubles, so that the result does not depend on which other places are measured with it.
    power = (np.square(spectra.real) + np.square(spectra.imag)).reshape(-1, len(filters)) @ filters
    power = power.reshape(*places.shape, BANDS) * np.square(gain)[..., None]
    return np.asarray(10 * np.log10(power + 10 ** (SILENCE / 10)), np.float32)


def distance(one: Floats, other: Floats | float) -> Floats:
    """Return the RMS difference between spectra, in dB."""
    return np.asarray(np.sqrt(np.square(one - other).mean(-1)))


def equalise(samples: Floats, change: np.ndarray) -> Floats:
    """Filter the samples, with no delay, so that each band gains its ``change`` in dB."""
    size = 2 ** (len(samples) + _WIDTH // 2).bit_length()
    curve = np.interp(_mels(np.fft.rfftfreq(size, 1 / RATE)), _centres()[1:-1], change)
    changed = np.fft.irfft(np.fft.rfft(samples, size) * 10 ** (curve / 20))
    return np.asarray(changed[: len(samples)], np.float32)


def _mels(hertz: np.ndarray) -> np.ndarray:
    return np.asarray(np.log1p(hertz / 700))


def _centres() -> np.ndarray:
    return np.linspace(0, _mels(np.array(_TOP)), BANDS + 2)


@cache
def _tables() -> tuple[Floats, np.ndarray]:
    """Return the window, and triangular filters whose outputs sum to about the signal's power."""
    window, centres = np.hanning(_WIDTH), _centres()
    mels = _mels(np.fft.rfftfreq(_WIDTH, 1 / RATE))
    filters = np.maximum(1 - np.abs(mels[:, None] - centres[1:-1]) / centres[1], 0)
    filters *= 2 / (_WIDTH * np.square(window).sum())
    return window.astype(np.float32), filters
