"""A recorded voice as stored: ``voice.json``, and three flat files that are mapped into memory."""

import mmap
from collections.abc import Mapping
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np

from xiangyin import InputError
from xiangyin.files import check_header, read_manifest, refusing_damage
from xiangyin.plugin import Language
from xiangyin_plugins.dsp.frames import RATE

FORMAT, VERSION = "recorded-voice", 1
MARGIN = 480
"""Samples of audio that are kept on each side of every syllable."""

CLOSURE = 720
"""Samples before a burst that stand for its closure."""

_RELEASE = 16  # sentences

SYLLABLE = np.dtype(
    [
        *((name, "<u4") for name in ("sound", "toned", "key")),
        ("roles", "u1"),
        ("context", "<u4", 5),
        ("recording", "<u4"),
        ("initial", "<i2"),  # indexes into the manifest's phones; -1 is none
        ("final", "<i2"),
        ("tone", "u1"),
        ("linked", "?"),  # whether the next row follows it in the same recording
        ("rough", "?"),  # creaky, or with no steady pitch
        ("oddness", "<f4"),
        ("start", "<i8"),  # samples into the audio; the next four count from here
        *((name, "<i4") for name in ("burst", "voicing", "vowel", "length")),
        ("first_mark", "<i8"),
        ("marks", "<i4"),
        ("pitch", "<f4", 4),  # orthogonal coefficients, in semitones from the base pitch
        ("energy", "<f4"),  # dB of the final
        ("edges", "<f4", 2),  # dB of the first and last 30 ms
    ]
)
FILES: Mapping[str, np.dtype[Any]] = {
    "audio.bin": np.dtype("<i2"),
    "marks.bin": np.dtype("<i4"),  # from their syllable's start
    "syllables.bin": SYLLABLE,
}


class Voice:
    def __init__(self, folder: Path) -> None:
        manifest = self.manifest = check_header(
            read_manifest(folder), folder / "voice.json", FORMAT, VERSION
        )
        self._maps = [_mapped(folder / name, manifest) for name in FILES]
        self._uses = count(1)
        with refusing_damage(folder):
            self.audio, self.marks, self.syllables = map(np.frombuffer, self._maps, FILES.values())
            rows = self.syllables
            self.base_pitch = float(manifest["base_pitch"])
            self.phones: list[str] = [str(phone) for phone in manifest["phones"]]
            self.names: list[str] = [str(name) for name in manifest["recordings"]]
            self.normalisers = {
                name: float(value) for name, value in manifest["normalisers"].items()
            }
            self._check()
        self._numbers = {name: number for number, name in enumerate(self.names)}
        self._firsts = np.searchsorted(rows["recording"], np.arange(len(self.names) + 1)).tolist()
        counts = np.maximum(np.bincount(rows["final"]), 1)
        usual = np.bincount(rows["final"], rows["energy"]) / counts
        self.energy = rows["energy"] - usual[rows["final"]]
        """Of each syllable, in dB from the usual for its final."""

    def used(self) -> None:
        """Call after each use. Every so often the audio's pages go back to the system's cache, or
        a long text would come to hold the whole voice."""
        if next(self._uses) % _RELEASE == 0 and hasattr(mmap, "MADV_DONTNEED"):
            self._maps[0].madvise(mmap.MADV_DONTNEED)

    def source(self, row: int) -> str:
        """A syllable's name: its recording, and its place there from 0."""
        number = int(self.syllables["recording"][row])
        return f"{self.names[number]}:{row - self._firsts[number]}"

    def row(self, source: str) -> int:
        name, _, place = source.rpartition(":")
        number = self._numbers.get(name, -1)
        if (
            number < 0
            or not place.isdecimal()
            or int(place[:9]) >= self._firsts[number + 1] - self._firsts[number]
        ):
            raise InputError(f"the voice has no unit {source[:60]!r}; --explain lists their names")
        return int(self._firsts[number]) + int(place)

    def _check(self) -> None:
        rows = self.syllables
        ordered = [0 * rows["burst"], rows["burst"], rows["vowel"], rows["length"] - 1]
        if not (
            (np.diff(ordered, axis=0) >= 0).all()
            and (rows["start"] >= MARGIN).all()
            and (rows["start"] + rows["length"] + MARGIN <= len(self.audio)).all()
            and (rows["first_mark"] >= 0).all()
            and (
                (rows["marks"] > 0) & (rows["first_mark"] + rows["marks"] <= len(self.marks))
            ).all()
            and (rows["final"] >= 0).all()
            and max(rows["final"].max(), rows["initial"].max()) < len(self.phones)
            and rows["recording"].max() < len(self.names)
            and not rows["linked"][-1]
            and all(
                np.abs(rows[name]).max() < 200 for name in ("pitch", "energy", "edges", "oddness")
            )
            and 30 < self.base_pitch < RATE / 20
            and all(
                self.normalisers[name] > 0
                for name in ("context", "pitch", "duration", "energy", "edge-range")
            )
            and abs(self.normalisers["edge"]) < 200
        ):
            raise ValueError("the index does not fit the audio")


def is_recorded(folder: Path | None) -> bool:
    return folder is not None and read_manifest(folder).get("format") == FORMAT


def recorded_voice(language: Language) -> Voice | None:
    """The language's voice, unless that is a trained one."""
    return load_voice(language.voice) if language.voice and is_recorded(language.voice) else None


def load_voice(folder: Path) -> Voice:
    return _load(folder.resolve(), (folder / "voice.json").stat().st_mtime_ns)


@lru_cache(4)
def _load(folder: Path, changed: int) -> Voice:
    return Voice(folder)


def _mapped(path: Path, manifest: Mapping[str, Any]) -> mmap.mmap:
    with refusing_damage(path), path.open("rb") as file:
        if path.stat().st_size != manifest["sizes"][path.name]:
            raise ValueError(f"it should have {manifest['sizes'][path.name]} bytes")
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
