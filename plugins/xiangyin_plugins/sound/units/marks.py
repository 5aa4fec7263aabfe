"""Pitch marks: one instant in each period, at the same point of every period."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.toolkit.dsp import HOP, RATE, Floats, Ints

_SLACK = 0.12  # of a period, that a mark may move to match the last
_SPAN = 0.8  # of a period, to each side of a pulse, that is matched
_PERIODS = 20, 800  # the shortest and the longest, in samples
_TOUCHING = 2.5  # periods between two syllables' marks, within which the voice runs on
_RINGING = 1440  # samples for which the voice may go on outside the marks
_PERIODIC = 0.6  # the correlation of two periods that shows it to do so
_EMPHASIS = 0.9


def pitch_marks(samples: Floats, pitch: Floats, start: int, end: int) -> Ints:
    """Return the pitch marks between two samples. ``pitch`` has Hz for each frame, and no zeros.

    From the strongest peak, it steps each way to wherever the wave best repeats.
    """
    periods = (RATE / pitch).tolist()
    stretch = samples[start:end]
    anchor = start + int(np.abs(stretch).argmax())
    marks = [anchor]
    for direction in (-1, 1):
        mark = anchor
        while True:
            period = periods[min(mark // HOP, len(periods) - 1)]
            half, slack = int(period / 2), max(int(period * _SLACK), 1)
            guess = mark + direction * round(period)
            reach = half + slack
            if min(mark, guess) - reach < 0 or max(mark, guess) + reach > len(samples):
                break
            around = samples[guess - reach : guess + reach]
            match = np.correlate(around, samples[mark - half : mark + half])
            mark = guess - slack + int(match.argmax())
            if not start <= mark < end:
                break
            marks.append(mark)
    return np.sort(marks)


def trace_pulses(samples: Floats, guides: Sequence[np.ndarray]) -> list[NDArray[np.float64]]:
    """Return each voiced run's pulses, to a fraction of a sample.

    ``guides`` are the stored marks of consecutive syllables. Those are whole samples, which would
    make reshaped speech hoarse, and each syllable has them at another point of the period. A run
    goes on through syllables that touch, and into a consonant for as long as the voice does.
    """
    guides = [inside for g in guides if len(inside := g[(g >= 0) & (g < len(samples))]) > 1]
    if not guides:
        return []
    places = np.concatenate([guide[1:] for guide in guides])
    steps = np.concatenate([np.diff(guide) for guide in guides]).clip(*_PERIODS)
    periods = np.interp(np.arange(0, len(samples) + HOP, HOP), places, steps).tolist()
    spans: list[list[int]] = []
    for guide in guides:
        first, last = int(guide.min()), int(guide.max())
        if spans and first - spans[-1][1] < _TOUCHING * periods[first // HOP]:
            spans[-1][1] = max(last, spans[-1][1])
        else:
            spans.append([first, last])
    # Without its lowest harmonics' lead, the wave shows where each pulse is.
    sharp = np.append(samples[:1], samples[1:] - np.float32(_EMPHASIS) * samples[:-1])
    runs: list[NDArray[np.float64]] = []
    for index, (first, last) in enumerate(spans):
        low = max(first - _RINGING, runs[-1][-1] + _PERIODS[0] if runs else 0)
        following = spans[index + 1][0] - _PERIODS[0] if index + 1 < len(spans) else len(samples)
        high = min(last + _RINGING, following)
        inset = (last - first) // 4  # A source's very edge has no room to compare periods.
        anchor = first + inset + int(np.abs(sharp[first + inset : last + 1 - inset]).argmax())
        earlier = _follow(sharp, periods, anchor, -1, first, low)
        later = _follow(sharp, periods, anchor, 1, last, high)
        if earlier or later:
            runs.append(np.array([*earlier[::-1], anchor, *later]))
    return runs


def _follow(
    samples: Floats, periods: list[float], mark: float, direction: int, voiced: int, limit: float
) -> list[float]:
    """Step from a mark to wherever the wave best repeats.

    It goes as far as ``voiced``, and on towards ``limit`` while the wave is periodic.
    """
    marks: list[float] = []
    while True:
        at = round(mark)
        period = periods[at // HOP]
        half, slack = int(period * _SPAN), max(int(period * _SLACK), 2)
        guess = at + direction * round(period)
        reach = half + slack
        if min(at, guess) - reach < 0 or max(at, guess) + reach > len(samples):
            return marks
        own, around = samples[at - half : at + half], samples[guess - reach : guess + reach]
        taper = _taper(2 * half)
        weighted = own * taper
        powers = np.correlate(around * around, taper) * float(weighted @ own)
        match = (np.correlate(around, weighted) / np.sqrt(powers + 1e-20)).tolist()
        best = max(range(1, 2 * slack), key=match.__getitem__)
        left, peak, right = match[best - 1 : best + 2]
        fraction = (left - right) / (2 * min(left - 2 * peak + right, -1e-9))
        mark += guess - at - slack + best + min(max(fraction, -1), 1)
        is_sure = direction * (mark - voiced) < period / 2
        if direction * (mark - limit) >= 0 or not (is_sure or peak > _PERIODIC):
            return marks
        marks.append(mark)


@lru_cache(1000)
def _taper(size: int) -> Floats:
    return np.hanning(size + 2)[1:-1].astype(np.float32)
