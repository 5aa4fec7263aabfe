"""The ``maxent`` phraser: a log-linear model of each juncture, which learns from little data."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np

from xiangyin import Utterance
from xiangyin.files import load_model, refusing_damage, save_model
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.phrasing.corpus import Marked
from xiangyin_plugins.prosody.phrasing.junctures import juncture_facts
from xiangyin_plugins.prosody.phrasing.rules import set_word_breaks
from xiangyin_plugins.prosody.phrasing.tokens import Token, tokens
from xiangyin_plugins.toolkit.learning import train_classifier

KIND, VERSION = "phrasing-maxent", 1
SHIPPED = Path(__file__).with_name("models") / "maxent.npz"
_LEVELS = 4
_THRESHOLDS = (0.5, 0.35, 0.4)  # the chances of at least #1, #2 and #3 from which they are set
_L2 = 4.0

# Each template joins facts of ``juncture_facts`` into a feature. KIND is a tag's first letter.
_WRITTEN = """
    0:WORD, 1:WORD, 0:POS, 1:POS, -1:POS, 0:GUESS, 0:DEGREE, 0:AD, 0:SINCE, 0:UNTIL,
    0:KIND 1:KIND, 0:LENGTH 1:LENGTH, 0:KIND 0:LENGTH, 1:KIND 1:LENGTH, -1:KIND 0:KIND 0:LENGTH,
    0:KIND 0:LENGTH 1:LENGTH, 1:KIND 0:LENGTH 1:LENGTH, 0:KIND 0:LENGTH 1:KIND 1:LENGTH,
    -1:LENGTH 0:LENGTH 1:LENGTH, 0:LENGTH 1:LENGTH 2:LENGTH, 1:KIND 1:LENGTH 2:KIND,
    0:WORD 1:LENGTH, 0:LENGTH 1:WORD, 0:WORD 1:KIND, 0:KIND 1:WORD, 2:WORD,
    0:DEGREE 0:GUESS, 0:DEGREE -1:DEGREE, 0:DEGREE 1:DEGREE, 0:DEGREE 0:SINCE, 0:DEGREE 0:UNTIL,
    0:DEGREE 0:LENGTH 1:LENGTH, 0:SINCE 0:UNTIL, 0:LENGTH 0:SINCE 1:LENGTH, 1:LENGTH 0:UNTIL,
    0:GUESS -1:GUESS 1:GUESS, 0:LEFT 0:RIGHT, 0:LEFT 0:DEGREE,
    0:RIGHT 0:DEGREE
"""
_TEMPLATES = [template.split() for template in _WRITTEN.split(",")]
_WIDEST = 7  # syllables; a wider constituent counts as this


class MaxEnt:
    """The phraser of commercial mode, whose shipped model learned from open text alone."""

    def __init__(self, language: Language, model: Path = SHIPPED) -> None:
        self._rows, self._weights = _load(model)

    def predict(self, utterance: Utterance) -> None:
        words, find = tokens(utterance), self._rows.get
        rows = [[find(name, -1) for name in features] for features in _features(words)]
        scores = self._weights[rows].sum(1)
        odds = np.exp(scores - scores.max(1, keepdims=True))[:, ::-1].cumsum(1)
        reached = odds[:, 2::-1] / odds[:, 3:] > _THRESHOLDS
        set_word_breaks(utterance, words, np.where(reached, (1, 2, 3), 0).max(1).tolist())


def train_maxent(path: Path, corpus: Sequence[Marked]) -> None:
    examples = []
    for marked in corpus:
        words = tokens(marked.utterance)
        examples += list(zip(_features(words), marked.after(words), strict=True))[:-1]
    weights = train_classifier(examples, _LEVELS, l2=_L2, min_count=2)
    table = np.array(list(weights.values()), np.float16)
    save_model(path, KIND, VERSION, {"features": list(weights)}, {"weights": table})


def _features(words: list[Token]) -> Iterator[list[str]]:
    """Yield each juncture's features. The stored model is keyed by these strings."""
    junctures = list(juncture_facts(words))
    degrees = [int(facts["0:DEGREE"]) for facts in junctures]
    edge: Mapping[str, str] = dict.fromkeys(junctures[0], "")
    for index, known in enumerate(junctures):
        before = junctures[index - 1] if index else edge
        after = junctures[index + 1] if index + 1 < len(words) else edge
        facts = {
            **known,
            **{f"2:{name}": after[f"1:{name}"] for name in ("POS", "LENGTH", "WORD")},
            "-1:GUESS": before["0:GUESS"],
            "1:GUESS": after["0:GUESS"],
            "0:LEFT": str(_width(words, degrees, index, -1)),
            "0:RIGHT": str(_width(words, degrees, index, 1)),
        }
        facts |= {f"{offset}:KIND": facts[f"{offset}:POS"][:1] for offset in range(-1, 3)}
        yield [f"{n} {' '.join(facts[key] for key in keys)}" for n, keys in enumerate(_TEMPLATES)]


def _width(words: list[Token], degrees: list[int], index: int, step: int) -> int:
    """The syllables to one side of a juncture, as far as one that is no closer in syntax."""
    size, place = 0, index + step
    while size < _WIDEST and -1 <= place < len(words):
        size += len(words[place + (step < 0)].text)
        if place < 0 or degrees[place] >= degrees[index]:
            break
        place += step
    return min(size, _WIDEST)


@lru_cache(2)
def _load(path: Path) -> tuple[dict[str, int], np.ndarray]:
    """Each feature's row, and the weights. A last row of zeros is for unknown features."""
    meta, arrays = load_model(path, KIND, VERSION)
    with refusing_damage(path):
        rows = {str(name): row for row, name in enumerate(meta["features"])}
        weights = arrays["weights"].astype(np.float32).reshape(len(rows), _LEVELS)
        return rows, np.pad(weights, ((0, 1), (0, 0)))
