"""The sound of a syllable, as pieces of recordings."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.sound.units.cutting import CLOSURE
from xiangyin_plugins.sound.units.marks import trace_pulses
from xiangyin_plugins.toolkit.dsp import LOUDNESS, Floats
from xiangyin_plugins.toolkit.voices import RecordedVoice

CONTEXT = 2400
"""Samples that a source has to each side of its syllables, so that a cut can move outwards."""

_FULL_SCALE = 32767
_BURST = 360  # samples after a release that are never stretched
_BEFORE_BURST = 120  # samples before a release that go with the burst
_SHORTEST_TAIL = 120  # samples; anything shorter between the burst and the final joins the burst
_MOST_BOOST = 12  # dB
_FINALS_LEAD = 0.8  # dB by which finals are louder than whole sentences, with their consonants
_CLOSED = 0.25  # the share of an initial, apart from its burst, for a closure out of silence


class Source:
    """Unbroken sound, with the pitch marks of each of its voiced syllables."""

    def __init__(self, samples: Floats, marks: Sequence[np.ndarray]) -> None:
        self.samples, self.marks = samples, marks

    @cached_property
    def pulses(self) -> list[NDArray[np.float64]]:
        return trace_pulses(self.samples, self.marks)


class Piece(NamedTuple):
    """A stretch of a source, and its share of the phone that it helps to make."""

    source: Source
    start: int
    end: int
    voiced: bool
    share: float = 1.0  # 0 keeps its recorded length
    gain: float = 1.0  # brings its syllable to the usual level of its final


Clip = Sequence[Sequence[Piece]]
"""The pieces that make each phone of a syllable."""


def recorded_clips(voice: RecordedVoice, first: int, count: int = 1) -> list[Clip]:
    """Return the clips of consecutive rows. They share a source, if they share a recording."""
    if count > 1 and not voice.syllables["linked"][first : first + count - 1].all():
        return [recorded_clips(voice, row)[0] for row in range(first, first + count)]
    source, origin = _excerpt(voice, first, first + count - 1)
    return [_clip(voice, row, source, origin) for row in range(first, first + count)]


def level_gain(voice: RecordedVoice, start: int, end: int) -> float:
    """Return the gain that brings these rows to their finals' usual level (formula 3-6-1)."""
    return float(_convert_energy(voice, voice.energy[start:end].mean()) * 10 ** (_FINALS_LEAD / 20))


def row_gains(voice: RecordedVoice) -> Floats:
    """Return the gain that brings each row's final from 16-bit samples to about ``LOUDNESS``."""
    return np.asarray(_convert_energy(voice, voice.energy) / _FULL_SCALE, np.float32)


def _convert_energy(voice: RecordedVoice, energy: np.ndarray) -> np.ndarray:
    """Return the gain that undoes an energy, times the voice's fixed gain to ``LOUDNESS``."""
    return np.asarray(10 ** ((np.minimum(-energy, _MOST_BOOST) + LOUDNESS - voice.level) / 20))


def _excerpt(voice: RecordedVoice, first: int, last: int) -> tuple[Source, int]:
    """Return the sound of some rows and around them, and where in the voice's audio it starts."""
    rows = voice.syllables
    before, after = first - int(rows["linked"][first - 1]), last + int(rows["linked"][last])
    origin = int(rows["start"][first]) - CONTEXT
    end = int(rows["start"][last] + rows["length"][last]) + CONTEXT
    # Past the recording's own margins lies another recording, so silence stands there.
    low = max(int(rows["start"][before]) - voice.MARGIN, origin)
    high = min(int(rows["start"][after] + rows["length"][after]) + voice.MARGIN, end)
    samples = np.zeros(max(end - origin, 2 * CONTEXT), np.float32)
    samples[low - origin : max(high, low) - origin] = voice.audio[low:high] / _FULL_SCALE
    marks = [
        voice.marks[mark : mark + size].astype(np.intp) + (start - origin)
        for start, mark, size in rows[["start", "first_mark", "marks"]][before : after + 1].tolist()
    ]
    return Source(samples, marks), origin


def _clip(voice: RecordedVoice, row: int, source: Source, origin: int) -> Clip:
    record = voice.syllables[row]
    start = int(record["start"]) - origin
    burst, voicing, vowel, end = (
        start + int(record[name]) for name in ("burst", "voicing", "vowel", "length")
    )
    final = Piece(source, vowel, end, True, gain=level_gain(voice, row, row + 1))
    if len(voice.segments):
        return [
            [final._replace(start=start + first, end=start + last, voiced=is_voiced)]
            for _, _, is_voiced, first, last in voice.segments[voice.segments_of(row)].tolist()
        ]
    if record["initial"] < 0:
        return [[final]]
    initial = final._replace(start=start, end=vowel, voiced=voicing < vowel)
    if initial.voiced or burst == start:
        return [[initial], [final]]
    previous = voice.syllables[row - 1]
    runs_on = previous["linked"] and previous["start"] + previous["length"] == record["start"]
    return [_split_at_burst(initial, burst, runs_on), [final]]


def _split_at_burst(initial: Piece, burst: int, runs_on: bool) -> list[Piece]:
    """Cut an initial into a closure, a burst and what follows.

    A closure has its true length only if it ``runs_on`` from the syllable before.
    """
    opening = max(burst - _BEFORE_BURST, initial.start)
    release = burst + _BURST if initial.end - burst > _BURST + _SHORTEST_TAIL else initial.end
    start, closed = max(burst - CLOSURE, initial.start), _CLOSED
    if runs_on:
        start = initial.start
        closed = (opening - start + 1) / (opening - start + initial.end - release + 2)
    pieces = [
        initial._replace(start=start, end=opening, share=closed),
        initial._replace(start=opening, end=release, share=0),
    ]
    if release < initial.end:
        pieces.append(initial._replace(start=release, share=1 - closed))
    return pieces
