"""Collects the text that is skipped, and words the warnings about it."""

import os
from collections.abc import Iterable
from typing import NamedTuple

from xiangyin._errors import InputError, described

_NAMED = 8  # skipped stretches that one warning names


class Skipped(NamedTuple):
    """A stretch that cannot be spoken, or one at which a stage failed with ``fault``."""

    text: str
    offset: int
    fault: Exception | None = None


def is_fault(error: Exception) -> bool:
    """Whether an error is a bug in a stage, for which only the current sentence is skipped.

    The user's mistakes and system errors stop the work. With ``XIANGYIN_DEBUG`` set, bugs do too.
    """
    stops = isinstance(error, InputError | OSError | MemoryError | ImportError)
    return not stops and not os.environ.get("XIANGYIN_DEBUG")


class Omissions:
    """Gathers what is skipped in one text, until it can be reported."""

    def __init__(self) -> None:
        self.first_fault: Exception | None = None
        self.source = ""  # the whole text, where its line numbers mean something to the user
        self._skipped: list[Skipped] = []
        self._messages: list[str] = []
        self._has_noted_code = False
        self._counted = (0, 1)  # an offset, and its line

    def add(self, skipped: Iterable[Skipped]) -> None:
        for text, offset, fault in skipped:
            if fault is None:
                self._skipped.append(Skipped(text, offset))
                continue
            self.first_fault = self.first_fault or fault
            cause = described(fault)[:200]
            self._messages.append(
                f"skipped {text[:20]!r} at {self._place(offset)}, on a fault ({cause})"
            )

    def note_code(self, offset: int) -> None:
        if not self._has_noted_code:
            self._has_noted_code = True
            self._messages.append(
                f"code blocks are skipped, the first at {self._place(offset)}; --code reads them"
            )

    def take(self) -> list[str]:
        """The warnings for what has been added since the last call."""
        messages, skipped = self._messages, self._skipped
        self._messages, self._skipped = [], []
        if skipped:
            named = [f"{s.text[:20]!r} at {self._place(s.offset)}" for s in skipped[:_NAMED]]
            more = f" and {len(skipped) - _NAMED} more" if len(skipped) > _NAMED else ""
            messages.append(f"skipped what cannot be spoken: {', '.join(named)}{more}")
        return messages

    def _place(self, offset: int) -> str:
        has_several_lines = 0 <= self.source.find("\n") < len(self.source) - 1
        if not has_several_lines:
            return f"offset {offset}"
        known, line = self._counted  # Counting on from there keeps a long text's cost linear.
        line += self.source.count("\n", known, offset) - self.source.count("\n", offset, known)
        self._counted = offset, line
        return f"offset {offset} (line {line})"
