"""The readings that a character has in everyday words."""

from collections import Counter
from functools import cache

from xiangyin_plugins.hownet.model import PYPINYIN, SHIPPED, load
from xiangyin_plugins.pinyin.script import simplified

_FEWEST_WORDS = 3


@cache
def common_readings(char: str) -> list[str]:
    """The commonest first, by the smallest of the word lists."""
    model, char = load(SHIPPED), simplified(char)
    if char not in model.polyphones:
        return [usual] if len(char) == 1 and (usual := model.usual(char)) else []
    entry = model.polyphone(char)
    counts = Counter(value // 8 for value in entry.words.values() if value & PYPINYIN)
    return [entry.readings[n] for n, count in counts.most_common() if count >= _FEWEST_WORDS]
