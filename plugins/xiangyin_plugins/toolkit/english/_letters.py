"""Words as letters: their plain spelling, their parts, and each letter's name."""

import re
import unicodedata

from xiangyin_plugins.toolkit.english._facts import facts, has_entry

_CAMEL_CASE = re.compile(r"[A-Z]{2,}'?s(?![a-z])|[A-Z]+(?:'[a-z]+)?(?![a-z])|[A-Z]?[a-z']+")


def split_word(word: str) -> list[str]:
    """The parts of a word such as ``getURL``, in ASCII and without accents."""
    letters = facts().get("plain-letters")
    apart = unicodedata.normalize("NFKD", word.replace("’", "'"))
    plain = "".join(char if char.isascii() else letters.get(char.lower()).text() for char in apart)
    if has_entry(plain) or re.fullmatch("[A-Z]+'[A-Z]+", plain):  # WiFi, DON'T
        return [plain]
    return [part for part in _CAMEL_CASE.findall(plain) if part.strip("'")]


def name_letter(letter: str) -> list[str]:
    """The phonemes of an ASCII letter's name; none for any other character."""
    return re.findall(r"[A-Z]+\d?", facts().get("letters").get(letter.upper()).text())
