"""A mixed-excitation vocoder: minimum-phase pulses and shaped noise, many at a time."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.sound.parametric.frames import CEPSTRA, band_shapes, cosines
from xiangyin_plugins.toolkit.dsp import HOP, RATE, Floats, one_blas_thread

_NOISE_HOP = HOP // 2
_NOISE_ROWS = 509  # The noise repeats after this many hops.
_DC_POLE = 0.98
_BATCH = 64  # frames filtered at a time, so that they fit the processor's cache
_LEAST_VOICING = 0.05  # A pulse with less is left out.
_SPREAD, _SPREAD_BAND = 0.006, 1500  # seconds by which a pulse is dispersed, and about over what Hz
_RISE = (np.arange(HOP, dtype=np.float32) + 0.5) / HOP
_FALL = 1 - _RISE
# The unit circle as a table, since looking a phase up is faster than its sine and cosine.
_CIRCLE = np.exp(2j * np.pi * np.arange(4096) / 4096).astype(np.complex64)

LOW_VOICE = 160
"""Hz, below which a voice's middle pitch is a man's."""

LEAD = HOP + HOP // 2
"""Samples before a block of frames that its pulses can reach."""

DELAY = 4
"""Samples by which a pulse is late: half the width of the sinc that puts it between samples."""

_OFFSETS = np.arange(1 - DELAY, DELAY + 1) - np.arange(65)[:, None] / 64
_SINCS = np.sinc(_OFFSETS) * np.cos(np.pi / 2 * _OFFSETS / DELAY)


class Vocoder:
    """Filters pulses and noise by frames of cepstra, log aperiodicity in ``bands``, and voicing.

    A low voice has its power in fewer pulses, whose peaks would clip. With ``disperses``, a pulse's
    low frequencies come first, as they do from a glottis, which lowers the peak.
    """

    def __init__(self, base_pitch: float, bands: Sequence[float], disperses: bool = False) -> None:
        self.tail = HOP * (3 if base_pitch > LOW_VOICE else 4)
        """Samples that a frame sounds for."""
        hertz = np.fft.rfftfreq(self.tail, 1 / RATE)
        turns = 2 * np.pi * hertz / RATE
        blocker = np.log((1 - 0.9999 * np.exp(-1j * turns)) / (1 - _DC_POLE * np.exp(-1j * turns)))
        shapes = np.vstack([cosines(hertz), band_shapes(hertz, bands)])
        # Each row is the effect of one column of a frame; the last row blocks DC.
        self.amplitude = np.vstack([shapes, blocker.real]).astype(np.float32)
        self.phase = np.vstack([_minimum_phase(shapes), blocker.imag]).astype(np.float32)
        if disperses:  # The phase is the integral of the delay.
            lag = hertz + _SPREAD_BAND * np.expm1(-hertz / _SPREAD_BAND)
            self.phase[-1] -= 2 * np.pi * _SPREAD * lag
        self._turns = self.phase * np.float32(len(_CIRCLE) / (2 * np.pi))
        hertz = np.fft.rfftfreq(2 * _NOISE_HOP, 1 / RATE)
        self.noise_shapes = np.vstack([cosines(hertz), band_shapes(hertz, bands)])
        white = np.random.default_rng(0).standard_normal((_NOISE_ROWS, 2 * _NOISE_HOP))
        self.noise = (np.fft.rfft(white) * np.minimum(hertz / 300, 1)).astype(np.complex64)
        self.noise_window = np.sin(
            np.pi * (np.arange(2 * _NOISE_HOP) + 0.5) / (2 * _NOISE_HOP), dtype=np.float32
        )

    @one_blas_thread()
    def add_pulses(
        self, out: Floats, frames: Floats, times: NDArray[np.float64], periods: NDArray[np.float64]
    ) -> None:
        """Add a pulse at each of ``times`` that is voiced. Times and periods are in samples.

        ``out`` has ``LEAD`` samples, the block, and the tail. ``frames`` covers the block and one
        frame more at each end, and its last column is the degree of voicing. Each frame filters the
        pulses within a hop of its centre.
        """
        voicing = np.interp(times / HOP + 0.5, np.arange(len(frames)), frames[:, -1])
        sizes = np.sqrt(periods * voicing * (voicing > _LEAST_VOICING))
        hops = pulse_train(times + LEAD, sizes, len(frames) + 1)
        sounding = np.asarray(hops.any(1))
        voiced = np.flatnonzero(sounding[:-1] | sounding[1:])
        made = np.zeros((len(frames) + self.tail // HOP + 2, HOP), np.float32)
        for first in range(0, len(voiced), _BATCH):
            some = voiced[first : first + _BATCH]
            sources = np.zeros((len(some), self.tail), np.float32)
            sources[:, :HOP], sources[:, HOP : 2 * HOP] = hops[some] * _RISE, hops[some + 1] * _FALL
            spectra = np.fft.rfft(sources, norm="ortho") * self._filters(frames[some])
            grains = np.fft.irfft(spectra, norm="ortho").reshape(len(some), -1, HOP)
            for step in range(grains.shape[1]):
                made[some + step] += grains[:, step]
        out += made.ravel()[: len(out)]

    def _filters(self, rows: Floats) -> NDArray[np.complex64]:
        """The minimum-phase spectra of these frames' periodic parts. ``rows`` is overwritten."""
        rows[:, CEPSTRA:-1] = 0.5 * np.log1p(-0.98 * np.exp(2 * rows[:, CEPSTRA:-1]))
        rows[:, -1] = 1
        turns = (rows @ self._turns).astype(np.intp)
        turns &= len(_CIRCLE) - 1  # a fast modulo, since the length is a power of two
        spectra: NDArray[np.complex64] = _CIRCLE.take(turns)
        spectra *= np.exp(rows @ self.amplitude)
        return spectra

    @one_blas_thread()
    def add_noise(self, out: Floats, frames: Floats, first: int, swells: Floats | None) -> None:
        """Add the noise of ``frames``, which are as for ``add_pulses``.

        ``first`` counts the frames before them, so that the noise continues from block to block.
        ``swells`` has a row of factors for each frame, one for each equal part of it.
        """
        count = 2 * (len(frames) - 2)
        rows = _between(frames, np.arange(count) / 2 + 1)
        voicing = rows[:, -1:]
        rows[:, CEPSTRA:-1] = 0.5 * np.log(
            voicing * np.exp(2 * rows[:, CEPSTRA:-1]) + (1 - voicing)
        )
        spectra = self.noise[(2 * first + np.arange(count)) % _NOISE_ROWS]
        if count:
            spectra *= np.exp(rows[:, :-1] @ self.noise_shapes)
        grains = np.fft.irfft(spectra) * self.noise_window
        hops = np.zeros((count + 2, _NOISE_HOP), np.float32)
        hops[:-2] = grains[:, :_NOISE_HOP]
        hops[1:-1] += grains[:, _NOISE_HOP:]
        if swells is not None:
            hops.reshape(swells[1:].size, -1)[:] *= swells[1:].reshape(-1, 1)
        out[LEAD : LEAD + hops.size] += hops.ravel()


def pulse_train(times: NDArray[np.float64], sizes: NDArray[np.float64], hops: int) -> Floats:
    """Return band-limited pulses at fractional ``times``, cut into a row for each hop."""
    places = times.astype(np.intp)[:, None] + np.arange(1, 2 * DELAY + 1)
    shapes = _SINCS[np.rint(times % 1 * (len(_SINCS) - 1)).astype(np.intp)]
    train = np.zeros(hops * HOP, np.float32)
    train[places] = shapes * sizes[:, None]  # At 2 kHz, pulses are still 12 samples apart.
    return train.reshape(hops, HOP)


def _between(frames: Floats, places: NDArray[np.floating]) -> Floats:
    """Return the frames at fractional places, by linear interpolation."""
    index = np.minimum(places.astype(np.intp), len(frames) - 2)
    below = frames[index]
    return np.asarray(
        below + (frames[index + 1] - below) * (places - index).astype(np.float32)[:, None]
    )


def _minimum_phase(log_amplitudes: Floats) -> NDArray[np.float64]:
    """Return the minimum phase for each row of log amplitudes, by folding its cepstrum."""
    cepstra = np.fft.irfft(log_amplitudes.astype(np.float64))
    half = cepstra.shape[1] // 2
    cepstra[:, 1:half] *= 2
    cepstra[:, half + 1 :] = 0
    return np.asarray(np.fft.rfft(cepstra).imag)
