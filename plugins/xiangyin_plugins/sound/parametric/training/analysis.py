"""A recording as the frames that the network learns to write, by the WORLD vocoder's analysis."""

from functools import cache
from pathlib import Path

import numpy as np
import pyworld

from xiangyin.audio import read_audio
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, band_shapes, cosines, warped_grid
from xiangyin_plugins.toolkit.dsp import RATE, Floats, frame_times, levelled, semitones, track_pitch

_FFT = 2048
_UNVOICED_PITCH = 220.0  # sets the window's length where there is no pitch
_FLOOR = 1e-8  # of the power spectrum
_BRIDGED = 12  # frames; a shorter unvoiced gap may be creak, and is analysed as if it were voiced


def analyse(job: tuple[Path, float]) -> Floats:
    """Analyse a recording; ``job`` is its path and the speaker's median pitch.

    Each frame's row has the network's outputs, with voicing as 0 or 1, then the pitch in semitones
    and the level in dB.
    """
    path, centre = job
    samples = levelled(read_audio(path, RATE)[0])
    track = track_pitch(samples, centre)
    pitch, voiced = semitones(track, centre), track > 0
    near = np.convolve(voiced, np.ones(_BRIDGED // 2 + 1))[_BRIDGED // 4 :][: len(voiced)] > 0
    hertz = np.where(near, centre * 2 ** (pitch.astype(np.float64) / 12), _UNVOICED_PITCH)
    signal, times = samples.astype(np.float64), frame_times(len(track))
    size = _FFT // 2 if centre > 160 else _FFT
    power = pyworld.cheaptrick(signal, hertz, times, RATE, fft_size=size)
    noise = pyworld.d4c(signal, track.astype(np.float64), times, RATE, threshold=0.0, fft_size=size)
    to_cepstra, to_bands = _matrices(size)
    cepstra = 0.5 * np.log(power + _FLOOR) @ to_cepstra
    bands = np.log(np.maximum(noise, 1e-3)) @ to_bands
    level = 10 * np.log10(power.mean(1) + _FLOOR)
    return np.column_stack([cepstra, bands, voiced, pitch, level]).astype(np.float32)


@cache
def _matrices(size: int) -> tuple[np.ndarray, np.ndarray]:
    """Return the matrices from a log spectrum to cepstra, and to aperiodicity bands."""
    hertz, grid = np.fft.rfftfreq(size, 1 / RATE), warped_grid(8 * CEPSTRA)
    to_grid = np.maximum(1 - np.abs(hertz[:, None] - grid) / hertz[1], 0)
    return to_grid @ np.linalg.pinv(cosines(grid)), np.linalg.pinv(band_shapes(hertz))
