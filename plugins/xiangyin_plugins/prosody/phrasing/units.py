"""The stretches that a pause must not cut: words, numbers and names."""

from collections.abc import Iterator
from itertools import groupby

from xiangyin import Utterance
from xiangyin_plugins.toolkit.chinese import characters

_NUMERALS = frozenset("零〇一二两三四五六七八九幺十百千万亿点")
_GROUP_ENDS = "万亿"
_LABELS = "图表式例"  # each makes one name with the figure after it, as in 图1
_FRACTION = "分之"
_LONGEST_WORD = 4  # syllables; a longer word that is no name may have a phrase's end in it
_LONGEST_NUMBER = 8  # syllables; a longer one may pause after a group of digits
_NAME_TAGS = ("nr", "ns", "eng")


def inseparable(utterance: Utterance) -> list[bool]:
    """Whether each syllable is in one word, number or name with the next."""
    syllables, joined = utterance.syllables, []
    is_numeric = []
    for word in utterance.words:
        is_unit = len(word.syllables) <= _LONGEST_WORD or word.pos.startswith(_NAME_TAGS)
        joined += [is_unit] * (len(word.syllables) - 1) + [False]
        is_numeric += [word.pos == "m" or s.kind != "text" for s in word.syllables]
    text = characters(syllables)
    for index in _within_numbers(text, is_numeric):
        joined[index] = True
    for index, syllable in enumerate(syllables[:-1]):
        if text[index] in _LABELS and syllable.kind == "text" != syllables[index + 1].kind:
            joined[index] = True
        if mark := syllable.punctuation.strip():
            joined[index] = mark in "·•・"  # between the parts of a foreign name
    return joined


def _within_numbers(text: str, is_numeric: list[bool]) -> Iterator[int]:
    """Yield the syllables of each number but its last, and but the ends of a long one's groups."""

    def is_in_number(index: int) -> bool:
        is_fraction = _FRACTION in (text[index : index + 2], text[max(index - 1, 0) : index + 1])
        return is_numeric[index] and (text[index] in _NUMERALS or is_fraction)

    for is_number, run in groupby(range(len(text)), is_in_number):
        indices = list(run) if is_number else []
        for index in indices[:-1]:
            ends_group = text[index] in _GROUP_ENDS and text[index + 1] not in _GROUP_ENDS + "分"
            if not (ends_group and len(indices) > _LONGEST_NUMBER):
                yield index
