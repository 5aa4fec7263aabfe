"""Finds a document's chapters: by its contents, by lines such as 第三章, or by its headings."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from xiangyin.plugin import Span

_NUMBER = r"[\d０-９零〇○一二两兩三四五六七八九十百千万壹贰叁肆伍陆柒捌玖拾IVXLC]{1,12}"
_NUMBERED = re.compile(
    rf"[#\s【\[]*(?:正文 *)?(?:第 ?{_NUMBER} ?([章回卷部篇集幕节節])(?![合分])|(卷){_NUMBER}\b"
    r"|(?i:chapter) \w+\b)"
)
_UNNUMBERED = re.compile(
    r"[#\s【\[]*(?:序章|序言|序幕|自序|序|前言|引子|引言|楔子|尾声|尾聲|后记|後記|终章|終章|番外\w{0,3}|附录)"
    r"(?:[\s:：】\]]|$)"
)
_PROSE = re.compile(r"[。；]|[，、：”]$")
_LONGEST_TITLE = 50  # characters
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


@dataclass(slots=True)
class _Line:
    spans: list[Span]  # including the line end
    text: str
    level: int  # of a heading, or 0
    listed: str | None  # the title of the chapter that the contents start here


def read_book(spans: Iterable[Span], name: str) -> Book:
    """Split a reader's spans into chapters. ``name`` is the title for a book that gives none."""
    about: dict[str, str] = {}
    lines = list(_lines(spans, about))
    title = about.get("title") or name
    starts = _listed(lines) or _numbered(lines) or _headed(lines)
    if not starts:
        return Book(title, about.get("author", ""), _in_parts(lines, title))
    return Book(title, about.get("author", ""), _chapters(lines, starts, title))


def _lines(spans: Iterable[Span], about: dict[str, str]) -> Iterator[_Line]:
    """Group the spans into lines, and put the first title and author into ``about``."""
    held: list[Span] = []
    listed = None
    for span in spans:
        if span.role == "chapter":
            listed = span.label or listed or ""
        elif span.role in ("title", "author"):
            about.setdefault(span.role, span.label)
        else:
            held.append(span)
        if span.text == "\n":
            line = _line(held, listed)
            yield line
            held = []
            if line.text:  # An entry of the contents waits for the first line that has text.
                listed = None
    if held:
        yield _line(held, listed)


def _line(spans: list[Span], listed: str | None) -> _Line:
    text = " ".join("".join(span.text for span in spans if span.role != "code").split())
    heading = re.fullmatch("h([1-6])", spans[-1].role)
    return _Line(spans, text, int(heading[1]) if heading and text else 0, listed if text else None)


def _listed(lines: list[_Line]) -> dict[int, str]:
    """Chapter titles by line index, from the document's table of contents."""
    starts = {
        index: line.listed or line.text[:_LONGEST_TITLE]
        for index, line in enumerate(lines)
        if line.listed is not None
    }
    return starts if len(starts) > 1 else {}


def _numbered(lines: list[_Line]) -> dict[int, str]:
    """Chapter titles by line index, from lines such as 第三章.

    Sections (节) count only if there are no chapters, and plain lines only if no heading matches.
    """
    short = {
        index: line
        for index, line in enumerate(lines)
        if 0 < len(line.text) <= _LONGEST_TITLE and (line.level or not _PROSE.search(line.text))
    }
    found = {index: match for index, line in short.items() if (match := _NUMBERED.match(line.text))}
    headings = {index: match for index, match in found.items() if lines[index].level}
    found = headings or found
    found = {i: match for i, match in found.items() if match[1] not in ("节", "節")} or found
    if not found or (len(found) < 2 and _headed(lines)):
        return {}
    deepest = max(lines[index].level for index in found)
    return {
        index: line.text.strip("# ")
        for index, line in short.items()
        if index in found
        or 0 < line.level <= deepest
        or (not headings and _UNNUMBERED.match(line.text))
    }


def _headed(lines: list[_Line]) -> dict[int, str]:
    """Chapter titles by line index, from headings down to the highest level that occurs twice.

    A lone heading above that level is the book's title.
    """
    counts = Counter(line.level for line in lines if line.level)
    level = min((level for level, count in counts.items() if count > 1), default=0)
    return {index: line.text for index, line in enumerate(lines) if 0 < line.level <= level}


def _chapters(lines: list[_Line], starts: dict[int, str], name: str) -> list[Chapter]:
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
        if (
            first in starts
            and len(section[0].text) <= _LONGEST_TITLE
            and section[0].spans[-1].text == "\n"
        ):
            heading_end = len(section[0].spans) - 1
            spans[heading_end] = replace(spans[heading_end], role="")  # never a wrap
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


def _is_body(text: str) -> bool:
    return len(text) > _LONGEST_TITLE or (bool(_PROSE.search(text)) and not _NUMBERED.match(text))


def _in_parts(lines: list[_Line], title: str) -> list[Chapter]:
    """Cut a text without chapters into even parts, so that the work can be shared and resumed."""
    parts = [Chapter(title)]
    size = 0
    for line in lines:
        if size > 2 * _PART or (size > _PART and parts[-1].spans[-2].text.rstrip().endswith("。")):
            parts.append(Chapter(title))
            size = 0
        parts[-1].spans += line.spans
        size += len(line.text)
    if len(parts) > 1 and not size:
        parts.pop()
    if len(parts) > 1:
        for number, part in enumerate(parts, 1):
            part.title = f"{title} {number}"
    return parts
