"""Plain text with inline marks.

``#1`` to ``#4`` fix a break and ``#0`` forbids one (before a digit: ``{#1}``). ``{hang2}`` reads
the text before it. ``{/}`` ends a word and ``{+}`` joins two. ``{*}`` turns emphasis on and off,
and ``{@lanzhou}`` switches language until ``{@}``.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from xiangyin._language.model import Language
from xiangyin._stages import Span
from xiangyin._text.readings import READING, is_syllabic
from xiangyin._utterance import Break, Style

_LINE = re.compile(r"[^\n\r\u2028\u2029]+")
_MARK = re.compile(
    r"(?<=[^\s#])#(?P<level>[0-4])(?![0-9])"
    r"|[{｛] ?(?:(?P<sign>[/+*]|#[0-4])|@(?P<language>[\w-]{0,64})"
    rf"|(?P<readings>{READING}(?: +{READING})*)) ?[}}｝]"
)
_ASCII_RUN = re.compile(r"[!-~]{1,200}$")


class MarkedTextReader:
    """The default reader. Each line ends a sentence, and what its marks have turned on."""

    def __init__(self, language: Language) -> None:
        pass

    def read(self, text: str) -> Iterator[Span]:
        for line in _LINE.finditer(text):
            yield from _spans(line[0], line.start())
            yield Span("\n", line.end())


def _spans(line: str, offset: int) -> Iterator[Span]:
    # Text that is marked as far as its #4 is taken to be marked in full.
    phrased_to = max((m.end() for m in _MARK.finditer(line) if _level(m) == "4"), default=0)
    state = Span("", 0)
    position = 0
    for mark in _MARK.finditer(line):
        state.phrased = position < phrased_to
        span = replace(state, text=line[position : mark.start()], offset=offset + position)
        position = mark.end()
        if mark["readings"]:
            yield from _read_as(span, mark)
            continue
        if level := _level(mark):
            span.break_after = Break(int(level))
        elif mark["sign"] in ("/", "+"):
            span.ends_word = mark["sign"] == "/"
        elif mark["sign"] == "*":
            state.style = Style(emphasis=0 if state.style.emphasis else 2)
        else:
            state.language = mark["language"]
        yield span
    yield replace(state, text=line[position:], offset=offset + position, phrased=False)


def _level(mark: re.Match[str]) -> str:
    return mark["level"] or (mark["sign"] or "")[1:]


def _read_as(span: Span, mark: re.Match[str]) -> Iterator[Span]:
    """Readings cover as many characters, or else the run of ASCII, that stands before them."""
    readings = tuple(mark["readings"].split())
    cut = len(span.text)
    if run := _ASCII_RUN.search(span.text[-200:]):
        cut -= len(run[0])
    else:
        while cut and len(span.text) - cut < len(readings) and is_syllabic(span.text[cut - 1]):
            cut -= 1
    if cut == len(span.text):  # Nothing to read so: the braces are ordinary text.
        yield replace(span, text=span.text + mark[0])
        return
    yield replace(span, text=span.text[:cut])
    yield replace(span, text=span.text[cut:], offset=span.offset + cut, readings=readings)
