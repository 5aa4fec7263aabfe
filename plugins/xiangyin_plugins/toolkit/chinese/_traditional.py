"""Text in traditional characters, which keep apart words that the simplified ones merge."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from xiangyin import Syllable
from xiangyin_plugins.toolkit.chinese._phrases import load_phrases
from xiangyin_plugins.toolkit.chinese._script import simplified


@lru_cache(256)
def traditional(text: str) -> str:
    """Return text of either script in Taiwan's standard forms, at the same length.

    Simplified text is converted word by word: 面条 gives 麵條, and 见面 gives 見面.
    """
    converted = standard_forms(load_phrases().convert(text))
    if _changes(text, simplified(text)) > _changes(text, converted):
        return standard_forms(text)
    return converted


def traditional_characters(syllables: Iterable[Syllable]) -> str:
    """One traditional character for each syllable; a dash where it is not written with one."""
    pieces = [(s.char if len(s.char) == 1 else "-") + " " * bool(s.punctuation) for s in syllables]
    return traditional("".join(pieces)).replace(" ", "")


def standard_forms(text: str) -> str:
    """Replace variants of traditional characters with Taiwan's standard forms: 麪 with 麵."""
    plain = text.encode(errors="replace").decode()  # OpenCC refuses a lone surrogate.
    converted: str = _converter().convert(plain)
    if len(converted) != len(text):
        return text
    return "".join(old if new == "?" else new for old, new in zip(text, converted, strict=True))


def _changes(text: str, other: str) -> int:
    return sum(a != b for a, b in zip(text, other, strict=True))


@cache
def _converter() -> Any:
    from opencc import OpenCC

    return OpenCC("t2tw")
