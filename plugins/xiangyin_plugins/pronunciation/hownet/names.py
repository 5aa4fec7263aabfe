"""Evidence that a polyphone is a surname."""

import math
from collections import Counter
from collections.abc import Iterable

from xiangyin_plugins.pronunciation.hownet.evidence import Sentence, Vote
from xiangyin_plugins.pronunciation.hownet.model import Polyphone

_COMMON_SURNAMES = (
    "王李张刘陈杨黄赵吴周徐孙朱胡郭何林罗郑梁谢宋唐许韩冯邓曹彭肖董袁潘蒋蔡杜苏魏吕沈姚卢姜崔谭廖"
)
_ODDS = (0.0, 1.0, 2.0)  # the log odds from which a character is typical of given names: 1, 2 and 3


def surname_votes(sentence: Sentence, position: int, entry: Polyphone) -> list[Vote]:
    """Vote for the character's reading as a surname. The kind says what stands to each side."""
    text, tables = sentence.text, sentence.tables
    reading = tables.surnames.get(text[position])
    if reading not in entry.readings:
        return []
    before, after = text[position - 1], text[position + 1 : position + 4]
    if before == "姓":
        left = "姓"
    elif before in "小老" and sentence.is_edge(position - 1):
        left = "nickname"
    else:
        left = "edge" if sentence.is_edge(position) else "within"
    if after[0] == "某":
        right = "某"
    elif after.startswith(tuple(tables.titles)):
        right = "title"
    elif not after[0].isalnum():
        right = "end"
    else:
        first, second = (tables.given_names.get(char, 0) for char in after[:2])
        right = f"name {first} {min(second, 2)}"
    return [Vote("", f"surname {left} {right}", entry.readings.index(str(reading)), "")]


def learn_given_names(tagged: Iterable[tuple[str, str]]) -> dict[str, int]:
    """Grade characters by how much commoner they are in given names than in ``tagged`` words."""
    named: Counter[str] = Counter()
    everywhere: Counter[str] = Counter()
    for word, tag in tagged:
        everywhere.update(word)
        if tag.startswith("nr") and len(word) == 3 and word[0] in _COMMON_SURNAMES:
            named.update(word[1:])
    grades = {}
    scale = everywhere.total() / max(named.total(), 1)
    for char, count in sorted(named.items()):
        odds = math.log(scale * count / (everywhere[char] + 5))
        if grade := sum(odds >= least for least in _ODDS):
            grades[char] = grade
    return grades
