"""Changes of timbre that are folded into a network's last layer, so that they cost nothing."""

import numpy as np

from xiangyin import InputError
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, NEPER, STACK, cosines, warped_grid
from xiangyin_plugins.sound.parametric.network import Network
from xiangyin_plugins.toolkit.dsp import RATE, Floats

_TRACTS = 0.6, 1.4  # the shortest and the longest, against the voice's own


def scaling(factor: float) -> Floats:
    """The matrix that multiplies the frequencies of an envelope, given as cepstra, by a factor."""
    grid = warped_grid(4 * CEPSTRA)
    scaled = cosines(np.minimum(grid / factor, RATE / 2)) @ cosines(grid).T
    scaled[:, 1:] *= 2  # The cosines are orthogonal on this grid, so no inverse is needed.
    return np.asarray(scaled / len(grid), np.float32)


def map_envelopes(network: Network, matrix: Floats, colour: Floats | float = 0.0) -> Network:
    """The network whose cepstra are this one's times ``matrix``, plus ``colour``."""
    out, bias = network.weights["out"].copy(), network.weights["out_bias"].copy()
    rows, offsets = out.reshape(len(out), STACK, -1), bias.reshape(STACK, -1)
    rows[..., :CEPSTRA] = rows[..., :CEPSTRA] @ matrix
    offsets[:, :CEPSTRA] = offsets[:, :CEPSTRA] @ matrix + colour
    return Network({**network.weights, "out": out, "out_bias": bias}, network.dilations)


def resize_tract(network: Network, size: float) -> Network:
    """The network with a vocal tract ``size`` times as long, which divides its formants by that.

    A shorter tract spreads the envelope over more harmonics, so the level is brought back.
    """
    if (
        isinstance(size, bool)
        or not isinstance(size, int | float)
        or not _TRACTS[0] <= size <= _TRACTS[1]
    ):
        raise InputError(f"the size of the vocal tract must be from {_TRACTS[0]} to {_TRACTS[1]}")
    return amplify(map_envelopes(network, scaling(1 / size)), 20 * np.log10(size))


def amplify(network: Network, decibels: float) -> Network:
    unchanged = np.eye(CEPSTRA, dtype=np.float32)
    return map_envelopes(network, unchanged, unchanged[0] * decibels * NEPER)
