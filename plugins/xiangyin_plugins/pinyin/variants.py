"""A character's readings in pypinyin's dictionary."""

from functools import cache

from xiangyin_plugins.pinyin.spelling import numbered


@cache
def all_readings(char: str) -> list[str]:
    """Every reading that it has, however rare."""
    from pypinyin.constants import PINYIN_DICT

    return [numbered(reading) for reading in PINYIN_DICT.get(ord(char), "").split(",") if reading]
