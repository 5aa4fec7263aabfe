"""The ``rules`` phraser, which needs no corpus with marked breaks."""

from functools import cache
from itertools import accumulate, pairwise
from pathlib import Path

from xiangyin import Break, Utterance
from xiangyin.files import read_yaml
from xiangyin.plugin import Language, Node
from xiangyin_plugins.prosody.phrasing.breaths import set_breaks
from xiangyin_plugins.prosody.phrasing.ngrams import SHIPPED, NGrams, load_pauses
from xiangyin_plugins.prosody.phrasing.tokens import Token, tokens

_REACH = 12  # prosodic words that one cut looks at
_BALANCE = 8.0  # log odds for a cut in the middle against one at the edge


@cache
def _rules() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


class Rules:
    """Rules make the prosodic words. Long clauses are cut where text tends to have punctuation."""

    def __init__(self, language: Language, model: Path = SHIPPED) -> None:
        self._pauses = load_pauses(model)
        self._longest = int(_rules().get("longest-phrase").number())

    def predict(self, utterance: Utterance) -> None:
        words = tokens(utterance)
        levels = prosodic_words(words)
        odds = pause_odds(words, self._pauses)
        for index, (word, following) in enumerate(pairwise(words)):
            odds[index] += _rules().get("after").get(word.pos).number()
            odds[index] += _rules().get("before").get(following.pos).number()
        reached = [0, *accumulate(len(word.text) for word in words)]
        start = 0
        for end in [i + 1 for i, word in enumerate(words) if word.pause or i == len(words) - 1]:
            levels[end - 1] = Break.INTONATION
            self._cut(start, end, levels, odds, reached)
            start = end
        set_word_breaks(utterance, words, levels)

    def _cut(
        self, start: int, end: int, levels: list[int], odds: list[float], reached: list[int]
    ) -> None:
        """Add phrase breaks to ``levels`` until no stretch of this clause is too long.

        A cut goes where a pause is likely and the halves are balanced. ``reached`` has the number
        of syllables before each word.
        """
        stretches = [(start, end)]
        while stretches:
            start, end = stretches.pop()
            size = reached[min(end, start + _REACH)] - reached[start]
            choices = [
                (
                    odds[i]
                    + _BALANCE * (1 - abs(2 * (reached[i + 1] - reached[start]) / size - 1)),
                    i,
                )
                for i in range(start, min(end - 1, start + _REACH))
                if levels[i]
            ]
            if size > self._longest and choices:
                cut = max(choices)[1]
                levels[cut] = Break.PHRASE
                stretches += [(start, cut + 1), (cut + 1, end)]


def prosodic_words(words: list[Token]) -> list[int]:
    """Return 1 for each word that ends a prosodic word, and 0 for the others.

    Clitics join the word on their left, and lone syllables pair up.
    """
    levels, size = [], 0
    for index, word in enumerate(words):
        size += len(word.text)
        following = words[index + 1] if index + 1 < len(words) and not word.pause else None
        if following is None:
            joins = False
        elif _is(following, "leans-left"):
            joins = True
        elif len(following.text) == 1:
            is_last = following.pause or index + 2 == len(words)
            joins = size == 1 or (size == 2 and (is_last or _is(following, "prefers-left")))
        else:
            joins = size == 1 and len(following.text) == 2
        levels.append(int(not joins))
        if not joins:
            size = 0
    return levels


def pause_odds(words: list[Token], model: NGrams) -> list[float]:
    """Return the log odds of a pause after each word, and 0 for the last."""
    names = model.names(words)
    return [
        model.pause_odds(names[max(i - 2, 0) : i], names[i : i + 2]) for i in range(1, len(names))
    ] + [0.0]


def set_word_breaks(utterance: Utterance, words: list[Token], levels: list[int]) -> None:
    """Like ``set_breaks``, but with a level for each word instead of each syllable."""
    spread = [
        [0] * (len(word.text) - 1) + [level] for word, level in zip(words, levels, strict=True)
    ]
    set_breaks(utterance, [level for run in spread for level in run])


@cache
def _members(group: str) -> tuple[frozenset[str], frozenset[str]]:
    node = _rules().get(group)
    return frozenset(node.get("tags").words()), frozenset(node.get("words").words())


def _is(word: Token, group: str) -> bool:
    """Whether the word is a monosyllable that ``rules.yaml`` lists in this group."""
    tags, texts = _members(group)
    return len(word.text) == 1 and (word.pos in tags or word.text in texts)
