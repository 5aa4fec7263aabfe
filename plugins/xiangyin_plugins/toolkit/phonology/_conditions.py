"""The ``if`` and ``unless`` of a rule, and the file's ``classes`` that they name."""

import re
from collections.abc import Collection, Iterator, Mapping

from xiangyin.plugin import Language, Node, unknown
from xiangyin_plugins.toolkit.chinese import simplified

ZERO = "zero"
"""Stands for no initial."""

MOST_COUNTED = 99
"""A larger count, as of a domain's syllables, is given to conditions as this."""

Facts = Mapping[str, str]
_DEEPEST = 4  # classes within classes
_AT_LEAST = re.compile(r"([0-9]{1,2})\+")
_CHARACTER = re.compile(r"([^\x00-\x7f])([a-z]+[0-9]?)?")


class Condition:
    """The condition of a rule. Each key allows a set of values, and every key must hold.

    Args:
        node: the YAML mapping from keys to values, where ``$name`` stands for a class, and
            ``3+`` for the numbers from 3.
        keys: the keys that it may use.
        language: supplies the classes.
    """

    def __init__(self, node: Node, keys: Collection[str], language: Language) -> None:
        self.allowed = {
            key: frozenset(_members(key, value, language, (), set()))
            for key, value in node.mapping(keys).items()
        }
        self._chars = self.allowed.get("char")
        self._others = [(key, values) for key, values in self.allowed.items() if key != "char"]

    def holds(self, facts: Facts) -> bool:
        """Whether the facts meet the condition. A ``pinyin`` with no tone allows every tone."""
        for key, values in self._others:
            if facts[key] not in values and not (key == "pinyin" and facts[key][:-1] in values):
                return False
        return self._chars is None or not self._chars.isdisjoint(
            character_keys(facts["char"], facts["pinyin"])
        )


def character_keys(char: str, reading: str) -> tuple[str, str, str]:
    """The ways to name a character, the narrowest first: 角jiao3, 角jiao, 角."""
    return char + reading, char + reading[:-1], char


def _members(
    key: str, node: Node, language: Language, trail: tuple[str, ...], done: set[str]
) -> Iterator[str]:
    """Yield the values that a node lists, with its classes expanded.

    ``trail`` has the classes that are being expanded, and ``done`` those not to expand again.
    """
    if not node:
        node.fail(f"{key!r} lists nothing")
    for word in node.words():
        if word.startswith("$"):
            classes = language.source.get("classes").mapping()
            if word[1:] not in classes:
                node.fail(unknown("class", word[1:], classes))
            if word in trail or len(trail) > _DEEPEST:
                node.fail(f"the class {word[1:]!r} contains itself, or is nested too deep")
            if word not in done:
                done.add(word)
                yield from _members(key, classes[word[1:]], language, (*trail, word), done)
        elif key == "char":
            if _CHARACTER.sub("", word):
                node.fail(f"expected characters, or a class written as $name, not {word[:20]!r}")
            yield from map("".join, _CHARACTER.findall(simplified(word)))
        elif word == ZERO:
            yield ""
        elif least := _AT_LEAST.fullmatch(word):
            yield from map(str, range(int(least[1]), MOST_COUNTED + 1))
        else:
            yield simplified(word) if key == "word" or key.startswith("mc-") else word
