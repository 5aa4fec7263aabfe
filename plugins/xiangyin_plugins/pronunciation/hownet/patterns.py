"""Draws labelled phrases from the patterns of ``data/patterns.yaml``."""

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from xiangyin.files import read_yaml

_PATTERNS = Path(__file__).with_name("data") / "patterns.yaml"
_CHOICE = re.compile(r"\(([^()]*)\)")
_CLASS = re.compile(r"\$([a-z_]+)")


def drawn_phrases() -> Iterator[str]:
    """Yield the phrases, with pinyin after each polyphone. A pattern always gives the same ones."""
    root = read_yaml(_PATTERNS)
    classes = {
        name: [word.strip("'") for word in node.words()]
        for name, node in root.get("classes").mapping().items()
    }
    for count, patterns in root.get("patterns").mapping().items():
        for pattern in (node.text() for node in patterns.items()):
            chooser = random.Random(pattern)
            yield from dict.fromkeys(_draw(pattern, classes, chooser) for _ in range(int(count)))


def _draw(pattern: str, classes: Mapping[str, Sequence[str]], chooser: random.Random) -> str:
    chosen = _CHOICE.sub(lambda match: chooser.choice(match[1].split("|")), pattern)
    return _CLASS.sub(lambda match: chooser.choice(classes[match[1]]), chosen)
