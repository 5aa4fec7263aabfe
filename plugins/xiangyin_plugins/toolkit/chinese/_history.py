"""The classes that a character had in Middle Chinese, from which all the dialects descend."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from xiangyin.files import load_model, save_model
from xiangyin_plugins.toolkit.chinese._script import simplified

_SHIPPED = Path(__file__).with_name("middle-chinese.npz")
_FORMAT, _VERSION = "xiangyin-middle-chinese", 1
_MOST_READINGS = 4096  # A key is a code point times this, plus a reading's number.
_LAST_CODE = 2**31 // _MOST_READINGS - 1

Classes = Mapping[str, str]


class MiddleChinese:
    """Finds the history of a character in one of its Mandarin readings.

    ``values`` has the names of the classes, such as ``mc-tone``, each with its possible values.
    """

    def __init__(self, path: Path = _SHIPPED) -> None:
        meta, self._arrays = load_model(path, _FORMAT, _VERSION)
        self.values: dict[str, list[str]] = meta["values"]
        self._readings: list[str] = meta["readings"]
        self._numbers = {reading: number for number, reading in enumerate(self._readings)}

    def citation(self, char: str, reading: str) -> str:
        """Return the full reading that stands behind a weak or colloquial one: zi3 for 子 zi5."""
        row = self._row(char, reading)
        if row is None:
            return reading[:-1] + "1" if reading.endswith("5") else reading
        return self._readings[int(self._arrays["citations"][row])]

    def classes(self, char: str, reading: str) -> Classes:
        """Return the character's classes. If it has none, they are the usual ones of its reading.

        Every value is empty if the reading is not pinyin.
        """
        row = self._row(char, reading)
        if row is not None:
            return self._position(self._arrays["positions"][row])
        number = self._numbers.get(self.citation(char, reading))
        if number is None:
            return dict.fromkeys(self.values, "")
        return self._position(self._arrays["usual"][number])

    def examples(self) -> Iterator[tuple[str, str]]:
        """Yield a character and its reading for each combination of classes and reading."""
        arrays, seen = self._arrays, set()
        for key, position in zip(
            arrays["keys"].tolist(), arrays["positions"].tolist(), strict=True
        ):
            code, number = divmod(key, _MOST_READINGS)
            if (number, position) not in seen:
                seen.add((number, position))
                yield chr(code), self._readings[number]

    @staticmethod
    def save(
        path: Path,
        entries: Mapping[tuple[str, str], tuple[str, Classes]],
        usual: Mapping[str, Classes],
    ) -> None:
        """Write a file for this class to read.

        Args:
            entries: the citation reading and the classes of each character and reading.
            usual: for every reading, the classes of the characters that have no entry.
        """
        import numpy as np

        numbers = {reading: number for number, reading in enumerate(sorted(usual))}
        every = [*usual.values(), *(classes for _, classes in entries.values())]
        values = {name: sorted({classes[name] for classes in every}) for name in every[0]}
        rows: dict[tuple[int, ...], int] = {}

        def position(classes: Classes) -> int:
            row = tuple(values[name].index(classes[name]) for name in values)
            return rows.setdefault(row, len(rows))

        keys = sorted(entries)
        arrays: dict[str, Any] = {
            "keys": np.array([ord(c) * _MOST_READINGS + numbers[r] for c, r in keys], np.int32),
            "citations": np.array([numbers[entries[key][0]] for key in keys], np.uint16),
            "positions": np.array([position(entries[key][1]) for key in keys], np.uint16),
            "usual": np.array([position(usual[reading]) for reading in numbers], np.uint16),
        }
        meta = {"readings": list(numbers), "values": values}
        arrays["table"] = np.array(list(rows), np.uint8)
        save_model(path, _FORMAT, _VERSION, meta, arrays)

    def _row(self, char: str, reading: str) -> int | None:
        if len(char) != 1 or reading not in self._numbers:
            return None
        keys = self._arrays["keys"]
        for form in dict.fromkeys((char, simplified(char))):
            key = min(ord(form), _LAST_CODE) * _MOST_READINGS + self._numbers[reading]
            row = int(keys.searchsorted(keys.dtype.type(key)))
            if row < len(keys) and keys[row] == key:
                return row
        return None

    def _position(self, number: int) -> Classes:
        row = self._arrays["table"][number].tolist()
        return {name: values[i] for (name, values), i in zip(self.values.items(), row, strict=True)}


@cache
def middle_chinese() -> MiddleChinese:
    """The shipped classes, loaded once."""
    return MiddleChinese()
