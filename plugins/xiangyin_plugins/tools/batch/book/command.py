"""``tts book``."""

import re
import sys
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Annotated
from zipfile import is_zipfile

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Jobs, Settings, Source, speech_options
from xiangyin.files import decode, looks_like_ssml
from xiangyin.plugin import unknown
from xiangyin_plugins.toolkit.spans import apply_ssml_tags
from xiangyin_plugins.tools.batch.book.cast.castfile import Cast, read_cast
from xiangyin_plugins.tools.batch.book.chapters import Book, read_book
from xiangyin_plugins.tools.batch.book.lines import allow_marks
from xiangyin_plugins.tools.batch.book.m4b import cues
from xiangyin_plugins.tools.batch.folder import claim_folder
from xiangyin_plugins.tools.batch.reports import held_warnings

_FORMATS = ("mp3", "m4b", "opus", "ogg", "flac", "wav")
_TIMINGS = {name.lower(): name for name in (*cues.FORMATS, "json", "TextGrid")}  # their suffixes
_DRAFT = "cast.yaml"


@speech_options
def book(
    file: Annotated[Path, typer.Argument(help="EPUB, text, Markdown, HTML, DOCX or SSML.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="For the files.")],
    settings: Settings,
    format: Annotated[
        str, typer.Option(help="mp3, opus, ogg, flac or wav; m4b is one file, and needs ffmpeg.")
    ] = "mp3",
    from_: Annotated[
        str, typer.Option("--from", metavar="FORMAT", help="If the suffix does not say.")
    ] = "",
    title: Annotated[str, typer.Option(help="For the tags, in place of the book's.")] = "",
    author: Annotated[str, typer.Option(help="Likewise.")] = "",
    jobs: Jobs = 0,
    cast_file: Annotated[
        Path | None,
        typer.Argument(metavar="[CAST]", help=f"For --cast; by default DIR/{_DRAFT}, or a draft."),
    ] = None,
    cast: Annotated[
        bool,
        typer.Option("--cast", help="Give quoted speech other voices. A cast file may follow."),
    ] = False,
    timings: Annotated[
        list[str] | None,
        typer.Option(metavar="FORMAT", help="Also write srt, vtt, lrc, json or TextGrid."),
    ] = None,
    cover: Annotated[Path | None, typer.Option(metavar="FILE", help="A picture, for m4b.")] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="List the chapters and cast them; speak nothing.")
    ] = False,
) -> None:
    """Speak a book, a file for each chapter or one for all. Run it again to resume."""
    from xiangyin_plugins.tools.batch.book.edition import Edition
    from xiangyin_plugins.tools.batch.book.m4b import binding, ffmpeg
    from xiangyin_plugins.tools.batch.book.m4b import cover as covers

    if cast_file and not cast:
        raise InputError(f"{cast_file}: give one book; a cast file goes after --cast")
    if cast_file and file.suffix.lower() in (".yaml", ".yml"):  # as in --cast CAST FILE
        file, cast_file = cast_file, file
    format = format.lower()
    suffixes = _check_options(format, timings or [], cover, output, settings)
    if format == "m4b":
        ffmpeg.find_ffmpeg()
    picture = covers.read_cover(cover) if cover else b""
    if cast and not cast_file and (output / _DRAFT).exists():
        cast_file = output / _DRAFT
    chosen = read_cast(cast_file) if cast_file else Cast()
    synthesizer = Synthesizer(**settings, plugins=chosen.guests.as_plugins())
    found = _open_book(file, from_, synthesizer, settings)
    found = replace(found, title=title or found.title, author=author or found.author)
    with claim_folder(output):
        if cast:
            from xiangyin_plugins.tools.batch.book.cast.casting import Casting

            casting = Casting(found, synthesizer, settings)
            if not cast_file:
                casting.write_draft(output / _DRAFT)
                chosen = read_cast(output / _DRAFT)
                print(f"the cast is in {output / _DRAFT}; edit it and run again", file=sys.stderr)
            found = casting.apply(chosen, output, _number_lines(file, settings))
        edition = Edition(
            book=found,
            source=file,
            folder=output,
            timings=suffixes,
            jobs=jobs,
            settings=settings,
            guests=chosen.guests,
            synthesizer=synthesizer,
        )
        if dry_run:
            print(*map(edition.name_chapter, range(len(found.chapters))), sep="\n")
            return
        if format == "m4b":
            made, seconds = binding.write_m4b(
                edition, picture or covers.find_cover(file, found.title)
            )
        else:
            made, seconds = edition.write_chapters(format)
    summary = f"{made} made, {len(found.chapters) - made} already there, {seconds / 3600:.1f} hours"
    print(f"{summary}, in {output}", file=sys.stderr)


def _check_options(
    format: str, timings: list[str], cover: Path | None, output: Path, settings: Settings
) -> list[str]:
    """Refuse what cannot be done, and return the suffixes of the timings."""
    if format not in _FORMATS:
        raise InputError(unknown("audio format", format, _FORMATS))
    if output.exists() and not output.is_dir():
        raise InputError(f"{output}: is a file; name a folder")
    if settings["pins"]:
        raise InputError("--pin counts the syllables of one text, and so does not go with book")
    if cover and format != "m4b":
        raise InputError("--cover goes with --format m4b")
    names = [name.strip(". ").lower() for each in timings for name in each.split(",")]
    valid = cues.FORMATS if format == "m4b" else tuple(_TIMINGS)
    if wrong := [name for name in names if name not in valid]:
        raise InputError(f"--timings takes {', '.join(valid)} with {format}, not {wrong[0]!r}")
    return [_TIMINGS[name] for name in dict.fromkeys(names)]


def _open_book(file: Path, format: str, synthesizer: Synthesizer, settings: Settings) -> Book:
    if (
        not format
        and file.suffix.lower() == ".xml"
        and looks_like_ssml(_read_source(file, settings))
    ):
        format = "ssml"
    with Source("", format, str(file)).naming_errors():
        spans = allow_marks(synthesizer.read(file, format=format))
        found = read_book(apply_ssml_tags(spans, synthesizer.language), file.stem)
    if not any(span.speaks for chapter in found.chapters for span in chapter.spans):
        raise InputError(f"{file}: nothing to say: the text has no words")
    return found


def _read_source(file: Path, settings: Settings) -> str:
    """The text that offsets count in; empty for an archive, or a pipe that has been read."""
    if not file.is_file() or is_zipfile(file):
        return ""
    with held_warnings():
        return decode(file.read_bytes(), str(file), settings["encoding"], repair=True)


def _number_lines(file: Path, settings: Settings) -> Callable[[int], str]:
    """A function from an offset to its line's number, which is empty if the file has no lines."""
    source = _read_source(file, settings)
    starts = [0, *(end.end() for end in re.finditer(r"\r\n|[\r\n]", source))]
    return lambda offset: str(bisect_right(starts, offset)) if source else ""
