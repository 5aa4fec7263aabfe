"""A document's spans as lines, any of which may be a chapter's title."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from xiangyin import Break
from xiangyin.plugin import Role, Span
from xiangyin_plugins.toolkit.notation import READING
from xiangyin_plugins.tools.batch.book import titles
from xiangyin_plugins.tools.batch.book.starts import Line

# Inline marks and tags, which are no part of a title.
_MARKUP = re.compile(
    r"[{｛] ?(?:[/+*]|#[0-4]|@[\w-]{0,64}|\[[^][]{1,64}\]"
    rf"|(?:(?>{READING})[ -]?){{1,12}})[}}｝]"
    r"|(?<=[^\s#])#[0-4](?!\d)|</?(?:b|i|u|em|strong|span|font|p|h[1-6])\b[^<>]{0,200}>"
)
_BOLD = re.compile(r"(?<=[^*])\*\*([^*]{1,100})\*\*")  # Around a whole line, it is an ornament.


def allow_marks(spans: Iterable[Span]) -> Iterator[Span]:
    """Let marks work in the formats that otherwise have none, such as EPUB and SSML."""
    for span in spans:
        is_text = span.role == Role.PLAIN and span.text not in ("", "\n")
        yield replace(span, role=Role.MARKED) if is_text else span


def split_lines(spans: Iterable[Span], about: dict[str, str]) -> Iterator[Line]:
    """Group the spans into lines, and put the first title and author into ``about``."""
    held: list[Span] = []
    listed = None
    for span in _open_ssml(spans):
        if span.role == Role.CHAPTER:
            listed = span.label or listed or ""
        elif span.role in (Role.TITLE, Role.AUTHOR):
            about.setdefault(span.role, span.label)
        else:
            held.append(span)
        if span.text == "\n" or (span.role == Role.WRAP and not span.text):
            for line in _make_lines(held):
                if line.text:  # An entry of the contents waits for the first line that has text.
                    line.listed, listed = listed, None
                yield line
            held = []
    for line in _make_lines(held) if held else ():
        yield replace(line, listed=listed if line.text else None)


def _open_ssml(spans: Iterable[Span]) -> Iterator[Span]:
    """End a paragraph at each ``</p>``, and start a chapter at a bookmark such as "chapter-2"."""
    for span in spans:
        name = " ".join(span.mark.replace("_", " ").replace("-", " ").split())
        if name and titles.find_kind(name) in ("chapters", "unnumbered"):
            yield Span("", span.offset, role=Role.WRAP)
            yield Span("", span.offset, role=Role.CHAPTER, label=name)
        if span.role == Role.WRAP and span.break_after == Break.SENTENCE and span.pause:
            yield from (replace(span, role=Role.PLAIN), Span("\n", span.offset))
        else:
            yield span


def _make_lines(spans: list[Span]) -> Iterator[Line]:
    """One line, or if that is too much for a title, its pieces between the pauses of markup."""
    whole = _make_line(spans)
    ends = [
        index
        for index, span in enumerate(spans[:-1], 1)
        if not span.text and (span.break_after or 0) >= Break.INTONATION
    ]
    if not ends or whole.level or (titles.is_short(whole.text) and not titles.is_prose(whole.text)):
        yield whole
    else:
        yield from (_make_line(spans[a:b]) for a, b in zip([0, *ends], [*ends, None], strict=True))


def _make_line(spans: list[Span]) -> Line:
    text = "".join(span.text for span in spans if span.role != Role.CODE)
    if any(span.text == " " and span.role == Role.WRAP for span in spans):
        text = _join_title(spans)
    text = " ".join(_BOLD.sub(r"\1", _MARKUP.sub("", text)).split())
    heading = re.fullmatch("h([1-6])", spans[-1].role)
    return Line(spans, text, int(heading[1]) if heading and text else 0, None)


def _join_title(spans: list[Span]) -> str:
    """The text of a heading of several lines. Unless it is numbered, Chinese lines run on."""
    text = "".join("\n" if span.role == Role.WRAP else span.text for span in spans).strip()
    if not (titles.find_kind(text) or titles.read_count(text.partition("\n")[0])):
        text = re.sub(r"(?<=[\u3000-\u9fff])\n(?=[\u3000-\u9fff])", "", text)
    return text
