"""What the network reads and writes for each 10 ms frame."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from xiangyin import Syllable
from xiangyin.plugin import Language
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

PITCH, LENGTH, LEVEL, NEUTRAL, ONSET, ACCENT, STRESS, CODA = range(8)
"""The columns of ``controls``, which follow the articulatory features in the network's input."""

INPUTS = len(FEATURES) + CODA + 1

VERSION_2_INPUTS = len(FEATURES) + ACCENT + 1
"""A voice of format version 2 reads the columns before ``ACCENT``, and then one of zeros."""

ROLES = 4
"""The number of values that ``roles`` gives."""

NEPER = float(np.log(10) / 20)  # nepers in a decibel

_WARP = 900  # Hz; the axis is linear below this and logarithmic above
_STRESSES: dict[int | None, float] = {1: 1.0, 2: 0.5}  # primary and secondary
_FADE = np.array([-4, -9, -18, -40, -120])  # dB in the first frames of a silence


def roles(s: Syllable, language: Language) -> Iterator[tuple[float, ...]]:
    """Yield the ``NEUTRAL``, ``ACCENT``, ``STRESS`` and ``CODA`` of each phone of a syllable.

    The accent is 1 where stress takes the place of tone, as in English. Without it the network
    would tie English sounds to the speakers from whom it heard them.
    """
    is_in_segments = any(language.phones[phone.name].is_segment for phone in s.phones[:1])
    accent = is_in_segments and bool(s.english or not s.tone)
    neutral = language.tone(s.tone).neutral
    stress = accent * _STRESSES.get(s.lexical_stress, 0.0)
    for index in range(len(s.phones)):
        yield neutral, accent, stress, index >= len(s.phones) - s.coda_size


def controls(
    pitch: np.ndarray, seconds: np.ndarray, level: np.ndarray, role: np.ndarray, syllable: Ints
) -> Floats:
    """Scale the network's inputs other than articulation.

    Args:
        pitch: semitones from the voice's median.
        seconds: the length of the frame's phone, which says how carefully it is spoken.
        level: dB from the usual level of the syllable's final.
        role: a row for each frame, as ``roles`` gives it.
        syllable: a number that changes where a syllable or a silence begins.
    """
    columns = (
        np.clip(pitch, -10, 10) / 4,
        np.log(np.clip(seconds, 0.03, 0.3) / 0.1),
        np.clip(level, -12, 6) / 5,
        role[:, 0],
        np.diff(syllable, prepend=syllable[:1]) != 0,
        *role[:, 1:].T,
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
