"""Words in Latin letters: acronyms are spelled, and the rest get a Mandarin accent."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

from xiangyin.files import read_yaml
from xiangyin.plugin import Node, Token
from xiangyin_plugins.pinyin.spelling import split, syllabary

_PARTS = re.compile(r"[A-Z]{2,}(?![a-z]{2})|[A-Z]?[a-z]+|[A-Z]")
_SYLLABLE = re.compile(r"([a-zN]?)([A-MO-Z])(?:(n|N)(?![A-MO-Z]))?|([a-zN])")
_LONGEST_ACRONYM = 5
_LONGEST_WORD = 30


def latin_token(word: str, spell: bool = False) -> Token:
    """One word. A syllable's piece is its share of the letters."""
    plain = unicodedata.normalize("NFKD", word).encode("ascii", "ignore").decode()
    if (
        not word.isascii()
        and (parts := split(unicodedata.normalize("NFC", word)))
        and parts.tone < 5
    ):
        return Token(word, word, "pinyin", (parts.reading,), (word,))
    pieces: list[str] = []
    readings: list[str] = []
    whole = plain.lower() in _facts().get("words").mapping() and len(plain) > 2
    for part in list(plain) if spell else [plain] if whole else _PARTS.findall(plain):
        for letters in list(part) if _is_spelled(part) else [part]:
            said = _read(letters)
            edges = [-(-index * len(letters) // len(said)) for index in range(len(said) + 1)]
            pieces += [letters[start:end] for start, end in pairwise(edges)]
            readings += [f"{reading}!" for reading in said]
    if not pieces:
        return Token(word, "", "skipped")
    return Token(word, "".join(pieces), "latin", tuple(readings), tuple(pieces))


@cache
def _facts() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


def _is_spelled(part: str) -> bool:
    lower = part.lower()
    if lower in _facts().get("spelled").words() or len(part) > _LONGEST_WORD:
        return True
    if lower in _facts().get("words").mapping() and (len(part) > 3 or not part.isupper()):
        return False
    is_acronym = part.isupper() and (
        len(part) <= _LONGEST_ACRONYM or re.search("[^aeiouy]{4}", lower)
    )
    return bool(is_acronym) or not re.search("[aeiouy]", lower)


@lru_cache(4096)
def _read(word: str) -> list[str]:
    facts = _facts()
    if len(word) == 1:
        return facts.get("letters").get(word.upper()).words()
    if listed := facts.get("words").get(word.lower()):
        return listed.words()
    sounds = word.lower().replace("x", "ks")
    for rule in facts.get("spelling").items():
        sounds = re.sub(rule.items()[0].text(), rule.items()[1].text(), sounds)
    readings, tone = [], "1"
    for consonant, vowel, nasal, lone in _SYLLABLE.findall(sounds):
        if vowel:
            readings += [syllable + tone for syllable in _nearest(consonant, vowel, nasal)]
            tone = "4"
        elif syllable := facts.get("consonants").get(lone).items()[1].text():
            readings.append(syllable + "5")
    return readings or ["e5"]


def _nearest(consonant: str, vowel: str, nasal: str) -> list[str]:
    """The pinyin syllable that is most like these sounds, or two if there is none."""
    known = _facts().get("consonants").get(consonant).items()
    initials = known[0].words() if known else ["", "y", "w"]
    finals = _facts().get("vowels").get(vowel).items()[("", "n", "N").index(nasal)].words()
    for syllable in (initial + final for final in finals for initial in initials):
        if syllabary().get(syllable, ("", "ii"))[1] not in ("ii", "iii"):
            return [syllable]
    return [known[1].text() or "he", *_nearest("", vowel, nasal)] if known else ["e"]
