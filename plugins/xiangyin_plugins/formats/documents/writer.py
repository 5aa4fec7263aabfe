"""Collects a document's text as spans, with white space as a browser would show it."""

import re
from typing import NamedTuple

from xiangyin.plugin import Role, Span

_WORDS = re.compile(r"[^ \t\n\r\f]+(?: [^ \t\n\r\f]+)*")
_ENDS_CLAUSE = re.compile(r"[。！？，、；：,;:!?]$")


class Place(NamedTuple):
    """A writer's state, to which it can go back."""

    length: int
    last: str
    space: str
    pending: str
    after_number: bool


class Writer:
    """The spans so far. A separator waits for the next text, so none is doubled or dangles."""

    def __init__(self) -> None:
        self.spans: list[Span] = []
        self._last = ""  # the last character of the open line
        self._space = ""  # the white space since then
        self._pending = ""  # "paragraph", "cell", or a heading's role
        self._after_number = False

    @property
    def place(self) -> Place:
        return Place(len(self.spans), self._last, self._space, self._pending, self._after_number)

    def rewind(self, place: Place) -> None:
        """Take back all that was written since ``place``."""
        length, self._last, self._space, self._pending, self._after_number = place
        del self.spans[length:]

    def text_since(self, place: Place, most: int) -> str:
        """What was written since ``place``, or at least its first ``most`` spans."""
        spans = self.spans[place.length : place.length + most]
        return "".join(span.text for span in spans).strip()

    def text(self, text: str, offset: int, role: str) -> None:
        """Add running text. A line end in it is a space, but nothing between Chinese characters."""
        position = 0
        for words in _WORDS.finditer(text):
            self._space += text[position : words.start()]
            self.add(Span(words[0], offset + words.start(), role=role))
            position = words.end()
        self._space += text[position:]

    def lines(self, text: str, offset: int, role: str) -> None:
        """Add text whose line ends and indentation count."""
        for index, line in enumerate(text.split("\n")):
            if index:
                self.line_break(offset - 1)
            if line:
                self.add(Span(line, offset, role=role))
            offset += len(line) + 1

    def add(self, span: Span) -> None:
        self._separate(span.offset)
        is_wrap = "\n" in self._space and not (self._last.isascii() or span.text[:1].isascii())
        if self._space and self._last and not is_wrap:
            self.spans.append(Span(" ", max(span.offset - 1, 0), role=span.role))
        self.spans.append(span)
        self._last = span.text[-1:] or self._last
        self._space, self._after_number = "", False

    def tag(self, text: str, offset: int) -> None:
        """Add a tag of SSML for the layout to act on. It changes no white space or paragraph."""
        if not text.startswith("</"):
            self._separate(offset)
            if self._space and self._last and self._last.isascii():
                self.spans.append(Span(" ", max(offset - 1, 0)))
                self._space = ""
        self.spans.append(Span(text, offset, role=Role.MARKED))

    def item_number(self, span: Span) -> None:
        """Add a list item's number, which stays on the line of the item's first paragraph."""
        self.add(span)
        self._after_number = True

    def label(self, role: str, label: str, offset: int) -> None:
        self.end_paragraph()
        self._separate(offset)
        self.spans.append(Span("", offset, role=role, label=" ".join(label.split())))

    def line_break(self, offset: int) -> None:
        if not self._pending:
            self.spans.append(Span("\n", offset, role=Role.WRAP))
            self._last = self._space = ""

    def title_break(self, offset: int) -> None:
        """End a line within a heading, which stays one paragraph."""
        if self._last and not self._pending:
            self.spans.append(Span(" ", offset, role=Role.WRAP))
            self._last = self._space = ""

    def end_paragraph(self, heading: str = "") -> None:
        if self._pending != "cell" and not self._after_number:
            self._pending = heading or self._pending or "paragraph"

    def start_row(self) -> None:
        self._pending = "paragraph" if self._pending in ("", "cell") else self._pending

    def next_cell(self) -> None:
        self._pending = "cell"

    def finish(self, offset: int) -> list[Span]:
        self.start_row()
        self._separate(offset)
        return self.spans

    def _separate(self, offset: int) -> None:
        """Write the pending separator: a comma between cells, or a line end after a paragraph."""
        pending, self._pending = self._pending, ""
        if pending == "cell":
            if self._last and not _ENDS_CLAUSE.search(self._last):
                self.spans.append(Span("，", offset))
            self._space = ""
        elif pending and self.spans:
            self.spans.append(
                Span("\n", offset, role=Role.PLAIN if pending == "paragraph" else pending)
            )
            self._last = self._space = ""
