"""Collects a worker's warnings, and removes the files that an interrupted worker leaves."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_LEFT_BY_A_KILL = ".*." + "[0-9a-f]" * 8 + ".part"


@contextmanager
def held_warnings() -> Iterator[list[str]]:
    """Gather this thread's warnings in a list, to be reported with the item that they concern."""
    held: list[str] = []
    thread = threading.get_ident()

    def hold(record: logging.LogRecord) -> bool:
        if record.thread == thread:
            held.append(record.getMessage())
        return record.thread != thread

    logging.getLogger("xiangyin").addFilter(hold)
    try:
        yield held
    finally:
        logging.getLogger("xiangyin").removeFilter(hold)


def remove_leftovers(folder: Path) -> None:
    """Delete the temporary files of atomic writes that were killed."""
    for leftover in folder.glob(_LEFT_BY_A_KILL):
        if leftover.is_file():
            leftover.unlink()
