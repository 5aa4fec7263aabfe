"""Cuts one recording into syllables, and measures them."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xiangyin import InputError
from xiangyin.audio import read_audio
from xiangyin_plugins.sound.units.edges import (
    fade_out,
    murmur_onset,
    noise_onset,
    quietest,
    sharpest_rise,
    voice_onset,
)
from xiangyin_plugins.sound.units.marks import pitch_marks
from xiangyin_plugins.sound.units.oddness import shape
from xiangyin_plugins.toolkit.dsp import (
    HOP,
    RATE,
    Floats,
    Ints,
    decibels,
    legendre_coefficients,
    levelled,
    mfcc,
    semitones,
    track_pitch,
)
from xiangyin_plugins.toolkit.voices import RecordedVoice

MARGIN = RecordedVoice.MARGIN
CLOSURE = 720
"""Samples before a burst that stand for its closure."""

_EDGE = 3  # frames at each end of a syllable whose level is stored
_LEVEL = -22  # dB, of a stored recording's louder frames
_LEAST_VOICED = 0.75  # of a final's frames; with fewer it is rough
_LARGEST_STEP = 4  # semitones from one frame to the next; with more it is rough
_LEAD = 8 * HOP  # samples of silence put before and after a recording


class Timing(NamedTuple):
    """When a syllable starts, reaches its final and ends, in seconds; and its kind of initial."""

    start: float
    vowel: float
    end: float
    bursts: bool
    voiced: bool


class Cut(NamedTuple):
    """What one recording adds to a voice."""

    audio: np.ndarray
    marks: Ints
    rows: np.ndarray  # with the sound's fields filled, counted from this recording's start
    shapes: np.ndarray  # for ``oddness``


def cut(job: tuple[Path, Sequence[Timing], float]) -> Cut:
    """Refine the syllables' boundaries in a recording, and measure each syllable.

    ``job`` is the recording's path, its timings, and the speaker's median pitch.
    """
    path, timings, centre = job
    samples = read_audio(path, RATE)[0]
    if timings[-1].end > len(samples) / RATE + 0.03:
        raise InputError(f"{path}: its times run past the end of the audio")
    samples = np.pad(levelled(_without_dc(samples), _LEVEL), _LEAD)
    track, levels = track_pitch(samples, centre), decibels(samples)
    edges = np.array([timing[:3] for timing in timings]) * RATE + _LEAD
    rows, marks = np.zeros(len(timings), RecordedVoice.FILES["syllables.bin"]), []
    reached = MARGIN
    for index, (row, timing) in enumerate(zip(rows, timings, strict=True)):
        start, vowel, end = (round(edge) for edge in edges[index])
        after_silence = index == 0 or start - edges[index - 1, 2] > HOP
        before_silence = index == len(rows) - 1 or edges[index + 1, 0] - end > HOP
        start = quietest(samples, start) if after_silence else reached
        if timing.vowel > timing.start:
            vowel = max(vowel, start)
            vowel = vowel if timing.voiced else voice_onset(track, vowel, end)
            earliest = max(start - 2 * HOP, reached) if after_silence else None
            start, burst = _initial(samples, timing, earliest, start, vowel, end)
        else:
            vowel = burst = start
        end = fade_out(levels, vowel, end) if before_silence else end
        reached = end = min(quietest(samples, max(end, vowel + 3 * HOP)), len(samples) - MARGIN)
        if end - vowel < HOP:
            raise InputError(f"{path}: a syllable is too short to cut")
        voicing = start if timing.voiced else vowel
        row["start"], row["length"] = start, end - start
        row["burst"], row["voicing"], row["vowel"] = burst - start, voicing - start, vowel - start
        marks.append(_measure(row, samples, track, levels, centre) - start)
    rows["marks"] = [len(syllable_marks) for syllable_marks in marks]
    rows["first_mark"] = np.cumsum(rows["marks"]) - rows["marks"]
    cepstra = mfcc(samples)
    places = rows["start"], rows["start"] + rows["vowel"], rows["start"] + rows["length"]
    shapes = np.array([shape(cepstra, *bounds) for bounds in zip(*places, strict=True)])
    first = int(rows["start"][0]) - MARGIN
    rows["start"] -= first
    audio = np.clip(samples[first : reached + MARGIN] * 32767, -32767, 32767).astype("<i2")
    return Cut(audio, np.concatenate(marks), rows, shapes)


def _initial(
    samples: Floats, timing: Timing, earliest: int | None, start: int, vowel: int, end: int
) -> tuple[int, int]:
    """Return an initial's start and its burst, in samples.

    The start may move only after a silence. ``earliest`` is then its limit, and otherwise None.
    """
    if timing.voiced:
        start = start if earliest is None else murmur_onset(samples, start, vowel, end)
        return start, start
    onset = noise_onset(samples, earliest or start, vowel, end)
    if not timing.bursts:
        if earliest and onset:
            start = max(min(onset, vowel - 2 * HOP), earliest)
        return start, start
    burst = onset or sharpest_rise(samples, earliest or start, vowel)
    return (max(burst - CLOSURE, earliest) if earliest else start), burst


def _without_dc(samples: Floats) -> Floats:
    """Subtract the running mean over 50 ms, which removes a drifting offset too."""
    width = 5 * HOP
    totals = np.cumsum(np.pad(samples, (width // 2, width // 2), "edge"), dtype=np.float64)
    return np.asarray(samples - (totals[width:] - totals[:-width]) / width, np.float32)


def _measure(row: np.void, samples: Floats, track: Floats, levels: Floats, centre: float) -> Ints:
    """Fill in pitch and energy, and return the pitch marks."""
    start, end = int(row["start"]), int(row["start"] + row["length"])
    final = slice((start + row["vowel"]) // HOP, math.ceil(end / HOP))
    masked = np.zeros_like(track)
    voiced = slice((start + row["voicing"]) // HOP, final.stop)
    masked[voiced] = track[voiced]
    line = semitones(masked, centre)
    row["pitch"] = legendre_coefficients(line[final])
    row["rough"] = (
        np.mean(track[final] > 0) < _LEAST_VOICED
        or np.abs(np.diff(line[final])).max(initial=0) > _LARGEST_STEP
    )
    row["energy"] = 10 * np.log10(np.mean(10 ** (levels[final] / 10)))
    row["edges"] = levels[start // HOP :][:_EDGE].mean(), levels[: end // HOP][-_EDGE:].mean()
    return pitch_marks(
        samples, np.exp2(line / 12) * np.float32(centre), start + int(row["voicing"]), end
    )
