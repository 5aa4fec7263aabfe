"""``facts.yaml``, read once."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from xiangyin.files import read_yaml
from xiangyin.plugin import Node


@cache
def _root() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


@cache
def table(name: str) -> dict[str, str]:
    return {key: node.text() for key, node in _root().get(name).mapping().items()}


@cache
def words(name: str) -> tuple[str, ...]:
    return tuple(_root().get(name).words())


def any_of(names: Iterable[str]) -> str:
    """Return a pattern that matches any of the names, trying the longest first."""
    return "(?:" + "|".join(map(re.escape, sorted(names, key=len, reverse=True))) + ")"
