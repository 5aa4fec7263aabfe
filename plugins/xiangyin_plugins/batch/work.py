"""What a worker does. It returns the files' bytes, so it needs no disk in common with the rest."""

import json
import logging
import secrets
import threading
from dataclasses import dataclass, field
from functools import lru_cache

from xiangyin import InputError, Synthesizer
from xiangyin.audio import encode_audio
from xiangyin_plugins.batch.rows import Row


@dataclass(frozen=True, slots=True)
class Job:
    """What to make of every row."""

    settings: str  # the synthesizer's arguments as JSON
    reader: str
    audio: str  # a suffix such as "wav", or empty for no audio
    labels: bool
    run: str = field(default_factory=secrets.token_hex)  # so that a worker reads edited files anew


@dataclass(slots=True)
class Outcome:
    row: Row
    files: dict[str, bytes] = field(default_factory=dict)  # by suffix
    seconds: float = 0.0
    warnings: list[str] = field(default_factory=list)
    error: str = ""


@lru_cache(maxsize=2)
def synthesizer_for(job: Job) -> Synthesizer:
    """A worker's synthesizer, tried once so that a fault of the settings is not every row's."""
    settings = json.loads(job.settings)
    settings["pins"] = {int(index): unit for index, unit in settings["pins"].items()}
    synthesizer = Synthesizer(**settings)
    if job.audio:
        encode_audio([], synthesizer.sample_rate, job.audio)
    return synthesizer


def work(job: Job, rows: list[Row]) -> list[Outcome]:
    synthesizer = synthesizer_for(job)
    outcomes = []
    for row in rows:
        outcome = Outcome(row)
        catcher = _Catcher(outcome.warnings)
        logging.getLogger("xiangyin").addFilter(catcher)
        try:
            _make(synthesizer, job, outcome)
        except InputError as error:
            outcome.files, outcome.error = {}, str(error)
        finally:
            logging.getLogger("xiangyin").removeFilter(catcher)
        outcomes.append(outcome)
    return outcomes


def _make(synthesizer: Synthesizer, job: Job, outcome: Outcome) -> None:
    if job.audio:
        speech = synthesizer.speak(outcome.row.text, format=job.reader)
        utterances = speech.utterances
        outcome.files[job.audio] = encode_audio([speech.samples], speech.sample_rate, job.audio)
    else:
        utterances = synthesizer.analyze(outcome.row.text, format=job.reader).utterances
        if not utterances:
            raise InputError("nothing to say: the text has no words")
    outcome.seconds = round(utterances[-1].start + utterances[-1].duration, 3)
    if job.labels:
        outcome.files["lab"] = "".join(synthesizer.exporter("hts").export(utterances)).encode()


class _Catcher(logging.Filter):
    """Holds back this thread's warnings, to be reported with their row."""

    def __init__(self, warnings: list[str]) -> None:
        super().__init__()
        self._warnings = warnings
        self._thread = threading.get_ident()

    def filter(self, record: logging.LogRecord) -> bool:
        if record.thread == self._thread:
            self._warnings.append(record.getMessage())
        return record.thread != self._thread
