"""Output that appears whole or not at all."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from xiangyin._errors import InputError


@contextmanager
def atomic_file(path: Path | str) -> Iterator[Path]:
    """Yield a temporary path to write, which replaces ``path`` if the block succeeds."""
    target = Path(path)
    if target.is_dir():
        raise InputError(f"{path}: is a folder; name a file")
    if target.exists() and not target.is_file():  # A device or a pipe cannot be replaced.
        yield target
        return
    target = target.resolve()
    temporary = _beside(target, "part")
    try:
        temporary.touch()
    except OSError as error:
        raise InputError(f"{path}: cannot write there: {error.strerror}") from None
    try:
        yield temporary
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        raise _named(error, path) from None
    finally:
        temporary.unlink(missing_ok=True)


def write_text(path: Path | str, text: str | Iterable[str]) -> None:
    """Write UTF-8 text with ``\\n`` line ends, atomically."""
    with atomic_file(path) as temporary, temporary.open("w", encoding="utf-8", newline="\n") as out:
        out.writelines([text] if isinstance(text, str) else text)


@contextmanager
def atomic_folder(path: Path | str, marker: str) -> Iterator[Path]:
    """Yield a temporary folder to fill, which becomes ``path`` if the block succeeds.

    An existing folder is replaced only if it is empty or holds the file ``marker``, which shows it
    to be an earlier output of the same kind. Its other files are carried over.
    """
    target = Path(path).resolve()
    if target.exists() and not target.is_dir():
        raise InputError(f"{path}: is a file; name a folder")
    if target.is_dir() and any(target.iterdir()) and not (target / marker).is_file():
        raise InputError(f"{path}: holds other files; name a new or empty folder")
    temporary = _beside(target, "part")
    try:
        temporary.mkdir(parents=True)
    except OSError as error:
        raise InputError(f"{path}: cannot write there: {error.strerror}") from None
    try:
        yield temporary
        _swap(temporary, target)
    except OSError as error:
        raise _named(error, path) from None
    finally:
        shutil.rmtree(temporary, ignore_errors=True)


def _swap(new: Path, target: Path) -> None:
    """Put ``new`` in the place of ``target``, carrying over the entries that only that has."""
    if not target.exists():
        new.rename(target)
        return
    old = target.rename(_beside(target, "old"))
    new.rename(target)
    for entry in old.iterdir():
        if not os.path.lexists(target / entry.name):
            entry.rename(target / entry.name)
    shutil.rmtree(old)


def _named(error: OSError, path: Path | str) -> OSError:
    """Add the path to an error from a full disk or a size limit, which comes without one."""
    if error.errno in (errno.ENOSPC, errno.EFBIG) and not error.filename:
        error.filename = str(path)
    return error


def _beside(target: Path, suffix: str) -> Path:
    """A unique hidden name in the target's folder, from where a rename is atomic."""
    return target.with_name(f".{target.name[:60]}.{secrets.token_hex(4)}.{suffix}")
