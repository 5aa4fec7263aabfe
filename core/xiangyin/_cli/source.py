"""Where a command's text comes from: an argument, a file or standard input."""

import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from xiangyin import _registry
from xiangyin._decoding import decode, read_text
from xiangyin._errors import InputError
from xiangyin._limits import MAX_FILE_BYTES

_STDIN = "standard input"


@dataclass(frozen=True, slots=True)
class Source:
    """Text for a ``Synthesizer``: whole, or from a pipe line by line as the lines come."""

    text: str | Iterable[str]
    format: str
    name: str

    def whole(self) -> str:
        return self.text if isinstance(self.text, str) else "".join(self.text)

    @contextmanager
    def naming_errors(self) -> Iterator[None]:
        """Within this block, an error at a line of the text also names where the text is from."""
        try:
            yield
        except InputError as error:
            if error.line and self.name:
                raise InputError(f"{self.name}: {error}") from None
            raise


def open_source(
    text: str | None, file: Path | None, format: str | None, encoding: str | None
) -> Source:
    if text is not None and file is not None:
        raise InputError("give the text as an argument or with -f, not both")
    if text is not None and text != "-":
        if any(
            "\udc80" <= char <= "\udcff" for char in text
        ):  # bytes that the locale could not read
            text = decode(os.fsencode(text), "the argument", encoding)
        return Source(text, format or "text", "")
    if file is not None and str(file) != "-":
        suffix = file.suffix.lower()[1:]
        known = suffix in _registry.installed().entries["reader"]
        return Source(read_text(file, encoding), format or (suffix if known else "text"), str(file))
    if sys.stdin is None:
        raise InputError("no text: give it as an argument, with -f, or on standard input")
    if format in (None, "text") and not sys.stdin.seekable():
        return Source(_piped_lines(encoding), "text", _STDIN)
    return Source(_rest(b"", encoding), format or "text", _STDIN)


def _piped_lines(encoding: str | None) -> Iterator[str]:
    """Lines come at once while they are UTF-8; another encoding is judged on all that is left."""
    if sys.stdin.isatty():
        print("Type text, a line at a time; end of input stops.", file=sys.stderr)
    if encoding:
        yield from _lines_in(encoding)
        return
    while line := sys.stdin.buffer.readline(MAX_FILE_BYTES):
        try:
            text = line.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = "\0"
        if "\0" in text:
            yield from io.StringIO(_rest(line, None))
        else:
            yield from io.StringIO(text, newline=None)


def _lines_in(encoding: str) -> Iterator[str]:
    try:
        stream = io.TextIOWrapper(sys.stdin.buffer, encoding)
        while line := stream.readline(MAX_FILE_BYTES):
            yield line.lstrip("\ufeff")
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}; try utf-8, gb18030 or big5") from None
    except UnicodeError:
        raise InputError(f"{_STDIN}: not valid {encoding}; check --encoding") from None


def _rest(start: bytes, encoding: str | None) -> str:
    data = start + sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{_STDIN}: larger than {MAX_FILE_BYTES >> 20} MB; split it")
    return decode(data, _STDIN, encoding)
