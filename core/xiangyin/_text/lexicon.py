"""Lexicons: words whose readings and boundaries the user decides."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from xiangyin._errors import InputError
from xiangyin._files.decoding import read_text, split_rows
from xiangyin._language.node import Node
from xiangyin._limits import MAX_LEXICON_LINES
from xiangyin._text.readings import READING, is_ideographic

VERSION = 1
_VERSION_LINE = re.compile(r"\s*#\s*version:?\s*([0-9]{1,9})\b", re.IGNORECASE)
_READING = re.compile(READING)
_TONELESS = re.compile(r"[a-zü]{1,6}")
_PLAIN_TEXT = re.compile("[^\u02b0-\u02ff\u1d2c-\u1dbf⁰¹²³⁴-⁹ⁱⁿ]+")  # all but IPA's raised signs
_BETWEEN_READINGS = re.compile(r"([0-9⁰¹²³⁴-⁹˩˨˧˦˥]!?)(?=[^\W\d⁰¹²³⁴-⁹])|[,;-]")  # also yin2hang2
_POS = re.compile(r"/([A-Za-z]{1,8})")
_HEADINGS = ("word", "text", "词", "词语", "詞", "詞語", "词条", "汉字", "char")
_LONGEST_WORD = 100


@dataclass(frozen=True, slots=True)
class Entry:
    """A word with its readings, or the text to say in its place, or neither: just a word."""

    word: str
    readings: tuple[str, ...]
    alias: str | None
    pos: str
    place: str


class Lexicon:
    """Entries by word. A later entry replaces an earlier one."""

    def __init__(self) -> None:
        self._entries: dict[str, Entry] = {}
        self._longest: dict[str, int] = {}  # by first character

    def add_section(self, section: Node) -> None:
        """Add a language file's ``lexicon``: file names, or ``word: readings`` pairs."""
        for item in section.items():
            if isinstance(item.value, dict):
                for word, node in item.value.items():
                    self._add(word, node.words(), node.place)
            elif item.path().is_file():
                self.add_file(item.path())
            else:
                item.fail(f"no such lexicon file: {item.text()!r}")

    def add_file(self, path: Path | str, encoding: str | None = None) -> None:
        text = read_text(path, encoding)
        if text.count("\n") > MAX_LEXICON_LINES:
            raise InputError(f"{path}: a lexicon may have {MAX_LEXICON_LINES:,} lines at most")
        if (version := _VERSION_LINE.match(text)) and int(version[1]) > VERSION:
            raise InputError(
                f"{path}:1: version {version[1]} is newer than this Xiangyin reads ({VERSION}); "
                "upgrade Xiangyin"
            )
        for index, (line, cells) in enumerate(split_rows(text)):
            word, fields = _columns(cells if len(cells) > 1 else cells[0].split())
            may_be_header = index == 0 and word.lower() in _HEADINGS
            if not may_be_header or any(map(_READING.fullmatch, fields)):
                self._add(word, fields, f"{path}:{line}")

    def matches(self, text: str) -> Iterator[tuple[int, Entry]]:
        """The longest entries from left to right, with where each starts."""
        if not self._entries:
            return
        position = 0
        while position < len(text):
            for length in range(self._longest.get(text[position], 0), 0, -1):
                entry = self._entries.get(text[position : position + length])
                if (
                    entry
                    and _is_edge(text, position)
                    and _is_edge(text, position + len(entry.word))
                ):
                    yield position, entry
                    position += len(entry.word) - 1
                    break
            position += 1

    def _add(self, word: str, fields: list[str], place: str) -> None:
        if not 0 < len(word) <= _LONGEST_WORD:
            raise InputError(f"{place}: expected a word of 1 to {_LONGEST_WORD} characters first")
        fields = [_PLAIN_TEXT.sub(_compatible, field) for field in fields if field]
        tag = _POS.fullmatch(fields[-1]) if fields else None
        fields = fields[:-1] if tag else fields
        readings, alias = _read_fields(word, fields, place)
        self._entries[word] = Entry(word, readings, alias, tag[1] if tag else "", place)
        self._longest[word[0]] = max(self._longest.get(word[0], 0), len(word))


def _compatible(match: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", match[0])


def _columns(cells: list[str]) -> tuple[str, list[str]]:
    """The word and its fields. The readings may come first, and remarks may follow them."""
    if len(cells) > 1 and _reads(cells[0], cells[1]):
        cells = [cells[1], cells[0], *cells[2:]]
    if len(cells) > 2 and _reads(cells[1], cells[0]):
        cells = [*cells[:2], *filter(_POS.fullmatch, cells[2:])]
    return cells[0], " ".join(cells[1:]).split()


def _reads(cell: str, word: str) -> bool:
    """Whether a cell has just one reading for each character of a word of several."""
    readings = cell.split()
    is_whole = 1 < len(readings) == len(word) and is_ideographic(word)
    return is_whole and all(map(_READING.fullmatch, readings))


def _read_fields(
    word: str, fields: Iterable[str], place: str
) -> tuple[tuple[str, ...], str | None]:
    """Parse an entry's fields as (readings, alias). Fields with any ideograph are an alias."""
    text = " ".join(fields)
    if any(map(is_ideographic, text)):
        return (), text
    readings = _BETWEEN_READINGS.sub(r"\1 ", text.lower()).split()
    # Beside readings with tone marks, a neutral tone has neither mark nor digit.
    marked = any(_READING.fullmatch(r) and not r.rstrip("!")[-1].isdigit() for r in readings)
    for reading in readings:
        if not (_READING.fullmatch(reading) or (marked and _TONELESS.fullmatch(reading))):
            raise InputError(f"{place}: {reading[:40]!r} is not a reading with a tone, like hang2")
    if readings and is_ideographic(word) and len(readings) != len(word):
        raise InputError(
            f"{place}: {word} needs {len(word)} readings, one a character, but has {len(readings)}"
        )
    return tuple(readings), None


def _is_edge(text: str, position: int) -> bool:
    """Whether a word may start or end here, which it may not inside a Latin word or a number."""
    pair = text[max(position - 1, 0) : position + 1]
    return len(pair) < 2 or not (pair.isascii() and (pair.isalpha() or pair.isdigit()))
