"""How far apart two stretches of IPA sound."""

from xiangyin_plugins.toolkit.phonology._ipa import Segment, ipa_segments, place_positions

_GAP = 1.5  # the cost of a segment that has no partner
_SCHWA_GAP = 0.5  # the same for a schwa, which comes and goes between glides
_NASAL_REFUND = -0.5  # the same for a nasal coda that lives on in a nasalized vowel


def ipa_distance(ipa: str, other: str) -> float:
    """Return an edit distance in which similar sounds cost little.

    A slight difference costs about 0.1, and a missing segment 1.5.
    """
    first, second = ipa_segments(ipa), ipa_segments(other)
    costs = [_GAP * count for count in range(len(second) + 1)]
    for index, segment in enumerate(first):
        # Losing such a coda earns back most of what the vowel's nasalization cost.
        is_echoed = index > 0 and segment.manner == "nasal" and any(s.nasalized for s in second)
        gap = _NASAL_REFUND if is_echoed else _gap(segment, first)
        row = [costs[0] + gap]
        for column, partner in enumerate(second):
            swap = costs[column] + segment_distance(segment, partner)
            row.append(min(swap, costs[column + 1] + gap, row[-1] + _gap(partner, second)))
        costs = row
    return costs[-1]


def _gap(segment: Segment, stretch: tuple[Segment, ...]) -> float:
    """The cost of losing a segment. A schwa is cheap to lose, unless it is the only vowel."""
    is_schwa = segment.height == segment.backness == 0.5
    return _SCHWA_GAP if is_schwa and sum(s.is_vocalic for s in stretch) > 1 else _GAP


def segment_distance(a: Segment, b: Segment) -> float:
    """The cost of replacing one segment with another: a weighted sum over their features."""
    if a.is_vocalic != b.is_vocalic:
        return 2 * _GAP
    cost = 0.3 * (a.rhotic != b.rhotic) + 0.8 * (a.nasalized != b.nasalized)
    if a.is_vocalic:
        cost += 1.6 * abs(a.height - b.height) + 0.8 * abs(a.backness - b.backness)
        return cost + 0.4 * abs(a.rounding - b.rounding) + 0.6 * (a.apical != b.apical)
    if a.manner != b.manner:
        is_near = {a.manner, b.manner} <= {"affricate", "fricative"} or (a.voiced and b.voiced)
        cost += 0.5 if is_near else 0.8
    cost += 0.15 * (a.voiced != b.voiced) + 0.3 * (a.aspirated != b.aspirated)
    positions = place_positions()
    return cost + 2.5 * abs(positions[a.place] - positions[b.place])
