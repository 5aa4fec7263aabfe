"""The stored polyphone model. A character's part is unpacked when it is first met."""

import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import lru_cache
from pathlib import Path

import numpy as np

from xiangyin.files import load_model, refusing_damage, save_model

KIND, VERSION = "polyphone-model", 1
SHIPPED = Path(__file__).with_name("model.npz")
CEDICT, PYPINYIN, LARGE = 1, 2, 4
"""The word lists, as bits of a value in ``Polyphone.words``."""

SCALE = 20
"""Weights are stored as whole numbers, this many to 1."""


@dataclass(slots=True)
class Polyphone:
    """What is known of one character. Readings are indexes into ``readings``, the usual one first.

    A word is keyed with the character's index in it first, as ``1银行``.
    """

    readings: list[str]
    words: dict[str, int] = field(default_factory=dict)  # 8 * reading + the lists that have it
    by_pos: dict[str, int] = field(default_factory=dict)
    new_words: dict[str, int] = field(default_factory=dict)  # by the similarity step
    cues: dict[str, dict[str, dict[str, float]]] = field(default_factory=dict)  # see Semantics.cue
    weights: dict[str, list[int]] = field(default_factory=dict)  # one for each reading


@dataclass(slots=True)
class Tables:
    """What concerns all characters."""

    tags: dict[str, str]  # HowNet's part of speech for the segmenter's
    votes: dict[str, int]  # the weight of each kind of evidence
    traditional: dict[str, list[str]]  # characters with fewer readings than their simplified forms
    neighbours: dict[str, str] = field(default_factory=dict)  # the kinds of some characters


class Model:
    def __init__(self, path: Path) -> None:
        meta, arrays = load_model(path, KIND, VERSION)
        self._path = path
        with refusing_damage(path):
            self.tables = _checked(Tables(**meta["tables"]))
            self._syllables = [str(syllable) for syllable in meta["syllables"]]
            self._usual = arrays["usual"].astype(np.uint16).data
            self._packed = arrays["packed"].tobytes()
            ends = arrays["ends"].tolist()
            self._spans = dict(
                zip(meta["polyphones"], zip([0, *ends], ends, strict=False), strict=True)
            )
            if max(arrays["usual"].max(), 0) >= len(self._syllables):
                raise ValueError("a reading is missing")
        self.polyphones = self._spans.keys()
        self.polyphone = lru_cache(None)(self._unpack)

    def usual(self, char: str) -> str:
        """The reading of a character by itself; "" if it has none."""
        code = ord(char)
        return self._syllables[self._usual[code]] if code < len(self._usual) else ""

    def _unpack(self, char: str) -> Polyphone:
        start, end = self._spans[char]
        with refusing_damage(self._path):
            return Polyphone(
                *json.loads(zlib.decompressobj().decompress(self._packed[start:end], 1 << 26))
            )


def _checked(tables: Tables) -> Tables:
    for name, kind in (("tags", str), ("votes", int), ("traditional", list), ("neighbours", str)):
        if not all(isinstance(value, kind) for value in getattr(tables, name).values()):
            raise TypeError(f"the table of {name} holds something else")
    return tables


@lru_cache(4)
def load(path: Path) -> Model:
    return Model(path)


def save(
    path: Path, usual: Mapping[str, str], polyphones: Mapping[str, Polyphone], tables: Tables
) -> None:
    syllables = {reading: index for index, reading in enumerate(["", *sorted(set(usual.values()))])}
    codes = np.zeros(ord(max(usual)) + 1, np.uint16)
    codes[[ord(char) for char in usual]] = [syllables[reading] for reading in usual.values()]
    parts = [
        zlib.compress(
            json.dumps(
                list(_values(entry).values()), ensure_ascii=False, separators=(",", ":")
            ).encode(),
            9,
        )
        for entry in polyphones.values()
    ]
    meta = {
        "tables": _values(tables),
        "syllables": list(syllables),
        "polyphones": "".join(polyphones),
    }
    packed, ends = np.frombuffer(b"".join(parts), np.uint8), np.cumsum([len(p) for p in parts])
    save_model(path, KIND, VERSION, meta, {"usual": codes, "packed": packed, "ends": ends})


def _values(record: Polyphone | Tables) -> dict[str, object]:
    return {entry.name: getattr(record, entry.name) for entry in fields(record)}
