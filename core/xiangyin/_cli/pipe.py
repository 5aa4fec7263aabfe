"""Reads standard input as it arrives."""

import codecs
import io
import os
import queue
import sys
import threading
from collections.abc import Iterator

from xiangyin._errors import InputError
from xiangyin._files.decoding import unknown_encoding
from xiangyin._files.documents import open_document
from xiangyin._files.filetypes import binary_format
from xiangyin._limits import MAX_FILE_BYTES
from xiangyin._plugins.registry import installed

STDIN = "standard input"
_IDLE_SECONDS = 0.15  # with no new bytes, after which the writer is taken to be waiting for us
_BLOCK = 1 << 16
_BULK = 4096  # A read this large is part of a file, and has more behind it.


def piped_text(encoding: str | None) -> Iterator[str]:
    """Yield standard input as the pieces of a ``TextStream``.

    Without an ``encoding``, input that turns out not to be UTF-8 text is read to its end, so that
    its encoding or format can be detected.
    """
    if sys.stdin.isatty():
        print("Type text, a line at a time; end of input stops.", file=sys.stderr)
    try:
        "".encode(encoding or "utf-8")  # This refuses codecs that are not for text, such as hex.
        decoder = codecs.getincrementaldecoder(encoding or "utf-8")()
    except LookupError:
        raise unknown_encoding(encoding) from None
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    blocks, is_first = _whole_lines(_blocks()), True
    for block in blocks:
        undecoded = decoder.getstate()[0] + block
        try:
            text = decoder.decode(block)
        except UnicodeError:
            text = None
        if text is None or (not encoding and ("\0" in text or (is_first and binary_format(block)))):
            yield _detect_and_decode(undecoded, blocks, encoding)
            return
        text = newlines.decode(text.lstrip("\ufeff") if is_first else text, final=not block)
        is_first = is_first and not block
        if text or not block:
            yield text
    if undecoded := decoder.getstate()[0]:
        yield _detect_and_decode(undecoded, blocks, encoding)


def _detect_and_decode(start: bytes, blocks: Iterator[bytes], encoding: str | None) -> str:
    """Read the rest of the input, and decode it as a file. A named encoding has failed by now."""
    if encoding:
        raise InputError(f"{STDIN}: not valid {encoding}; check --encoding")
    data = bytearray(start)
    for block in blocks:
        data += block
        if len(data) > MAX_FILE_BYTES:
            break
    return open_document(bytes(data), STDIN, "text", None, installed())[0]


def _whole_lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Cut large blocks at line ends, so that a piped file is read just as it is from disk.

    Small blocks, and the empty ones that mark a wait, are passed on at once.
    """
    held = b""
    for block in blocks:
        end = block.rfind(b"\n") + 1
        if len(block) >= _BULK and end:
            yield held + block[:end]
            held = block[end:]
            continue
        if held and not block:
            yield held
        yield held + block if block else b""
        held = b""
    if held:
        yield held


def _blocks() -> Iterator[bytes]:
    """The bytes as they come, and an empty block each time that the writer stops for a while.

    A thread does the reading, since Windows cannot wait on a pipe with a time limit.
    """
    ready: queue.Queue[bytes | OSError | None] = queue.Queue(4)
    descriptor = sys.stdin.fileno()

    def read() -> None:
        try:
            while block := os.read(descriptor, _BLOCK):
                ready.put(block)
        except OSError as error:
            ready.put(error)
        ready.put(None)

    threading.Thread(target=read, daemon=True).start()
    timeout: float | None = None
    while True:
        try:
            block = ready.get(timeout=timeout)
        except queue.Empty:
            block = b""
        if block is None:
            return
        if isinstance(block, OSError):
            raise block
        timeout = _IDLE_SECONDS if block else None
        yield block
