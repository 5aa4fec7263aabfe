"""XML as a flat list of events with their places. Nothing outside the text is ever opened."""

import re
from dataclasses import dataclass, field
from typing import NoReturn
from xml.parsers import expat

from xiangyin import InputError

MAX_CHARS = 2_000_000
MAX_DEPTH = 100
MAX_EVENTS = 400_000
_NAMESPACE = "http://www.w3.org/2001/10/synthesis"


@dataclass(slots=True)
class Event:
    kind: str  # "start", "end" or "text"
    value: str  # the tag or the text
    offset: int
    line: int
    column: int
    attributes: dict[str, str] = field(default_factory=dict)

    @property
    def place(self) -> str:
        """A tag in text of another format has no line."""
        return f"line {self.line}, column {self.column}" if self.line else f"offset {self.offset}"

    def fail(self, message: str) -> NoReturn:
        raise InputError(message, line=self.line, column=self.column)


def parse(text: str) -> list[Event]:
    if len(text) > MAX_CHARS:
        raise InputError(f"the SSML has over {MAX_CHARS:,} characters; split it")
    return _Parser(text).run()


class _Parser:
    def __init__(self, text: str) -> None:
        # XML allows nothing before its declaration, but people leave blank lines there.
        blank = len(text) - len(text.lstrip("\ufeff \t\r\n"))
        self._blank_lines = text.count("\n", 0, blank)
        self._indent = blank - text.rfind("\n", 0, blank) - 1
        self._data = text[blank:].encode("utf-8", "surrogatepass")
        self._byte, self._offset = 0, blank
        self._depth = 0
        self._prefixes: set[str] = set()  # those declared for SSML's namespace
        self._events: list[Event] = []
        self._expat = expat.ParserCreate("utf-8")
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = lambda data: self._add("text", data)
        self._expat.StartDoctypeDeclHandler = self._doctype

    def run(self) -> list[Event]:
        if not self._data.startswith(b"<"):
            self._here("", "").fail("SSML must be wrapped in <speak> and </speak>")
        try:
            self._expat.Parse(self._data, True)
        except expat.ExpatError as error:
            line, column = self._place(error.lineno, error.offset)
            cause = expat.errors.messages[error.code]
            hint = "; write & as &amp; and < as &lt;" if re.search("token|entity", cause) else ""
            raise InputError(f"not valid SSML: {cause}{hint}", line=line, column=column) from None
        return self._events

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        for key, value in attributes.items():
            if key.startswith("xmlns:") and value == _NAMESPACE:
                self._prefixes.add(key.removeprefix("xmlns:"))
        prefix, _, name = tag.partition(":")
        event = self._add("start", name if name and prefix in self._prefixes else tag)
        event.attributes = attributes
        self._depth += 1
        if self._depth > MAX_DEPTH:
            event.fail(f"elements are nested more than {MAX_DEPTH} deep")

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self._add("end", tag)

    def _doctype(self, name: str, system: str | None, public: str | None, subset: int) -> None:
        if system or public or subset:
            self._here("", "").fail(
                "entities and outside references are refused: remove the DOCTYPE"
            )

    def _add(self, kind: str, value: str) -> Event:
        event = self._here(kind, value)
        self._events.append(event)
        if len(self._events) > MAX_EVENTS:
            event.fail(f"more than {MAX_EVENTS:,} tags and pieces of text; split the SSML")
        return event

    def _here(self, kind: str, value: str) -> Event:
        """Make an event at the parser's position, turning its byte index into a text offset."""
        byte = max(self._expat.CurrentByteIndex, self._byte)
        self._offset += len(self._data[self._byte : byte].decode("utf-8", "replace"))
        self._byte = byte
        place = self._place(self._expat.CurrentLineNumber, self._expat.CurrentColumnNumber)
        return Event(kind, value, self._offset, *place)

    def _place(self, line: int, column: int) -> tuple[int, int]:
        return line + self._blank_lines, column + 1 + (self._indent if line == 1 else 0)
