"""Subtitle files as cues, in the order of their times.

pysubs2 parses one cue at a time. On a whole file it would give no line numbers, and would take
WebVTT's notes and identifiers, or a mistyped time, for text to be spoken.
"""

import logging
import math
import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import pysubs2

from xiangyin import InputError
from xiangyin.plugin import Span

_TIMING = re.compile(r"\s*[\d:：,，.]{5,} *[-—]+ *>")
_CLOCK = re.compile(r"(?:(\d+):)?(\d+):(\d+)(?:[,.:](\d+))?")
_ASS_CODES = re.compile(r"\{[^{}]*\}|\\[Nnh]")
_LRC_TIME = re.compile(r"\s*\[(\d{1,3}):(\d\d)(?:[.:](\d{1,3}))?\]")
_LRC_OFFSET = re.compile(r"^\s*\[offset: *([-+]?\d{1,7}) *\]", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Cue:
    start: float  # seconds
    end: float
    line: int
    rows: list[list[Span]]  # its lines on the screen

    @property
    def text(self) -> str:
        return " ".join("".join(span.text for span in row) for row in self.rows)


class _Line(NamedTuple):
    number: int
    offset: int
    text: str

    def span(self, start: int = 0, end: int | None = None) -> Span:
        return Span(self.text[start:end], self.offset + start, role="marked")


def read_cues(text: str, format: str) -> list[Cue]:
    """Parse subtitles. A cue that stands twice, as for an outline under the text, counts once."""
    cues = list(PARSERS[format](text))
    if not cues and text.strip():
        raise InputError(f"no cues of {format.upper()} were found; check the format", line=1)
    distinct = {(cue.start, cue.end, cue.text): cue for cue in reversed(cues) if cue.text.strip()}
    return sorted(distinct.values(), key=lambda cue: (cue.start, cue.line))


def _lines(text: str) -> Iterator[_Line]:
    offset = 0
    for number, line in enumerate(text.split("\n"), 1):
        yield _Line(number, offset, line.rstrip())
        offset += len(line) + 1


def _event(source: str, format: str, line: _Line) -> pysubs2.SSAEvent:
    try:
        with warnings.catch_warnings(action="ignore"):  # about margins and layers
            (event,) = pysubs2.SSAFile.from_string(source, format).events
    except (ValueError, TypeError):
        message = f"cannot read the cue's times in {line.text.strip()[:60]!r}"
        raise InputError(message, line=line.number) from None
    return event


def _timed_blocks(text: str, format: str) -> Iterator[Cue]:
    """SRT and WebVTT: perhaps a name, then a line of times, then text."""
    lines = list(_lines(text))
    timings = [
        i for i, line in enumerate(lines) if _TIMING.match(line.text) or _is_mistyped(lines, i)
    ]
    for first, following in pairwise([*timings, len(lines)]):
        body = lines[first + 1 : following]
        if following < len(lines) and body and body[-1].text.strip("\ufeff ").isdigit():
            body.pop()  # the next cue's number
        if format == "vtt":
            body = body[: next((i for i, line in enumerate(body) if not line.text), len(body))]
        event = _event(_in_full(lines[first].text), "srt", lines[first])
        rows = [[line.span(len(line.text) - len(line.text.lstrip()))] for line in body if line.text]
        yield Cue(event.start / 1000, event.end / 1000, lines[first].number, rows)


def _is_mistyped(lines: list[_Line], index: int) -> bool:
    """Whether a line that is not in the form of a timing was meant for one."""
    text = lines[index].text
    is_numbered = index > 0 and lines[index - 1].text.strip().isdigit()
    return is_numbered and ("-->" in text or bool(re.match(r"\s*\d+:\d+:\d+[,.]\d+\s", text)))


def _in_full(timing: str) -> str:
    """Rewrite a line's two times as SRT has them, adding missing hours and milliseconds."""
    clocks = _CLOCK.findall(timing.replace("：", ":").replace("，", ","))[:2]
    return " --> ".join(
        f"{hours or 0}:{minutes:0>2}:{seconds:0>2},{fraction:0<3}"
        for hours, minutes, seconds, fraction in clocks
    )


def _ass(text: str) -> Iterator[Cue]:
    for line in _lines(text):
        if not line.text.lstrip().startswith("Dialogue:"):
            continue
        event = _event(line.text, "ass", line)
        if event.is_drawing:
            continue
        rows: list[list[Span]] = [[]]
        position = len(line.text) - len(event.text)
        for code in _ASS_CODES.finditer(line.text, position):
            rows[-1].append(line.span(position, code.start()))
            position = code.end()
            if code[0] == r"\h":
                rows[-1].append(Span(" ", line.offset + code.start()))
            elif code[0][0] == "\\":
                rows.append([])
        rows[-1].append(line.span(position))
        yield Cue(event.start / 1000, event.end / 1000, line.number, rows)


def _lrc(text: str) -> Iterable[Cue]:
    """Parse LRC. A line may have several times, and lasts until the next line of the song."""
    shift = int(given[1]) / 1000 if (given := _LRC_OFFSET.search(text)) else 0.0
    cues, untimed = [], []
    for line in _lines(text):
        starts, position = [], 0
        while time := _LRC_TIME.match(line.text, position):
            starts.append(60 * int(time[1]) + float(f"{time[2]}.{time[3] or 0}") - shift)
            position = time.end()
        cues += [Cue(max(at, 0), math.inf, line.number, [[line.span(position)]]) for at in starts]
        if not starts and line.text.strip() and not re.match(r"\s*\[[A-Za-z#]+:", line.text):
            untimed.append(line.number)
    if cues and untimed:
        message = "lines without a time are not read: %d, the first at line %d"
        logging.getLogger("xiangyin").warning(message, len(untimed), untimed[0])
    times = sorted({cue.start for cue in cues})
    ends = dict(pairwise(times))
    return [replace(cue, end=ends.get(cue.start, math.inf)) for cue in cues]


PARSERS: dict[str, Callable[[str], Iterable[Cue]]] = {
    "srt": lambda text: _timed_blocks(text, "srt"),
    "vtt": lambda text: _timed_blocks(text, "vtt"),
    "ass": _ass,
    "ssa": _ass,
    "lrc": _lrc,
}
