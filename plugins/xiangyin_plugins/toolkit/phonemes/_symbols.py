"""The symbol table, which is the same for every language and in every release."""

import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from types import MappingProxyType

from xiangyin import InputError
from xiangyin.files import read_yaml
from xiangyin.plugin import Node


@cache
def symbol_table() -> Mapping[str, int]:
    """Each symbol's id, in the order of the ids."""
    symbols = "".join(row.text() for row in _read_file().get("symbols").items())
    return MappingProxyType({symbol: number for number, symbol in enumerate(symbols)})


def symbol_ids(ipa: str) -> list[int]:
    """The ids of a line that ``write_ipa`` gave. A line end after it is ignored."""
    table = symbol_table()
    try:
        return [table[symbol] for symbol in ipa.rstrip("\r\n")]
    except KeyError as error:
        raise InputError(f"{error.args[0]!r} is not in the symbol table") from None


@lru_cache(4096)
def spell_sound(ipa: str) -> str:
    """A phone's IPA in the table's symbols.

    A letter that the table lacks becomes its code point in brackets. So the table never has to
    grow, and no two sounds of a language fall together.
    """
    root, table = _read_file(), symbol_table()
    spellings, signs = root.get("spellings").mapping(), root.get("signs").text()
    letters = "".join(
        str(spellings[letter].value or "") if letter in spellings else letter
        for letter in unicodedata.normalize("NFD", ipa)
    )
    return "".join(c if c in table and c not in signs else f"({ord(c)})" for c in letters)


@cache
def _read_file() -> Node:
    return read_yaml(Path(__file__).with_name("symbols.yaml"))
