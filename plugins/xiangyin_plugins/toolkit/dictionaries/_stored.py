"""Dictionaries as sorted lines, which open at once: a line is parsed only when it is looked up."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

from xiangyin.files import load_model, refusing_damage, save_model
from xiangyin_plugins.toolkit.chinese import simplified
from xiangyin_plugins.toolkit.dictionaries._entry import Entry
from xiangyin_plugins.toolkit.dictionaries._lists import read_word_list

KIND, VERSION = "dictionary", 1
SUFFIX = ".npz"


class Volume:
    """One file's entries, by their words in simplified characters.

    ``data`` is the sorted lines in UTF-8. Those that begin with a character are decoded when a
    word of it is first looked for, since all of them would take ten times the memory.
    """

    def __init__(self, path: Path, data: bytes) -> None:
        self.path, self._data = path, data
        self._pages: dict[str, list[str]] = {}

    def has_prefix(self, key: str) -> bool:
        lines = self._open_page(key[:1])
        index = bisect_left(lines, key)
        return index < len(lines) and lines[index].startswith(key)

    def look_up(self, key: str) -> list[Entry]:
        lines = self._open_page(key[:1])
        first, end = (bisect_left(lines, key + sign) for sign in "\t\n")
        with refusing_damage(self.path):
            return [_parse(line, self.path.name) for line in lines[first:end]]

    def __iter__(self) -> Iterator[Entry]:
        with refusing_damage(self.path):
            lines = self._data.decode().split("\n")
            yield from (_parse(line, self.path.name) for line in lines if line)

    def _open_page(self, char: str) -> list[str]:
        if char not in self._pages:
            key = char.encode(errors="surrogatepass")
            page = self._data[self._find_line(key) : self._find_line(key + b"\xff")]
            with refusing_damage(self.path):
                self._pages[char] = list(filter(None, page.decode().split("\n")))
        return self._pages[char]

    def _find_line(self, key: bytes) -> int:
        """Where the first line starts that does not sort before ``key``."""
        data = self._data

        def read_line(place: int) -> bytes:
            start = data.rfind(b"\n", 0, place) + 1
            return data[start : start + len(key)]

        return bisect_left(range(len(data)), key, key=read_line)


def open_volume(path: Path) -> Volume:
    """A built dictionary, or a word list."""
    return _open(path, path.stat().st_mtime_ns)


def save_dictionary(path: Path, entries: Iterable[Entry]) -> None:
    import numpy as np

    lines = "\n".join(_write_lines(entry._replace(place="") for entry in entries))
    save_model(path, KIND, VERSION, {}, {"lines": np.frombuffer(lines.encode(), np.uint8)})


@lru_cache(16)
def _open(path: Path, changed: int) -> Volume:
    """``changed``, the file's time, only keeps the cache fresh."""
    if path.suffix != SUFFIX:
        return Volume(path, "\n".join(_write_lines(read_word_list(path))).encode())
    _, arrays = load_model(path, KIND, VERSION)
    with refusing_damage(path):
        return Volume(path, arrays["lines"].tobytes())


def _write_lines(entries: Iterable[Entry]) -> list[str]:
    """Sorted by key. Readings of one word keep their order, in which ties go to the first."""
    lines = []
    for word, readings, frequency, pos, cues, place in entries:
        key, weights = simplified(word), " ".join(f"{cue}:{n:.2g}" for cue, n in cues.items())
        cells = key, word * (word != key), " ".join(readings), f"{frequency:.2g}", pos, weights
        lines.append("\t".join([*cells, place]))
    return sorted(lines, key=lambda line: line.partition("\t")[0])


def _parse(line: str, name: str) -> Entry:
    key, word, readings, frequency, pos, weights, place = line.split("\t")
    cues = {cue: float(weight) for cue, weight in (pair.split(":") for pair in weights.split())}
    return Entry(word or key, tuple(readings.split()), float(frequency), pos, cues, place or name)
