"""IPA text as segments with articulatory features, and how far apart two stretches of it sound."""

import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path

from xiangyin.files import read_yaml

_GAP = 1.5  # the cost of a segment that has no partner
_SCHWA_GAP = 0.5  # the same for a schwa, which comes and goes between glides
_NASAL_REFUND = -0.5  # the same for a nasal coda that lives on in a nasalized vowel


@dataclass(frozen=True, slots=True, kw_only=True)
class Segment:
    """A consonant, a glide or a vowel. Each number is from 0 to 1."""

    manner: str  # vowel, glide, stop, affricate, fricative, nasal, lateral, and rarer ones
    place: float = 0.0  # of a consonant, from the lips to the glottis
    height: float = 0.0  # of a vowel or glide, as are the next two
    backness: float = 0.0
    rounding: float = 0.0
    voiced: bool = True
    aspirated: bool = False
    nasalized: bool = False
    apical: bool = False
    rhotic: bool = False

    @property
    def is_vocalic(self) -> bool:
        return self.manner in ("vowel", "glide")


@lru_cache(4096)
def segments(ipa: str) -> tuple[Segment, ...]:
    """Parse IPA text, dropping unknown letters and marks.

    A stop and a fricative after it become one affricate.
    """
    letters, spellings = _tables()
    found: list[Segment] = []
    for char in unicodedata.normalize("NFD", ipa.translate(spellings)).replace("c\u0327", "ç"):
        segment, last = letters.get(char), found[-1] if found else None
        if last and segment and last.manner == "stop" and "fricative" in segment.manner:
            is_breath = segment.place == 1  # as in th, written for tʰ
            affricate = replace(segment, manner="affricate", voiced=last.voiced)
            found[-1] = replace(last, aspirated=True) if is_breath else affricate
        elif segment:
            found.append(segment)
        elif last:
            found[-1] = _marked(last, char)
    return tuple(found)


def _marked(segment: Segment, mark: str) -> Segment:
    """Apply a diacritic to the segment before it."""
    if mark == "ʰ":
        return replace(segment, aspirated=True)
    if mark == "\u0303":
        return replace(segment, nasalized=True)
    if mark in "\u0325\u030a":
        return replace(segment, voiced=False)
    return replace(segment, rhotic=True) if mark == "˞" else segment


def distance(ipa: str, other: str) -> float:
    """Return an edit distance in which similar sounds cost little.

    A slight difference costs about 0.1, and a missing segment 1.5.
    """
    first, second = segments(ipa), segments(other)
    costs = [_GAP * count for count in range(len(second) + 1)]
    for index, segment in enumerate(first):
        # Losing such a coda earns back most of what the vowel's nasalization cost.
        is_echoed = index > 0 and segment.manner == "nasal" and any(s.nasalized for s in second)
        gap = _NASAL_REFUND if is_echoed else _gap(segment, first)
        row = [costs[0] + gap]
        for column, partner in enumerate(second):
            swap = costs[column] + _difference(segment, partner)
            row.append(min(swap, costs[column + 1] + gap, row[-1] + _gap(partner, second)))
        costs = row
    return costs[-1]


def _gap(segment: Segment, stretch: tuple[Segment, ...]) -> float:
    """The cost of losing a segment. A schwa is cheap to lose, unless it is the only vowel."""
    is_schwa = segment.height == segment.backness == 0.5
    return _SCHWA_GAP if is_schwa and sum(s.is_vocalic for s in stretch) > 1 else _GAP


def _difference(a: Segment, b: Segment) -> float:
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
    return cost + 2.5 * abs(a.place - b.place)


@cache
def _tables() -> tuple[dict[str, Segment], dict[int, str]]:
    """Read ``ipa.yaml``: each letter's segment, and a translation table for other spellings."""
    root = read_yaml(Path(__file__).with_suffix(".yaml"))
    letters = {}
    for manner, row in root.get("consonants").mapping().items():
        for name, pair in row.mapping().items():
            place = root.get("places").require(name).number()
            for voiced, letter in enumerate(pair.words()):
                letters[letter] = Segment(manner=manner, place=place, voiced=bool(voiced))
    del letters["-"]
    for letter, values in root.get("vowels").mapping().items():
        height, backness, rounding = (value.number() for value in values.items())
        letters[letter] = Segment(
            manner="vowel",
            height=height,
            backness=backness,
            rounding=rounding,
            apical=letter in root.get("apical").words(),
        )
    for letter, vowel in root.get("glides").mapping().items():
        letters[letter] = replace(letters[vowel.text()], manner="glide")
    for letter in root.get("rhotic").words():
        letters[letter] = replace(letters[letter], rhotic=True)
    spellings = {ord(key): node.text() for key, node in root.get("spellings").mapping().items()}
    return letters, spellings
