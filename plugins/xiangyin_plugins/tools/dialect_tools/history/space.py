"""The space of etyma, in which two lie close if most dialects pronounce them alike."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from xiangyin.files import load_model, refusing_damage, save_model
from xiangyin_plugins.toolkit.chinese import middle_chinese
from xiangyin_plugins.tools.dialect_tools.history.etyma import Etyma, Etymon

SHIPPED = Path(__file__).with_name("model.npz")
PARTS = ("initial", "final", "tone")
_FORMAT, _VERSION = "xiangyin-etyma", 1

Vectors = NDArray[np.float32]


class Space:
    """The etyma, and for each of ``PARTS`` a matrix with a unit vector for each etymon."""

    def __init__(self, path: Path = SHIPPED) -> None:
        meta, arrays = load_model(path, _FORMAT, _VERSION)
        with refusing_damage(path):
            rows = zip(meta["chars"], meta["readings"], arrays["counts"].tolist(), strict=True)
            self.etyma = Etyma([Etymon(*row) for row in rows], middle_chinese())
            self.vectors = [unit_rows(arrays[part].astype(np.float32)) for part in PARTS]


def save_space(path: Path, etyma: Sequence[Etymon], vectors: Sequence[Vectors]) -> None:
    """Store each vector's direction in bytes."""
    meta = {"chars": "".join(e.char for e in etyma), "readings": [e.reading for e in etyma]}
    arrays = {
        part: np.round(63 * rows / np.abs(rows).max(axis=1, keepdims=True)).astype(np.int8)
        for part, rows in zip(PARTS, vectors, strict=True)
    }
    counts = np.array([etymon.count for etymon in etyma], np.int32)
    save_model(path, _FORMAT, _VERSION, meta, {"counts": counts, **arrays})


def unit_rows(rows: Vectors) -> Vectors:
    scaled: Vectors = rows / np.maximum(np.linalg.norm(rows, axis=1, keepdims=True), 1e-9)
    return scaled
