"""Spells a language's phones and tones, and English phonemes, in Kokoro's alphabet."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xiangyin.files import read_yaml
from xiangyin.plugin import Language, Node, PhoneSpec
from xiangyin_plugins.toolkit.phonology import Segment, ipa_segments, segment_distance, standard_ipa

_ASPIRATION, _NASALITY = "ʰ", "\u0303"


class Spelling(NamedTuple):
    letters: str
    is_exact: bool  # whether the alphabet has all of the phone's sounds


class Alphabet:
    """A language's phones in the model's letters. Its ``neural-sounds`` override those found."""

    def __init__(self, language: Language) -> None:
        self._language = language
        section = language.source.get("neural-sounds").mapping()
        self.overrides = {standard_ipa(ipa): node for ipa, node in section.items()}
        self.phones = {name: self._spell(spec) for name, spec in language.phones.items()}

    def approximated(self) -> list[str]:
        """The phones that the model can only come near, each as ``[ȵ] as ɲ``."""
        phones = self._language.phones
        found = (
            f"[{phones[name].ipa}] as {spelling.letters}"
            for name, spelling in self.phones.items()
            if not spelling.is_exact and not phones[name].plain
        )
        return list(dict.fromkeys(found))

    @property
    def has_models_tones(self) -> bool:
        """Whether the language's tones are Mandarin's, which the model can say by itself."""
        own = [tone.contour for tone in self._language.tones.values() if not tone.neutral]
        return own == _table().get("mandarin").words()

    def final(self, name: str, tone: int, contour: str) -> str:
        """A final with its tone mark, which stands after the vowels and before their ending."""
        letters = self.phones[name].letters
        if self._language.tones[tone].neutral:
            return letters
        stem = letters.rstrip(_consonants() + _NASALITY) or letters
        return stem + tone_mark(contour) + letters[len(stem) :]

    def _spell(self, spec: PhoneSpec) -> Spelling:
        ipa = standard_ipa(spec.ipa)
        if ipa in self.overrides:
            return Spelling(self.overrides[ipa].text(), True)
        if spec.is_final and (usual := _table().get("finals").get(ipa).text()):
            return Spelling(usual, True)
        parts = [_nearest(segment) for segment in ipa_segments(ipa)]
        letters = "".join(part.letters for part in parts)
        is_exact = bool(parts) and all(part.is_exact for part in parts)
        if spec.is_final:
            letters = _with_glide(letters) or "ə"
        return Spelling(letters, is_exact)


@cache
def tone_mark(contour: str) -> str:
    """The mark of the Mandarin tone that is most like a Chao contour. It sets no pitch."""

    def points(digits: str) -> np.ndarray:
        return np.interp(
            np.linspace(0, len(digits) - 1, 5), range(len(digits)), [*map(int, digits)]
        )

    distances = {
        mark: min(np.square(points(contour) - points(other)).sum() for other in node.words())
        for mark, node in _table().get("tones").mapping().items()
    }
    return min(distances, key=distances.__getitem__)


def english(phonemes: str) -> Iterator[str]:
    """Spell each phoneme of ARPAbet. A stress mark stands just before its vowel."""
    letters, stress = _table().get("english"), _table().get("stress")
    for phoneme in phonemes.split():
        name = phoneme.rstrip("012")
        letter = (letters.get(phoneme) or letters.get(name)).text()
        yield stress.get(phoneme[len(name) :]).text() + letter


def _with_glide(letters: str) -> str:
    """Turn a close vowel that opens a final into a glide, if another vowel follows."""
    glide = _table().get("glides").get(letters[:1]).text()
    follows = letters[1:2] in _table().get("vowels").words()
    return glide + letters[1:] if glide and follows else letters


@cache
def _nearest(segment: Segment) -> Spelling:
    marks = _ASPIRATION * segment.aspirated + _NASALITY * segment.nasalized
    plain, letters = replace(segment, aspirated=False, nasalized=False), _letters()
    if plain in letters:
        return Spelling(letters[plain] + marks, True)
    fricative = replace(plain, manner="fricative")
    if plain.manner == "affricate" and fricative in letters:  # as pf, which has no one letter
        stop = _nearest(replace(plain, manner="stop")).letters
        return Spelling(stop + letters[fricative] + marks, True)
    nearest = min(letters, key=lambda other: segment_distance(plain, other))
    return Spelling(letters[nearest] + marks, False)


@cache
def _letters() -> dict[Segment, str]:
    """The letter for each sound that the model has."""
    table = _table()
    glides = [node.text() for node in table.get("glides").mapping().values()]
    own = [*table.get("consonants").words(), *table.get("vowels").words(), *glides]
    pairs = [(letter, letter) for letter in own]
    pairs += [(ipa, node.text()) for ipa, node in table.get("letters").mapping().items()]
    return {ipa_segments(ipa)[0]: letter for ipa, letter in pairs}


@cache
def _consonants() -> str:
    return "".join(_table().get("consonants").words())


@cache
def _table() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))
