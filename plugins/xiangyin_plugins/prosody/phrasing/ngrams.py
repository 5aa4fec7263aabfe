"""N-gram models with Good-Turing discounts and back-off, in which a pause is a word."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from xiangyin.files import load_model, refusing_damage, save_model
from xiangyin_plugins.prosody.phrasing.tokens import Token

PAUSE = "△"
SHIPPED = Path(__file__).with_name("models") / "pauses.npz"
_KIND, _VERSION = "pause-model", 1
_DISCOUNTED = 5  # Counts above this are trusted as they are.
_RARE = 8  # A word seen less often stands for its part of speech and length.
_UNSEEN = -14.0  # the log probability of an unknown word


@dataclass(slots=True)
class NGrams:
    """Log probabilities and back-off weights (base e), keyed by an n-gram joined with spaces."""

    order: int
    logs: dict[str, float]
    back_offs: dict[str, float]

    def names(self, tokens: Iterable[Token]) -> list[str]:
        """Return each token's text, or its class if the model does not know the word."""
        return [token.text if token.text in self.logs else _class_of(token) for token in tokens]

    def log(self, words: Sequence[str]) -> float:
        """Return the log probability of the last word, given the ones before it."""
        total = 0.0
        for start in range(max(len(words) - self.order, 0), len(words)):
            if (found := self.logs.get(" ".join(words[start:]))) is not None:
                return total + found
            total += self.back_offs.get(" ".join(words[start:-1]), 0.0)
        return total + _UNSEEN

    def pause_odds(self, left: Sequence[str], right: Sequence[str]) -> float:
        """Return the log odds of a pause between the ``left`` words and the ``right`` ones."""
        before, after = [PAUSE, *left[-2:]][-2:], [*right[:2], PAUSE][: self.order - 1]
        paused, plain = [*before, PAUSE, *after], [*before, *after]
        odds = sum(self.log(paused[:end]) for end in range(3, len(paused) + 1))
        return odds - sum(self.log(plain[:end]) for end in range(3, len(plain) + 1))

    def stored(self) -> tuple[dict[str, Any], dict[str, np.ndarray]]:
        """Return the header and the arrays for a model file; ``restored`` reads them back."""
        values = [(log, self.back_offs.get(gram, 0.0)) for gram, log in self.logs.items()]
        meta = {"order": self.order, "grams": "\n".join(self.logs)}
        return meta, {"logs": np.array(values, np.float16)}

    @classmethod
    def restored(cls, meta: dict[str, Any], arrays: dict[str, np.ndarray]) -> "NGrams":
        grams = meta["grams"].split("\n")
        logs, back_offs = (
            dict(zip(grams, column, strict=True)) for column in arrays["logs"].T.tolist()
        )
        return cls(int(meta["order"]), logs, back_offs)


def estimate(sentences: Sequence[Sequence[tuple[Token, bool]]], order: int) -> NGrams:
    """Estimate a model from sentences of (word, whether a pause follows) pairs.

    An n-gram that is seen only once is left to back-off.
    """
    seen = Counter(token.text for sentence in sentences for token, _ in sentence)
    counts: list[Counter[tuple[str, ...]]] = [Counter() for _ in range(order)]
    for sentence in sentences:
        words = [PAUSE]
        for token, pause in sentence:
            words.append(token.text if seen[token.text] >= _RARE else _class_of(token))
            if pause:
                words.append(PAUSE)
        for size, counter in enumerate(counts, 1):
            counter.update(zip(*(words[shift:] for shift in range(size)), strict=False))
    total = counts[0].total()
    model = NGrams(order, {word: math.log(n / total) for (word,), n in counts[0].items()}, {})
    for counter in counts[1:]:
        _add_order(model, counter)
    return model


def _add_order(model: NGrams, counts: Counter[tuple[str, ...]]) -> None:
    """Add the n-grams of the next order to the model, with their histories' back-off weights."""
    kinds = Counter(counts.values())
    totals: Counter[tuple[str, ...]] = Counter()
    kept: dict[tuple[str, ...], list[tuple[str, ...]]] = defaultdict(list)
    for gram, count in counts.items():
        totals[gram[:-1]] += count
        if count > 1:
            kept[gram[:-1]].append(gram)
    for history, grams in kept.items():
        shares = [_discounted(counts[gram], kinds) / totals[history] for gram in grams]
        lower = sum(math.exp(model.log(gram[1:])) for gram in grams)
        model.back_offs[" ".join(history)] = math.log(
            max(1 - sum(shares), 0.01) / max(1 - lower, 0.01)
        )
        model.logs |= {" ".join(g): math.log(share) for g, share in zip(grams, shares, strict=True)}


def _discounted(count: int, kinds: Counter[int]) -> float:
    """Good-Turing: (r + 1) N(r + 1) / N(r)."""
    if count > _DISCOUNTED or not kinds[count + 1]:
        return count
    return min((count + 1) * kinds[count + 1] / kinds[count], count)


def _class_of(token: Token) -> str:
    return f"{token.pos}{min(len(token.text), 3)}"


def save_pauses(path: Path, model: NGrams) -> None:
    save_model(path, _KIND, _VERSION, *model.stored())


@lru_cache(2)
def load_pauses(path: Path) -> NGrams:
    stored = load_model(path, _KIND, _VERSION)
    with refusing_damage(path):
        return NGrams.restored(*stored)
