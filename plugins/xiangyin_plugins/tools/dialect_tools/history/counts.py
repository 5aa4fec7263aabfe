"""How often each character occurs in each of its Mandarin readings."""

from collections import Counter
from collections.abc import Iterable

from pypinyin import Style, lazy_pinyin

from xiangyin_plugins.toolkit.chinese import numbered, simplified, traditional, without_sandhi


def count_readings(sentences: Iterable[str]) -> Counter[tuple[str, str]]:
    """Count (traditional character, reading) in text of either script, as pypinyin reads it."""
    counts: Counter[tuple[str, str]] = Counter()
    for sentence in sentences:
        readings = lazy_pinyin(simplified(sentence), Style.TONE, errors=_unread)  # type: ignore
        for char, reading in zip(traditional(sentence), readings, strict=True):
            if reading != "?":
                counts[char, without_sandhi(char, numbered(reading))] += 1
    return counts


def _unread(text: str) -> list[str]:
    return ["?"] * len(text)
