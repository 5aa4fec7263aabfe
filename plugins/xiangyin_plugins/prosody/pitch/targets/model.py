"""The stored model: a melody for each language that it has heard, and one for any other."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from xiangyin.files import load_model, refusing_damage, save_model
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.targets.terms import TERMS
from xiangyin_plugins.toolkit.dsp import Floats
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, tone_system

KIND, VERSION = "prosody-targets", 1
SHIPPED = Path(__file__).parents[1] / "models" / "targets.npz"

ONSET, RIME, ENERGY, PAUSE = range(PITCH_POINTS, PITCH_POINTS + 4)
OUTPUTS = PAUSE + 1
"""The outputs are the semitones to add to a target's points, then the log factors on the onset's
and the rime's usual length, dB of energy, and seconds of pause."""

_LARGEST = 100  # of any number that a model may hold


@dataclass(frozen=True, slots=True, kw_only=True)
class Melody:
    """How one language is spoken, or any."""

    weights: Floats  # from the terms to the outputs
    step: float  # semitones between two Chao levels, in what the regression gives
    range: float  # semitones between levels 1 and 5, once the speakers' variance is restored
    tones: dict[str, str] = field(default_factory=dict)  # the language's ``tone_system``
    curves: dict[str, list[float]] = field(default_factory=dict)  # its targets as they were heard
    citation: dict[str, Any] | None = None  # from ``learn_forms``


@dataclass(frozen=True, slots=True)
class Model:
    shared: Melody
    heard: Sequence[Melody]

    def find_melody(self, language: Language) -> Melody:
        """A melody suits the languages with exactly its tones, so edited contours are obeyed."""
        tones = tone_system(language)
        return next((melody for melody in self.heard if melody.tones == tones), self.shared)

    def save(self, path: Path) -> None:
        melodies = [self.shared, *self.heard]
        names = "step", "range", "tones", "curves", "citation"
        meta = [{name: getattr(melody, name) for name in names} for melody in melodies]
        weights = np.array([melody.weights for melody in melodies], np.float16)
        save_model(path, KIND, VERSION, {"melodies": meta}, {"weights": weights})


def read_model(path: Path) -> Model:
    meta, arrays = load_model(path, KIND, VERSION)
    with refusing_damage(path):
        shared, *heard = (
            _check(Melody(weights=weights.astype(np.float32), **facts))
            for facts, weights in zip(meta["melodies"], arrays["weights"], strict=True)
        )
    return Model(shared, heard)


@lru_cache(1)
def read_shipped() -> Model:
    return read_model(SHIPPED)


def _check(melody: Melody) -> Melody:
    curves = np.array([[0] * PITCH_POINTS, *melody.curves.values()], float)
    if melody.weights.shape != (TERMS, OUTPUTS) or curves.ndim != 2:
        raise ValueError("the weights have another shape")
    sizes = np.abs(melody.weights).max(), np.abs(curves).max(), melody.range, 1 / melody.step
    if not all(0 <= size < _LARGEST for size in (*sizes, melody.step)):
        raise ValueError("a number is out of range")
    return melody
