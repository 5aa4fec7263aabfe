"""Maximum-entropy models and transformation-based learning."""

from xiangyin_plugins.toolkit.learning._maxent import train_classifier, train_ranker
from xiangyin_plugins.toolkit.learning._tbl import (
    Rule,
    RuleTree,
    learn_rules,
    load_rules,
    save_rules,
)

__all__ = [
    "Rule",
    "RuleTree",
    "learn_rules",
    "load_rules",
    "save_rules",
    "train_classifier",
    "train_ranker",
]
