"""Pitch marks: one instant in each period, at the same point of every period."""

import numpy as np

from xiangyin_plugins.toolkit.dsp import HOP, RATE, Floats, Ints

_SLACK = 0.12  # of a period, that a mark may move to match the last


def pitch_marks(samples: Floats, pitch: Floats, start: int, end: int) -> Ints:
    """From the strongest peak, step to wherever the wave best repeats. ``pitch`` has no zeros."""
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
            if min(mark, guess) - half - slack < 0 or max(mark, guess) + half + slack > len(
                samples
            ):
                break
            around = samples[guess - half - slack : guess + half + slack]
            mark = (
                guess
                - slack
                + int(np.correlate(around, samples[mark - half : mark + half]).argmax())
            )
            if not start <= mark < end:
                break
            marks.append(mark)
    return np.sort(marks)
