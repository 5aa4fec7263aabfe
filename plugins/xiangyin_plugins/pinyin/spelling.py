"""Pinyin's spelling rules."""

import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from xiangyin.files import read_yaml

ERHUA = "r5"
"""The reading of a 儿 that fuses with the syllable before it."""

_TONE_MARKS = {"\u0304": "1", "\u0301": "2", "\u030c": "3", "\u0300": "4"}


class Parts(NamedTuple):
    reading: str  # in standard form, without erhua
    initial: str
    final: str
    tone: int
    erhua: bool


@lru_cache(8192)
def numbered(reading: str) -> str:
    """``lǜ``, ``lü4`` or ``LU:4`` as ``lv4``. No tone, or 0, is the neutral 5."""
    letters = unicodedata.normalize("NFD", reading.lower())
    tone = next((digit for mark, digit in _TONE_MARKS.items() if mark in letters), "5")
    letters = "".join(letter for letter in letters if letter not in _TONE_MARKS)
    if letters[-1:].isdigit():
        letters, tone = letters[:-1], letters[-1].replace("0", "5")
    letters = letters.replace("u\u0308", "v").replace("u:", "v").replace("e\u0302", "ê")
    if letters[:1] in ("j", "q", "x", "y"):
        letters = letters.replace("v", "u")
    return {"lue": "lve", "nue": "nve"}.get(letters, letters) + tone


def without_sandhi(char: str, reading: str) -> str:
    """Dictionaries list 一 and 不 as spoken; here that is the sandhi step's work."""
    return {"一": "yi1", "不": "bu4"}[char] if char + reading[:2] in ("一yi", "不bu") else reading


@lru_cache(8192)
def split(reading: str) -> Parts | None:
    """A reading's initial, final in full form, and tone; None if it is no pinyin syllable."""
    standard = numbered(reading)
    letters, tone = standard[:-1], standard[-1]
    erhua = letters not in syllabary() and letters.endswith("r")
    letters = letters.removesuffix("r") if erhua else letters
    if letters not in syllabary() or tone not in "12345":
        return None
    return Parts(letters + tone, *syllabary()[letters], int(tone), erhua)


@cache
def syllabary() -> dict[str, tuple[str, str]]:
    """Every toneless syllable, with its initial and final."""
    root = read_yaml(Path(__file__).with_name("syllables.yaml"))
    table: dict[str, tuple[str, str]] = {}
    for final, spellings in root.get("finals").mapping().items():
        ending, *initials = spellings.words()
        table |= {initial + ending: (initial, final.split("/")[0]) for initial in initials}
    for syllable, parts in root.get("whole").mapping().items():
        *initials, final = parts.words()
        table[syllable] = ("".join(initials), final)
    return table
