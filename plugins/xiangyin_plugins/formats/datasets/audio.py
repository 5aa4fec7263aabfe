"""Converts one recording for a dataset."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from xiangyin import InputError
from xiangyin.audio import read_audio, resample, write_audio
from xiangyin_plugins.formats.datasets.model import HOP
from xiangyin_plugins.toolkit.dsp import LOUDNESS, RATE, STEP, Floats, decibels, speech_level

_SILENT = -80  # dB against full scale
_SPEECH = 40  # dB below the loudest frame, within which a frame is not trimmed away
_MARGIN = 0.15  # seconds of silence that are kept at each end
_PEAK = 0.98
_SHORTEST = 34 * HOP  # samples; training cuts pieces of 32 frames
_LONGEST = 30  # seconds; a batch needs memory for its longest recording
_FRAMING = 3  # tokens around a sentence, besides two for each symbol


class Job(NamedTuple):
    source: Path
    target: Path
    rate: int
    symbols: int | None  # how many a synthesizer must fit to it; None keeps its times and level


def convert_audio(job: Job) -> float:
    """Write the recording as 16-bit mono, and return its seconds; or refuse it, with the cause."""
    samples, _ = read_audio(job.source, job.rate)
    samples = samples - samples.mean()
    measured = resample(samples, job.rate, RATE)
    level = speech_level(measured)
    if level < _SILENT:
        raise InputError("the recording is silent")
    gain = 1.0
    if job.symbols is not None:
        samples, gain = (
            _trim(samples, job.rate, decibels(measured)),
            10 ** ((LOUDNESS - level) / 20),
        )
        samples = np.pad(samples, (0, max(_SHORTEST - len(samples), 0)))
        _check_length(len(samples), job.rate, job.symbols)
    gain = min(gain, _PEAK / float(np.abs(samples).max()))
    job.target.parent.mkdir(parents=True, exist_ok=True)
    write_audio(job.target, [samples * np.float32(gain)], job.rate)
    return len(samples) / job.rate


def _trim(samples: Floats, rate: int, levels: Floats) -> Floats:
    first, last = np.flatnonzero(levels > levels.max() - _SPEECH)[[0, -1]]
    start, end = first * STEP - _MARGIN, (last + 1) * STEP + _MARGIN
    return samples[max(round(start * rate), 0) : round(end * rate)]


def _check_length(length: int, rate: int, symbols: int) -> None:
    """These models' aligner gives each token a frame at least, and fails quietly if it cannot."""
    seconds = length / rate
    if seconds > _LONGEST:
        raise InputError(f"it lasts {seconds:.0f} s; cut it into pieces of under {_LONGEST} s")
    if length // HOP < 2 * symbols + _FRAMING:
        raise InputError(f"{seconds:.2f} s is too short for the {symbols} symbols of its text")
