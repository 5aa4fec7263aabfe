"""Reads ``senses.yaml``: the readings that HowNet lacks, and its names for parts of speech."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from xiangyin.files import read_yaml
from xiangyin.plugin import Node


class Usage(NamedTuple):
    """One reading of a character, or of a word with its syllables joined by hyphens."""

    reading: str
    pos: frozenset[str]
    examples: tuple[str, ...]  # words that contain it, with this reading
    company: tuple[str, ...]  # words that typically stand near it


@cache
def _root() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


def tag_mapping() -> dict[str, str]:
    return {tag: node.text() for tag, node in _root().get("tags").mapping().items()}


def neighbour_kinds() -> dict[str, str]:
    """Return the kind of each character in ``neighbours``, as one letter for use in features."""
    kinds = _root().get("neighbours").mapping().values()
    return {char: chr(ord("A") + n) for n, node in enumerate(kinds) for char in node.text()}


@cache
def usages() -> dict[str, list[Usage]]:
    entries = _root().get("characters").mapping() | _root().get("words").mapping()
    return {
        text: [_usage(text, reading, node.words()) for reading, node in entry.mapping().items()]
        for text, entry in entries.items()
    }


def pos_rules(char: str) -> dict[str, str]:
    """Return each part of speech that only one reading of the character has, with that reading."""
    candidates = usages().get(char, [])
    return {
        pos: usage.reading
        for usage in candidates
        for pos in sorted(usage.pos)
        if sum(pos in other.pos for other in candidates) == 1
    }


def _usage(text: str, reading: str, words: list[str]) -> Usage:
    chinese = [word for word in words if not word.isascii()]
    return Usage(
        reading,
        frozenset(filter(str.isascii, words)),
        tuple(word for word in chinese if text in word),
        tuple(word for word in chinese if text not in word),
    )


def surnames() -> dict[str, str]:
    return {item[0]: item[1:] for item in _root().get("surnames").words()}


def listed(section: str) -> list[str]:
    return _root().get(section).words()
