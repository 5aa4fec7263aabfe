"""The output folder: the chapters' files, the record of what is done, and the playlist."""

import json
import re
from pathlib import Path
from typing import Any

from xiangyin.files import check_header, refusing_damage, write_text
from xiangyin_plugins.tools.batch.reports import remove_leftovers

RECORD, PLAYLIST = "book.json", "playlist.m3u8"
FORMAT, VERSION = "xiangyin-book", 1
_UNSAFE = re.compile(r'[\x00-\x1f\x7f\\/:*?"<>|#%\s]+')


def file_name(number: int, count: int, title: str, suffix: str) -> str:
    """A name that is safe on every system, and sorts in the book's order."""
    safe = _UNSAFE.sub(" ", title).encode(errors="replace").decode()[:50].strip(" .")
    digits = max(len(str(count)), 3)
    return f"{number:0{digits}} {safe}".strip() + f".{suffix}"


class Shelf:
    """A book's output folder. Its ``book.json`` records the finished chapters, for resuming."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._done: dict[str, dict[str, Any]] = {}
        record = folder / RECORD
        if record.is_file():
            with refusing_damage(record):
                stored = check_header(json.loads(record.read_bytes()), record, FORMAT, VERSION)
                self._done = {name: dict(entry) for name, entry in stored["files"].items()}
        folder.mkdir(parents=True, exist_ok=True)
        remove_leftovers(folder)

    def has(self, name: str, stamp: str) -> bool:
        """Whether a chapter's file is there, whole, and made from this text and these settings."""
        entry, path = self._done.get(name, {}), self._folder / name
        is_current = entry.get("stamp") == stamp and isinstance(entry.get("seconds"), float)
        return is_current and path.is_file() and path.stat().st_size == entry.get("bytes")

    def add(self, name: str, stamp: str, seconds: float) -> None:
        size = (self._folder / name).stat().st_size
        self._done[name] = {"stamp": stamp, "seconds": seconds, "bytes": size}
        record = {"format": FORMAT, "version": VERSION, "files": self._done}
        write_text(self._folder / RECORD, json.dumps(record, ensure_ascii=False, indent=1) + "\n")

    def outdated(self, names: list[str]) -> list[str]:
        """The files of earlier runs that the book no longer has."""
        return sorted(name for name in self._done.keys() - names if (self._folder / name).is_file())

    def write_playlist(self, book: str, titles: dict[str, str]) -> float:
        """Write a playlist of the finished files in ``titles``, and return their total seconds."""
        seconds = {name: self._done[name]["seconds"] for name in titles}
        entries = (f"#EXTINF:{seconds[n]:.0f},{title}\n{n}\n" for n, title in titles.items())
        write_text(self._folder / PLAYLIST, ["#EXTM3U\n", f"#PLAYLIST:{book}\n", *entries])
        return float(sum(seconds.values()))
