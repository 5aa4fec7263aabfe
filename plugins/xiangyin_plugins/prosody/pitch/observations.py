"""What speakers did on each syllable, normalised so that it carries over to any voice."""

import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from xiangyin import InputError, Synthesizer, Utterance
from xiangyin.audio import read_audio
from xiangyin.cli import progress
from xiangyin_plugins.toolkit.alignment import Aligner
from xiangyin_plugins.toolkit.corpora import Workers, read_corpus
from xiangyin_plugins.toolkit.dsp import (
    RATE,
    STEP,
    Floats,
    decibels,
    levelled,
    middle_pitch,
    semitones,
    stretched,
    track_pitch,
)
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS

SYLLABLE = 0.205
"""Seconds. Every speaker's tempo is scaled to this mean."""

SPREAD = 3.0
"""Semitones. Every speaker's pitch is scaled to this standard deviation."""

_EDGE = 1  # frames at each end of a final that are left out of its contour
_WILD = 4.0  # semitones from one frame to the next, which no voice makes


@dataclass(slots=True)
class Observed:
    """A sentence, with a row for each syllable. Unknown values are NaN."""

    utterance: Utterance
    held_out: bool  # true of every tenth recording, by its name
    pitch: Floats  # ``PITCH_POINTS`` semitones from the speaker's median
    lengths: Floats  # seconds of initial and final
    energy: Floats  # dB from the usual for that final
    pause: Floats


def observe(
    corpora: Sequence[Path], synthesizer: Synthesizer, jobs: int, encoding: str | None = None
) -> list[Observed]:
    """Align and measure the corpora. Each must be one speaker's, and is normalised separately."""
    with Workers(jobs) as workers:
        return [
            one
            for corpus in corpora
            for one in _normalised(list(_measure(corpus, synthesizer, workers, encoding)))
        ]


def _measure(
    corpus: Path, synthesizer: Synthesizer, workers: Workers, encoding: str | None
) -> Iterator[Observed]:
    recordings = read_corpus(corpus, encoding)
    centre = middle_pitch([recording.path for recording in recordings])
    aligned = [
        a
        for a in Aligner(synthesizer, workers, flat_start=False).align(recordings)
        if not a.fault and not a.doubt
    ]
    tracks = workers.map(_pitch_and_levels, ((result.recording.path, centre) for result in aligned))
    for result, heard in zip(progress(aligned, "measuring"), tracks, strict=True):
        if isinstance(heard, InputError):
            raise heard
        track, levels = heard
        held_out = zlib.crc32(result.recording.name.encode()) % 10 == 0
        for utterance in result.utterances:
            syllables = utterance.syllables
            finals = [
                slice(round((s.end - s.phones[-1].duration) / STEP), round(s.end / STEP))
                for s in syllables
            ]
            lengths = [[np.nan, *(phone.duration for phone in s.phones)][-2:] for s in syllables]
            yield Observed(
                utterance,
                held_out,
                np.array([_contour(track[final], centre) for final in finals]),
                np.array(lengths),
                np.array([10 * np.log10(np.mean(10 ** (levels[final] / 10))) for final in finals]),
                np.array([*(s.pause for s in syllables[:-1]), np.nan]),
            )


def _pitch_and_levels(job: tuple[Path, float]) -> tuple[Floats, Floats]:
    path, centre = job
    samples = levelled(read_audio(path, RATE)[0])
    return track_pitch(samples, centre), decibels(samples)


def _contour(track: Floats, centre: float) -> Floats:
    """Return a final's smoothed pitch points, or NaNs if its track is too sparse or jumps."""
    track = track[_EDGE:-_EDGE]
    line = semitones(track, centre)
    if np.count_nonzero(track) < 0.6 * len(track) or np.abs(np.diff(line)).max() > _WILD:
        return np.full(PITCH_POINTS, np.nan, np.float32)
    return stretched(
        np.convolve(np.pad(line, 1, "edge"), np.ones(3) / 3, "valid").astype(np.float32),
        PITCH_POINTS,
    )


def _normalised(speaker: list[Observed]) -> list[Observed]:
    """Take one speaker's pitch, tempo and levels out of the sentences, in place."""
    pitch = np.concatenate([np.zeros((0, PITCH_POINTS)), *(one.pitch for one in speaker)])
    if np.isfinite(pitch[:, 0]).sum() < 20:
        raise InputError("a corpus has too few syllables with a clear pitch to learn from")
    middle, spread = np.nanmedian(pitch), np.nanstd(pitch)
    tempo = SYLLABLE / np.nansum(np.concatenate([one.lengths for one in speaker]), axis=1).mean()
    levels: dict[str, list[float]] = {}
    for one in speaker:
        for s, level in zip(one.utterance.syllables, one.energy, strict=True):
            levels.setdefault(s.phones[-1].name, []).append(level)
    usual = {name: np.mean(values) for name, values in levels.items()}
    for one in speaker:
        one.pitch = (one.pitch - middle) * SPREAD / spread
        one.lengths, one.pause = one.lengths * tempo, one.pause * tempo
        one.energy = one.energy - [usual[s.phones[-1].name] for s in one.utterance.syllables]
    return speaker
