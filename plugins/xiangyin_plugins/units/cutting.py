"""Cuts one recording into syllables, and measures them."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xiangyin import InputError
from xiangyin.audio import read_audio
from xiangyin_plugins.dsp.frames import HOP, RATE, Floats, Ints, decibels, levelled
from xiangyin_plugins.dsp.marks import pitch_marks
from xiangyin_plugins.dsp.orthogonal import coefficients
from xiangyin_plugins.dsp.pitch import semitones, track_pitch
from xiangyin_plugins.units.voice import MARGIN, SYLLABLE

_SUBFRAME = 8  # samples; the thesis's 5 at 16 kHz
_TRAILING = 22  # dB below a final's peak, where it is taken to have ended before a silence
_CLOSURE = 3 * HOP  # kept before a burst that follows a silence
_EDGE = 3  # frames
_LEAD = 8 * HOP  # samples of silence put before and after a recording


class Timing(NamedTuple):
    """A syllable's seconds, and what its initial is like."""

    start: float
    vowel: float
    end: float
    bursts: bool
    voiced: bool


class Cut(NamedTuple):
    audio: np.ndarray
    marks: Ints
    rows: np.ndarray  # with the sound's fields filled, counted from this recording's start


def cut(job: tuple[Path, Sequence[Timing], float]) -> Cut:
    path, timings, centre = job
    samples = read_audio(path, RATE)[0]
    if timings[-1].end > len(samples) / RATE + 0.03:
        raise InputError(f"{path}: its times run past the end of the audio")
    samples = np.pad(levelled(_without_dc(samples), -22), _LEAD)
    track, levels = track_pitch(samples, centre), decibels(samples)
    edges = np.array([timing[:3] for timing in timings]) * RATE + _LEAD
    rows, marks = np.zeros(len(timings), SYLLABLE), []
    reached = MARGIN
    for index, (row, timing) in enumerate(zip(rows, timings, strict=True)):
        start, vowel, end = (round(edge) for edge in edges[index])
        opens = index == 0 or start - edges[index - 1, 2] > HOP
        closes = index == len(rows) - 1 or edges[index + 1, 0] - end > HOP
        start = quietest(samples, start) if opens else reached
        vowel = (
            _voice_onset(track, max(vowel, start), end, timing)
            if timing.vowel > timing.start
            else start
        )
        burst = (
            _burst(samples, max(start - HOP * opens, reached), vowel) if timing.bursts else start
        )
        start = max(min(start, burst - _CLOSURE), reached) if opens and timing.bursts else start
        end = _fade_out(levels, vowel, end) if closes else end
        reached = end = min(quietest(samples, max(end, vowel + 3 * HOP)), len(samples) - MARGIN)
        if end - vowel < HOP:
            raise InputError(f"{path}: a syllable is too short to cut")
        voicing = start if timing.voiced else vowel
        row["start"], row["length"] = start, end - start
        row["burst"], row["voicing"], row["vowel"] = burst - start, voicing - start, vowel - start
        marks.append(_measure(row, samples, track, levels, centre) - start)
    rows["marks"] = [len(own) for own in marks]
    rows["first_mark"] = np.cumsum(rows["marks"]) - rows["marks"]
    first = int(rows["start"][0]) - MARGIN
    rows["start"] -= first
    audio = np.clip(samples[first : reached + MARGIN] * 32767, -32767, 32767).astype("<i2")
    return Cut(audio, np.concatenate(marks), rows)


def quietest(samples: Floats, near: int) -> int:
    """Section 2.3.2: the smallest sample of the quietest sub-frame within 5 ms."""
    start = near - HOP // 2
    sizes = np.abs(samples[start : start + HOP]).reshape(-1, _SUBFRAME)
    best = int(sizes.sum(1).argmin())
    return start + best * _SUBFRAME + int(sizes[best].argmin())


def _without_dc(samples: Floats) -> Floats:
    """Takes out a drifting offset too: the mean over 50 ms."""
    width = 5 * HOP
    totals = np.cumsum(np.pad(samples, (width // 2, width // 2), "edge"), dtype=np.float64)
    return np.asarray(samples - (totals[width:] - totals[:-width]) / width, np.float32)


def _voice_onset(track: Floats, vowel: int, end: int, timing: Timing) -> int:
    """Aspiration that the aligner gave to the final goes back to the initial."""
    voiced = np.flatnonzero(track[vowel // HOP : (vowel + (end - vowel) // 3) // HOP])
    return vowel + int(voiced[0]) * HOP if len(voiced) and not timing.voiced else vowel


def _burst(samples: Floats, start: int, end: int) -> int:
    """Where the high frequencies rise most sharply."""
    step = HOP // 5
    power = np.square(
        np.diff(samples[start - step : end])[: max(end - start - 1, 0) // step * step]
    )
    if len(power) < 6 * step:
        return min(start, end)
    levels = power.reshape(-1, step).mean(1)
    levels = np.log(np.convolve(levels, np.ones(2), "valid") + 0.003 * levels.max() + 1e-12)
    rises = levels[2:] - levels[:-2] - 0.03 * np.arange(len(levels) - 2)
    return start + (int(rises.argmax()) + 1) * step


def _fade_out(levels: Floats, vowel: int, end: int) -> int:
    own = levels[vowel // HOP : max(end // HOP, vowel // HOP + 1)]
    return (vowel // HOP + int(np.flatnonzero(own > own.max() - _TRAILING)[-1]) + 1) * HOP


def _measure(row: np.void, samples: Floats, track: Floats, levels: Floats, centre: float) -> Ints:
    """Fill in pitch and energy, and return the pitch marks."""
    start, end = int(row["start"]), int(row["start"] + row["length"])
    final = slice((start + row["vowel"]) // HOP, -(-end // HOP))
    own = np.zeros_like(track)
    voiced = slice((start + row["voicing"]) // HOP, final.stop)
    own[voiced] = track[voiced]
    line = semitones(own, centre)
    row["pitch"] = coefficients(line[final])
    row["rough"] = (
        np.mean(track[final] > 0) < 0.75 or np.abs(np.diff(line[final])).max(initial=0) > 4
    )
    row["energy"] = 10 * np.log10(np.mean(10 ** (levels[final] / 10)))
    row["edges"] = levels[start // HOP :][:_EDGE].mean(), levels[: end // HOP][-_EDGE:].mean()
    return pitch_marks(
        samples, np.exp2(line / 12) * np.float32(centre), start + int(row["voicing"]), end
    )
