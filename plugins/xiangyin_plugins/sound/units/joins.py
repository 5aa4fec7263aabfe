"""Joins strands into a phrase, so that the ear meets no step. Places and lengths are samples."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.sound.units.psola import STEP, psola
from xiangyin_plugins.sound.units.spectra import distance, equalise, measure_spectra
from xiangyin_plugins.sound.units.strands import Strand
from xiangyin_plugins.toolkit.dsp import Floats

Periods = Callable[[NDArray[np.float64]], NDArray[np.float64]]
"""Gives the planned pitch period at each time."""

_REACH = 1200  # that a cut may move from the planned boundary
_SEARCH_STEP = 120
_STRAYING = 0.15  # the weight of the difference in each step that a cut passes over
_VOICED_BLEND, _BLEND = 360, 180  # half of a cross-fade
_OVERHANG = 800  # rendered beyond a cut, for the cross-fade and for shifting into phase
_PITCH_SPAN = 1920  # to each side of a join, over which a step in pitch is spread
_SPECTRUM_SPAN = 1200  # the same for a step in level and spectrum
_MOST_BEND = 0.35  # of a step in pitch, as a natural logarithm: 6 semitones
_MOST_CHANGE = 12.0  # dB of a step in a band
_SMOOTH = np.array([1, 2, 3, 2, 1], np.float32) / 9
_FADE_IN, _FADE_OUT = 240, 720  # the thesis's 30 ms would swallow an opening burst
_LONG_FADE, _FULL_VOICE = 1680, -30  # for a strand that ends at more than these dB
_LOW_BANDS = 3  # those in which a voice lingers
_DIED_DOWN, _HUSHED = 6, -45  # It is gone within these dB of its quietest, or else below these.


class _Join(NamedTuple):
    """Where one strand gives way to the next. Only a voiced join has the other fields."""

    cut: int
    period: float = 0.0
    bend: float = 0.0  # the logarithm of the second's period over the first's
    change: Floats | None = None  # each band's dB in the second, over the first


def join_strands(strands: Sequence[Strand], start: int, end: int, plan: Periods) -> Floats:
    """Return the sound from ``start`` to ``end``, which the strands fill between two silences."""
    joins = [
        _Join(_find_onset(strands[0], start)),
        *(_find_join(first, second, plan) for first, second in pairwise(strands)),
        _Join(end),
    ]
    origin = start - 2 * _OVERHANG
    out = np.zeros(end - origin + 2 * _OVERHANG + STEP, np.float32)
    room = np.maximum(np.diff([join.cut for join in joins]) // 2, 1).tolist()
    for index, (strand, (left, right)) in enumerate(zip(strands, pairwise(joins), strict=True)):
        sound, cut = _render(strand, left, right, plan), left.cut - origin
        at, half = _OVERHANG, 0  # where the cut is in the sound, and half the cross-fade
        if index:
            half = min(_VOICED_BLEND if left.period else _BLEND, *room[index - 1 : index + 1])
        if left.period:
            at += _find_phase(out[cut - _VOICED_BLEND : cut + _VOICED_BLEND], sound, left.period)
        blended = out[cut - half : cut + half]
        blended += _rise(2 * half) * (sound[at - half : at + half] - blended)
        out[cut + half : cut - at + len(sound)] = sound[at + half :]
    out = out[start - origin : end - origin]
    _fade(out[joins[0].cut - start :], strands[-1])
    return out


def _find_join(first: Strand, second: Strand, plan: Periods) -> _Join:
    """Cut where the two strands' spectra are most alike.

    Past the boundary, one's old neighbour stands in for the other. So a cut moves into a phone only
    as far as both recordings had much the same sound there.
    """
    earlier, later = (
        int(min(spare, _REACH) // _SEARCH_STEP) for spare in (first.tail, second.head)
    )
    times = round(second.start) + _SEARCH_STEP * np.arange(-earlier, later + 1)
    spectra = _measure(first, times), _measure(second, times)
    apart = distance(*spectra)
    passed = np.cumsum(apart)
    best = int((apart + _STRAYING * np.abs(passed - passed[earlier])).argmin())
    cut = int(times[best])
    one, other = _find_period(first, cut, plan), _find_period(second, cut, plan)
    if not (one and other):
        return _Join(cut)
    bend = float(np.clip(np.log(other / one), -_MOST_BEND, _MOST_BEND))
    # Smoothed, since single bands differ by where the harmonics happen to fall.
    change = np.convolve(np.pad(spectra[1][best] - spectra[0][best], 2, "edge"), _SMOOTH, "valid")
    return _Join(cut, (one + other) / 2, bend, change.clip(-_MOST_CHANGE, _MOST_CHANGE))


def _find_onset(strand: Strand, start: int) -> int:
    """Return where to begin after a silence: past any voice that the old neighbour left behind."""
    if strand.placed[0].piece.voiced:
        return start
    times = start + np.arange(0, min(strand.head, _REACH) + 1, _SEARCH_STEP, dtype=np.intp)
    low = _measure(strand, times)[:, :_LOW_BANDS].max(1)
    return int(times[np.argmax(low < max(low.min() + _DIED_DOWN, _HUSHED))])


def _measure(strand: Strand, times: np.ndarray) -> Floats:
    return measure_spectra(strand.source.samples, strand.places(times), strand.gains(times))


def _find_period(strand: Strand, time: int, plan: Periods) -> float:
    """Return a strand's pitch period at a time, or 0 if it is not voiced there."""
    place = float(strand.places(time))
    for run in strand.source.pulses:
        if run[0] - _SEARCH_STEP <= place <= run[-1] + _SEARCH_STEP:
            if not strand.as_recorded:
                return float(plan(np.array(time, float)))
            near = int(np.clip(np.searchsorted(run, place), 1, len(run) - 1))
            return float(np.diff(run[max(near - 2, 0) : near + 2]).mean())
    return 0.0


def _render(strand: Strand, left: _Join, right: _Join, plan: Periods) -> Floats:
    """Return a strand's sound between two joins, with ``_OVERHANG`` more at each end.

    It goes halfway to meet its neighbours at voiced joins.
    """
    first, length = left.cut - _OVERHANG, max(right.cut - left.cut, 1)
    points = first + STEP * np.arange((length + 2 * _OVERHANG) // STEP + 2, dtype=float)
    span = min(_PITCH_SPAN, length)
    bend = right.bend * _nearness(right.cut - points, span)
    bend -= left.bend * _nearness(points - left.cut, span)
    periods = np.exp(bend / 2) * (1 if strand.as_recorded else plan(points))
    sound = psola(strand.source, strand.places(points), periods, strand.as_recorded)
    times = first + np.arange(len(sound))
    sound *= strand.gains(times)
    span = min(_SPECTRUM_SPAN, length)
    for join, sign, part in (
        (left, -1, slice(_OVERHANG + span)),
        (right, 1, slice(_OVERHANG + length - span, None)),
    ):
        if join.change is not None:
            weights = _nearness(sign * (join.cut - times[part]), span)
            sound[part] += weights * (equalise(sound[part], sign * join.change / 2) - sound[part])
    return sound


def _nearness(inside: np.ndarray, span: int) -> NDArray[np.float64]:
    """Return 1 at a cut and beyond it, falling smoothly to 0 at ``span`` inside the strand."""
    return np.asarray(0.5 + 0.5 * np.cos(np.pi * np.clip(inside / span, 0, 1)))


def _find_phase(heard: Floats, sound: Floats, period: float) -> int:
    """Return by how much to advance a strand's sound, so that it is in phase with what is heard."""
    most = min(round(period / 2) + 1, _OVERHANG - _VOICED_BLEND)
    around = sound[_OVERHANG - _VOICED_BLEND - most : _OVERHANG + _VOICED_BLEND + most]
    return int(np.correlate(around, heard * np.hanning(len(heard))).argmax()) - most


def _fade(sound: Floats, last: Strand) -> None:
    """Fade a phrase in and out."""
    power = np.square(sound[-_FADE_IN:]).mean() if len(sound) else 0
    length = _LONG_FADE if power > 10 ** (_FULL_VOICE / 10) else _FADE_OUT
    length = int(min(length, (last.placed[-1].end - last.placed[-1].start) / 2))
    for part, size in ((sound, _FADE_IN), (sound[::-1], length)):
        part[:size] *= _rise(size)[: len(part)]


def _rise(size: int) -> Floats:
    return np.square(np.sin(np.pi / 2 * (np.arange(size, dtype=np.float32) + 0.5) / max(size, 1)))
