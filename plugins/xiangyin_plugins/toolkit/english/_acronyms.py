"""Tells the words that are spelled letter by letter (GDP) from those that are said (CUDA, TOP)."""

import re

from xiangyin_plugins.toolkit.english._facts import has_entry, listed
from xiangyin_plugins.toolkit.english._letters import name_letter
from xiangyin_plugins.toolkit.english._model import SHORT, English

_LONGEST_WORD = 40
_EDGES = re.compile(r"(y?[^aeiouy]*).*?([^aeiouy]{0,40}+)")  # the consonants at its two ends


def is_spelled(word: str, english: English) -> bool:
    lower = word.lower()
    if len(word) == 1 or len(word) > _LONGEST_WORD or lower in listed("spelled"):
        return True
    if word.isupper():
        if lower in listed("spelled-capitals"):
            return True
        if len(word) <= 3:
            return lower not in listed("short-words")
    if has_entry(word):
        return False
    if known := english.listed(lower):
        return _unstressed(" ".join(known)) == _unstressed(_letter_names(word))
    if word.isupper() or len(word) <= SHORT:  # Longer words in lower case get the benefit of doubt.
        starts_like_acronym = len(word) <= SHORT and lower[0] in "aeiou"
        return len(word) < 3 or starts_like_acronym or not _is_pronounceable(lower.split("'")[0])
    return not re.search("[aeiouy]", lower)


def _is_pronounceable(word: str) -> bool:
    """Whether the word has a vowel, and only consonant clusters that English allows."""
    edges = _EDGES.fullmatch(word)
    if not edges or not re.search("[aeiouy]", word[1:] + word[:1].strip("y")):
        return False
    onset, coda = edges.groups()
    is_coda = coda in ("", "s") or not listed("codas").isdisjoint([coda, coda.removesuffix("s")])
    is_crowded = re.search(r"[^aeiouy]{5}|(.)\1\1", word)
    return (not onset or onset in listed("onsets")) and is_coda and not is_crowded


def _letter_names(word: str) -> str:
    return " ".join(phoneme for letter in word for phoneme in name_letter(letter))


def _unstressed(phonemes: str) -> str:
    return re.sub(r"\d", "", phonemes)
