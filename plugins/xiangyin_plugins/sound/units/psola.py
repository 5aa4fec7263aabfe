"""Time-domain pitch-synchronous overlap-add. All places and lengths are samples.

Grains follow each other as they did in the source for as long as the timing allows, so sound that
needs no change comes out as it went in.
"""

from bisect import bisect
from collections.abc import Iterator
from itertools import cycle
from math import inf

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.sound.units.clips import Source
from xiangyin_plugins.toolkit.dsp import Floats

STEP = 48
"""Samples between the points of the curves that ``psola`` follows."""

_NOISE_STEP = 144  # between grains where there is no voice
_NOISE_DRIFT = 150  # by which noise may stray from its timing before it jumps
_VOICE_DRIFT = 0.7  # the same for a voice that keeps its own pitch, in periods
_JITTER = np.random.default_rng(0).integers(-130, 130, 251).tolist()  # Repeated noise would hum.
_FLUTTER_SPAN, _MOST_FLUTTER = 4, 0.15  # periods to each side; a share of one
_FINE = 4  # Grains are placed to this fraction of a sample; whole samples would sound hoarse.

_Grain = tuple[float, float, float, float]
"""Its time, its place in the source, the period there or infinity, and the next period's share."""


def psola(
    source: Source, places: NDArray[np.float64], periods: NDArray[np.float64], is_relative: bool
) -> Floats:
    """Return the source reshaped to two curves, which have a point for each ``STEP`` of output.

    ``places`` are where in the source each point is. ``periods`` are the wanted pitch periods, or
    with ``is_relative`` factors on the source's own.
    """
    grains = np.array(list(_Walk(places, periods, is_relative).choose_grains(source)))
    return _overlap_add(source.samples, grains, (len(places) - 1) * STEP)


class _Walk:
    """Goes through the output and the source together, a grain at a time."""

    def __init__(
        self, places: NDArray[np.float64], periods: NDArray[np.float64], is_relative: bool
    ) -> None:
        self._places, self._periods = places.tolist(), periods.tolist()
        self._is_relative, self._end = is_relative, (len(places) - 1) * STEP
        self._time, self._place, self._jitter = 0.0, self._places[0], cycle(_JITTER)

    def choose_grains(self, source: Source) -> Iterator[_Grain]:
        yield self._time, self._place, inf, 0
        reached = -inf
        for run in source.pulses:
            if run[-1] > self._places[0]:
                yield from self._cross_noise(reached, run[0])
                yield from self._cross_voice(run.tolist(), _find_flutter(run))
                reached = run[-1]
        yield from self._cross_noise(reached, inf)

    def _cross_noise(self, low: float, high: float) -> Iterator[_Grain]:
        """Yield grains from between two voiced runs, until it is time for the second."""
        while self._time < self._end:
            wanted = _read(self._places, self._time + _NOISE_STEP)
            if wanted >= high:
                return
            self._time, self._place = self._time + _NOISE_STEP, self._place + _NOISE_STEP
            if abs(wanted - self._place) > _NOISE_DRIFT or self._place >= high:
                self._place = wanted + next(self._jitter)
                # Reflected at the ends, since holding one place would buzz.
                self._place = max(self._place, 2 * low - self._place)
                self._place = min(self._place, 2 * high - self._place)
            yield self._time, self._place, inf, 0

    def _cross_voice(self, run: list[float], flutter: list[float]) -> Iterator[_Grain]:
        """Yield a grain for each pulse of the output, until the run is used up.

        A pulse that falls between two of the source's is a mix of both. To repeat or drop whole
        periods would add a rough undertone.
        """
        last = len(run) - 1
        index = min(bisect(run, self._place), last)
        step = min(max(run[index] - self._place, 1), _NOISE_STEP + _NOISE_DRIFT)
        while self._time < self._end:
            self._time += step
            wanted, share = _read(self._places, self._time), 0.0
            if not self._is_relative or abs(wanted - run[index]) > _VOICE_DRIFT * step + STEP:
                index = max(bisect(run, wanted) - 1, 0)
                if index < last:
                    share = max(wanted - run[index], 0) / (run[index + 1] - run[index])
                if self._is_relative:
                    index, share = index + round(share), 0.0
            self._place = run[index]
            period = run[index + 1] - run[index] if index < last else run[-1] - run[-2]
            yield self._time, self._place, period, share
            step = _read(self._periods, self._time) * (
                period if self._is_relative else flutter[index]
            )
            if self._is_relative and index < last:
                index += 1
            elif self._is_relative or _read(self._places, self._time + step) > run[-1] + period / 2:
                return


def _find_flutter(run: NDArray[np.float64]) -> list[float]:
    """Return each period over the mean of those around it.

    The output keeps this unevenness. Part of it is the speaker's, and the rest is error in the
    marks, which would otherwise shake the wave.
    """
    periods = np.append(np.diff(run), run[-1] - run[-2])
    window, reach = np.hanning(2 * _FLUTTER_SPAN + 3)[1:-1], slice(_FLUTTER_SPAN, -_FLUTTER_SPAN)
    usual = np.convolve(periods, window)[reach] / np.convolve(np.ones(len(run)), window)[reach]
    return list((periods / usual).clip(1 - _MOST_FLUTTER, 1 + _MOST_FLUTTER).tolist())


def _read(curve: list[float], time: float) -> float:
    index = min(int(time / STEP), len(curve) - 2)
    return curve[index] + (curve[index + 1] - curve[index]) * (time / STEP - index)


def _overlap_add(samples: Floats, grains: NDArray[np.float64], size: int) -> Floats:
    """Between two grains, one falls and the next rises, each on half a Hann window.

    A voiced grain spans at most the source's period, or it would bring a second pulse with it.
    """
    times, places, periods, shares = grains.T
    padded = -(-len(samples) // 1024) * 1024  # a size that transforms quickly
    fine = np.fft.irfft(np.fft.rfft(samples, padded), _FINE * padded) * np.float32(_FINE)
    counts, gaps = np.diff(np.ceil(times).astype(np.intp).clip(max=size)), np.diff(times)
    own, following = (
        np.rint(_FINE * (place - times)).astype(np.intp)
        for place in (places, places + np.where(shares > 0, periods, 0))
    )
    now, out = np.arange(size), np.zeros(size, np.float32)
    for side in (slice(None, -1), slice(1, None)):
        phases = (now - times[side].repeat(counts)).astype(np.float32)
        phases *= (np.pi / np.minimum(gaps, periods[side])).astype(np.float32).repeat(counts)
        grain = fine.take(_FINE * now + own[side].repeat(counts), mode="clip")
        if shares.any():
            other = fine.take(_FINE * now + following[side].repeat(counts), mode="clip")
            grain += shares[side].astype(np.float32).repeat(counts) * (other - grain)
        out += grain * (0.5 + 0.5 * np.cos(phases.clip(-np.pi, np.pi)))
    return out
