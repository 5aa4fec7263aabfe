"""Writes a recorded voice from aligned recordings, one at a time."""

import gc
import json
import logging
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from xiangyin import InputError, Synthesizer
from xiangyin.files import Terms, write_text
from xiangyin.plugin import Language
from xiangyin_plugins.sound.units.costs import estimate_normalisers
from xiangyin_plugins.sound.units.cutting import Timing, cut
from xiangyin_plugins.sound.units.description import Describer
from xiangyin_plugins.sound.units.facts import facts
from xiangyin_plugins.sound.units.oddness import oddness
from xiangyin_plugins.toolkit.alignment import Aligned
from xiangyin_plugins.toolkit.corpora import Workers
from xiangyin_plugins.toolkit.dsp import RATE
from xiangyin_plugins.toolkit.phonology import tone_system
from xiangyin_plugins.toolkit.voices import RecordedVoice, phone_id

log = logging.getLogger("xiangyin")


def build_voice(
    folder: Path,
    aligned: Iterable[Aligned],
    synthesizer: Synthesizer,
    pitch: float,
    terms: Terms,
    workers: Workers,
) -> dict[str, Any]:
    """Write a recorded voice into ``folder`` and return its manifest.

    ``pitch`` is the speaker's median, in Hz.
    """
    language = synthesizer.language
    names, syllables = _write_files(folder, aligned, language, pitch, workers)
    manifest = {
        "format": RecordedVoice.FORMAT,
        "version": RecordedVoice.VERSION,
        "backends": ["psola", "concat"] if syllables == len(names) else ["concat", "psola"],
        "credit": terms.credit,
        "licence": terms.licence,
        "language": language.name,
        "tones": tone_system(language),
        "sample_rate": RATE,
        "base_pitch": round(pitch, 1),
        "syllables": syllables,
        "normalisers": dict.fromkeys(
            ("context", "pitch", "duration", "energy", "edge", "edge-range"), 1.0
        ),
        "sizes": {name: (folder / name).stat().st_size for name in RecordedVoice.FILES},
        "phones": [phone_id(spec) for spec in language.phones.values()],
        "recordings": names,
    }
    # The voice must load before its normalisers can be estimated, so it is saved twice.
    _save(folder, manifest)
    trial = synthesizer.analyze(facts().get("trial").text().replace(" ", "")).utterances
    manifest["normalisers"] = estimate_normalisers(RecordedVoice(folder), language, trial)
    gc.collect()  # Unmaps the files: on Windows, their folder could not be renamed.
    _save(folder, manifest)
    return manifest


def _save(folder: Path, manifest: Mapping[str, object]) -> None:
    write_text(folder / "voice.json", json.dumps(manifest, ensure_ascii=False, indent=1) + "\n")


def _write_files(
    folder: Path, aligned: Iterable[Aligned], language: Language, pitch: float, workers: Workers
) -> tuple[list[str], int]:
    """Write the three data files, and return the recordings' names and the number of syllables.

    Audio and marks go straight to disk, so that memory does not grow with the corpus.
    """
    describer, waiting = Describer(language), deque[Aligned]()

    def jobs() -> Iterator[tuple[Path, list[Timing], float]]:
        for result in aligned:
            if not result.fault and not result.doubt:
                waiting.append(result)
                yield result.recording.path, list(_timings(result, language)), pitch

    names: list[str] = []
    table, shapes = bytearray(), bytearray()
    with (folder / "audio.bin").open("wb") as audio, (folder / "marks.bin").open("wb") as marks:
        for piece in workers.map(cut, jobs()):
            result = waiting.popleft()
            if isinstance(piece, InputError):
                log.warning("%s: %s", result.recording.place, piece)
                continue
            rows = piece.rows
            _describe(rows, result, describer, language)
            rows["recording"] = len(names)
            rows["start"] += audio.tell() // RecordedVoice.FILES["audio.bin"].itemsize
            rows["first_mark"] += marks.tell() // RecordedVoice.FILES["marks.bin"].itemsize
            audio.write(piece.audio.astype(RecordedVoice.FILES["audio.bin"]).tobytes())
            marks.write(piece.marks.astype(RecordedVoice.FILES["marks.bin"]).tobytes())
            table += rows.tobytes()
            shapes += piece.shapes.tobytes()
            names.append(result.recording.name)
    if not names:
        raise InputError("no recording could be used")
    rows = np.frombuffer(table, RecordedVoice.FILES["syllables.bin"])
    rows["oddness"] = oddness(np.frombuffer(shapes, "f2").reshape(len(rows), -1), rows["sound"])
    (folder / "syllables.bin").write_bytes(table)
    return names, len(rows)


def _describe(rows: np.ndarray, result: Aligned, describer: Describer, language: Language) -> None:
    """Fill in what the text says of a recording's syllables."""
    described = [one for utterance in result.utterances for one in describer.describe(utterance)]
    for name, column in zip(described[0]._fields, zip(*described, strict=True), strict=True):
        rows[name] = column
    index = list(language.phones).index
    syllables = [s for utterance in result.utterances for s in utterance.syllables]
    rows["initial"] = [index(s.phones[0].name) if len(s.phones) > 1 else -1 for s in syllables]
    rows["final"] = [index(s.phones[-1].name) for s in syllables]
    rows["tone"] = [s.tone for s in syllables]
    rows["linked"][:-1] = True


def _timings(result: Aligned, language: Language) -> Iterator[Timing]:
    for s in (s for utterance in result.utterances for s in utterance.syllables):
        classes = language.phones[s.phones[0].name].classes
        bursts = not classes.isdisjoint(("stop", "affricate"))
        yield Timing(s.start, s.end - s.phones[-1].duration, s.end, bursts, "voiced" in classes)
