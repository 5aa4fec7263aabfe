"""Pitch marks: one instant in each period, at the same point of every period."""

import numpy as np

from xiangyin_plugins.toolkit.dsp import HOP, RATE, Floats, Ints

_SLACK = 0.12  # of a period, that a mark may move to match the last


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
