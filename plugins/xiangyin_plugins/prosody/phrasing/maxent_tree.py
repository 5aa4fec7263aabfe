"""The ``maxent-tree`` phraser: a beam search over phrases, which the binary tree may prune."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np

from xiangyin import Break, Utterance
from xiangyin.files import load_model, refusing_damage, save_model
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.phrasing import ngrams
from xiangyin_plugins.prosody.phrasing.corpus import Marked
from xiangyin_plugins.prosody.phrasing.rules import set_word_breaks
from xiangyin_plugins.prosody.phrasing.tokens import Token, tokens
from xiangyin_plugins.prosody.phrasing.tree import subtrees
from xiangyin_plugins.toolkit.learning import train_ranker

KIND, VERSION = "phrasing-maxent-tree", 1
SHIPPED = Path(__file__).with_name("models") / "maxent-tree.npz"
WEIGHT = 0.075
"""The paper's share for the general language model."""

_MOST_WORDS = {Break.WORD: 4, Break.PHRASE: 9}
_BEAM = 4
_LEAST_COUNT = 6  # The paper keeps features seen more than five times.
_LEAST_WEIGHT = 0.02  # Smaller weights are not stored.

Edges = tuple[int, ...]
"""Where the last two phrases began, then where the current one begins and ends."""


class MaxEntTree:
    """Finds prosodic words, and then phrases made of them. Punctuation ends an intonation phrase.

    Args:
        prune: allow only phrases that are whole subtrees, as the paper does.
        weight: of the general language model in the tree.
    """

    def __init__(
        self, language: Language, model: Path = SHIPPED, prune: bool = False, weight: float = WEIGHT
    ) -> None:
        meta, arrays = load_model(model, KIND, VERSION)
        with refusing_damage(model):
            self._weights = dict(zip(meta["features"], arrays["weights"].tolist(), strict=True))
            self._marked = ngrams.NGrams.restored(meta, arrays)
        self._prune, self._weight = prune, min(max(weight, 0), 1)

    def predict(self, utterance: Utterance) -> None:
        words = tokens(utterance)
        allowed = self.subtrees(words) if self._prune else None
        levels = [0] * len(words)
        ends: Collection[int] = range(1, len(words) + 1)
        for level in _MOST_WORDS:
            ends = _search(words, level, set(ends), allowed, self._weights)
            for end in ends:
                levels[end - 1] = Break.INTONATION if words[end - 1].pause else level
        set_word_breaks(utterance, words, levels)

    def subtrees(self, words: Sequence[Token]) -> set[tuple[int, int]]:
        return subtrees(words, ngrams.load_pauses(ngrams.SHIPPED), self._marked, self._weight)


def _search(
    words: list[Token],
    level: int,
    ends: set[int],
    allowed: set[tuple[int, int]] | None,
    weights: Mapping[str, float],
) -> list[int]:
    """Return the ends of the likeliest sequence of phrases of one level, by beam search.

    A phrase may end only at one of ``ends``. If ``allowed`` is given, it should also be one of
    those spans.
    """
    # A hypothesis is its log probability, its last three edges, and a chain of all its ends.
    beams: dict[int, list[tuple[float, Edges, tuple[object, ...]]]] = {0: [(0.0, (0, 0, 0), ())]}
    for start in range(len(words)):
        choices = _choices(words, start, level, ends)
        kept = [end for end in choices if allowed is None or (start, end) in allowed] or choices[:1]
        for total, edges, chain in sorted(beams.pop(start, []), key=lambda h: -h[0])[:_BEAM]:
            scores = {
                end: sum(weights.get(name, 0.0) for name in _features(words, (*edges, end), level))
                for end in choices
            }
            top = max(scores.values())
            norm = top + math.log(sum(math.exp(score - top) for score in scores.values()))
            for end in kept:
                beams.setdefault(end, []).append(
                    (total + scores[end] - norm, (*edges[1:], end), (end, chain))
                )
    found, link = [], max(beams[len(words)], key=lambda h: h[0])[2]
    while link:
        end, link = link  # type: ignore[assignment]
        found.append(end)
    return found


def _choices(words: list[Token], start: int, level: int, ends: Collection[int]) -> list[int]:
    """List the possible ends of a phrase from ``start``. It never runs past punctuation."""
    choices: list[int] = []
    for end in range(start + 1, len(words) + 1):
        if choices and end - start > _MOST_WORDS[Break(level)]:
            break
        if end in ends:
            choices.append(end)
            if words[end - 1].pause:
                break
    return choices


def _features(words: list[Token], edges: Edges, level: int) -> Iterator[str]:
    """Return the features of a candidate phrase, after the paper's Table 2.

    Facts about earlier phrases are joined with facts about the current one, since alone they would
    be the same for every candidate. The pair of words at a boundary is read at the phrase's end.
    """
    older, previous, current = (words[start:end] for start, end in pairwise(edges))
    labels = [
        "SP" if len(phrase) > 1 else phrase[0].pos if phrase else ""
        for phrase in (older, previous, current)
    ]
    size, previous_size = (sum(len(word.text) for word in phrase) for phrase in (current, previous))
    tags, previous_tags = (" ".join(word.pos for word in phrase) for phrase in (current, previous))
    end = current[-1]
    rest = [] if end.pause else words[edges[-1] : edges[-1] + 3]
    text, tag = (rest[0].text, f"{rest[0].pos}{len(rest[0].text)}") if rest else ("", "")
    # The lengths of the next three words, with the tag w for punctuation or the sentence's end.
    ahead = "".join(f"{len(word.text)}{'w' if word.pause else ''}" for word in rest)
    if edges[-1] + 3 >= len(words):
        ahead += "w"
    facts = [
        f"tags {tags}",
        f"last tags {previous_tags} {size}",
        f"labels {labels[2]} {size}",
        f"labels {labels[1]} {labels[2]}",
        f"labels {' '.join(labels)}",
        f"pair {end.text} {text}",
        f"pair {end.pos}{len(end.text)} {tag}",
        f"end {end.text}",
        f"next {text}",
        f"next {tag} {size}",
        f"words {len(current)} {len(previous)}",
        f"size {size}",
        f"size {size} {previous_size}",
        f"ahead {size} {ahead}",
        f"lengths {[len(word.text) for word in current]}",
    ]
    for first, second in pairwise(current):
        facts += [f"inside {first.pos}{len(first.text)} {second.pos}{len(second.text)}"]
        facts += [f"inside {first.text} _", f"inside _ {second.text}"]
    return (f"{level:d} {fact}" for fact in facts)


def train_maxent_tree(path: Path, corpus: Sequence[Marked]) -> None:
    """Train the phrase ranker and a bigram model of the marked pauses, and save both."""
    sentences = []
    for marked in corpus:
        words = tokens(marked.utterance)
        sentences.append((words, marked.after(words)))
    weights = train_ranker(_cases(sentences), l2=3.0, min_count=_LEAST_COUNT)
    weights = {name: weight for name, weight in weights.items() if abs(weight) > _LEAST_WEIGHT}
    paused = [
        [(w, level >= Break.PHRASE) for w, level in zip(*pair, strict=True)] for pair in sentences
    ]
    meta, arrays = ngrams.estimate(paused, 2).stored()
    arrays["weights"] = np.array(list(weights.values()), np.float16)
    save_model(path, KIND, VERSION, meta | {"features": list(weights)}, arrays)


def _cases(
    sentences: Sequence[tuple[list[Token], list[int]]],
) -> Iterator[tuple[list[Iterator[str]], int]]:
    """Yield a ranking example for each marked phrase: its candidates, and the right one's index."""
    for words, levels in sentences:
        for level in _MOST_WORDS:
            ends = {end for end, marked in enumerate(levels, 1) if marked >= level - 1}
            edges: Edges = (0, 0, 0)
            for end in (end for end, marked in enumerate(levels, 1) if marked >= level):
                choices = _choices(words, edges[-1], level, ends)
                if end in choices and len(choices) > 1:
                    yield (
                        [_features(words, (*edges, other), level) for other in choices],
                        choices.index(end),
                    )
                edges = (*edges[1:], end)
