"""Traditional characters as simplified ones, one for one, so that offsets stay."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from xiangyin import Syllable
from xiangyin.files import read_yaml


def simplified(text: str) -> str:
    """Return the text in simplified characters, at the same length."""
    table, kept = _tables()
    plain = text.translate(table)
    if plain != text:
        for match in kept.finditer(plain):
            index = match.start(match.lastindex or 0)
            plain = plain[:index] + text[index] + plain[index + 1 :]
    return plain


def characters(syllables: Iterable[Syllable]) -> str:
    """One simplified character for each syllable; a dash where it is not written with one."""
    return simplified("".join([s.char if len(s.char) == 1 else "-" for s in syllables]))


@cache
def _tables() -> tuple[dict[int, int], re.Pattern[str]]:
    """Return the translation table, and a pattern for words that keep a traditional character."""
    root = read_yaml(Path(__file__).with_name("script.yaml"))
    pairs = "".join(root.get("pairs").words())
    table = str.maketrans(pairs[::2], pairs[1::2])
    patterns = []
    for char, words in root.get("kept").mapping().items():
        mapped = char.translate(table)
        patterns += [w.translate(table).replace(mapped, f"({mapped})", 1) for w in words.words()]
    return table, re.compile("|".join(patterns))
