"""The error for a user's mistake, and helpers that word common messages."""

import difflib
import logging
from collections.abc import Iterable

log = logging.getLogger("xiangyin")


class InputError(ValueError):
    """A mistake in what the user gave. The message is one line that names the cause."""

    def __init__(self, message: str, *, line: int = 0, column: int = 0) -> None:
        """A reader may give ``line`` and ``column``; a caller that knows the file adds its name."""
        if column:
            message = f"line {line}, column {column}: {message}"
        elif line:
            message = f"line {line}: {message}"
        super().__init__(message)
        self.line = line


class NothingToSay(InputError):
    """The text has no words, only such things as punctuation or markup."""


def unknown(what: str, name: str, valid: Iterable[str]) -> str:
    """The message for an unknown name. It suggests the nearest valid one, or lists them."""
    names = sorted(valid)
    refusal = f"unknown {what} {name[:60]!r}"
    if not names:
        return f"{refusal}; there is none to choose from"
    if close := difflib.get_close_matches(name[:60], names, n=1, cutoff=0.5):
        return f"{refusal}; did you mean {close[0]!r}?"
    more = ", ..." if len(names) > 16 else ""
    return f"{refusal}; choose from {', '.join(names[:16])}{more}"


def missing_extra(extra: str, purpose: str) -> InputError:
    """The error for a feature whose optional dependencies are not installed."""
    return InputError(
        f'{purpose} needs an extra: run pip install ".[{extra}]" in the Xiangyin folder'
    )


def described(error: BaseException) -> str:
    """An unexpected error's type and message, on one line."""
    return " ".join(f"{type(error).__name__}: {error}".split())
