"""The output folder: the chapters' files, the record of what is done, and the playlist."""

import json
import logging
import re
from pathlib import Path
from typing import Any

from xiangyin.files import check_header, refusing_damage, write_text
from xiangyin_plugins.tools.batch.folder import checksum, remove_leftovers

RECORD, PLAYLIST = "book.json", "playlist.m3u8"
FORMAT, VERSION = "xiangyin-book", 1
_UNSAFE = re.compile(r'[\x00-\x1f\x7f\\/:*?"<>|#%\s]+')
_DEVICE = re.compile(r"(?i)con|prn|aux|nul|(?:com|lpt)\d")  # Windows keeps these names.


def safe_name(title: str) -> str:
    """A title as a file's name that is safe on every system."""
    safe = _UNSAFE.sub(" ", title).encode(errors="replace").decode()[:50].strip(" .")
    return f"{safe}_" if _DEVICE.fullmatch(safe) else safe


def file_name(number: int, count: int, title: str) -> str:
    """A chapter's name without its suffix, which sorts in the book's order."""
    digits = max(len(str(count)), 3)
    return f"{number:0{digits}} {safe_name(title)}".strip()


class Shelf:
    """A book's output folder. Its ``book.json`` records the finished chapters, for resuming."""

    def __init__(self, folder: Path, names: list[str]) -> None:
        """``names`` are the files that the book has now."""
        self._folder = folder
        self._names = names
        self._done: dict[str, dict[str, Any]] = {}
        record = folder / RECORD
        if record.is_file():
            with refusing_damage(record):
                stored = check_header(json.loads(record.read_bytes()), record, FORMAT, VERSION)
                self._done = {name: dict(entry) for name, entry in stored["files"].items()}
        remove_leftovers(folder / name for name in (RECORD, PLAYLIST, *names))

    def has(self, name: str, stamp: str) -> bool:
        """Whether a chapter's file is there, whole, and made from this text and these settings.

        Only the checksum can tell, since a run may be stopped between a file and its record.
        """
        entry = self._done.get(name, {})
        is_current = entry.get("stamp") == stamp and isinstance(entry.get("seconds"), float)
        return is_current and entry.get("checksum") == checksum(self._folder / name)

    def add(self, name: str, stamp: str, seconds: float) -> None:
        path = self._folder / name
        entry = {"stamp": stamp, "seconds": seconds, "bytes": path.stat().st_size}
        self._done[name] = entry | {"checksum": checksum(path)}
        self._save()

    def discard(self, name: str) -> None:
        """Delete what an earlier run made of a chapter that has now failed."""
        (self._folder / name).unlink(missing_ok=True)
        if self._done.pop(name, None):
            self._save()

    def outdated(self) -> list[str]:
        """The files of earlier runs that the book no longer has."""
        others = self._done.keys() - self._names
        return sorted(
            name for name in others if (self._folder / name).is_file() and Path(name).name == name
        )

    def warn_of_outdated(self) -> None:
        if old := self.outdated():
            message = "%s: %d files of an earlier run are left, such as %r"
            logging.getLogger("xiangyin").warning(message, self._folder, len(old), old[0])

    def find_seconds(self, name: str) -> float:
        return float(self._done[name]["seconds"])

    def write_playlist(self, book: str, titles: dict[str, str]) -> float:
        """Write a playlist of the finished files in ``titles``, and return their total seconds."""
        seconds = {name: self.find_seconds(name) for name in titles}
        entries = (f"#EXTINF:{seconds[n]:.0f},{title}\n{n}\n" for n, title in titles.items())
        write_text(self._folder / PLAYLIST, ["#EXTM3U\n", f"#PLAYLIST:{book}\n", *entries])
        return float(sum(seconds.values()))

    def _save(self) -> None:
        record = {"format": FORMAT, "version": VERSION, "files": self._done}
        write_text(self._folder / RECORD, json.dumps(record, ensure_ascii=False, indent=1) + "\n")
