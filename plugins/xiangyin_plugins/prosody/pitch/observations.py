"""What speakers did on each syllable, normalised so that it carries over to any voice."""

import logging
import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from xiangyin import InputError, Syllable, Synthesizer, Utterance
from xiangyin.audio import read_audio
from xiangyin.cli import progress
from xiangyin_plugins.toolkit.alignment import Aligned, keep_usable, timed_recordings
from xiangyin_plugins.toolkit.corpora import Recording, Workers, read_corpus
from xiangyin_plugins.toolkit.dsp import (
    RATE,
    STEP,
    Floats,
    decibels,
    levelled,
    middle_pitch,
    semitones,
    track_pitch,
)
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS

SYLLABLE, CAREFUL_SYLLABLE = 0.205, 0.3
"""Seconds. A speaker's tempo is scaled to a mean: the first in sentences, the second in words."""

SPREAD = 3.0
"""Semitones. Every speaker's pitch is scaled to this standard deviation."""

_EDGE = 1  # frames at each end of a rime that are left out of its contour
_WILD = 2.0  # semitones from one frame to the next, which no voice makes
_LEAST_TRACKED = 0.35  # of a rime
_FEWEST_SYLLABLES = 20  # of a speaker
_ONE_IN = 4  # speakers is held out
_LONGEST_WORDS = 3  # syllables in the mean utterance of a corpus of words


@dataclass(slots=True)
class Observed:
    """An utterance, with a row for each syllable. Unknown values are NaN."""

    utterance: Utterance
    held_out: bool  # see ``find_held_out``
    pitch: Floats  # ``PITCH_POINTS`` semitones from the speaker's median
    lengths: Floats  # seconds of onset and rime
    energy: Floats  # dB from the usual for that nucleus
    pause: Floats
    is_word: bool = False  # whether its corpus is of words said alone
    speaker: str = ""  # unique among the corpora
    spread: float = SPREAD  # the speaker's own standard deviation within a sentence, in semitones


def observe(
    corpora: Sequence[Path], synthesizer: Synthesizer, jobs: int, encoding: str | None = None
) -> list[Observed]:
    """Align and measure the corpora. Each speaker is normalised separately."""
    language, observed = synthesizer.language, []
    with Workers(jobs) as workers:
        for corpus in corpora:
            recordings = read_corpus(corpus, encoding, writing=language.writing)
            aligned = keep_usable(timed_recordings(recordings, synthesizer, workers), language)
            observed += _observe_speakers(corpus, recordings, list(aligned), workers)
    return observed


def _observe_speakers(
    corpus: Path, recordings: list[Recording], aligned: list[Aligned], workers: Workers
) -> list[Observed]:
    paths = defaultdict(list)
    for recording in recordings:
        paths[recording.speaker].append(recording.path)
    observed, unheard, held = [], [], find_held_out(recordings)
    for name in paths:
        own = [result for result in aligned if result.recording.speaker == name]
        measured = list(_measure(own, held, middle_pitch(paths[name]), workers)) if own else []
        if sum(np.isfinite(one.pitch[:, 0]).sum() for one in measured) < _FEWEST_SYLLABLES:
            unheard.append(name)
            continue
        for one in measured:
            one.speaker = f"{corpus}:{name}"
        observed += _normalised(measured)
    if not observed:
        raise InputError(f"{corpus}: has too few syllables with a clear pitch to learn from")
    if unheard:
        message = "%s: left out %s, with too few syllables of a clear pitch"
        logging.getLogger("xiangyin").warning(message, corpus, ", ".join(unheard))
    return observed


def find_held_out(recordings: Sequence[Recording]) -> set[str]:
    """Name the recordings to test on: every fourth speaker's, or with fewer speakers a tenth."""
    if speakers := sorted({r.speaker for r in recordings})[_ONE_IN - 1 :: _ONE_IN]:
        return {r.name for r in recordings if r.speaker in speakers}
    return {r.name for r in recordings if zlib.crc32(r.name.encode()) % 10 == 0}


def _measure(
    aligned: list[Aligned], held: set[str], centre: float, workers: Workers
) -> Iterator[Observed]:
    tracks = workers.map(_pitch_and_levels, ((result.recording.path, centre) for result in aligned))
    for result, heard in zip(progress(aligned, "measuring"), tracks, strict=True):
        if isinstance(heard, InputError):
            raise heard
        track, levels = heard
        for utterance in result.utterances:
            syllables = utterance.syllables
            nuclei = [_find_frames(s, sum(phone.duration for phone in s.coda)) for s in syllables]
            lengths = [
                (sum(phone.duration for phone in s.onset) or np.nan, s.rime_duration)
                for s in syllables
            ]
            yield Observed(
                utterance,
                result.recording.name in held,
                np.array([_contour(track[_find_frames(s)], centre) for s in syllables]),
                np.array(lengths),
                np.array([10 * np.log10(np.mean(10 ** (levels[part] / 10))) for part in nuclei]),
                np.array([*(s.pause for s in syllables[:-1]), np.nan]),
            )


def _find_frames(syllable: Syllable, unheard: float = 0.0) -> slice:
    """The frames of a syllable's rime, but for its last ``unheard`` seconds."""
    start, end = syllable.end - syllable.rime_duration, syllable.end - unheard
    return slice(round(start / STEP), round(end / STEP))


def _pitch_and_levels(job: tuple[Path, float]) -> tuple[Floats, Floats]:
    path, centre = job
    samples = levelled(read_audio(path, RATE)[0])
    return track_pitch(samples, centre), decibels(samples)


def _contour(track: Floats, centre: float) -> Floats:
    """Return a rime's smoothed pitch points, from its longest stretch without a gap or a jump.

    Points outside that stretch are NaN, since what a tracker finds in creak is not the tone.
    """
    track = track[_EDGE:-_EDGE]
    if len(track) < 2:
        return np.full(PITCH_POINTS, np.nan, np.float32)
    line = semitones(track, centre)
    runs = np.cumsum((track == 0) | (np.abs(np.diff(line, prepend=line[:1])) > _WILD))
    kept = np.flatnonzero((runs == np.bincount(runs, track > 0).argmax()) & (track > 0))
    if len(kept) < _LEAST_TRACKED * len(track):
        return np.full(PITCH_POINTS, np.nan, np.float32)
    smooth = np.convolve(np.pad(line[kept], 1, "edge"), np.ones(3) / 3, "valid")
    places = np.linspace(0, len(track) - 1, PITCH_POINTS)
    reach = places[1] / 2  # A point this near to the stretch takes the value at its end.
    is_known = (places >= kept[0] - reach) & (places <= kept[-1] + reach)
    return np.where(is_known, np.interp(places, kept, smooth), np.nan).astype(np.float32)


def measure_spread(sentences: Sequence[Floats]) -> float:
    """The standard deviation of pitch around each sentence's own median, but for wild points."""
    known = [points[np.isfinite(points)] for points in sentences]
    pitch = np.concatenate([row - np.median(row) for row in known if len(row)])
    low, high = np.percentile(pitch, [10, 90])
    return float(pitch[np.abs(pitch) <= 1.25 * (high - low)].std())


def _normalised(speaker: list[Observed]) -> list[Observed]:
    """Take one speaker's pitch, tempo and levels out of the sentences, in place."""
    pitch = np.concatenate([one.pitch for one in speaker])
    middle, spread = np.nanmedian(pitch), np.nanstd(pitch)
    own_spread = measure_spread([one.pitch for one in speaker])
    is_word = len(pitch) <= _LONGEST_WORDS * len(speaker)
    mean = np.nansum(np.concatenate([one.lengths for one in speaker]), axis=1).mean()
    tempo = (CAREFUL_SYLLABLE if is_word else SYLLABLE) / mean
    levels: dict[str, list[float]] = {}
    for one in speaker:
        for s, level in zip(one.utterance.syllables, one.energy, strict=True):
            levels.setdefault(s.nucleus[0].name, []).append(level)
    usual = {name: np.mean(values) for name, values in levels.items()}
    for one in speaker:
        one.pitch, one.is_word = (one.pitch - middle) * SPREAD / spread, is_word
        one.spread = own_spread
        one.lengths, one.pause = one.lengths * tempo, one.pause * tempo
        one.energy = one.energy - [usual[s.nucleus[0].name] for s in one.utterance.syllables]
    return speaker
