"""YAML values that remember their place, so that any refusal can name file and line."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

from xiangyin._errors import InputError, unknown


@dataclass(frozen=True, slots=True)
class Node:
    """A value of a YAML file. Scalars stay text, so ``no``, ``on`` and ``035`` mean themselves.

    Each accessor refuses a value of another shape. An absent or null value reads as empty.
    """

    value: str | list[Node] | dict[str, Node] | None = None
    file: Path = Path()
    line: int = 0

    def __bool__(self) -> bool:
        return bool(self.value)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    def fail(self, message: str) -> NoReturn:
        raise InputError(f"{self.place}: {message}")

    def mapping(self, allowed: Collection[str] | None = None) -> dict[str, Node]:
        """The keys and values; with ``allowed``, any other key is refused."""
        if self.value is None:
            return {}
        if not isinstance(self.value, dict):
            self.fail("expected 'key: value' pairs here")
        for key, child in self.value.items():
            if allowed is not None and key not in allowed:
                child.fail(unknown("key", key, allowed))
        return self.value

    def get(self, key: str) -> Node:
        """The value of a key, or an empty one at this place."""
        return self.mapping().get(key, Node(None, self.file, self.line))

    def require(self, key: str) -> Node:
        child = self.get(key)
        if child.value is None:
            self.fail(f"the key {key!r} is missing")
        return child

    def items(self) -> list[Node]:
        """The items of a list; any other value is a list of one."""
        if self.value is None:
            return []
        return self.value if isinstance(self.value, list) else [self]

    def text(self, default: str = "") -> str:
        if self.value is None:
            return default
        if not isinstance(self.value, str):
            self.fail("expected a single value here")
        return self.value

    def words(self) -> list[str]:
        """Names, from a list or separated by spaces."""
        return [word for item in self.items() for word in item.text().split() or [""]]

    def choice(self, what: str, valid: Collection[str], default: str = "") -> str:
        """The text, which must be one of ``valid``. ``what`` names its kind in the error."""
        name = self.text(default)
        if name not in valid:
            self.fail(unknown(what, name, valid))
        return name

    def number(self, default: float = 0.0, low: float = -math.inf, high: float = math.inf) -> float:
        if self.value is None:
            return default
        text = self.text()
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            self.fail(f"expected a number, not {text[:40]!r}")
        if not low <= number <= high:
            self.fail(f"expected a number from {low:g} to {high:g}, not {text[:40]}")
        return number

    def flag(self, default: bool = False) -> bool:
        text = self.text(str(default)).lower()
        if text not in ("true", "false", "yes", "no"):
            self.fail(f"expected true or false, not {text[:40]!r}")
        return text in ("true", "yes")

    def path(self) -> Path:
        """A path, counted from the folder of the file that gives it."""
        return self.file.parent / self.text()
