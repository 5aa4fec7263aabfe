"""A pitch contour as four orthogonal coefficients (the unit-selection thesis, 2-3-3 to 2-3-5)."""

from functools import cache

import numpy as np

from xiangyin_plugins.toolkit.dsp._frames import Floats

LEGENDRE_ORDER = 4
"""The number of coefficients that describe a contour."""


@cache
def legendre_basis(points: int) -> Floats:
    """The discrete Legendre polynomials as rows, each with a mean square of 1."""
    columns, scales = np.linalg.qr(
        np.vander(np.linspace(-1, 1, points), LEGENDRE_ORDER, increasing=True)
    )
    return np.asarray((columns * np.sign(np.diag(scales))).T * points**0.5, np.float32)


def legendre_coefficients(contour: Floats) -> Floats:
    """Return a contour's mean, rise and so on, as ``LEGENDRE_ORDER`` coefficients.

    ``coefficients @ legendre_basis(n)`` gives the smoothed contour back, at ``n`` points.
    """
    if len(contour) < LEGENDRE_ORDER:
        contour = stretched(contour, LEGENDRE_ORDER)
    return np.asarray(legendre_basis(len(contour)) @ contour / len(contour), np.float32)


def stretched(contour: Floats, points: int) -> Floats:
    """The contour resampled to this many points."""
    places = np.linspace(0, len(contour) - 1, points)
    return np.asarray(np.interp(places, np.arange(len(contour)), contour), np.float32)
