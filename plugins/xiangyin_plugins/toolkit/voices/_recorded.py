"""A recorded voice as stored: ``voice.json``, and flat files that are mapped into memory.

Version 1 has the three ``FILES``, and each of its syllables is an initial and a final. Version 2
adds ``SEGMENTS`` for a language of consonants and vowels, and is written only for those.
"""

import mmap
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from xiangyin import InputError
from xiangyin.files import check_header, read_manifest, refusing_damage
from xiangyin.plugin import PhoneSpec
from xiangyin_plugins.toolkit.dsp import RATE

_RELEASE = 16  # uses between two releases of the mapped audio

_SYLLABLE = np.dtype(
    [
        *((name, "<u4") for name in ("sound", "toned", "key")),
        ("roles", "u1"),
        ("context", "<u4", 5),
        ("recording", "<u4"),
        ("initial", "<i2"),  # indexes into the manifest's phones; -1 is none
        ("final", "<i2"),  # with segments, the first phone of the rime, as that is of the onset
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
_SEGMENT = np.dtype(
    [
        ("row", "<i4"),  # of its syllable
        ("phone", "<i2"),
        ("voiced", "?"),
        ("start", "<i4"),  # samples from its syllable's start
        ("end", "<i4"),
    ]
)


class RecordedVoice:
    """A voice that ``tts voice build`` made: its audio, and a row for each recorded syllable.

    docs/toolkit.md lists its members and the fields of ``syllables``.
    """

    FORMAT = "recorded-voice"
    VERSION = 2
    FILES: ClassVar[Mapping[str, np.dtype[Any]]] = {
        "audio.bin": np.dtype("<i2"),
        "marks.bin": np.dtype("<i4"),  # pitch marks, in samples from their syllable's start
        "syllables.bin": _SYLLABLE,
    }
    SEGMENTS = "segments.bin", _SEGMENT
    """The file with a record for each phone, in order, and their type."""
    MARGIN = 480
    """Samples of audio that are kept on each side of every syllable."""

    def __init__(self, folder: Path) -> None:
        manifest = self.manifest = check_header(
            read_manifest(folder), folder / "voice.json", self.FORMAT, self.VERSION
        )
        self._maps = [_mapped(folder / name, manifest) for name in self.FILES]
        self._uses = count(1)
        with refusing_damage(folder):
            self.audio, self.marks, self.syllables = map(
                np.frombuffer, self._maps, self.FILES.values()
            )
            name, record = self.SEGMENTS
            stored = _mapped(folder / name, manifest) if manifest["version"] > 1 else b""
            self.segments = np.frombuffer(stored, record)
            rows = self.syllables
            self._first_segments = np.searchsorted(self.segments["row"], np.arange(len(rows) + 1))
            self.base_pitch = float(manifest["base_pitch"])
            self.phones: list[str] = [str(phone) for phone in manifest["phones"]]
            self.names: list[str] = [str(name) for name in manifest["recordings"]]
            self.normalisers = {
                name: float(value) for name, value in manifest["normalisers"].items()
            }
            self._check()
            if len(self.segments):
                self._check_segments()
        self._numbers = {name: number for number, name in enumerate(self.names)}
        self._firsts = np.searchsorted(rows["recording"], np.arange(len(self.names) + 1)).tolist()
        counts = np.maximum(np.bincount(rows["final"]), 1)
        usual = np.bincount(rows["final"], rows["energy"]) / counts
        self.energy = rows["energy"] - usual[rows["final"]]
        """Of each syllable, in dB from the usual for its final."""
        self.level = float(10 * np.log10(np.mean(10 ** (usual[rows["final"]] / 10))))
        """The mean power of those usual levels, in dB against full scale."""

    def used(self) -> None:
        """Note that a sentence has been made from the audio.

        Every so often this returns the audio's pages to the system's cache. Otherwise a long text
        would come to hold the whole voice in memory.
        """
        if next(self._uses) % _RELEASE == 0 and hasattr(mmap, "MADV_DONTNEED"):
            self._maps[0].madvise(mmap.MADV_DONTNEED)

    def segments_of(self, row: int) -> slice:
        """A syllable's part of ``segments``; it is empty in a voice of initials and finals."""
        return slice(*self._first_segments[row : row + 2].tolist())

    def rows_saying(self, phones: Sequence[PhoneSpec]) -> list[int]:
        """The rows that have just these phones, in any tone."""
        if any(phone_id(phone) not in self.phones for phone in phones):
            return []
        indexes = [self.phones.index(phone_id(phone)) for phone in phones]
        if len(self.segments):
            rows = np.flatnonzero(np.diff(self._first_segments) == len(indexes))
            said = self.segments["phone"][self._first_segments[rows, None] + range(len(indexes))]
            return [int(row) for row in rows[(said == indexes).all(1)]]
        if len(indexes) > 2:
            return []
        initial, final = indexes if len(indexes) == 2 else (-1, indexes[0])
        matches = (self.syllables["initial"] == initial) & (self.syllables["final"] == final)
        return [int(row) for row in np.flatnonzero(matches)]

    def source(self, row: int) -> str:
        """A syllable's name: its recording, and its place there from 0."""
        number = int(self.syllables["recording"][row])
        return f"{self.names[number]}:{row - self._firsts[number]}"

    def row(self, source: str) -> int:
        """The row of the syllable that ``source`` names."""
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
        """Raise ``ValueError`` if a row points outside the files or has an impossible value."""
        rows = self.syllables
        ordered = [np.zeros_like(rows["burst"]), rows["burst"], rows["vowel"], rows["length"] - 1]
        if not (
            (np.diff(ordered, axis=0) >= 0).all()
            and (rows["start"] >= self.MARGIN).all()
            and (rows["start"] + rows["length"] + self.MARGIN <= len(self.audio)).all()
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

    def _check_segments(self) -> None:
        segments = self.segments
        lengths = self.syllables["length"][segments["row"]]
        bounds = [np.zeros_like(lengths), segments["start"], segments["end"], lengths]
        if not (
            np.isin(np.diff(segments["row"], prepend=-1), (0, 1)).all()
            and (segments["row"][0], segments["row"][-1]) == (0, len(self.syllables) - 1)
            and (np.diff(bounds, axis=0) >= 0).all()
            and 0 <= segments["phone"].min() <= segments["phone"].max() < len(self.phones)
        ):
            raise ValueError("the phones do not fit the syllables")


def phone_id(phone: PhoneSpec) -> str:
    """How a voice names a phone. Two languages share a phone if its name and IPA are the same."""
    return f"{phone.name} {phone.ipa}"


def recorded_voice(folder: Path | None) -> RecordedVoice | None:
    """The voice in a folder such as ``language.voice``, or None if it is not a recorded one."""
    if folder is None or read_manifest(folder).get("format") != RecordedVoice.FORMAT:
        return None
    return _load(folder.resolve(), (folder / "voice.json").stat().st_mtime_ns)


@lru_cache(4)
def _load(folder: Path, changed: int) -> RecordedVoice:
    """Open a voice. ``changed``, the manifest's time, only keeps the cache fresh."""
    return RecordedVoice(folder)


def _mapped(path: Path, manifest: Mapping[str, Any]) -> mmap.mmap:
    with refusing_damage(path), path.open("rb") as file:
        if path.stat().st_size != manifest["sizes"][path.name]:
            raise ValueError(f"it should have {manifest['sizes'][path.name]} bytes")
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
