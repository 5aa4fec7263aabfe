"""The pitch of recorded syllables, at the points where a predictor plans it."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xiangyin import Syllable
from xiangyin.audio import read_audio
from xiangyin_plugins.toolkit.dsp import RATE, STEP, Floats, decibels, track_pitch
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, is_checked

Numbers = NDArray[np.float64]

_QUIET = 25  # dB under a rime's peak, at which it has ended
_LOUD = 12  # dB under it, within which a frame is surely the vowel
_CLOSURE = 5  # quiet frames that belong to a checked final
_STRAY = 5  # semitones beyond the speaker's usual span, where the tracker has slipped
_JUMP = 4  # semitones between two frames, which no voice makes
_CREAK_WEIGHT = 0.5
_GLIDE = 1.5  # frames at each end of a rime that lead to its neighbours
_VOICES_APART = 5  # semitones
_SHORTEST_PHRASE = 4  # syllables, below which a recording's median depends on its tones


class Track(NamedTuple):
    hertz: Floats  # 0 where unvoiced
    level: Floats  # dB


class Span(NamedTuple):
    """A voice's middle in Hz, and how far it usually goes from there, in semitones."""

    centre: float
    low: float
    high: float


class Points(NamedTuple):
    """One syllable's pitch."""

    pitch: Numbers  # semitones from the voice's middle
    weight: Numbers  # from 0, where nothing was measured, to 1
    is_creaky: bool


def read_track(job: tuple[Path, float]) -> Track:
    """Track a recording's pitch around a centre in Hz, or with 0, over all voices' pitches."""
    samples, _ = read_audio(job[0], RATE)
    samples = samples - samples.mean()
    return Track(track_pitch(samples, job[1]), decibels(samples))


def find_span(tracks: Sequence[Track]) -> Span | None:
    voiced = np.concatenate([track.hertz[track.hertz > 0] for track in tracks])
    if not len(voiced):
        return None
    centre = float(np.median(voiced))
    pitch = 12 * np.log2(voiced / centre)
    # Creak is often tracked an octave down, and hum or hiss anywhere, so the ends are fenced in.
    low, lower, upper, high = np.quantile(pitch[pitch > -9], [0.04, 0.25, 0.75, 0.97])
    low, high = max(low, lower - 1.5 * (upper - lower)), min(high, upper + 2 * (upper - lower))
    return Span(centre, float(low), float(high))


def find_high_voice(tracks: Sequence[Track], sizes: Sequence[int]) -> list[bool]:
    """Which recordings, of ``sizes`` syllables, are the higher speaker's, if there are two."""
    middles = np.array(
        [12 * np.log2(np.median(t.hertz[t.hertz > 0])) if t.hertz.any() else np.nan for t in tracks]
    )
    sure = np.sort(middles[(np.array(sizes) >= _SHORTEST_PHRASE) & ~np.isnan(middles)])
    cuts = range(3, len(sure) - 2)
    if not cuts:
        return [False] * len(tracks)
    cut = min(cuts, key=lambda n: sure[:n].var() * n + sure[n:].var() * (len(sure) - n))
    low, high = sure[:cut], sure[cut:]
    are_two = high.mean() - low.mean() > max(_VOICES_APART, 2 * (low.std() + high.std()))
    return [bool(are_two and middle > (low.mean() + high.mean()) / 2) for middle in middles]


def measure_syllable(syllable: Syllable, track: Track, span: Span) -> Points:
    """Measure a timed syllable's rime. Creak counts, weakly, as the bottom of the voice."""
    frames = _find_rime(syllable, track.level)
    hertz, level = track.hertz[frames], track.level[frames]
    if len(hertz) < 3:
        return Points(np.zeros(PITCH_POINTS), np.zeros(PITCH_POINTS), False)
    pitch = 12 * np.log2(np.maximum(hertz, 1) / span.centre).astype(np.float64)
    is_sure = _without_slips(pitch, (pitch > span.low - _STRAY) & (pitch < span.high + _STRAY))
    is_creak = _find_creak(pitch, is_sure, level > level.max() - _LOUD, span)
    weight = np.where(is_creak, _CREAK_WEIGHT, is_sure)
    pitch = np.where(is_creak, span.low - 1, np.maximum(pitch, span.low - 2))
    glide = min(_GLIDE, len(pitch) / 4)
    places, gap = np.linspace(glide, len(pitch) - glide, PITCH_POINTS, retstep=True)
    distance = np.abs(np.arange(len(pitch)) + 0.5 - places[:, None])
    window = np.maximum(1 - distance / max(0.75 * float(gap), 1), 0)
    heard = window @ weight
    return Points(
        window @ (weight * pitch) / np.maximum(heard, 1e-9),
        heard / window.sum(1),
        bool(is_creak.sum() >= 3),
    )


def _find_rime(syllable: Syllable, level: Floats) -> slice:
    """The rime's frames, without the silence that slow speech leaves around it."""
    end = min(round(syllable.end / STEP), len(level))
    start = min(round((syllable.end - syllable.rime_duration) / STEP), end)
    if start == end:
        return slice(start, end)
    sounding = start + np.flatnonzero(level[start:end] > level[start:end].max() - _QUIET)
    return slice(sounding[0], min(end, sounding[-1] + 1 + _CLOSURE * is_checked(syllable.ipa)))


def _without_slips(pitch: Numbers, is_voiced: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Where the track jumps, keep its longest smooth stretch and those in line with it."""
    voiced = np.flatnonzero(is_voiced)
    allowed = _JUMP + 0.4 * (np.diff(voiced) - 1)
    runs = np.split(voiced, np.flatnonzero(np.abs(np.diff(pitch[voiced])) > allowed) + 1)
    kept = np.zeros(len(pitch), bool)
    if len(voiced):
        middle = np.median(pitch[max(runs, key=len)])
        for run in runs:
            kept[run] = abs(np.median(pitch[run]) - middle) < 1.5 * _JUMP
    return kept


def _find_creak(
    pitch: Numbers, is_sure: NDArray[np.bool_], is_loud: NDArray[np.bool_], span: Span
) -> NDArray[np.bool_]:
    """The frames in which a vowel loses its pitch after it has come down low."""
    places = np.arange(len(pitch))
    if not is_sure.any():
        return np.zeros(len(pitch), bool)
    last_sure = np.maximum.accumulate(np.where(is_sure, places, -1))
    was_low = (last_sure >= 0) & (pitch[last_sure] < span.low / 2)
    return np.asarray(~is_sure & is_loud & was_low)
