"""Chao contours as curves."""

from functools import cache

from xiangyin_plugins.toolkit.phonology import PITCH_POINTS


@cache
def chao_curve(contour: str) -> tuple[float, ...]:
    """Levels from the middle one, -2 to 2, at even steps over the final.

    Speakers hold the first level a moment before they leave it.
    """
    levels = [int(digit) - 3 for digit in contour]
    if len(levels) == 1:
        return tuple(
            levels[0] + 0.3 - 0.6 * point / (PITCH_POINTS - 1) for point in range(PITCH_POINTS)
        )
    curve = []
    for point in range(PITCH_POINTS):
        place = (point / (PITCH_POINTS - 1)) ** (1.35 if len(levels) == 2 else 1) * (
            len(levels) - 1
        )
        index = min(int(place), len(levels) - 2)
        curve.append(levels[index] + (levels[index + 1] - levels[index]) * (place - index))
    return tuple(curve)
