"""Puts a window's tokens on the model's frames, so that each sound falls at its planned time.

The model sounds each token during the frames of the one before it: the opening padding ends with
the first sound, and a pause is the length of the last token before the comma. So a sound's length
stands at its own index in the padded tokens, counted from 0.
"""

from collections.abc import Iterator

import numpy as np

from xiangyin_plugins.sound.neural.graph import FRAME
from xiangyin_plugins.sound.neural.script import Window
from xiangyin_plugins.toolkit.dsp import Floats, Ints

# The silence around a window is as long as the model would make it. With less, it swallows the
# first and the last sound.
OPENING = 16  # frames
CLOSING = (22, 8, 1)  # frames for the closing silence, the last mark and the padding
_FIRST_SOUND = 2.8  # frames of the opening padding that are the first sound


def own_lengths(window: Window, lengths: Floats) -> Iterator[list[float]]:
    """Yield the seconds that the model would give each of a syllable's ``Written.phones``."""
    weights, index = _weights(lengths), 0
    for written in window.syllables:
        seconds = []
        for letters in written.phones:
            seconds.append(float(weights[index : index + len(letters)].sum()) * FRAME)
            index += len(letters)
        index += len(written.pause)
        yield seconds


def lay_out(window: Window, lengths: Floats) -> Ints:
    """Return each frame's index into the padded tokens.

    A phone's planned time is shared among its tokens as the model's own ``lengths`` would share it.
    """
    weights, now = _weights(lengths), 0.0
    ends: list[float] = []  # of each sound, in seconds
    for written in window.syllables:
        s = written.syllable
        planned = [s.duration] if s.english else [phone.duration for phone in s.phones]
        for letters, seconds in zip(written.phones, planned, strict=True):
            shares = weights[len(ends) : len(ends) + len(letters)].cumsum()
            ends += list(now + seconds * shares / shares[-1:])
            now += seconds
        now += s.pause
        if written.pause and written is not window.syllables[-1]:
            ends.append(now)
    frames = np.diff(OPENING + np.round(np.divide(ends, FRAME)).astype(np.intp), prepend=0)
    counts = np.concatenate([frames, CLOSING])
    return np.repeat(np.arange(len(counts)), counts)


def _weights(lengths: Floats) -> Floats:
    return np.array([_FIRST_SOUND, *np.maximum(lengths[1:], 1)], np.float32)
