"""IPA text as segments with articulatory features."""

import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path

from xiangyin.files import read_yaml

_TABLES = Path(__file__).with_name("ipa.yaml")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_AFFRICATE_SPAN = 0.3  # between the places of its two letters: tɕ is one sound, and kv is two


@dataclass(frozen=True, slots=True, kw_only=True)
class Segment:
    """A consonant, a glide or a vowel. Each number is from 0 to 1."""

    manner: str  # vowel, glide, stop, affricate, fricative, nasal, lateral, and rarer ones
    place: str = ""  # of a consonant: bilabial, alveolar, velar and so on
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
def ipa_segments(ipa: str) -> tuple[Segment, ...]:
    """Parse IPA text, dropping unknown letters and marks.

    A stop and a fricative at about its place become one affricate.
    """
    letters = _letters()
    found: list[Segment] = []
    for char in decomposed(ipa).translate(_replacements("approximations")):
        segment, last = letters.get(char), found[-1] if found else None
        if last and segment and (joined := _joined(last, segment)):
            found[-1] = joined
        elif char == "ʰ" and len(found) > 1 and found[-2].manner == "stop" and found[-1].voiced:
            found[-2] = _marked(found[-2], char)  # as in kʷʰ
        elif segment:
            found.append(segment)
        elif last:
            found[-1] = _marked(last, char)
    return tuple(found)


def decomposed(ipa: str) -> str:
    """Return IPA in its standard letters, with each diacritic apart from its letter."""
    plain = unicodedata.normalize("NFD", ipa.translate(_FULL_WIDTH))
    return plain.translate(_replacements("spellings")).replace("c\u0327", "ç")


def _joined(stop: Segment, fricative: Segment) -> Segment | None:
    """Return the one sound that two letters stand for, if they do."""
    if stop.manner != "stop" or "fricative" not in fricative.manner:
        return None
    if fricative.place == "glottal":  # as in th, written for tʰ
        return replace(stop, aspirated=True)
    positions = place_positions()
    if abs(positions[stop.place] - positions[fricative.place]) > _AFFRICATE_SPAN:
        return None
    return replace(fricative, manner="affricate", voiced=stop.voiced)


def _marked(segment: Segment, mark: str) -> Segment:
    """Apply a diacritic to the segment before it."""
    if mark == "ʰ":
        return replace(segment, aspirated=True)
    if mark == "\u0303":
        return replace(segment, nasalized=True)
    if mark in "\u0325\u030a":
        return replace(segment, voiced=False)
    return replace(segment, rhotic=True) if mark == "˞" else segment


@cache
def place_positions() -> dict[str, float]:
    """Each place's position on a line from the lips (0) to the glottis (1)."""
    return {
        name: node.number() for name, node in read_yaml(_TABLES).get("places").mapping().items()
    }


@cache
def _replacements(section: str) -> dict[int, str]:
    table = read_yaml(_TABLES).get(section).mapping()
    return {ord(letter): node.text() for letter, node in table.items()}


@cache
def _letters() -> dict[str, Segment]:
    root = read_yaml(_TABLES)
    letters = {}
    for manner, row in root.get("consonants").mapping().items():
        for name, pair in row.mapping().items():
            for voiced, letter in enumerate(pair.words()):
                letters[letter] = Segment(manner=manner, place=name, voiced=bool(voiced))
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
    return letters
