"""A character's readings in pypinyin's dictionaries."""

import json
import sys
from collections import Counter, defaultdict
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from xiangyin_plugins.toolkit.chinese._script import simplified
from xiangyin_plugins.toolkit.chinese._spelling import numbered, without_sandhi

_LONGEST_WORD = 4
_FEWEST_WORDS = 3  # A reading that fewer words have is not an everyday one.


@cache
def all_readings(char: str) -> list[str]:
    """Every reading that the character has, however rare."""
    listed = _read_characters().get(ord(char), "")
    return [numbered(reading) for reading in listed.split(",") if reading]


@cache
def _read_characters() -> dict[int, str]:
    """pypinyin's table, if possible without its import, which also takes 35 MB for the words."""
    spec = None if "pypinyin" in sys.modules else find_spec("pypinyin")
    if spec and spec.origin and (path := Path(spec.origin).with_name("pinyin_dict.json")).is_file():
        return {int(code): listed for code, listed in json.loads(path.read_bytes()).items()}
    from pypinyin.constants import PINYIN_DICT

    return dict(PINYIN_DICT)


@cache
def common_readings(char: str) -> list[str]:
    """The readings that the character has in everyday words, the commonest first."""
    char = simplified(char)
    readings = all_readings(char) if len(char) == 1 else []
    if len(readings) < 2:
        return readings
    counts: Counter[str] = Counter()
    for reading, words in _word_counts().get(char, {}).items():
        counts[without_sandhi(char, numbered(reading))] += words
    common = [reading for reading, words in counts.most_common() if words >= _FEWEST_WORDS]
    return common or readings[:1]


@cache
def _word_counts() -> dict[str, Counter[str]]:
    """For each character, how many words have each of its readings."""
    from pypinyin.constants import PHRASES_DICT

    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for word, readings in PHRASES_DICT.items():
        if len(word) <= _LONGEST_WORD:
            for char, (reading, *_) in zip(word, readings, strict=False):
                counts[char][reading] += 1
    return counts
