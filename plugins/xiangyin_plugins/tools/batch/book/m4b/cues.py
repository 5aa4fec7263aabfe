"""Joins the chapters' subtitles into one file, at the times of the whole book."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import count
from pathlib import Path

FORMATS = ("srt", "vtt", "lrc")
_CLOCK = re.compile(r"(\d{2,4}):(\d\d):(\d\d)([,.])(\d{3})")
_STAMP = re.compile(r"\[(\d{2,6}):(\d\d\.\d\d)\]")


def join_cues(chapters: Iterable[tuple[Path, float]], format: str) -> Iterator[str]:
    """Yield the text, from each chapter's file and the second at which the chapter starts."""
    numbers = count(1)
    if format == "vtt":
        yield "WEBVTT\n\n"
    for path, start in chapters:
        text = path.read_text("utf-8")
        if format == "lrc":
            lines = text.splitlines(keepends=True)
            yield from (_STAMP.sub(partial(_move_stamp, start), line, count=1) for line in lines)
            continue
        for cue in filter(None, text.removeprefix("WEBVTT\n\n").split("\n\n")):
            numbered = f"{next(numbers)}\n{cue.partition(chr(10))[2]}" if format == "srt" else cue
            yield _CLOCK.sub(partial(_move_clock, start), numbered, count=2) + "\n\n"


def _move_clock(start: float, clock: re.Match[str]) -> str:
    hours, minutes, seconds, point, thousandths = clock.groups()
    time = start + 3600 * int(hours) + 60 * int(minutes) + float(f"{seconds}.{thousandths}")
    whole, rest = divmod(round(time * 1000), 1000)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{point}{rest:03}"


def _move_stamp(start: float, stamp: re.Match[str]) -> str:
    whole, rest = divmod(round((start + 60 * int(stamp[1]) + float(stamp[2])) * 100), 100)
    return f"[{whole // 60:02}:{whole % 60:02}.{rest:02}]"
