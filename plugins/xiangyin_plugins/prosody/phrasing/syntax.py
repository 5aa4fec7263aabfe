"""The adjacent degree of the Lanzhou paper: how close two neighbouring words are in syntax."""

from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from xiangyin.files import read_yaml
from xiangyin.plugin import Node
from xiangyin_plugins.prosody.phrasing.tokens import Token

UNRELATED, PUNCTUATED = 7, 8


class Construction(NamedTuple):
    left: frozenset[str]
    right: frozenset[str]
    whole: str
    degree: int


class Constituent(NamedTuple):
    category: str
    last: int  # the index of its last word


def adjacent_degrees(words: Sequence[Token]) -> list[int]:
    """Return the degree after each word: that of the construction which joins it to the next.

    The constructions of ``syntax.yaml`` are built bottom-up, each in one pass from left to right.
    """
    degrees = [PUNCTUATED if word.pause else UNRELATED for word in words[:-1]] + [PUNCTUATED]
    chain = [Constituent(_category(word.text, word.pos), n) for n, word in enumerate(words)]
    for rule in _constructions():
        built: list[Constituent] = []
        for right in chain:
            if built and right.category in rule.right:
                left = built[-1]
                if left.category in rule.left and degrees[left.last] != PUNCTUATED:
                    degrees[left.last] = rule.degree
                    whole = left.category if rule.whole == "<" else rule.whole
                    built[-1] = Constituent(whole, right.last)
                    continue
            built.append(right)
        chain = built
    return degrees


@lru_cache(20_000)
def _category(word: str, tag: str) -> str:
    by_tag = _categories("tags")
    starts = (by_tag.get(tag[:size]) for size in range(len(tag), 0, -1))
    return _categories("words").get(word) or next(filter(None, starts), "")


@cache
def _grammar() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


@cache
def _categories(section: str) -> dict[str, str]:
    table = _grammar().get(section).mapping()
    return {member: category for category, node in table.items() for member in node.words()}


@cache
def _constructions() -> list[Construction]:
    rows = (node.items() for node in _grammar().get("rules").items())
    return [
        Construction(
            frozenset(left.words()), frozenset(right.words()), whole.text(), int(degree.number())
        )
        for left, right, whole, degree in rows
    ]
