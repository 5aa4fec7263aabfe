"""The words of ``tables.yaml``, and how a cell is compared with them."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from xiangyin.files import read_yaml
from xiangyin.plugin import Node
from xiangyin_plugins.toolkit.chinese import simplified

HAN = "\u3007\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
"""The ranges of Chinese characters, for use in a pattern's brackets."""

NOTE = r"\{[^{}]*\}|\([^()]*\)|（[^（）]*）|｛[^｛｝]*｝|〈[^〈〉]*〉"
"""The pattern of a note in brackets."""


@cache
def vocabulary() -> Node:
    return read_yaml(Path(__file__).with_name("tables.yaml"))


@cache
def meanings(section: str) -> dict[str, str]:
    """Turn a section of ``key: words`` round, so that each word gives its key."""
    table = vocabulary().get(section).mapping()
    return {word: key for key, node in table.items() for word in node.words()}


@cache
def usual_names(scheme: str) -> dict[int, str]:
    """The first name that a section of tone numbers gives each number."""
    return {int(number): name for name, number in reversed(meanings(scheme).items())}


@cache
def no_character_signs() -> str:
    """The signs, such as □, that stand for a syllable with no character."""
    return "".join(vocabulary().get("no-character").words())


@lru_cache(8192)
def folded(text: str) -> str:
    """The text in lower case and simplified characters, without spaces or punctuation."""
    return re.sub(r"[\W_]", "", simplified(unicodedata.normalize("NFKC", text)).lower())
