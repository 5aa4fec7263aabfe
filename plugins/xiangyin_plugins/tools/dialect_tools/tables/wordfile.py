"""The paragraphs and table rows of a Word document."""

from collections.abc import Iterator
from itertools import count
from xml.etree.ElementTree import Element

from xiangyin_plugins.toolkit.archives import Archive
from xiangyin_plugins.tools.dialect_tools.tables.formatting import as_marked
from xiangyin_plugins.tools.dialect_tools.tables.model import Line


def document_lines(archive: Archive) -> Iterator[Line]:
    """Yield a line for each paragraph, line break and table row. Tabs separate cells."""
    numbers = count(1)
    for block in archive.elements("word/document.xml", 2):
        if rows := list(block.iter("tr")):
            for row in rows:
                cells = [" ".join(map(_text, cell.iter("p"))) for cell in row.findall("tc")]
                yield Line(next(numbers), cells)
            continue
        for paragraph in block.iter("p"):
            for line in _text(paragraph).split("\n"):
                yield Line(next(numbers), line.split("\t"))


def _text(paragraph: Element) -> str:
    pieces = []
    for run in paragraph.iter("r"):
        for part in run:
            if part.tag == "t":
                pieces.append(as_marked(part.text or "", run.find("rPr")))
            else:
                pieces.append({"tab": "\t", "br": "\n"}.get(part.tag, ""))
    return "".join(pieces).replace("}{", "")  # Word cuts a note into runs at will.
