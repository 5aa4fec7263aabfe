"""Draws ordered rules from examples. Each rule overrides those before it where it applies."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

Label = TypeVar("Label", bound=Hashable)
Facts = Mapping[str, str]
_KEY_COST = 0.25  # against a rule's gain, for each key, so that the simpler of two rules wins
_MOST_RULES = 600


@dataclass(frozen=True, slots=True)
class Rule(Generic[Label]):
    """Where each key of ``tests`` has one of its values, the result is ``label``."""

    tests: Mapping[str, Sequence[str]]
    label: Label
    mended: Sequence[int]  # the examples that it puts right

    def holds(self, facts: Facts) -> bool:
        return all(facts[key] in values for key, values in self.tests.items())


def apply_rules(rules: Sequence[Rule[Label]], facts: Facts, default: Label) -> Label:
    return next((rule.label for rule in reversed(rules) if rule.holds(facts)), default)


def induce(
    examples: Sequence[Facts],
    wanted: Sequence[Label],
    start: Sequence[Label],
    templates: Sequence[Sequence[str]],
    least_gain: float,
    weights: Sequence[float] | None = None,
) -> tuple[list[Rule[Label]], list[Label]]:
    """Learn rules greedily, and return them with the label that they give each example.

    Each is the rule that mends most examples, less those that it breaks.

    Args:
        start: each example's label before any rule.
        templates: the combinations of keys that a rule may test.
        least_gain: in the examples' ``weights``, which are 1 by default.
    """
    if not examples:
        return [], []
    labels = list(dict.fromkeys([*wanted, *start]))
    numbers = {label: number for number, label in enumerate(labels)}
    target, now = (np.array([numbers[label] for label in row]) for row in (wanted, start))
    weight = np.ones(len(examples)) if weights is None else np.array(weights, float)
    columns = _Columns(examples, {key for template in templates for key in template})
    groups = _Groups(columns, templates, target, weight)
    rules: list[Rule[Label]] = []
    while len(rules) < _MOST_RULES:
        is_right = now == target
        template, example, label, gain = groups.best(weight * is_right)
        if gain < least_gain:
            break
        gains = weight * ((target == label).astype(float) - is_right)
        allowed = {key: [int(columns.codes[key][example])] for key in template}
        columns.widen(allowed, gains, least_gain / 2)
        covered = columns.matching(allowed)
        mended = np.flatnonzero(covered & (gains > 0)).tolist()
        tests = {
            key: [columns.values[key][code] for code in codes] for key, codes in allowed.items()
        }
        rules.append(Rule(tests, labels[label], mended))
        now[covered] = label
    return rules, [labels[number] for number in now]


class _Columns:
    """The examples' facts as numbers."""

    def __init__(self, examples: Sequence[Facts], keys: set[str]) -> None:
        self.values = {key: sorted({facts[key] for facts in examples}) for key in keys}
        self.codes = {}
        for key, values in self.values.items():
            numbers = {value: number for number, value in enumerate(values)}
            self.codes[key] = np.array([numbers[facts[key]] for facts in examples])
        self._size = len(examples)

    def matching(self, allowed: Mapping[str, Sequence[int]]) -> NDArray[np.bool_]:
        found = np.ones(self._size, bool)
        for key, codes in allowed.items():
            found &= np.isin(self.codes[key], codes)
        return found

    def widen(
        self, allowed: dict[str, list[int]], gains: NDArray[np.float64], least: float
    ) -> None:
        """Allow each key further values, where each adds at least ``least`` to the rule's gain."""
        for key in allowed:
            others = self.matching({k: codes for k, codes in allowed.items() if k != key})
            totals = np.bincount(self.codes[key][others], gains[others])
            allowed[key] = sorted({*allowed[key], *np.flatnonzero(totals >= least).tolist()})


class _Groups:
    """For every template, the groups of examples that agree in its keys."""

    def __init__(
        self,
        columns: _Columns,
        templates: Sequence[Sequence[str]],
        target: NDArray[np.int64],
        weight: NDArray[np.float64],
    ) -> None:
        self._templates = templates
        members, about, count = [], [], 0
        for number, template in enumerate(templates):
            combined = np.zeros(len(target), np.int64)
            for key in template:
                combined = combined * len(columns.values[key]) + columns.codes[key]
            _, firsts, group = np.unique(combined, return_index=True, return_inverse=True)
            totals = np.zeros((len(firsts), target.max() + 1))
            np.add.at(totals, (group, target), weight)
            members.append(group + count)
            about.append([np.full(len(firsts), number), firsts, totals.argmax(1), totals.max(1)])
            count += len(firsts)
        self._members = np.concatenate(members)
        self._template, self._example, self._label, self._total = map(
            np.hstack, zip(*about, strict=True)
        )
        self._costs = (
            _KEY_COST * np.array([len(template) for template in templates])[self._template]
        )

    def best(self, right: NDArray[np.float64]) -> tuple[Sequence[str], int, int, float]:
        """The best group's template, an example of it, its commonest label, and that label's gain.

        ``right`` has the weights of the examples that are right now.
        """
        gains = self._total - np.bincount(self._members, np.tile(right, len(self._templates)))
        best = int(np.argmax(gains - self._costs))
        template = self._templates[self._template[best]]
        return template, int(self._example[best]), int(self._label[best]), float(gains[best])
