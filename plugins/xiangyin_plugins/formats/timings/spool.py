"""A list of text pieces that moves to disk as it grows.

An exporter whose format has several lists, one after another, fills them all in one pass.
"""

from collections.abc import Iterator
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile

_IN_MEMORY = 2**20  # bytes
_BLOCK = 2**16  # characters read back at a time


class Spool:
    def __init__(self, stack: ExitStack, separator: str = "") -> None:
        self.count = 0
        self._separator = separator
        self._file = stack.enter_context(
            SpooledTemporaryFile(_IN_MEMORY, "w+", encoding="utf-8", newline="")  # noqa: SIM115
        )

    def add(self, piece: str) -> None:
        self._file.write(self._separator + piece if self.count else piece)
        self.count += 1

    def __iter__(self) -> Iterator[str]:
        self._file.seek(0)
        while block := self._file.read(_BLOCK):
            yield block
