"""The sheets of an Excel workbook."""

import posixpath
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from xiangyin_plugins.toolkit.archives import Archive
from xiangyin_plugins.tools.dialect_tools.tables.formatting import as_marked
from xiangyin_plugins.tools.dialect_tools.tables.model import Line

_ESCAPE = re.compile(r"_x([0-9A-F]{4})_")  # how Excel writes a control character
_MOST_COLUMNS = 1000


def sheets(archive: Archive) -> Iterator[list[Line]]:
    parts: dict[str, list[str]] = {"worksheet": [], "sharedStrings": []}
    for link in archive.tree("xl/_rels/workbook.xml.rels"):
        path = posixpath.normpath(posixpath.join("xl", link.get("Target", ""))).lstrip("/")
        parts.get(link.get("Type", "").rpartition("/")[2], []).append(path)
    strings = [_text(item) for path in parts["sharedStrings"] for item in archive.elements(path, 1)]
    for path in parts["worksheet"]:
        rows = (element for element in archive.elements(path, 2) if element.tag == "row")
        lines = (Line(int(row.get("r", n)), _cells(row, strings)) for n, row in enumerate(rows, 1))
        yield [line for line in lines if any(line.cells)]


def _cells(row: Element, strings: list[str]) -> list[str]:
    """A row's cells, with the empty ones that the file leaves out put back."""
    cells: list[str] = []
    for cell in row.iter("c"):
        column = 0
        for letter in cell.get("r", "").rstrip("0123456789")[:3]:
            column = 26 * column + ord(letter) - ord("A") + 1
        if column <= _MOST_COLUMNS:
            cells += [""] * (column - len(cells) - 1) + [_value(cell, strings)]
    return cells


def _value(cell: Element, strings: list[str]) -> str:
    value = cell.findtext("v", "")
    if cell.get("t") == "s" and value:
        return strings[int(value)]
    inline = cell.find("is")
    return value if inline is None else _text(inline)


def _text(string: Element) -> str:
    runs = (as_marked(run.findtext("t", ""), run.find("rPr")) for run in string.findall("r"))
    text = string.findtext("t", "") + "".join(runs)
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
