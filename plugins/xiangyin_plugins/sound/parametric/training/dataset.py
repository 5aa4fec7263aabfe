"""The aligned and analysed corpus, kept on disk so that training can resume."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from xiangyin import InputError
from xiangyin.cli import progress
from xiangyin.files import load_model, save_model
from xiangyin.plugin import Language
from xiangyin_plugins.sound.parametric.frames import OUTPUTS
from xiangyin_plugins.sound.parametric.training.analysis import analyse
from xiangyin_plugins.sound.parametric.voice import Recorded
from xiangyin_plugins.toolkit.alignment import Aligned
from xiangyin_plugins.toolkit.corpora import Workers
from xiangyin_plugins.toolkit.dsp import STEP

PITCH, LEVEL = OUTPUTS, OUTPUTS + 1
"""The columns of ``frames`` that follow the outputs."""

STATE = np.dtype(
    [
        ("start", "i8"),  # frames
        ("length", "i4"),
        ("phone", "i4"),  # its index in the language, or -1 for silence
        ("state", "i4"),
        ("token", "i4"),  # counts the corpus's phones and silences
        ("recording", "i4"),
        ("neutral", "?"),
        ("medial", "?"),  # whether speech comes just before an initial, or just after a final
    ]
)
_KIND = "training-set"
_EDGE = 10  # frames kept of the silence around a recording
_ENOUGH_MEDIAL = 15  # states of a phone, for its shares to be measured on medial ones alone


@dataclass(frozen=True, slots=True)
class Dataset:
    """The analysed frames of a corpus, and a ``STATE`` record for each aligned state."""

    frames: np.ndarray
    states: np.ndarray
    base_pitch: float

    def recorded_phones(self, language: Language) -> dict[int, Recorded]:
        """Return the phones that the corpus has, by their indexes in the language."""
        phones, knot = {}, 2  # The first two knots are silence.
        for index, (name, spec) in enumerate(language.phones.items()):
            states = self.states[self.states["phone"] == index]
            if not len(states):
                continue
            count = int((states["state"] == 0).sum())
            # Beside a silence, a closure cannot be told from it, and a vowel trails off.
            states = (
                states[states["medial"]] if states["medial"].sum() >= _ENOUGH_MEDIAL else states
            )
            lengths = states["length"].reshape(-1, states["state"].max() + 1)
            shares = (lengths / lengths.sum(1, keepdims=True)).mean(0).round(4).tolist()
            phones[index] = Recorded(name, spec.ipa, count, knot, shares)
            knot += len(shares) + 1
        return phones


def prepare(
    folder: Path, aligned: Iterable[Aligned], language: Language, pitch: float, workers: Workers
) -> None:
    """Analyse the recordings that fit their text into ``folder``."""
    indexes = {name: index for index, name in enumerate(language.phones)}
    paths, tables = [], []
    for result in aligned:
        if not result.fault and not result.doubt:
            paths.append(result.recording.path)
            tables.append(np.array(list(_states(result, indexes, language)), STATE))
    frames = tokens = 0
    with (folder / "frames.f2").open("wb") as out:
        analysed = workers.map(analyse, ((path, pitch) for path in paths))
        for number, rows in enumerate(progress(analysed, "analysing", len(paths))):
            if isinstance(rows, InputError):
                raise rows
            rows.astype(np.float16).tofile(out)
            table = tables[number]
            table["start"] += frames
            table["token"] += tokens
            table["recording"] = number
            frames, tokens = frames + len(rows), table["token"][-1] + 1
    if not tables:
        raise InputError("no recording fits its text")
    save_model(
        folder / "states.npz", _KIND, 1, {"pitch": pitch}, {"states": np.concatenate(tables)}
    )


def load_dataset(folder: Path) -> Dataset:
    meta, arrays = load_model(folder / "states.npz", _KIND, 1)
    frames = np.memmap(folder / "frames.f2", np.float16, "r").reshape(-1, LEVEL + 1)
    return Dataset(frames, arrays["states"], meta["pitch"])


def _states(
    result: Aligned, indexes: dict[str, int], language: Language
) -> Iterator[tuple[int, ...]]:
    """Yield a recording's ``STATE`` records, with frames and tokens counted from its start."""
    lead = round(result.utterances[0].pause_before / STEP)
    now, token, medial = lead, 1, False
    yield lead - min(lead, _EDGE), min(lead, _EDGE), -1, 0, 0, 0, False, False
    lengths = iter(result.states)
    syllables = [s for utterance in result.utterances for s in utterance.syllables]
    for s in syllables:
        for phone in s.phones:
            if phone is s.phones[-1]:
                medial = not s.pause and s is not syllables[-1]
            for state, length in enumerate(next(lengths)):
                neutral = language.tones[s.tone].neutral
                yield now, length, indexes[phone.name], state, token, 0, neutral, medial
                now += length
            token += 1
        pause, is_last = round(s.pause / STEP), s is syllables[-1]
        if pause or is_last:
            kept = min(pause, _EDGE) if is_last else pause
            yield now, kept, -1, 0, token, 0, False, False
            now, token = now + pause, token + 1
