"""Chao contours as curves."""

from functools import cache

from xiangyin.plugin import Language

POINTS = 6
"""Pitch points a syllable, in every predictor."""


@cache
def chao_curve(contour: str) -> tuple[float, ...]:
    """Levels from the middle one, -2 to 2, at even steps over the final.

    Speakers hold the first level a moment before they leave it.
    """
    levels = [int(digit) - 3 for digit in contour]
    if len(levels) == 1:
        return tuple(levels[0] + 0.3 - 0.6 * point / (POINTS - 1) for point in range(POINTS))
    curve = []
    for point in range(POINTS):
        place = (point / (POINTS - 1)) ** (1.35 if len(levels) == 2 else 1) * (len(levels) - 1)
        index = min(int(place), len(levels) - 2)
        curve.append(levels[index] + (levels[index + 1] - levels[index]) * (place - index))
    return tuple(curve)


def tone_system(language: Language) -> dict[str, str]:
    """What a model that has learned the tones themselves must have been trained on."""
    return {str(number): tone.contour for number, tone in language.tones.items()}
