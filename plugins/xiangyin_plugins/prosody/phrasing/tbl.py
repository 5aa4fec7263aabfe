"""The ``tbl`` phraser: transformation-based learning of the pause after each word."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from pathlib import Path

from xiangyin import Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.phrasing import ngrams
from xiangyin_plugins.prosody.phrasing.corpus import Marked
from xiangyin_plugins.prosody.phrasing.rules import pause_odds, prosodic_words, set_word_breaks
from xiangyin_plugins.prosody.phrasing.tokens import Token, tokens
from xiangyin_plugins.toolkit.learning import Rule, learn_rules, load_rules, save_rules

KIND = "phrasing-tbl"
SHIPPED = Path(__file__).with_name("models") / "tbl.npz"

# The thesis's nine classes of templates. Every template tests 0:POS as well as the keys here.
_THESIS = (
    [""],
    ["0:LENGTH"],
    ["-1:POS", "1:POS"],
    ["-1:POS -1:LENGTH", "1:POS 1:LENGTH", "0:LENGTH -1:POS", "0:LENGTH 1:POS"],
    ["0:LENGTH -1:POS -1:LENGTH", "0:LENGTH 1:POS 1:LENGTH"],
    ["-1:POS 1:POS"],
    ["0:LENGTH -1:POS 1:POS", "-1:POS -1:LENGTH 1:POS", "-1:POS 1:POS 1:LENGTH"],
    [
        "0:LENGTH -1:POS -1:LENGTH 1:POS",
        "0:LENGTH -1:POS 1:POS 1:LENGTH",
        "-1:POS -1:LENGTH 1:POS 1:LENGTH",
    ],
    ["0:LENGTH -1:POS -1:LENGTH 1:POS 1:LENGTH"],
)
# The keys of the Lanzhou paper's richer templates. They add a first guess at prosodic words, the
# adjacent degree (how likely a pause is), the syllables since the last punctuation and until the
# next, and the words themselves.
_RICHER = (
    "0:POS 1:POS -1:POS 0:LENGTH 1:LENGTH -1:LENGTH 0:GUESS 0:AD 0:SINCE 0:UNTIL 0:WORD 1:WORD"
)
_DEGREES = (-9, -6, -4, -2, 0)  # log odds of a pause
_DISTANCES = (0, 2, 3, 4, 6, 9)


class Tbl:
    """Gives each word the break of the last learned rule that matches it, or else level 1."""

    def __init__(self, language: Language, model: Path = SHIPPED) -> None:
        self._tree = load_rules(model, KIND, 4)

    def predict(self, utterance: Utterance) -> None:
        words = tokens(utterance)
        rules = [self._tree.find(facts) for facts in _facts(words)]
        set_word_breaks(utterance, words, [rule.label if rule else 1 for rule in rules])
        for word, rule in zip(words, rules, strict=True):
            if rule and rule.label and rule.label == word.last.break_after:
                word.last.notes.append(f"break: {rule.written('PAUSE')}")


def train_tbl(path: Path, corpus: Sequence[Marked], threshold: float, richer: bool) -> list[Rule]:
    """Learn rules from the corpus, save them and return them.

    Args:
        threshold: the share of the errors where a rule applies that it must mend.
        richer: use the Lanzhou paper's templates as well as the thesis's.
    """
    examples, labels = [], []
    for marked in corpus:
        words = tokens(marked.utterance)
        examples += list(_facts(words))[:-1]
        labels += marked.after(words)[:-1]
    classes: list[list[tuple[str, ...]]] = [
        [("0:POS", *t.split()) for t in group] for group in _THESIS
    ]
    if richer:
        # These share one class with the thesis's narrow templates, which would overfit alone.
        extra = [t for size in (1, 2, 3, 4) for t in combinations(_RICHER.split(), size)]
        extra = [t for t in extra if len(t) < 4 or not {"0:WORD", "1:WORD", "-1:POS"} & set(t)]
        classes = [*classes[:3], [t for group in classes[3:] for t in group] + extra]
    rules = learn_rules(
        examples, labels, classes, threshold, least_gain=max(2, round(len(examples) ** 0.5 / 40))
    )
    save_rules(path, KIND, rules)
    return rules


def _facts(words: list[Token]) -> Iterator[Mapping[str, str]]:
    """Yield what the rules may test for each word.

    Punctuation and the sentence's ends count as a word with the tag w.
    """
    guesses, odds = prosodic_words(words), pause_odds(words, ngrams.load_pauses(ngrams.SHIPPED))
    until = [0] * len(words)
    for index in range(len(words) - 2, -1, -1):
        until[index] = 0 if words[index].pause else until[index + 1] + len(words[index + 1].text)
    since = 0
    for index, word in enumerate(words):
        before = words[index - 1] if since else None
        after = words[index + 1] if until[index] else None
        since += len(word.text)
        facts = {
            "0:GUESS": str(guesses[index]),
            "0:AD": str(sum(odds[index] > edge for edge in _DEGREES)),
            "0:SINCE": str(max(edge for edge in _DISTANCES if edge <= since)),
            "0:UNTIL": str(max(edge for edge in _DISTANCES if edge <= until[index])),
        }
        for offset, other in (("-1", before), ("0", word), ("1", after)):
            facts[f"{offset}:POS"] = other.pos if other else "w"
            facts[f"{offset}:LENGTH"] = str(len(other.text) if other else 0)
            facts[f"{offset}:WORD"] = other.text if other else ""
        if after is None:
            facts["1:WORD"] = word.last.punctuation[:1]
        if word.pause:
            since = 0
        yield facts
