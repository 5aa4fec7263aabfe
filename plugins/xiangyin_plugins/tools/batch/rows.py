"""The list of ids and texts."""

import logging
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from statistics import median_low

from xiangyin.files import read_rows
from xiangyin.plugin import Span

# Characters that some system forbids; hidden or empty path parts; and Windows device names.
_UNSAFE = re.compile(
    r'[\x00-\x1f\x7f\\:*?"<>|]|(^|/)(\.|/|$|(con|prn|aux|nul|com\d|lpt\d)(\.|/|$))', re.I
)
_LONGEST_ID = 200  # bytes
_HEADINGS = {"id", "name", "file", "编号"}, {"text", "sentence", "文本"}


@dataclass(frozen=True, slots=True)
class Row:
    line: int
    id: str
    text: str
    fault: str = ""  # why it cannot be done
    spans: tuple[Span, ...] = ()  # what is said in place of ``text``, if it comes from a document
    is_file: bool = False  # ``text`` names that document


def read_list(path: Path, encoding: str | None, folder: Path) -> list[Row]:
    """Read the rows. One whose id is repeated or unsafe in the output ``folder`` gets a fault."""
    rows: list[Row] = []
    lines: dict[str, int] = {}
    for line, (name, *cells) in _two_columns(_in_order(list(read_rows(path, encoding))), path):
        # Many file systems treat names as equal that differ only in case or Unicode composition.
        key = unicodedata.normalize("NFC", name).casefold()
        fault = _fault(name, cells, folder)
        if not fault:
            first_line = lines.setdefault(key, line)
            if first_line != line:
                fault = f"the id {name!r} is already on line {first_line}"
        rows.append(Row(line, name, "\t".join(cells), fault))
    return rows


def _in_order(table: list[tuple[int, list[str]]]) -> list[tuple[int, list[str]]]:
    """Put each row's cells in the order id, text.

    A header says which columns those are. Without one, two columns are swapped if the second is
    always ASCII, and the first never is and has some Chinese punctuation.
    """
    header = [cell.lower() for cell in table[0][1]] if table else []
    places = [next((n for n, c in enumerate(header) if c in names), -1) for names in _HEADINGS]
    if min(places) >= 0:
        return [
            (line, [cells[n] for n in places if n < len(cells)] or [""])
            for line, cells in table[1:]
        ]
    if all(len(c) == 2 and c[1].isascii() and not c[0].isascii() for _, c in table):
        is_text = any(not char.isalnum() for _, cells in table for char in cells[0] if char > "~")
        return [(line, cells[::-1]) for line, cells in table] if is_text else table
    return table


def _two_columns(table: list[tuple[int, list[str]]], path: Path) -> list[tuple[int, list[str]]]:
    """Keep the id and the text of a wider table. The text is the column with most Chinese in it.

    A row keeps its cells, and so gets a fault, if it has Chinese in a column that most rows lack:
    that is probably a text cut at a comma.
    """
    usual = max(median_low([len(cells) for _, cells in table] or [0]), 2)
    amounts: Counter[int] = Counter()
    for _, cells in table:
        amounts.update({n: _chinese(cell) for n, cell in enumerate(cells[1:usual], 1)})
    column = max(amounts, key=amounts.__getitem__, default=1)
    narrowed = [
        (
            line,
            cells if any(map(_chinese, cells[usual:])) else [cells[0], *cells[column : column + 1]],
        )
        for line, cells in table
    ]
    if narrowed != table:
        logging.getLogger("xiangyin").warning(
            "%s: column %d is taken as the text, and the others are ignored; a header of "
            "'id' and 'text' says otherwise",
            path,
            column + 1,
        )
    return narrowed


def _chinese(cell: str) -> int:
    return sum(char >= "\u3400" and char.isalpha() for char in cell)


def _fault(name: str, cells: list[str], folder: Path) -> str:
    if len(cells) != 1:
        found = f"{len(cells) + 1} columns" if cells else "1 column"
        return f"expected id<TAB>text, but found {found}"
    if _UNSAFE.search(name) or len(name.encode(errors="replace")) > _LONGEST_ID:
        return f"the id {name[:60]!r} is not a safe file name inside the output folder"
    if "/" in name and not (folder / name).resolve().is_relative_to(folder.resolve()):
        return f"the id {name!r} would leave the output folder"
    return ""
