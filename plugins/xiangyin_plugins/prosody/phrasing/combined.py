"""The ``combined`` phraser: a MaxEnt model and a small network vote on each syllable."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

import numpy as np

from xiangyin import Utterance
from xiangyin.files import load_model, refusing_damage
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.phrasing.breaths import set_breaks
from xiangyin_plugins.prosody.phrasing.features import DEEP_INPUTS, DEEP_ROWS, WIDE_ROWS, hashed

KIND, VERSION = "phrasing-combined", 1
SHIPPED = Path(__file__).with_name("models") / "combined.npz"
DILATIONS = (1, 2, 4, 1)
SCALE = 32
"""The two tables are stored as whole numbers, this many to 1."""

_WIDE_SHARE = 0.4


class Combined:
    def __init__(self, language: Language, model: Path = SHIPPED) -> None:
        self._weights = _load(model)

    def predict(self, utterance: Utterance) -> None:
        reached = at_least(self._weights, *hashed(utterance)) > self._weights["thresholds"]
        set_breaks(utterance, (reached * (1, 2, 3)).max(1).tolist())


def at_least(weights: Mapping[str, np.ndarray], deep: np.ndarray, wide: np.ndarray) -> np.ndarray:
    """For each syllable, the chances of a break of at least 1, 2 and 3."""
    state = weights["table"][deep].reshape(len(deep), -1).astype(np.float32) @ weights["in"]
    width = state.shape[1]
    for block, gap in enumerate(DILATIONS):
        taps = state @ weights[f"conv{block}"]
        hidden = taps[:, width:-width] + weights[f"bias{block}"]
        hidden[gap:] += taps[:-gap, :width]
        hidden[:-gap] += taps[gap:, -width:]
        state += np.maximum(hidden, 0)
    scores = (1 - _WIDE_SHARE) * (state @ weights["out"])
    scores += weights["wide"][wide].sum(1, dtype=np.float32) * np.float32(_WIDE_SHARE / SCALE)
    odds = np.exp(scores - scores.max(1, keepdims=True))[:, ::-1].cumsum(1)
    return np.asarray(odds[:, 2::-1] / odds[:, 3:])


@lru_cache(2)
def _load(path: Path) -> dict[str, np.ndarray]:
    _, arrays = load_model(path, KIND, VERSION)
    with refusing_damage(path):
        weights = {k: a if a.dtype == np.int8 else a.astype(np.float32) for k, a in arrays.items()}
        deep, wide = np.full((2, DEEP_INPUTS), DEEP_ROWS - 1), np.full((2, 1), WIDE_ROWS - 1)
        if (at_least(weights, deep, wide) > weights["thresholds"]).shape != (2, 3):
            raise ValueError("the network has another shape")
    return weights
