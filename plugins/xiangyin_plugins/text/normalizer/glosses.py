"""Pinyin in brackets, as in 耄耋（mào dié）: it is the reading, and is not said again."""

import re
import unicodedata

from xiangyin_plugins.toolkit.chinese import all_readings, numbered, split, syllabifications

GLOSS = re.compile(
    r"[(\[【〔] ?(?:(?:拼音|读音|讀音|注音|读作|讀作|念作|音|读|讀|念) ?:? ?)?"
    r"([A-Za-zÀ-ǜḿńňǹɑɡ][A-Za-zÀ-ǜḿńňǹɑɡ\u0300-\u030c1-5 '’-]{0,150})[)\]】〕]"
)
_CLOSERS = "”’》」』 "
_REACH = 4  # characters that may stand between the glossed ones and the bracket


def gloss_readings(before: str, gloss: str) -> tuple[str, ...]:
    """A reading or "" for each character of ``before``; empty if the gloss is not their pinyin."""
    ways = [] if gloss.isupper() else syllabifications(gloss.strip())
    end = len(before.rstrip(_CLOSERS))
    has_tones = any(numbered(piece)[-1] != "5" for pieces in ways[:1] for piece in pieces)
    for gap in range(_REACH + 1):
        for pieces in ways:
            start = end - gap - len(pieces)
            if start < 0:
                continue
            chars = before[start : end - gap]
            readings = [_fitting(*pair, has_tones) for pair in zip(chars, pieces, strict=True)]
            if all(readings):
                return _padded(readings, start, len(before))
    if ways and has_tones:
        # The dictionary may lack one of the readings, which is just when a writer gives them.
        pieces = ways[0]
        chars = before[max(end - len(pieces), 0) : end]
        known = sum(bool(_fitting(*pair, True)) for pair in zip(chars, pieces, strict=False))
        is_han = all(unicodedata.category(char) == "Lo" for char in chars)
        if is_han and len(chars) == len(pieces) and known >= len(pieces) // 2:
            return _padded(list(map(numbered, pieces)), end - len(pieces), len(before))
    return ()


def _fitting(char: str, piece: str, has_tones: bool) -> str:
    """Return the piece as a reading, or "" if no reading of the character has its letters.

    If the gloss has no tones, the dictionary supplies one.
    """
    parts = split(piece)
    known = [r for r in all_readings(char) if parts and r[:-1] == parts.reading[:-1]]
    if not known:
        return ""
    return numbered(piece) if has_tones else known[0]


def _padded(readings: list[str], start: int, length: int) -> tuple[str, ...]:
    return (*[""] * start, *readings, *[""] * (length - start - len(readings)))
