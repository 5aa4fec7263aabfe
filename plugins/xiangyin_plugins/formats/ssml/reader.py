"""A document of SSML to spans of text."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import replace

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
from xiangyin_plugins.formats.ssml.embedded import EmbeddedTags
from xiangyin_plugins.formats.ssml.events import Event, parse

_LABELS = {"title": Role.TITLE, "author": Role.AUTHOR, "creator": Role.AUTHOR}


class SsmlReader:
    def __init__(self, language: Language) -> None:
        self._language = language

    def read(self, text: str) -> list[Span]:
        """The whole document is checked before any of it is spoken."""
        events = parse(text)
        if events[0].value != "speak":
            events[0].fail(f"the root element must be <speak>, not <{events[0].value[:40]}>")
        sign_percentages(events)
        walk = _Walk(self._language, iter(events[1:]))
        walk.element(events[0], Span("", 0))
        return walk.finish()

    def apply_tags(self, spans: Iterable[Span]) -> Iterator[Span]:
        """Act on the tags of SSML that stand in another reader's spans."""
        return EmbeddedTags(self._language).apply(spans)


class _Walk:
    """One pass through a document. ``state`` is an empty span with what the ancestors have set."""

    def __init__(self, language: Language, events: Iterator[Event]) -> None:
        self._elements = Elements(language, self._warn)
        self._events = events
        self._spans: list[Span] = []
        self._warnings: dict[str, str] = {}
        self._last = ""  # the last character of text
        self._wrapped = False  # a line has ended since then

    def element(self, event: Event, state: Span) -> None:
        tag = event.value
        state = self._elements.locate(event, state)
        if tag in UNSPOKEN:
            self._spans += _read_labels([event, *self._inner_events()])
        elif tag in WHOLE:
            self._whole(event, state)
        else:
            self._spans += mark_edge(tag, state, False, bool(self._last))
            self._spans += read_point(event, state)
            inner = self._elements.enter(event, state)
            while (child := next(self._events)).kind != "end":
                if child.kind == "start":
                    self.element(child, inner)
                else:
                    self._text(child, inner)
            end = replace(state, offset=child.offset)
            self._spans += mark_edge(tag, end, True, bool(self._last))

    def finish(self) -> list[Span]:
        for message, place in list(self._warnings.items())[:MOST_WARNINGS]:
            logging.getLogger("xiangyin").warning("%s: %s", place, message)
        return self._spans

    def _text(self, event: Event, state: Span) -> None:
        """Add text. Line ends and indentation are layout, and only separate Latin words.

        A line end leaves an empty span, by which a book's titles can be told from its text.
        """
        if event.value in ("\n", "\r"):
            if self._last and not self._wrapped:
                self._spans.append(replace(state, offset=event.offset, role=Role.WRAP))
            self._wrapped = True
            return
        text = event.value.lstrip() if self._wrapped else event.value
        if not text:
            return
        offset = event.offset + len(event.value) - len(text)
        if self._wrapped and self._last and self._is_spaced(self._last + text[0], state):
            text, offset = " " + text, offset - 1
        self._spans.append(replace(state, text=text, offset=offset))
        self._last, self._wrapped = text[-1], False

    def _is_spaced(self, pair: str, state: Span) -> bool:
        return pair.isascii() or self._elements.has_spaces(state)

    def _whole(self, event: Event, state: Span) -> None:
        """Add a ``sub``, ``say-as`` or ``phoneme`` element as a single span."""
        pieces = [each for each in self._inner_events() if each.kind == "text"]
        starts = (
            p.offset + len(p.value) - len(p.value.lstrip()) for p in pieces if p.value.strip()
        )
        text = " ".join("".join(piece.value for piece in pieces).split())
        span = replace(state, text=text, offset=next(starts, state.offset))
        self._spans.append(self._elements.read_whole(event, span))
        self._last, self._wrapped = text[-1:] or "。", False

    def _inner_events(self) -> Iterator[Event]:
        """The rest of the present element."""
        depth = 1
        while depth:
            event = next(self._events)
            depth += {"start": 1, "end": -1, "text": 0}[event.kind]
            yield event

    def _warn(self, event: Event, message: str) -> None:
        self._warnings.setdefault(message, event.place)


def _read_labels(events: list[Event]) -> Iterator[Span]:
    """The title and author in a ``meta`` element, or in the Dublin Core of a ``metadata``."""
    role, text = None, ""
    for event in events:
        if event.kind == "start" and (name := event.attributes.get("name", event.value)):
            if found := _LABELS.get(name.lower().replace(".", ":").rpartition(":")[2]):
                role, text = found, event.attributes.get("content", "")
        elif event.kind == "text":
            text += event.value
        elif role and text.strip():
            yield Span("", event.offset, role=role, label=" ".join(text.split()))
            role = None
