"""Chao contours as curves."""

from functools import cache

from xiangyin import LexicalStress, Stress, Syllable
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS

_HOLD = 1.35  # bends time in a plain rise or fall, since speakers hold the first level a moment
_STRESSED = "4"  # the contour of a stressed syllable that has no tone


def find_contour(syllable: Syllable) -> str:
    """A syllable's contour. If it has none, its lexical stress may give it one."""
    if syllable.contour or syllable.lexical_stress != LexicalStress.PRIMARY:
        return syllable.contour
    return "" if syllable.stress == Stress.WEAK else _STRESSED


@cache
def chao_curve(contour: str) -> tuple[float, ...]:
    """Sample a contour such as ``"214"`` at ``PITCH_POINTS`` even steps over the rime.

    The values run from -2 to 2, with Chao's level 3 at 0. No contour counts as that level.
    """
    levels = [int(digit) - 3 for digit in contour or "3"]
    if len(levels) == 1:  # A lone level falls slightly.
        return tuple(
            levels[0] + 0.3 - 0.6 * point / (PITCH_POINTS - 1) for point in range(PITCH_POINTS)
        )
    curve = []
    bend = _HOLD if len(levels) == 2 else 1
    for point in range(PITCH_POINTS):
        place = (point / (PITCH_POINTS - 1)) ** bend * (len(levels) - 1)
        index = min(int(place), len(levels) - 2)
        curve.append(levels[index] + (levels[index + 1] - levels[index]) * (place - index))
    return tuple(curve)
