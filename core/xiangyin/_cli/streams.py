"""Tells standard input and output that are files from those that are pipes."""

import os
import stat
import sys
from typing import IO, Any


def is_file(stream: IO[Any]) -> bool:
    """Whether a stream is a file, on disk or in memory. On Windows a pipe too claims to seek."""
    try:
        return stat.S_ISREG(os.fstat(stream.fileno()).st_mode)
    except (OSError, ValueError):
        return stream.seekable()


def can_rewrite(stream: IO[Any]) -> bool:
    """Whether what was written can be changed. After the shell's ``>>``, all goes to the end."""
    if not is_file(stream) or sys.platform == "win32":
        return is_file(stream)
    import fcntl

    try:
        return not fcntl.fcntl(stream.fileno(), fcntl.F_GETFL) & os.O_APPEND
    except OSError:  # It is in memory.
        return True
