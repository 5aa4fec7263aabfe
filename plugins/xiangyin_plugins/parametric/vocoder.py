"""A mixed-excitation vocoder: minimum-phase pulses and shaped noise, many at a time."""

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.dsp.frames import HOP, RATE, Floats
from xiangyin_plugins.parametric.frames import CEPSTRA, band_shapes, cosines

_NOISE_HOP = HOP // 2
_NOISE_ROWS = 509  # The noise repeats after this many hops.
_DC_POLE = 0.98


class Vocoder:
    def __init__(self, base_pitch: float) -> None:
        self.tail = 512 if base_pitch > 160 else 768
        """Samples that a pulse rings for."""
        hertz = np.fft.rfftfreq(self.tail, 1 / RATE)
        turns = 2 * np.pi * hertz / RATE
        blocker = np.log((1 - 0.9999 * np.exp(-1j * turns)) / (1 - _DC_POLE * np.exp(-1j * turns)))
        shapes = np.vstack([cosines(hertz), band_shapes(hertz)])
        # A pulse's row ends with its delay within a sample, and a 1 that takes out DC.
        self._amplitude = np.vstack([shapes, 0 * turns, blocker.real]).astype(np.float32)
        self._phase = np.vstack([_minimum_phase(shapes), -turns, blocker.imag]).astype(np.float32)
        hertz = np.fft.rfftfreq(2 * _NOISE_HOP, 1 / RATE)
        self._noise_shapes = np.vstack([cosines(hertz), band_shapes(hertz)])
        white = np.random.default_rng(0).standard_normal((_NOISE_ROWS, 2 * _NOISE_HOP))
        self._noise = (np.fft.rfft(white) * np.minimum(hertz / 300, 1)).astype(np.complex64)
        self._window = np.sin(
            np.pi * (np.arange(2 * _NOISE_HOP) + 0.5) / (2 * _NOISE_HOP), dtype=np.float32
        )

    def add_pulses(
        self, out: Floats, frames: Floats, times: NDArray[np.float64], periods: NDArray[np.float64]
    ) -> None:
        """Add a pulse at each of ``times`` that is voiced. Times and periods are in samples.

        ``frames`` covers ``out``, but for its tail, and one frame more at each end. Its last
        column is the degree of voicing.
        """
        rows = _between(frames, times / HOP + 0.5)
        voiced = rows[:, -1] > 0.05
        rows, times, periods = rows[voiced], times[voiced], periods[voiced]
        starts = times.astype(np.intp)
        rows[:, 0] += 0.5 * np.log(periods * rows[:, -1])
        rows[:, CEPSTRA:-1] = 0.5 * np.log1p(-0.98 * np.exp(2 * rows[:, CEPSTRA:-1]))
        rows[:, -1] = times - starts
        amplitude = rows @ self._amplitude[:-1]
        amplitude += self._amplitude[-1]
        phase = rows @ self._phase[:-1]
        phase += self._phase[-1]
        np.exp(amplitude, out=amplitude)
        spectra = np.empty(phase.shape, np.complex64)
        spectra.real, spectra.imag = amplitude * np.cos(phase), amplitude * np.sin(phase)
        for start, pulse in zip(starts.tolist(), np.fft.irfft(spectra), strict=True):
            out[start : start + self.tail] += pulse

    def add_noise(self, out: Floats, frames: Floats, first: int) -> None:
        """Add the noise of ``frames``, as above; ``first`` counts the frames before them."""
        count = 2 * (len(frames) - 2)
        rows = _between(frames, np.arange(count) / 2 + 1)
        voicing = rows[:, -1:]
        rows[:, CEPSTRA:-1] = 0.5 * np.log(
            voicing * np.exp(2 * rows[:, CEPSTRA:-1]) + (1 - voicing)
        )
        spectra = self._noise[(2 * first + np.arange(count)) % _NOISE_ROWS]
        spectra *= np.exp(rows[:, :-1] @ self._noise_shapes) if count else 1
        grains = np.fft.irfft(spectra) * self._window
        hops = out[: (count + 1) * _NOISE_HOP].reshape(-1, _NOISE_HOP)
        hops[:-1] += grains[:, :_NOISE_HOP]
        hops[1:] += grains[:, _NOISE_HOP:]


def _between(frames: Floats, places: NDArray[np.floating]) -> Floats:
    index = np.minimum(places.astype(np.intp), len(frames) - 2)
    below = frames[index]
    return np.asarray(
        below + (frames[index + 1] - below) * (places - index).astype(np.float32)[:, None]
    )


def _minimum_phase(log_amplitudes: Floats) -> NDArray[np.float64]:
    cepstra = np.fft.irfft(log_amplitudes.astype(np.float64))
    half = cepstra.shape[1] // 2
    cepstra[:, 1:half] *= 2
    cepstra[:, half + 1 :] = 0
    return np.asarray(np.fft.rfft(cepstra).imag)
