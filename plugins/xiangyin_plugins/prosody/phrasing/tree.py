"""The binary tree of a sentence: each stretch is split where a pause makes it likeliest."""

import math
from collections.abc import Sequence

from xiangyin_plugins.prosody.phrasing.ngrams import NGrams
from xiangyin_plugins.prosody.phrasing.tokens import Token

_LONGEST = 40  # words that one split looks at, which keeps the time linear


def subtrees(
    words: Sequence[Token], general: NGrams, marked: NGrams, weight: float
) -> set[tuple[int, int]]:
    """Return the (start, end) of every subtree, in words.

    ``weight`` is the general model's share, λ in the paper's formula (1). The paper mixes the two
    models' probabilities of the whole sentence, where one always swamps the other. We mix their
    odds for the pause.
    """
    models = [
        (model, model.names(words), share)
        for model, share in ((general, weight), (marked, 1 - weight))
    ]
    known: dict[tuple[int, int, int], float] = {}

    def odds(start: int, cut: int, end: int) -> float:
        key = max(start, cut - 2), cut, min(end, cut + 2)
        if key not in known:
            known[key] = sum(
                share * math.exp(model.pause_odds(names[key[0] : cut], names[cut : key[2]]))
                for model, names, share in models
            )
        return known[key]

    spans, stretches = set(), [(0, len(words))]
    while stretches:
        start, end = stretches.pop()
        spans.add((start, end))
        cuts = range(start + 1, min(end, start + _LONGEST))
        if cuts:
            cut = max((words[c - 1].pause, odds(start, c, end), c) for c in cuts)[-1]
            stretches += [(start, cut), (cut, end)]
    return spans
