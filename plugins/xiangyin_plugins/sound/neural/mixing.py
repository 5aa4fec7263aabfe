"""Joins separately rendered phrases into one stream."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from xiangyin import Utterance
from xiangyin_plugins.sound.neural.graph import RATE
from xiangyin_plugins.toolkit.dsp import Floats

_FADE = 480  # samples at each end of a piece
_RAMP = 0.01  # seconds over which the volume changes at each end of a syllable


class Piece(NamedTuple):
    start: int  # samples from the start of the utterance, and negative if it begins before that
    samples: Floats
    next_start: int  # no later piece starts before this


def mixed(pieces: Iterable[Piece], length: int) -> Iterator[Floats]:
    """Yield ``length`` samples in all, each as soon as no later piece can add to it."""
    done, pending = 0, np.zeros(0, np.float32)
    fade = np.linspace(0, 1, _FADE, dtype=np.float32)
    for start, whole, next_start in pieces:
        samples = whole[max(done - start, 0) : length - start].copy()
        edge = fade[: len(samples) // 2]
        if start >= done:  # Otherwise the speech itself may begin here.
            samples[: len(edge)] *= edge
        samples[len(samples) - len(edge) :] *= edge[::-1]
        offset, ready = max(start - done, 0), max(min(next_start, length) - done, 0)
        pending = np.pad(
            pending, (0, max(offset + len(samples), ready, len(pending)) - len(pending))
        )
        pending[offset : offset + len(samples)] += samples
        if ready:
            yield pending[:ready]
        done, pending = done + ready, pending[ready:]
    if done < length:
        yield np.pad(pending, (0, length - done - len(pending)))


def volume_curve(utterance: Utterance, start: float, count: int) -> Floats:
    """The factor that markup asks for, at ``count`` samples from ``start`` seconds on."""
    syllables = utterance.syllables
    if not any(s.gain for s in syllables):
        return np.ones(1, np.float32)
    knots = [edge - utterance.start for s in syllables for edge in (s.start + _RAMP, s.end - _RAMP)]
    factors = np.repeat([10 ** (s.gain / 20) for s in syllables], 2)
    times = start + np.arange(count) / RATE
    return np.asarray(np.interp(times, np.maximum.accumulate(knots), factors), np.float32)
