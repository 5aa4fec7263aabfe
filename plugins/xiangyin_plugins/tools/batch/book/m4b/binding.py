"""Makes the one file of a book from its chapters, which are kept in a hidden folder."""

import zlib
from itertools import accumulate

from xiangyin.files import write_text
from xiangyin_plugins.tools.batch.book.edition import Edition
from xiangyin_plugins.tools.batch.book.m4b.cues import join_cues
from xiangyin_plugins.tools.batch.book.m4b.ffmpeg import SUFFIX, find_delay, join_chapters
from xiangyin_plugins.tools.batch.book.shelf import Shelf, safe_name

PARTS = ".chapters"
_AUDIOBOOK = "2"  # iTunes' kind of media


def write_m4b(edition: Edition, cover: bytes) -> tuple[int, float]:
    """Return how many chapters had to be made, and the book's seconds."""
    book, folder = edition.book, edition.folder
    titles = [chapter.title for chapter in book.chapters]
    # A part is named by its stamp, so that it outlasts a change of titles or of order.
    stamps = [edition.stamp("", chapter.spans) for chapter in book.chapters]
    tags = {"title": book.title, "album": book.title, "artist": book.author}
    tags |= {"album_artist": book.author, "genre": "Audiobook", "media_type": _AUDIOBOOK}
    stamp = edition.stamp(repr([stamps, titles, tags, zlib.crc32(cover)]), [])
    stem = safe_name(book.title) or "book"
    audio, *timings = names = [f"{stem}.{suffix}" for suffix in ("m4b", *edition.timings)]
    shelf = Shelf(folder, names)
    made = 0
    if not all(shelf.has(name, stamp) for name in names):
        (folder / PARTS).mkdir(exist_ok=True)
        paths = [folder / PARTS / f"{each}.{SUFFIX}" for each in stamps]
        tasks = edition.list_tasks(paths, stamps, [{}] * len(paths))
        parts = Shelf(folder / PARTS, [task.path.name for task in tasks])
        made = edition.record(tasks, parts)
        edition.check()
        seconds = [parts.find_seconds(path.name) for path in paths]
        if not shelf.has(audio, stamp):
            join_chapters(
                folder / audio, list(zip(paths, titles, seconds, strict=True)), tags, cover
            )
            shelf.add(audio, stamp, sum(seconds))
        starts = list(accumulate(seconds[:-1], initial=find_delay(edition.sample_rate)))
        for name, suffix in zip(timings, edition.timings, strict=True):
            files = (path.with_suffix(f".{suffix}") for path in paths)
            write_text(folder / name, join_cues(zip(files, starts, strict=True), suffix))
            shelf.add(name, stamp, 0.0)
        for name in parts.outdated():
            if name.partition(".")[0] not in stamps:
                parts.discard(name)
    shelf.warn_of_outdated()
    return made, shelf.find_seconds(audio)
