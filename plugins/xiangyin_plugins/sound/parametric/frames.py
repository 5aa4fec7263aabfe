"""What the network reads and writes for each 10 ms frame."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.sound.parametric.articulation import FEATURES
from xiangyin_plugins.toolkit.dsp import RATE, Floats, Ints

CEPSTRA = 60
"""The first outputs: cosine coefficients of the log amplitude envelope, on a warped axis."""

BANDS = (150, 450, 800, 1300, 1900, 2600, 3400, 4400, 5700, 7500, 10000)
"""The centres in Hz of the bands whose aperiodicity comes next, as logits."""

VOICING = CEPSTRA + len(BANDS)
"""The column of the logit of voicing."""

SWELLS = 4
"""The last outputs: a log gain on the noise in each quarter of the frame, which shapes bursts."""

OUTPUTS = VOICING + 1 + SWELLS
STACK = 2  # frames to one step of the network

PITCH, LENGTH, LEVEL, NEUTRAL, ONSET, SPEAKER = range(6)
"""The columns of ``controls``, which follow the articulatory features in the network's input."""

INPUTS = len(FEATURES) + SPEAKER + 1

NEPER = float(np.log(10) / 20)  # nepers in a decibel

_WARP = 900  # Hz; the axis is linear below this and logarithmic above
_FADE = np.array([-4, -9, -18, -40, -120])  # dB in the first frames of a silence


def controls(
    pitch: np.ndarray, seconds: np.ndarray, level: np.ndarray, neutral: np.ndarray, syllable: Ints
) -> Floats:
    """Scale the network's inputs other than articulation.

    Args:
        pitch: semitones from the voice's median.
        seconds: the length of the frame's phone, which says how carefully it is spoken.
        level: dB from the usual level of the syllable's final.
        neutral: whether the tone is neutral.
        syllable: a number that changes where a syllable or a silence begins.
    """
    columns = (
        np.clip(pitch, -10, 10) / 4,
        np.log(np.clip(seconds, 0.03, 0.3) / 0.1),
        np.clip(level, -12, 6) / 5,
        neutral,
        np.diff(syllable, prepend=syllable[:1]) != 0,
        np.zeros(len(pitch)),  # 1 for a speaker who only lends sounds in training
    )
    return np.stack(columns, axis=1, dtype=np.float32)


def fades(silent: NDArray[np.bool_]) -> Floats:
    """The dB by which each frame fades into its silence. An opening one is silent throughout."""
    frames = np.arange(len(silent))
    last_sound = np.maximum.accumulate(np.where(silent, -len(_FADE), frames))
    fade = _FADE[np.minimum(frames - last_sound, len(_FADE)) - 1]
    return np.where(silent, fade, 0).astype(np.float32)


def smoothed(values: np.ndarray) -> np.ndarray:
    """A track with each step spread over three frames."""
    padded = np.concatenate([values[:1], values, values[-1:]])
    return np.asarray((padded[:-2] + 2 * values + padded[2:]) / 4)


def cosines(hertz: NDArray[np.floating]) -> Floats:
    """The matrix from cepstra to the log amplitude at these frequencies."""
    places = np.log1p(hertz / _WARP) / np.log1p(RATE / 2 / _WARP)
    return np.cos(np.pi * np.outer(np.arange(CEPSTRA), places)).astype(np.float32)


def warped_grid(count: int) -> NDArray[np.float64]:
    """Frequencies that are evenly spaced on the warped axis."""
    return np.asarray(
        _WARP * np.expm1((np.arange(count) + 0.5) / count * np.log1p(RATE / 2 / _WARP))
    )


def band_shapes(hertz: NDArray[np.floating], bands: Sequence[float]) -> Floats:
    """The matrix from the bands' values to those at these frequencies."""
    return np.array([np.interp(hertz, bands, row) for row in np.eye(len(bands))], np.float32)
