"""Text files as people save them: any usual encoding and any line ends."""

import codecs
import csv
import re
from collections.abc import Iterator
from pathlib import Path

from xiangyin._errors import InputError
from xiangyin._limits import MAX_FILE_BYTES

_BOMS = (  # UTF-32 first, since its little-endian mark begins with UTF-16's.
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_UNMARKED = ("gb18030", "cp950", "big5hkscs", "utf-16-le", "utf-16-be")
_CONTROLS = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_SAMPLE = 4000
_PLAUSIBLE = 0.5
_MARGIN = 0.1


def read_text(path: Path | str, encoding: str | None = None) -> str:
    """Read a text file, detecting its encoding unless one is given. Lines end in ``\\n``."""
    try:
        with Path(path).open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', error)}") from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path}: larger than {MAX_FILE_BYTES >> 20} MB; split it")
    return decode(data, str(path), encoding)


def read_rows(path: Path | str, encoding: str | None = None) -> Iterator[tuple[int, list[str]]]:
    """Yield (line number, trimmed cells) for each row that is neither blank nor a ``#`` comment.

    Cells are split at tabs; in a file without any, at commas or semicolons if most rows have them.
    """
    return split_rows(read_text(path, encoding))


def split_rows(text: str) -> Iterator[tuple[int, list[str]]]:
    lines = [
        (number, line)
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip() and not line.lstrip().startswith(("#", "sep="))
    ]
    delimiter = _delimiter([line for _, line in lines[:200]])
    for number, line in lines:
        cells = [cell.strip() for cell in _cells(line, delimiter)]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Decode bytes as ``read_text`` does; ``name`` says in errors where they came from."""
    encoding = encoding or _detect(data, name)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}; try utf-8, gb18030 or big5") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"{name}:{line}: not valid {encoding}; check --encoding") from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _detect(data: bytes, name: str) -> str:
    for mark, encoding in _BOMS:
        if data.startswith(mark):
            return encoding
    utf8 = _attempt(data, "utf-8")
    # Short legacy text can be valid UTF-8 by chance, but then it has no Chinese in it.
    if utf8 is not None and not _CONTROLS.search(data[:_SAMPLE]) and not _is_chance(utf8):
        return "utf-8"
    readings: dict[str, str] = {}
    for encoding in ("utf-8", *_UNMARKED):
        if (text := _attempt(data, encoding)) is not None:
            readings.setdefault(text[:_SAMPLE], encoding)
    ranked = sorted(((_plausibility(text), how) for text, how in readings.items()), reverse=True)
    if not ranked or ranked[0][0] < _PLAUSIBLE:
        if utf8 is not None and "\0" not in utf8:
            return "utf-8"
        raise InputError(f"{name}: not text in UTF-8, UTF-16, GB18030 or Big5; give --encoding")
    rivals = [how for score, how in ranked if ranked[0][0] - score < _MARGIN]
    if "utf-8" in rivals:
        return "utf-8"
    if len(rivals) > 1 and set(rivals) != {"cp950", "big5hkscs"}:
        choices = " or ".join(rivals).replace("cp950", "big5")
        raise InputError(f"{name}: the encoding could be {choices}; say which with --encoding")
    return ranked[0][1]


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _is_chance(text: str) -> bool:
    """Whether valid UTF-8 is a few letters from all over the alphabets, as GB pairs decode to."""
    rare = {char for char in text[:_SAMPLE] if char > "\x7f"}
    return 0 < len(rare) < 8 and max(rare) < "\u0800" and any(char > "\u036f" for char in rare)


def _plausibility(text: str) -> float:
    """The share of everyday characters, leaving out the ASCII that most encodings agree on."""
    telling = [char for char in text if not (" " <= char <= "~" or char in "\t\n\r")]
    return sum(map(_commonness, telling)) / len(telling) if telling else 1.0


def _commonness(char: str) -> float:
    """GB 2312 and Big5 both list their frequent characters first, after the punctuation."""
    gb, big5 = char.encode("gb2312", "ignore"), char.encode("big5", "ignore")
    if b"\xb0" <= gb < b"\xd8" or b"\xa4\x40" <= big5 < b"\xc6\x80":
        return 1.0
    if gb[:1] in (b"\xa1", b"\xa3") or "\xc0" <= char < "\u0370":  # punctuation; pinyin and IPA
        return 1.0
    return 0.3 if "\u4e00" <= char <= "\u9fff" and (gb or big5) else 0.0


def _delimiter(lines: list[str]) -> str:
    if any("\t" in line.strip() for line in lines):
        return "\t"
    best = max(";,", key=lambda mark: sum(mark in line for line in lines))
    return best if 2 * sum(best in line for line in lines) > len(lines) else "\t"


def _cells(line: str, delimiter: str) -> list[str]:
    """Undo a spreadsheet's quoting, but keep quotation marks that belong to the text."""
    if '"' in line:
        try:
            return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True))
        except csv.Error:
            pass
    return line.split(delimiter)
