"""Puts a window's tokens on the model's frames, so that each sound falls at its planned time.

The model sounds each token during the frames of the one before it: the opening padding ends with
the first sound, and a pause is the length of the last token before the comma. So a sound's length
stands at its own index in the padded tokens, counted from 0.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from xiangyin_plugins.sound.neural.graph import FRAME
from xiangyin_plugins.sound.neural.script import Window
from xiangyin_plugins.toolkit.dsp import Floats, Ints

_OPENING = 12  # frames of silence before a window
_CLOSING = (16, 6, 1)  # frames for its closing silence, its last mark and the padding
_FIRST_SOUND = 2.8  # frames of the opening padding that are the first sound
_LEAST_CUT = 0.15  # seconds of pause, from which the two sides are rendered apart
_HEARD_PAUSE = (10, 16)  # the frames that the model is given for such a pause, at least and at most


class Phrase(NamedTuple):
    """Speech between two pauses."""

    first: int  # frames
    end: int
    start: float  # the seconds at which its first frame starts, counted from the window's speech


class Layout(NamedTuple):
    tokens: Ints  # for each frame, an index into the padded tokens
    phrases: list[Phrase]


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


def lay_out(window: Window, lengths: Floats) -> Layout:
    """Share each phone's planned time among its tokens, as the model's own ``lengths`` would."""
    weights = _weights(lengths)
    ends: list[float] = []  # of each sound, in frames
    phrases: list[Phrase] = []
    first, start, now = _OPENING, 0.0, 0.0  # the phrase's first frame and time; the time reached
    for written in window.syllables:
        s = written.syllable
        planned = [s.duration] if s.english else [phone.duration for phone in s.phones]
        for letters, seconds in zip(written.phones, planned, strict=True):
            shares = weights[len(ends) : len(ends) + len(letters)].cumsum()
            ends += list(first + (now - start + seconds * shares / shares[-1:]) / FRAME)
            now += seconds
        is_last = written is window.syllables[-1]
        if is_last or s.pause >= _LEAST_CUT:
            end = max(round(ends[-1]), first + 1)
            phrases.append(Phrase(first, end, start))
            heard = _CLOSING[0] if is_last else int(np.clip(s.pause / FRAME, *_HEARD_PAUSE))
            first, start = end + heard, now + s.pause
        now += s.pause
        if written.pause:
            ends.append(first + (now - start) / FRAME)
    frames = np.diff(np.round(ends).astype(np.intp), prepend=0)
    counts = np.concatenate([frames, _CLOSING[1:]])
    return Layout(np.repeat(np.arange(len(counts)), counts), phrases)


def _weights(lengths: Floats) -> Floats:
    return np.array([_FIRST_SOUND, *np.maximum(lengths[1:], 1)], np.float32)
