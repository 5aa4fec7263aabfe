"""What the network reads and writes for each 10 ms frame."""

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.toolkit.dsp import RATE, Floats

CEPSTRA = 60
"""Outputs: these cosine coefficients of the log amplitude envelope on a warped frequency axis,
then the log aperiodicity of each band, then the logit of voicing."""

BANDS = (400, 1500, 3000, 5500, 9000)  # Hz, their centres
OUTPUTS = CEPSTRA + len(BANDS) + 1
STACK = 2  # frames to one step of the network
CONTROLS = 4  # the columns that ``controls`` gives

_WARP = 900  # Hz; the axis is linear below this and logarithmic above


def controls(
    pitch: NDArray[np.floating], seconds: Floats, level: NDArray[np.floating], neutral: Floats
) -> Floats:
    """Scale the network's inputs other than the phone.

    They are the pitch in semitones, the phone's length, the dB from its usual level, and whether
    the tone is neutral.
    """
    columns = (
        np.clip(pitch, -10, 9) / 5,
        np.log(np.clip(seconds, 0.03, 0.6) / 0.2),
        level / 5,
        neutral,
    )
    return np.stack(columns, axis=1, dtype=np.float32)


def cosines(hertz: NDArray[np.floating]) -> Floats:
    """The matrix from cepstra to the log amplitude at these frequencies."""
    places = np.log1p(hertz / _WARP) / np.log1p(RATE / 2 / _WARP)
    return np.cos(np.pi * np.outer(np.arange(CEPSTRA), places)).astype(np.float32)


def warped_grid(count: int) -> NDArray[np.float64]:
    """Frequencies that are evenly spaced on the warped axis."""
    return np.asarray(
        _WARP * np.expm1((np.arange(count) + 0.5) / count * np.log1p(RATE / 2 / _WARP))
    )


def band_shapes(hertz: NDArray[np.floating]) -> Floats:
    """The matrix from the bands' values to those at these frequencies."""
    return np.array([np.interp(hertz, BANDS, row) for row in np.eye(len(BANDS))], np.float32)
