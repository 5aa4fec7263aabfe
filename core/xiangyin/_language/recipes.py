"""Recipes: how to voice a phone from stretches of recorded ones."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from xiangyin._language.model import Part
from xiangyin._language.node import Node

_PART_KEYS = ("from", "span", "share", "gain", "nasal", "voiced", "mix")
_NASAL_MARK = "\u0303"
_DIACRITICS = ("Mn", "Lm", "Sk")  # Unicode categories; an unlisted one is ignored
_LONGEST_KEY = 12  # code points


def read_recipe(node: Node) -> list[Part]:
    """Parts as a file gives them, their shares not yet adding up to 1."""
    return [_part(item) for item in node.items()]


def normalised(parts: Sequence[Part], total: float = 1.0) -> tuple[Part, ...]:
    """The parts, with their shares scaled to add up to ``total``."""
    scale = total / sum(part.share for part in parts) if parts else 0.0
    return tuple(part if scale == 1 else replace(part, share=part.share * scale) for part in parts)


class Sounds:
    """The file's ``sounds`` table, which builds a recipe from the IPA of a phone that has none."""

    def __init__(self, root: Node) -> None:
        table, flags = root.get("sounds"), root.get("fallback-recipes").items()
        self._fallback_files = {flag.file for flag in flags if flag.flag()}
        self._table = {_decomposed(ipa): node for ipa, node in table.mapping().items()}
        self._recipes = {ipa: read_recipe(node) for ipa, node in self._table.items()}

    def is_fallback(self, recipe: Node) -> bool:
        """Whether a recipe was written in a file that has ``fallback-recipes``."""
        return recipe.file in self._fallback_files

    def recipe(self, own: Node, ipa: str, is_final: bool) -> tuple[tuple[Part, ...], bool]:
        """Return a phone's recipe, and whether all of it is a fallback.

        Unless the phone has its ``own``, the recipes of the longest listed stretches of ``ipa`` are
        joined from left to right. The result is empty if some letter is not listed. Inside a final,
        an entry written ``-n`` is preferred to ``n``, except at the very start.
        """
        if own:
            return normalised(read_recipe(own)), self.is_fallback(own)
        rest, is_fallback = _decomposed(ipa), True
        parts: list[Part] = []
        last = 0  # where the parts of the latest sound start
        while rest:
            prefixes = ("-", "") if is_final and parts else ("",)
            lengths = range(min(len(rest), _LONGEST_KEY), 0, -1)
            keys = (prefix + rest[:length] for length in lengths for prefix in prefixes)
            if key := next((key for key in keys if key in self._recipes), ""):
                last = len(parts)
                parts += self._recipes[key]
                is_fallback &= self.is_fallback(self._table[key])
            elif rest[0] == _NASAL_MARK:
                parts[last:] = [replace(part, nasal=1.0) for part in parts[last:]]
            elif unicodedata.category(rest[0]) not in _DIACRITICS:
                return (), True
            rest = rest[len(key.removeprefix("-")) or 1 :]
        return normalised(parts), is_fallback


def _decomposed(ipa: str) -> str:
    return unicodedata.normalize("NFD", ipa)


def _part(node: Node) -> Part:
    if isinstance(node.value, str):
        return Part(source=node.value)
    node.mapping(_PART_KEYS)
    span = [edge.number(low=0, high=1) for edge in node.get("span").items()] or [0.0, 1.0]
    if len(span) != 2 or span[0] > span[1]:
        node.get("span").fail("a span is [start, end], with 0 <= start <= end <= 1")
    mix = _part(node.get("mix")) if node.get("mix") else None
    if mix and (mix.share >= 1 or mix.mix):
        node.get("mix").fail("a mix needs a 'share' below 1, and has no mix of its own")
    return Part(
        source=node.require("from").text(),
        span=(span[0], span[1]),
        share=node.get("share").number(1.0, 0.001, 1000),
        gain=node.get("gain").number(0.0, -120, 24),
        nasal=node.get("nasal").number(0.0, 0, 1),
        voiced=node.get("voiced").flag() if node.get("voiced") else None,
        mix=mix,
    )
