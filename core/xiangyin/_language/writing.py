"""How a language is written: what makes a syllable or a word of its text, and ends a sentence."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from xiangyin._language.node import Node

# What each division takes for one unit, as a pattern over the classes of ``_classify``.
_UNITS = {
    "characters": re.compile("L"),
    "clusters": re.compile("L(?:VL|[MV])*+"),
    "spaces": re.compile("L(?:[LMV]|'L)*+"),
}
_VIRAMA = 9  # the combining class of a sign that joins two consonants


@dataclass(frozen=True, slots=True, kw_only=True)
class Writing:
    """The ``writing`` of a language file."""

    division: str = "characters"  #: or "clusters", with their combining marks; or "spaces"
    scripts: tuple[str, ...] = ()  #: as Unicode's names of letters begin; none means any
    otherwise: str = ""  #: the language that reads letters of other scripts
    stops: str = ""  #: the signs that end a sentence, besides ? and !
    abbreviations: frozenset[str] = frozenset()  #: after which a stop ends none

    @property
    def has_spaces(self) -> bool:
        return self.division == "spaces"

    def find_units(self, text: str) -> Iterator[tuple[int, int]]:
        """The start and end of each stretch that G2P is given as a syllable."""
        return (unit.span() for unit in _UNITS[self.division].finditer(_classify_all(text)))

    def is_foreign(self, char: str) -> bool:
        """Whether a character is a letter of a script that the language does not use."""
        if not self.scripts or unicodedata.category(char) not in ("Ll", "Lu", "Lo"):
            return False
        return not unicodedata.name(unicodedata.normalize("NFKC", char)[0], "").startswith(
            self.scripts
        )


def is_ideographic(text: str) -> bool:
    """Whether all of a text is in Unicode's blocks of ideographs and of East Asian syllables."""
    return all(
        ("\u3005" <= char < "\u3100" or "\u31c0" <= char < "\uff00" or char > "\uffef")
        and char.isalnum()
        for char in text
    )


def read_writing(node: Node) -> Writing:
    node.mapping(("division", "scripts", "otherwise", "stops", "abbreviations"))
    return Writing(
        division=node.get("division").choice("division", _UNITS, "characters"),
        scripts=tuple(script.upper() for script in node.get("scripts").words()),
        otherwise=node.get("otherwise").text(),
        stops="".join(node.get("stops").words()),
        abbreviations=frozenset(word.rstrip(".") for word in node.get("abbreviations").words()),
    )


def _classify_all(text: str) -> str:
    return "".join(map(_classify, text))


@lru_cache(16_384)
def _classify(char: str) -> str:
    """L for a letter or digit, M for a mark, V for a virama, ' for an apostrophe; else a space."""
    if char.isalnum():
        return "L"
    if unicodedata.category(char)[0] == "M" or char in "\u200c\u200d\xad":
        return "V" if unicodedata.combining(char) == _VIRAMA else "M"
    return "'" if char in "'’" else " "
