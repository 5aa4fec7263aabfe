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
from xiangyin.plugin import Span
from xiangyin_plugins.tools.batch.reports import held_warnings


@dataclass(frozen=True, slots=True)
class Task:
    settings: str  # the synthesizer's arguments as JSON
    spans: list[Span]
    path: Path
    tags: dict[str, str]
    stamp: str


@dataclass(frozen=True, slots=True)
class Outcome:
    name: str
    stamp: str
    seconds: float
    warnings: list[str]
    error: str


@lru_cache(maxsize=1)
def _synthesizer(settings: str, run: str) -> Synthesizer:
    return Synthesizer(**json.loads(settings))


def record(run: str, task: Task) -> Outcome:
    """Speak a chapter into its file.

    ``run`` identifies this run of the command. It is part of the synthesizer's cache key, so that
    files edited since the last run are read again.
    """
    synthesizer = _synthesizer(task.settings, run)
    count, error = 0, ""

    def chunks() -> Iterator[NDArray[np.float32]]:
        nonlocal count
        for chunk in synthesizer.stream(task.spans):
            count += len(chunk.samples)
            yield chunk.samples

    with held_warnings() as warnings:
        try:
            write_audio(task.path, chunks(), synthesizer.sample_rate, task.tags)
        except InputError as refusal:
            error = str(refusal)
    return Outcome(task.path.name, task.stamp, count / synthesizer.sample_rate, warnings, error)
