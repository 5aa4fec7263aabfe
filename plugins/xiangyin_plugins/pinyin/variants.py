"""The readings that a character has in everyday words."""

from collections import Counter, defaultdict
from functools import cache

from xiangyin_plugins.pinyin.script import simplified
from xiangyin_plugins.pinyin.spelling import numbered

_FEWEST_WORDS = 3


def common_readings(char: str) -> list[str]:
    """The commonest first."""
    return _table().get(simplified(char), [])


@cache
def all_readings(char: str) -> list[str]:
    """Every reading in pypinyin's dictionary, however rare."""
    from pypinyin.constants import PINYIN_DICT

    return [numbered(reading) for reading in PINYIN_DICT.get(ord(char), "").split(",") if reading]


@cache
def _table() -> dict[str, list[str]]:
    from pypinyin.constants import PHRASES_DICT

    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for word, readings in PHRASES_DICT.items():
        for char, choices in zip(word, readings, strict=False):
            counts[char][numbered(choices[0])] += 1
    return {
        char: [reading for reading, count in found.most_common() if count >= _FEWEST_WORDS]
        for char, found in counts.items()
    }
