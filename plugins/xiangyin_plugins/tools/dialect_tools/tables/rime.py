"""Reads a dictionary of the input method Rime: a YAML header, then text, code and weight."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xiangyin_plugins.tools.dialect_tools.tables.columns import Cells
from xiangyin_plugins.tools.dialect_tools.tables.model import Line
from xiangyin_plugins.tools.dialect_tools.tables.vocabulary import HAN

_COLUMNS = ("text", "code", "weight", "stem")
_LESSER = 0.2  # A reading with less than this share of the greatest weight is a lesser one.
_LONGEST_WORD = 4
_MOST_EXAMPLES = 40  # words for one reading


class Entry(NamedTuple):
    line: int
    text: str
    code: str
    weight: float | None


def is_rime(lines: Sequence[Line]) -> bool:
    starts = [line.cells[0] for line in lines[:500]]
    return "..." in starts and any(text.startswith("name:") for text in starts)


def read_entries(lines: Sequence[Line]) -> list[Entry]:
    end = [line.cells[0] for line in lines].index("...")
    header = " ".join(" ".join(line.cells).partition("#")[0] for line in lines[:end])
    listed = re.search(r"columns:((?:\W+(?:text|code|weight|stem)\b(?!:))+)", header)
    columns = re.findall(r"\w+", listed[1]) if listed else _COLUMNS
    entries = []
    for number, cells in lines[end + 1 :]:
        fields = dict(zip(columns, cells, strict=False))
        if fields.get("code") and re.fullmatch(f"[{HAN}]+", fields.get("text", "")):
            entries.append(Entry(number, fields["text"], fields["code"], _weight(fields)))
    return entries


def as_rows(entries: Sequence[Entry]) -> Iterator[tuple[int, Cells]]:
    """Yield a row for each character's reading. Words become the examples of the rarer ones."""
    readings: dict[str, list[Entry]] = defaultdict(list)
    words: dict[tuple[str, str], list[str]] = defaultdict(list)
    for entry in sorted(entries, key=lambda e: -_share(e)):
        codes = entry.code.split()
        if len(entry.text) == len(codes) == 1:
            readings[entry.text].append(entry)
        elif len(entry.text) == len(codes) <= _LONGEST_WORD:
            for char, code in zip(entry.text, codes, strict=True):
                words[char, code].append(entry.text)
    for char, found in readings.items():
        for entry in found:
            examples = words[char, entry.code][:_MOST_EXAMPLES] if len(found) > 1 else []
            is_lesser = _share(entry) < _LESSER * _share(found[0])
            cells = {"char": char, "ipa": entry.code, "note": " ".join(examples)}
            yield entry.line, cells | {"layer": "又" if is_lesser else ""}


def _weight(fields: Cells) -> float | None:
    number = re.fullmatch(r"([0-9]{1,15}(?:\.[0-9]+)?)(%?)", fields.get("weight", ""))
    return float(number[1]) / (100 if number[2] else 1) if number else None


def _share(entry: Entry) -> float:
    """An entry with no weight has all of its character's, as 100% does."""
    return 1.0 if entry.weight is None else entry.weight
