"""``manifest.jsonl``: what became of each row, and so what a second run can skip."""

import hashlib
import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from xiangyin.files import atomic_file, check_header, write_text
from xiangyin_plugins.tools.batch.reports import remove_leftovers
from xiangyin_plugins.tools.batch.rows import Row
from xiangyin_plugins.tools.batch.stamp import spans_stamp
from xiangyin_plugins.tools.batch.work import Job, Outcome

NAME = "manifest.jsonl"
FORMAT = "xiangyin-batch"
VERSION = 1


class Manifest:
    """Writes each row's files and keeps its record.

    A record is appended as soon as its files are in place, and all are put in order at the end.
    """

    def __init__(self, folder: Path, job: Job, stamp: str) -> None:
        self._folder = folder
        self._path = folder / NAME
        self._settings = stamp
        self._suffixes = [job.audio] if job.audio else []
        if job.labels:
            self._suffixes.append("lab")
        self._records = {
            record["id"]: record for record in self._read() if record["status"] == "ok"
        }
        self._failures: dict[int, dict[str, Any]] = {}

    def is_done(self, row: Row) -> bool:
        """Whether the row's files are there, whole, and made from this text with these settings."""
        record = self._records.get(row.id, {})
        if record.get("stamp") != self._stamp(row):
            return False
        try:
            names = [f"{row.id}.{suffix}" for suffix in self._suffixes]
            return all(
                record["files"][name] == _checksum((self._folder / name).read_bytes())
                for name in names
            )
        except (OSError, LookupError, TypeError):
            return False

    @contextmanager
    def open(self, rows: list[Row]) -> Iterator[None]:
        """Clean up after an interrupted run, and put the records in order when the block ends."""
        for folder in {(self._folder / row.id).parent for row in rows if not row.fault}:
            remove_leftovers(folder)
        self._rewrite(rows)  # A kill may have left half a line.
        yield
        self._rewrite(rows)

    def add(self, outcome: Outcome) -> None:
        """Write an outcome's files, then its record."""
        row = outcome.row
        record = {"format": FORMAT, "version": VERSION, "id": row.id, "text": row.text}
        if outcome.error:
            failure = {"status": "failed", "line": row.line, "error": outcome.error}
            self._failures[row.line] = record | failure
            return
        files = {f"{row.id}.{suffix}": data for suffix, data in outcome.files.items()}
        for name, data in files.items():
            path = self._folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.is_symlink():  # It could lead out of the folder.
                path.unlink()
            with atomic_file(path) as temporary:
                temporary.write_bytes(data)
        self._records[row.id] = record | {
            "status": "ok",
            "seconds": outcome.seconds,
            "warnings": outcome.warnings,
            "files": {name: _checksum(data) for name, data in files.items()},
            "stamp": self._stamp(row),
        }
        with self._path.open("a", encoding="utf-8", newline="\n") as journal:
            journal.write(_line(self._records[row.id]))

    def _rewrite(self, rows: list[Row]) -> None:
        """Write the records in the list's order, followed by the finished rows of other lists."""
        others = dict(self._records)
        records = []
        for row in rows:
            done = None if row.fault else others.pop(row.id, None)
            records.append(self._failures.get(row.line) or done)
        write_text(self._path, map(_line, filter(None, [*records, *others.values()])))

    def _read(self) -> Iterator[dict[str, Any]]:
        lines = self._path.read_bytes().splitlines() if self._path.is_file() else []
        for number, line in enumerate(lines, 1):
            try:
                record = json.loads(line)
            except ValueError:  # cut short; its row is done again
                continue
            check_header(record, f"{self._path}:{number}", FORMAT, VERSION)
            if isinstance(record.get("id"), str) and "status" in record:
                yield record

    def _stamp(self, row: Row) -> str:
        content = spans_stamp(row.spans) if row.spans else ""
        return hashlib.sha256(f"{self._settings}\n{row.text}{content}".encode()).hexdigest()[:16]


def _checksum(data: bytes) -> str:
    return f"{zlib.crc32(data):08x}"


def _line(record: dict[str, Any]) -> str:
    return json.dumps(record, ensure_ascii=False) + "\n"
