"""The worker of ``tts book``. It streams one chapter to its file, in constant memory."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from xiangyin import InputError, Synthesizer
from xiangyin.audio import write_audio
from xiangyin.files import write_text
from xiangyin.plugin import Span
from xiangyin_plugins.tools.batch.book.guests import Guests
from xiangyin_plugins.tools.batch.book.m4b import ffmpeg
from xiangyin_plugins.tools.batch.reports import held_warnings


@dataclass(frozen=True, slots=True)
class Task:
    """A chapter's audio or timings, as the path's suffix says."""

    chapter: int
    settings: str  # the synthesizer's arguments and the cast's guests, as JSON
    spans: list[Span]
    path: Path
    tags: dict[str, str]
    stamp: str
    is_audio: bool = True


@dataclass(frozen=True, slots=True)
class Outcome:
    name: str
    seconds: float
    warnings: list[str]
    error: str


@lru_cache(maxsize=1)
def _synthesizer(settings: str, run: str) -> Synthesizer:
    arguments, guests = json.loads(settings)
    return Synthesizer(**arguments, plugins=Guests(**guests).as_plugins())


def record(run: str, task: Task) -> Outcome:
    """Make a task's file.

    ``run`` identifies this run of the command. It is part of the synthesizer's cache key, so that
    files edited since the last run are read again.
    """
    synthesizer = _synthesizer(task.settings, run)
    seconds, error = 0.0, ""
    with held_warnings() as warnings:
        try:
            if task.is_audio:
                seconds = _speak(synthesizer, task)
            else:  # The text is analysed again, so timings can be added to a finished book.
                write_text(task.path, synthesizer.export(task.path.suffix[1:].lower(), task.spans))
        except InputError as refusal:
            error = str(refusal)
    return Outcome(task.path.name, seconds, warnings if task.is_audio else [], error)


def _speak(synthesizer: Synthesizer, task: Task) -> float:
    """Write a chapter's audio, and return its seconds."""
    rate, count = synthesizer.sample_rate, 0

    def chunks() -> Iterator[NDArray[np.float32]]:
        nonlocal count
        for chunk in synthesizer.stream(task.spans):
            count += len(chunk.samples)
            yield chunk.samples

    if task.path.suffix == f".{ffmpeg.SUFFIX}":
        return ffmpeg.encode_chapter(task.path, chunks(), rate)
    write_audio(task.path, chunks(), rate, task.tags)
    return count / rate
