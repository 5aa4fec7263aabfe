"""Tags of SSML in text of another format, which need not be well-formed XML.

An element holds until its end tag, across paragraphs. A tag with a mistake is ignored with a
warning, since such text often comes from a program that was written for another synthesizer.
"""

import html
import logging
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from xiangyin import InputError, Style
from xiangyin.plugin import Language, Role, Span
from xiangyin_plugins.formats.ssml.azure import sign_percentages
from xiangyin_plugins.formats.ssml.elements import (
    MOST_WARNINGS,
    UNSPOKEN,
    WHOLE,
    Elements,
    mark_edge,
    read_point,
)
from xiangyin_plugins.formats.ssml.events import MAX_DEPTH, Event
from xiangyin_plugins.toolkit.spans import SpanText, is_ssml_tag

# Inline code is matched too, so that a tag inside it is passed over.
_TAG = re.compile(
    r"`[^`]{1,500}`|<(?P<end>/?)(?P<name>[A-Za-z][\w:-]{0,40})(?P<rest>[\s/][^<>]{0,1000})?>"
)
_UNFINISHED_TAG = re.compile(r"(?i)<(?:speak|voice|prosody|phoneme|say-as)(?:\s[^<>]{0,1000})?$")
# Word processors curl the quotation marks, and people leave them out.
_ATTRIBUTE = re.compile(
    r"([\w:-]{1,40})\s?=\s?"
    r"(?:[\"“”]([^\"“”]{0,1000})[\"“”]|['‘’]([^'‘’]{0,1000})['‘’]|([^\s/]{1,200}))"
)
_FENCE = re.compile(r"[ \t>]*```[^`]*|[ \t>]*````+[^`]*")
_VOID = ("break", "mark", "meta", "lexicon")
_ONLY_IN_SPEAK = ("p", "s", "w", "token", "audio", "lexicon", "lookup", *UNSPOKEN)
_LONGEST_TAG = 8  # lines


@dataclass(slots=True)
class _Open:
    event: Event
    outer: Span  # the state around it
    inner: Span
    held: list[Span] = field(default_factory=list)  # the text, if that is said as a whole


class EmbeddedTags:
    """One pass through a text. Only spans that may hold marks may hold tags."""

    def __init__(self, language: Language) -> None:
        self._elements = Elements(language, self._warn)
        self._open: list[_Open] = []
        self._warned: set[str] = set()
        self._has_text = False

    def apply(self, spans: Iterable[Span]) -> Iterator[Span]:
        """Yield each line's spans as soon as the line is complete."""
        in_code = False
        for line, end in _split_lines(spans):
            source = SpanText(line, lambda span: span.role != Role.MARKED or span.is_spoken_whole)
            in_code ^= bool(_FENCE.fullmatch(source.text))
            position = 0
            for tag in () if in_code else _TAG.finditer(source.text):
                if event := self._make_event(source, tag):
                    yield from self._add_text(source.cut(position, tag.start()))
                    yield from self._start(event) if event.kind == "start" else ()
                    if event.kind == "end" or tag[0].endswith("/>") or event.value in _VOID:
                        yield from self._end(event.value)
                    position = tag.end()
            yield from self._add_text(source.cut(position))
            if self._open and self._open[-1].event.value in WHOLE:
                yield from self._end(self._open[-1].event.value)
            yield from end
        for left in self._open:
            if left.event.value != "speak":
                self._warn(left.event, f"<{left.event.value}> is never closed, and held to the end")

    @property
    def _state(self) -> Span:
        return self._open[-1].inner if self._open else Span("", 0)

    def _make_event(self, source: SpanText, tag: re.Match[str]) -> Event | None:
        """None for what is not SSML: code, HTML, or a tag's name that is only mentioned."""
        name = (tag["name"] or "").lower()
        pairs = _ATTRIBUTE.findall(tag["rest"] or "")
        attributes = {key.lower(): html.unescape("".join(value)) for key, *value in pairs}
        opened = [each.event.value for each in self._open]
        if tag["end"]:
            is_tag = name in opened or is_ssml_tag(name, {})
        elif name in _ONLY_IN_SPEAK:
            is_tag = "speak" in opened
        else:
            is_closed = source.text.find(f"</{tag['name']}>", tag.end(), tag.end() + 5000) > 0
            is_alone = not source.text[: tag.start()][-200:].strip()
            is_used = bool(tag["rest"]) or is_closed or is_alone or name == "speak"
            is_tag = is_used and is_ssml_tag(name, attributes)
        if not is_tag:
            return None
        offset = source.make_blank(tag.start()).offset
        return Event("end" if tag["end"] else "start", name, offset, 0, 0, attributes)

    def _start(self, event: Event) -> Iterator[Span]:
        if self._open and self._open[-1].event.value in WHOLE:
            return
        if len(self._open) >= MAX_DEPTH:
            self._warn(event, f"over {MAX_DEPTH} tags are open; those before are closed")
            self._open.clear()
        sign_percentages([*(each.event for each in self._open), event])
        outer = inner = self._state
        try:
            outer = inner = self._elements.locate(event, outer)
            yield from mark_edge(event.value, outer, False, self._has_text)
            yield from read_point(event, outer)
            if event.value not in (*WHOLE, *UNSPOKEN):
                inner = self._elements.enter(event, outer)
        except InputError as error:
            self._warn(event, f"{error}; the tag is ignored")
        if event.value == "voice" and not event.attributes:
            self._warn(event, "<voice> names no voice")
        self._open.append(_Open(event, outer, inner))

    def _end(self, name: str) -> Iterator[Span]:
        """Close the innermost element of this name, and any that are still open within it."""
        while any(each.event.value == name for each in self._open):
            closed = self._open.pop()
            if closed.event.value in WHOLE:
                yield from self._read_whole(closed)
            yield from mark_edge(closed.event.value, closed.outer, True, self._has_text)
            if closed.event.value == name:
                return

    def _read_whole(self, element: _Open) -> Iterator[Span]:
        text = "".join(span.text for span in element.held).strip()
        offset = element.held[0].offset if element.held else element.event.offset
        try:
            whole = replace(element.inner, text=text, offset=offset)
            yield self._elements.read_whole(element.event, whole)
        except InputError as error:
            self._warn(element.event, f"{error}; the tag is ignored")
            yield from self._add_text(element.held)

    def _add_text(self, spans: Iterable[Span]) -> Iterator[Span]:
        state, name = self._state, self._open[-1].event.value if self._open else ""
        if any(each.event.value in UNSPOKEN for each in self._open):
            return
        for span in spans:
            self._has_text |= span.speaks
            if name in WHOLE:
                self._open[-1].held.append(span)
            elif not name:
                yield span
            else:
                yield replace(
                    span,
                    style=span.style if state.style == Style() else state.style,
                    language=state.language or span.language,
                    voice=state.voice or span.voice,
                )

    def _warn(self, event: Event, message: str) -> None:
        if message not in self._warned and len(self._warned) < MOST_WARNINGS:
            self._warned.add(message)
            logging.getLogger("xiangyin").warning("%s: %s", event.place, message)


def _split_lines(spans: Iterable[Span]) -> Iterator[tuple[list[Span], list[Span]]]:
    """Yield each line, and its line end if it has one. A line end inside a tag is a space."""
    line: list[Span] = []
    joined = 0
    for span in spans:
        if span.text != "\n":
            line.append(span)
        elif (
            span.role == Role.WRAP
            and joined < _LONGEST_TAG
            and _UNFINISHED_TAG.search("".join(each.text for each in line)[-1000:])
        ):
            line.append(replace(span, text=" ", role=Role.MARKED))
            joined += 1
        else:
            yield line, [span]
            line, joined = [], 0
    yield line, []
