"""One run of ``tts book``: the files that the book needs, and the making of those that lack."""

import json
import logging
import secrets
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from pathlib import Path

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Settings, progress
from xiangyin.plugin import Span, load_language
from xiangyin_plugins.tools.batch.book.chapters import Book
from xiangyin_plugins.tools.batch.book.guests import Guests
from xiangyin_plugins.tools.batch.book.recording import Task, record
from xiangyin_plugins.tools.batch.book.shelf import Shelf, file_name
from xiangyin_plugins.tools.batch.pool import cores, in_processes
from xiangyin_plugins.tools.batch.stamp import Stamper

log = logging.getLogger("xiangyin")

_MOST_JOBS = 8  # by default, since each process loads the models again


@dataclass(kw_only=True)
class Edition:
    book: Book
    source: Path
    folder: Path
    timings: list[str]  # their suffixes
    jobs: int
    settings: Settings
    guests: Guests
    synthesizer: Synthesizer
    failed: set[int] = field(default_factory=set)  # chapters

    def __post_init__(self) -> None:
        stamper = partial(Stamper, self.settings, "book", output=self.folder)
        self._stamper = stamper(self.synthesizer.language)
        self._dialects = {
            name: stamper(load_language(path)).stamp("", [])
            for name, path in self.guests.languages.items()
        }

    @property
    def sample_rate(self) -> int:
        return self.synthesizer.sample_rate

    def stamp(self, text: str, spans: Sequence[Span]) -> str:
        """A digest of a text and spans, with the settings and every file that they depend on."""
        used = {span.language for span in spans}
        dialects = [stamp for name, stamp in self._dialects.items() if name in used]
        return self._stamper.stamp("".join([text, *dialects]), spans)

    def list_tasks(
        self, paths: list[Path], stamps: list[str], tags: list[dict[str, str]]
    ) -> list[Task]:
        """The tasks of each chapter, from its audio's path, stamp and tags."""
        settings = json.dumps([self.settings | {"pins": None}, asdict(self.guests)])
        tasks = []
        for index, chapter in enumerate(self.book.chapters):
            audio = Task(index, settings, chapter.spans, paths[index], tags[index], stamps[index])
            beside = (audio.path.with_suffix(f".{suffix}") for suffix in self.timings)
            tasks += [audio, *(replace(audio, path=path, is_audio=False) for path in beside)]
        return tasks

    def record(self, tasks: list[Task], shelf: Shelf) -> int:
        """Make the files that the shelf lacks, and return how many chapters were spoken."""
        due = {task.path.name: task for task in tasks if not shelf.has(task.path.name, task.stamp)}
        jobs = max(min(self.jobs or min(cores(), _MOST_JOBS), len(due)), 1)
        outcomes = in_processes(partial(record, secrets.token_hex()), due.values(), jobs)
        for outcome in progress(outcomes, "files" if self.timings else "chapters", len(due)):
            task = due[outcome.name]
            is_news = task.chapter not in self.failed
            for message in filter(None, [*outcome.warnings, outcome.error * is_news]):
                log.warning("%s: %s: %s", self.source, self.name_chapter(task.chapter), message)
            if outcome.error:
                self.failed.add(task.chapter)
                shelf.discard(outcome.name)
            else:
                shelf.add(outcome.name, task.stamp, outcome.seconds)
        return sum(task.is_audio for task in due.values())

    def check(self) -> None:
        if self.failed:
            count = len(self.book.chapters)
            raise InputError(f"{self.source}: {len(self.failed)} of {count} chapters failed")

    def name_chapter(self, index: int) -> str:
        chapters = self.book.chapters
        return file_name(index + 1, len(chapters), chapters[index].title)

    def write_chapters(self, format: str) -> tuple[int, float]:
        """Write a file for each chapter, and a playlist. Return those made, and the seconds."""
        book = self.book
        about = {"album": book.title, "artist": book.author}
        paths, stamps, tags = [], [], []
        for index, chapter in enumerate(book.chapters):
            paths.append(self.folder / f"{self.name_chapter(index)}.{format}")
            tags.append({"title": chapter.title, **about, "tracknumber": str(index + 1)})
            stamps.append(self.stamp(json.dumps(tags[-1]), chapter.spans))
        tasks = self.list_tasks(paths, stamps, tags)
        shelf = Shelf(self.folder, [task.path.name for task in tasks])
        made = self.record(tasks, shelf)
        done = (task for task in tasks if task.is_audio and task.chapter not in self.failed)
        seconds = shelf.write_playlist(book.title, {t.path.name: t.tags["title"] for t in done})
        shelf.warn_of_outdated()
        self.check()
        return made, seconds
