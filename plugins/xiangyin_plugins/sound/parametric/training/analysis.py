"""A recording as what the network learns from: its samples, envelopes, pitch and glottal phase."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyworld

from xiangyin.audio import read_audio
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, cosines, smoothed, warped_grid
from xiangyin_plugins.toolkit.dsp import (
    HOP,
    RATE,
    Floats,
    decibels,
    frame_times,
    levelled,
    semitones,
    track_pitch,
)

FRAME = np.dtype(
    [
        ("samples", "i2", HOP),
        ("cepstra", "f2", CEPSTRA),
        ("voiced", "?"),
        ("pitch", "f2"),  # semitones from the speaker's median, with gaps bridged
        ("level", "f2"),  # dB
        ("phase", "f4"),  # cycles since the last glottal pulse, at the frame's start
        ("cycles", "f4"),  # of the voice in this frame
    ]
)
FULL_SCALE = 16384  # of ``samples``, which leaves room for peaks above 1

_FFT = 2048
_FLOOR = 1e-8  # of the power spectrum
_PERIODS = 4  # in the window that measures the fundamental's phase
_RISE = 10  # samples from a pulse to the peak of its energy
_VOICE_BAR = 0.75, 0.18, 0.05  # the first harmonics of added voice, against the next vowel's RMS
_VOICED_FRICTION = 0.6  # what is left of the friction's amplitude when the glottis narrows


class Job(NamedTuple):
    """A recording to analyse."""

    path: Path
    centre: float  # the speaker's median pitch
    voiced: Sequence[tuple[int, int]] = ()  # the first and end frames of consonants to add voice to


def analyse(job: Job) -> np.ndarray:
    """Return a ``FRAME`` record for each frame of the recording."""
    samples = levelled(read_audio(job.path, RATE)[0])
    track = track_pitch(samples, job.centre)
    samples = samples[: len(track) * HOP]
    frames = np.zeros(len(track), FRAME)
    frames["voiced"], frames["pitch"] = track > 0, semitones(track, job.centre)
    hertz = job.centre * 2 ** (frames["pitch"].astype(np.float64) / 12)
    cycles = _fundamental(samples, hertz, track > 0, job.centre)
    fine = np.interp(np.arange(len(samples)) / HOP, np.arange(len(cycles)), cycles)
    frames["phase"] = (cycles[:-1] - _pulse_phase(samples, fine, track)) % 1
    frames["cycles"] = np.diff(cycles)
    for first, end in job.voiced:
        _add_voice(samples, fine, first * HOP, end * HOP)
        frames["voiced"][first:end] = True
    size = _FFT // 2 if job.centre > 160 else _FFT
    times = frame_times(len(track))
    power = pyworld.cheaptrick(samples.astype(np.float64), hertz, times, RATE, fft_size=size)
    frames["cepstra"] = 0.5 * np.log(power + _FLOOR) @ _to_cepstra(size)
    frames["level"] = decibels(samples)
    frames["samples"] = np.clip(samples * FULL_SCALE, -32767, 32767).reshape(-1, HOP)
    return frames


def _fundamental(
    samples: Floats, hertz: np.ndarray, voiced: np.ndarray, centre: float
) -> np.ndarray:
    """Return the phase of the first harmonic, in cycles, at each frame's start and the last's end.

    Summing the pitch track would drift. So the recording is mixed down by that sum, and the angle
    that remains corrects it.
    """
    cycles = np.concatenate([[0], np.cumsum(hertz * HOP / RATE)])
    known = np.flatnonzero(voiced[1:] & voiced[:-1]) + 1
    if not len(known):
        return cycles
    fine = np.interp(np.arange(len(samples)) / HOP, np.arange(len(cycles)), cycles)
    width = round(_PERIODS * RATE / centre)
    mixed = np.pad(samples * np.exp(-2j * np.pi * fine), (width // 2, width))
    windows = np.lib.stride_tricks.sliding_window_view(mixed, width)[known * HOP]
    drift = np.unwrap(np.angle(windows @ np.hanning(width))) / (2 * np.pi)
    return np.asarray(cycles + smoothed(np.interp(np.arange(len(cycles)), known, drift)))


def _pulse_phase(samples: Floats, fine: np.ndarray, track: Floats) -> float:
    """The first harmonic's phase at the glottal pulses, where the high frequencies are loudest."""
    energy = (np.diff(samples, prepend=0) ** 2).reshape(-1, HOP)
    energy *= (track[:, None] > 0) / (energy.mean(1, keepdims=True) + 1e-7)
    return float(np.angle(energy.ravel()[_RISE:] @ np.exp(2j * np.pi * fine[:-_RISE]))) / (
        2 * np.pi
    )


def _add_voice(samples: Floats, fine: np.ndarray, start: int, end: int) -> None:
    """Give a voiceless consonant a voice bar, in phase with the vowels beside it."""
    vowel = np.sqrt(np.mean(samples[end : end + 5 * HOP] ** 2))
    bar = sum(
        size * np.cos(2 * np.pi * harmonic * fine[start:end])
        for harmonic, size in enumerate(_VOICE_BAR, 1)
    )
    inside = np.arange(end - start)
    ramp = np.minimum(np.minimum(inside, inside[::-1]) / (HOP / 2), 1)
    samples[start:end] += ramp * (vowel * bar - (1 - _VOICED_FRICTION) * samples[start:end])


@cache
def _to_cepstra(size: int) -> np.ndarray:
    """Return the matrix from a log spectrum to cepstra."""
    hertz, grid = np.fft.rfftfreq(size, 1 / RATE), warped_grid(8 * CEPSTRA)
    to_grid = np.maximum(1 - np.abs(hertz[:, None] - grid) / hertz[1], 0)
    return np.asarray(to_grid @ np.linalg.pinv(cosines(grid)))
