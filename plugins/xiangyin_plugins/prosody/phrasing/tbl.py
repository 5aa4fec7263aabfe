"""The ``tbl`` phraser: transformation-based learning of the pause after each word."""

from collections.abc import Sequence
from itertools import combinations
from pathlib import Path

from xiangyin import Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.phrasing.corpus import Marked
from xiangyin_plugins.prosody.phrasing.junctures import juncture_facts
from xiangyin_plugins.prosody.phrasing.rules import set_word_breaks
from xiangyin_plugins.prosody.phrasing.tokens import tokens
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
# The keys of the Lanzhou paper's richer templates, which ``juncture_facts`` explains.
_RICHER = """
    0:POS 1:POS -1:POS 0:LENGTH 1:LENGTH -1:LENGTH 0:GUESS 0:DEGREE 0:AD 0:SINCE 0:UNTIL 0:WORD
    1:WORD
"""


class Tbl:
    """Gives each word the break of the last learned rule that matches it, or else level 1."""

    def __init__(self, language: Language, model: Path = SHIPPED) -> None:
        self._tree = load_rules(model, KIND, 4)

    def predict(self, utterance: Utterance) -> None:
        words = tokens(utterance)
        rules = [self._tree.find(facts) for facts in juncture_facts(words)]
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
        examples += list(juncture_facts(words))[:-1]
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
