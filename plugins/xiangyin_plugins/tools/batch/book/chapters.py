"""Cuts a document into its chapters."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

from xiangyin.plugin import Role, Span
from xiangyin_plugins.tools.batch.book import titles
from xiangyin_plugins.tools.batch.book.lines import split_lines
from xiangyin_plugins.tools.batch.book.starts import Line, Starts, find_starts

_PART = 10_000  # characters in each part of a text that has no chapters
_FRONT_MATTER_LINES = 3  # Up to this many short lines before the first chapter are read with it.


@dataclass(slots=True)
class Chapter:
    title: str
    spans: list[Span] = field(default_factory=list)


@dataclass(slots=True)
class Book:
    title: str
    author: str
    chapters: list[Chapter]


def read_book(spans: Iterable[Span], name: str) -> Book:
    """Split a reader's spans into chapters. ``name`` is the title for a book that gives none."""
    about: dict[str, str] = {}
    lines = list(split_lines(spans, about))
    title = about.get("title") or name
    starts = find_starts(lines)
    if not starts:
        return Book(title, about.get("author", ""), _in_parts(lines, title))
    _add_subtitles(lines, starts)
    return Book(title, about.get("author", ""), _chapters(lines, starts, title))


def _add_subtitles(lines: list[Line], starts: Starts) -> None:
    """Make one title of a heading such as 第一章 and the heading right under it."""
    filled = (index for index, line in enumerate(lines) if line.text)
    for first, second in pairwise(filled):
        below = lines[second]
        is_subtitle = below.level and below.listed is None and not titles.find_kind(below.text)
        if is_subtitle and titles.is_only_number(starts.get(first, "")):
            starts[first] += f" {below.text}"
            starts.pop(second, None)


def _chapters(lines: list[Line], starts: Starts, name: str) -> list[Chapter]:
    """Cut the lines into chapters at ``starts``. ``name`` is the title of what comes before them.

    A heading with no text under it, such as a volume's, is read with the next chapter. If its title
    comes again later, it is an entry in a table of contents, and is dropped.
    """
    edges = sorted({0, *starts, len(lines)})
    later = Counter(starts.values())  # how often each title is still to come
    chapters: list[Chapter] = []
    waiting: list[Span] = []
    for first, end in pairwise(edges):
        title = starts.get(first, name)
        if first in starts:
            later[title] -= 1
        section = lines[first:end]
        spans = [span for line in section for span in line.spans]
        if first in starts and titles.is_short(section[0].text):
            _end_heading(spans, section[0])
        texts = [line.text for line in section if any(map(str.isalnum, line.text))]
        most_lines = 1 if first in starts else _FRONT_MATTER_LINES
        is_bare = len(texts) <= most_lines and not any(map(_is_body, texts))
        if not is_bare or (end == len(lines) and not chapters):
            chapters.append(Chapter(title, waiting + spans))
            waiting = []
        elif first in starts and later[title] > 0:
            continue
        else:
            waiting += spans
    chapters[-1].spans += waiting
    return chapters


def _end_heading(spans: list[Span], heading: Line) -> None:
    """Make a paragraph of the heading with which the spans begin."""
    last = len(heading.spans) - 1
    if spans[last].text == "\n":
        spans[last] = replace(spans[last], role=Role.PLAIN)  # never a wrap
    elif not titles.is_prose(heading.text):
        spans.insert(last + 1, Span("\n", spans[last].offset))


def _is_body(text: str) -> bool:
    return not titles.is_short(text) or (titles.is_prose(text) and not titles.find_kind(text))


def _in_parts(lines: list[Line], title: str) -> list[Chapter]:
    """Cut a text without chapters into even parts, so that the work can be shared and resumed."""
    parts = [Chapter(title)]
    size, is_closed = 0, False
    for line in lines:
        if size > 2 * _PART or (size > _PART and is_closed):
            parts.append(Chapter(title))
            size = 0
        parts[-1].spans += line.spans
        size += len(line.text)
        is_closed = line.text.endswith(("。", "."))
    if len(parts) > 1 and not size:
        parts.pop()
    if len(parts) > 1:
        for number, part in enumerate(parts, 1):
            part.title = f"{title} {number}"
    return parts
