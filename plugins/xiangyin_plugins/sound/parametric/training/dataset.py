"""An aligned and analysed corpus, kept on disk so that training can resume."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from xiangyin import InputError, Syllable
from xiangyin.cli import progress
from xiangyin.files import load_model, save_model
from xiangyin.plugin import Language
from xiangyin_plugins.sound.parametric.frames import ROLES, roles
from xiangyin_plugins.sound.parametric.training.analysis import FRAME, Job, analyse
from xiangyin_plugins.sound.parametric.voice import Recorded
from xiangyin_plugins.toolkit.alignment import Aligned
from xiangyin_plugins.toolkit.corpora import Workers
from xiangyin_plugins.toolkit.dsp import STEP, middle_pitch
from xiangyin_plugins.toolkit.phonology import phone_classes

STATE = np.dtype(
    [
        ("length", "i4"),  # frames; the states follow each other with no gaps
        ("phone", "i4"),  # its index in the language, or -1 for silence
        ("state", "i4"),
        ("token", "i4"),  # counts the corpus's phones and silences
        ("syllable", "i4"),  # counts its syllables and silences
        ("role", "f2", ROLES),  # as ``frames.roles`` gives it
        ("medial", "?"),  # false of a syllable's first phone after a silence, and its last before
    ]
)
_KIND, _VERSION = "training-set", 3
_EDGE = 10  # frames kept of the silence around a recording
# So that voiced consonants are learned too, each plain voiceless one is given voice in this share
# of all the syllables, but in no more than the second share of its own.
_GIVEN_VOICE, _MOST_GIVEN_VOICE = 0.007, 0.3
_SHORTEST_VOICED = 0.05  # seconds of such a consonant


@dataclass(frozen=True, slots=True)
class Dataset:
    """One speaker's ``FRAME`` records, and a ``STATE`` record for each aligned state."""

    frames: np.ndarray
    states: np.ndarray
    language: Language
    base_pitch: float
    recordings: int

    def recorded_phones(self) -> dict[str, Recorded]:
        """Return the phones that the corpus has, by name."""
        spoken = self.states["phone"][(self.states["state"] == 0) & (self.states["phone"] >= 0)]
        counts = np.bincount(spoken, minlength=len(self.language.phones)).tolist()
        return {
            name: Recorded(name, spec.ipa, count, spec.is_final)
            for (name, spec), count in zip(self.language.phones.items(), counts, strict=True)
            if count
        }


def prepare(folder: Path, fitting: Sequence[Aligned], language: Language, workers: Workers) -> None:
    """Analyse one speaker's aligned recordings into ``folder``."""
    pitch = middle_pitch([result.recording.path for result in fitting])
    heard = Counter(s.phones[0].name for result in fitting for s in _syllables(result))
    jobs = [Job(r.recording.path, pitch, _to_voice(r, language, heard)) for r in fitting]
    if language.vowels:  # Such a language has voiced consonants of its own, or needs none.
        jobs = [job._replace(voiced=()) for job in jobs]
    tables = [np.array(list(_states(result, language)), STATE) for result in fitting]
    leads = [round(result.utterances[0].pause_before / STEP) for result in fitting]
    tokens = syllables = 0
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "frames.bin").open("wb") as out:
        analysed = progress(workers.map(analyse, jobs), "analysing", len(jobs))
        for frames, table, lead in zip(analysed, tables, leads, strict=True):
            if isinstance(frames, InputError):
                raise frames
            np.pad(frames, _EDGE)[lead : lead + table["length"].sum()].tofile(out)
            table["token"] += tokens
            table["syllable"] += syllables
            tokens, syllables = table["token"][-1] + 1, table["syllable"][-1] + 1
    meta = {"pitch": pitch, "recordings": len(tables)}
    save_model(folder / "states.npz", _KIND, _VERSION, meta, {"states": np.concatenate(tables)})


def load_dataset(folder: Path, language: Language) -> Dataset:
    meta, arrays = load_model(folder / "states.npz", _KIND, _VERSION)
    frames = np.memmap(folder / "frames.bin", FRAME, "r")
    return Dataset(frames, arrays["states"], language, meta["pitch"], meta["recordings"])


def _syllables(result: Aligned) -> list[Syllable]:
    return [s for utterance in result.utterances for s in utterance.syllables]


def _to_voice(result: Aligned, language: Language, heard: Counter[str]) -> list[tuple[int, int]]:
    """Pick a few unaspirated obstruents of a recording, and return their first and end frames.

    ``heard`` counts the corpus's initials, so that a rare one is picked more often.
    """
    chance, spans = random.Random(result.recording.name), []
    for s in _syllables(result):
        initial = s.phones[0]
        classes = phone_classes(language.phones[initial.name])
        is_plain = classes & {"stop", "affricate", "fricative"} and "aspirated" not in classes
        share = min(_GIVEN_VOICE * heard.total() / heard[initial.name], _MOST_GIVEN_VOICE)
        if is_plain and initial.duration >= _SHORTEST_VOICED and chance.random() < share:
            spans.append((round(s.start / STEP), round((s.start + initial.duration) / STEP)))
    return spans


def _states(result: Aligned, language: Language) -> Iterator[tuple[object, ...]]:
    """Yield a recording's ``STATE`` records, with tokens and syllables counted from its start."""
    indexes = {name: index for index, name in enumerate(language.phones)}
    yield _EDGE, -1, 0, 0, 0, 0, False
    token, count, medial = 1, 1, False
    lengths, syllables = iter(result.states), _syllables(result)
    for s in syllables:
        is_last = s is syllables[-1]
        for phone, role in zip(s.phones, roles(s, language), strict=True):
            if phone is s.phones[-1]:
                medial = not s.pause and not is_last
            elif phone is not s.phones[0]:
                medial = True
            for state, length in enumerate(next(lengths)):
                yield length, indexes[phone.name], state, token, count, role, medial
            token += 1
        count += 1
        if s.pause or is_last:
            yield _EDGE if is_last else round(s.pause / STEP), -1, 0, token, count, 0, False
            token, count = token + 1, count + 1
