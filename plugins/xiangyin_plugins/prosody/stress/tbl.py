"""Phrase stress by rules that TBL learned from the user's labels (the thesis's 4.5)."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from xiangyin import InputError, Utterance, Word
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.stress.rules import StressRules
from xiangyin_plugins.toolkit.learning import Rule, learn_rules, load_rules, save_rules

KIND = "stress-tbl"
_CLASSES: list[list[tuple[str, ...]]] = [
    [("0:POS",)],
    [("0:POS", "-1:POS"), ("0:POS", "1:POS")],
    [("0:POS", "-1:POS", "1:POS")],
]


class StressTbl(StressRules):
    """Ranks words by learned rules. No model is shipped, since there is no corpus to learn from."""

    def __init__(self, language: Language, model: Path | None = None) -> None:
        super().__init__(language)
        if model is None:
            raise InputError(
                "stress=tbl needs :model=FILE, which tts train stress makes from your labels"
            )
        self._tree = load_rules(model, KIND, 2)

    def prominence(self, words: Sequence[Word], texts: Sequence[str]) -> Iterator[int]:
        return (rule.label if (rule := self._tree.find(facts)) else 0 for facts in _facts(words))


def train_stress(path: Path, utterances: Sequence[Utterance]) -> list[Rule]:
    """Learn rules from marked utterances, save them and return them.

    A word counts as stressed if its prosodic word or its phrase is.
    """
    examples = [facts for utterance in utterances for facts in _facts(utterance.words)]
    labels = [int(any(s.accent for s in word.syllables)) for u in utterances for word in u.words]
    if not any(labels):
        raise InputError("no word or phrase is marked as stressed")
    rules = learn_rules(examples, labels, _CLASSES, least_gain=1)
    save_rules(path, KIND, rules)
    return rules


def _facts(words: Sequence[Word]) -> Iterator[Mapping[str, str]]:
    tags = ["w", *(word.pos for word in words), "w"]
    return (
        dict(zip(("-1:POS", "0:POS", "1:POS"), tags[i:], strict=False)) for i in range(len(words))
    )
