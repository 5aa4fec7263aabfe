"""What commands print: results, tables, progress and warnings."""

import logging
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from xiangyin._files.atomic import write_text

_Item = TypeVar("_Item")


def emit(pieces: Iterable[str], path: Path | None = None) -> None:
    """Write text to a file, atomically, or to standard output if ``path`` is None or ``-``."""
    if path is not None and str(path) != "-":
        write_text(path, pieces)
        return
    for piece in pieces:
        sys.stdout.write(piece)
        sys.stdout.flush()


def progress(items: Iterable[_Item], label: str, total: int | None = None) -> Iterator[_Item]:
    """Yield the items, with a progress bar on standard error. In a log it is seldom redrawn."""
    from tqdm import tqdm

    interval = 0.1 if sys.stderr.isatty() else 30
    yield from tqdm(items, label, total, mininterval=interval, maxinterval=60, dynamic_ncols=True)


class Warnings(logging.Handler):
    """Prints each warning on a separate line, above any progress bar."""

    def emit(self, record: logging.LogRecord) -> None:
        write = sys.modules["tqdm"].tqdm.write if "tqdm" in sys.modules else print
        with suppress(OSError):  # A closed standard error need not stop the work.
            write(f"tts: warning: {record.getMessage()}", file=sys.stderr)


def table(rows: Sequence[Sequence[str]]) -> str:
    """Align cells in columns, as wide as a terminal draws them."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    lines = (
        "  ".join(
            cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)
        )
        for row in rows
    )
    return "".join(line.rstrip() + "\n" for line in lines)


def _width(text: str) -> int:
    shown = (char for char in text if not unicodedata.combining(char))
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in shown)
