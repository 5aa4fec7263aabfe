"""The lines of a text, as its reader gives them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto

from xiangyin._language.model import Language
from xiangyin._speech.stages import Span

LINE_END = re.compile(r"\r\n|[\n\r\u2028\u2029]")


class End(Enum):
    """How a line ends."""

    PARAGRAPH = auto()
    TYPED = auto()  # with a line end, which may be no more than a wrap
    UNFINISHED = auto()  # after a sentence, while the rest of the line is still to arrive
    WAITING = auto()  # not a line: no more text is ready, so nothing should be held back


_ENDS = {"wrap": End.TYPED, "unfinished": End.UNFINISHED, "waiting": End.WAITING}


@dataclass(slots=True)
class Line:
    spans: list[Span]
    end: End
    opens_paragraph: bool = True
    text: str = field(init=False)

    def __post_init__(self) -> None:
        self.text = "".join(span.text for span in self.spans)


class TextReader:
    """The default reader: plain text, which may hold inline marks."""

    def __init__(self, language: Language) -> None:
        pass

    def read(self, text: str) -> Iterator[Span]:
        return typed_spans(text, 0)


def typed_spans(text: str, offset: int) -> Iterator[Span]:
    """A span for each line of plain text, and one for each line end."""
    start = 0
    for end in LINE_END.finditer(text):
        yield Span(text[start : end.start()], offset + start, role="marked")
        yield Span("\n", offset + end.start(), role="wrap")
        start = end.end()
    if start < len(text):
        yield Span(text[start:], offset + start, role="marked")


def split_lines(spans: Iterable[Span]) -> Iterator[Line]:
    """Yield each line as soon as it is complete. Titles and the like are not spoken."""
    held: list[Span] = []
    for span in spans:
        if span.text == "\n":
            yield Line(held, _ENDS.get(span.role, End.PARAGRAPH))
            held = []
        elif span.role not in ("title", "author", "chapter"):
            held.append(span)
    if held:
        yield Line(held, End.PARAGRAPH)
