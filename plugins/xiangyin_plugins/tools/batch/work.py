"""The worker of ``tts batch``. It returns the files' bytes, so it needs no shared disk."""

import json
import secrets
from dataclasses import dataclass, field
from functools import lru_cache

from xiangyin import InputError, Synthesizer
from xiangyin.audio import encode_audio
from xiangyin_plugins.tools.batch.reports import held_warnings
from xiangyin_plugins.tools.batch.rows import Row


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
    """The job's cached synthesizer. Bad settings or a bad audio format fail here, not per row."""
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
        with held_warnings() as warnings:
            outcome = Outcome(row, warnings=warnings)
            try:
                _make(synthesizer, job, outcome)
            except InputError as error:
                outcome.files, outcome.error = {}, str(error)
        outcomes.append(outcome)
    return outcomes


def _make(synthesizer: Synthesizer, job: Job, outcome: Outcome) -> None:
    text = outcome.row.spans or outcome.row.text
    if job.audio:
        speech = synthesizer.speak(text, format=job.reader)
        utterances = speech.utterances
        outcome.files[job.audio] = encode_audio([speech.samples], speech.sample_rate, job.audio)
    else:
        utterances = synthesizer.analyze(text, format=job.reader).utterances
        if not utterances:
            raise InputError("nothing to say: the text has no words")
    outcome.seconds = round(utterances[-1].start + utterances[-1].duration, 3)
    if job.labels:
        outcome.files["lab"] = "".join(synthesizer.exporter("hts").export(utterances)).encode()
