"""Transformation-based error-driven learning, with the rules kept in a tree."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xiangyin.files import load_model, refusing_damage, save_model

VERSION = 1
THRESHOLD = 5 / 12
"""Of the errors where a rule applies, the share that it must mend; the thesis's best value."""

Facts = Mapping[str, str]
Template = tuple[str, ...]


class Rule(NamedTuple):
    """Gives ``label`` to an example whose facts pass all of ``tests``."""

    tests: tuple[tuple[str, str], ...]  # (such as "-1:POS", its value)
    label: int

    def written(self, name: str) -> str:
        """Return the rule in the thesis's notation, with ``name`` for what the label means."""
        return f"if {'&'.join(f'{key}={value}' for key, value in self.tests)}->{name}={self.label}"


class RuleTree:
    """An index of ordered rules, to find the one that decides an example.

    No rule tests a label, so applying them in order leaves the last that matches. A depth-first
    walk finds that one without trying the rest.
    """

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.rules = rules
        self._root: list[Any] = [-1, {}]  # a rule's index, and the children by key and value
        for index, rule in enumerate(rules):
            node = self._root
            for key, value in rule.tests:
                node = node[1].setdefault(key, {}).setdefault(value, [-1, {}])
            node[0] = index

    def find(self, facts: Facts) -> Rule | None:
        """Return the last rule that matches the facts, or None."""
        best, open_nodes = -1, [self._root]
        while open_nodes:
            index, children = open_nodes.pop()
            best = max(best, index)
            for key, by_value in children.items():
                if child := by_value.get(facts.get(key)):
                    open_nodes.append(child)
        return self.rules[best] if best >= 0 else None


def learn_rules(
    examples: Sequence[Facts],
    labels: Sequence[int],
    classes: Iterable[Sequence[Template]],
    threshold: float = THRESHOLD,
    least_gain: int = 3,
) -> list[Rule]:
    """Learn an ordered list of rules that give the examples their labels.

    Args:
        classes: groups of templates, each template being the keys that a rule tests. They are
            learned from in turn, each until it yields no rule. The first gives the initial rules:
            the commonest label wherever it applies.
        threshold: the share of the errors where a rule applies that it must mend.
        least_gain: how many more examples a rule must put right than it puts wrong.
    """
    if not examples:
        return []
    wanted = np.array(labels)
    now = np.full(len(wanted), -1)
    columns = {
        key: np.unique([e[key] for e in examples], return_inverse=True)[1] for key in examples[0]
    }
    rules = []
    for number, templates in enumerate(classes):
        groups = {template: _groups(template, columns) for template in templates}
        for template, group, firsts, chosen, new in _rounds(
            groups, wanted, now, threshold if number else 0, least_gain if number else 1
        ):
            rules += [
                Rule(tuple((key, examples[firsts[g]][key]) for key in template), int(new[g]))
                for g in np.flatnonzero(chosen)
            ]
            now[chosen[group]] = new[group][chosen[group]]
    return rules


def _groups(template: Template, columns: Mapping[str, np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """Each example's instance of the template, and each instance's first example."""
    code = np.zeros(len(next(iter(columns.values()))), np.int64)
    for key in template:
        code = code * (columns[key].max() + 1) + columns[key]
    _, firsts, group = np.unique(code, return_index=True, return_inverse=True)
    return group.astype(np.int32), firsts


def _rounds(
    groups: Mapping[Template, tuple[np.ndarray, np.ndarray]],
    wanted: np.ndarray,
    now: np.ndarray,
    threshold: float,
    least: int,
) -> Iterator[tuple[Template, np.ndarray, np.ndarray, np.ndarray, np.ndarray]]:
    """Yield the best rules first. One template's rules never overlap, so they come together.

    Each result is a template, its two arrays from ``_groups``, which of its instances become rules,
    and each instance's new label. The caller must update ``now``, the current labels, before it
    takes the next.
    """
    width, bar = wanted.max() + 1, max(len(wanted) // 64, least)
    while True:
        found = False
        for template, (group, firsts) in groups.items():
            counts = np.bincount(group * width + wanted, minlength=len(firsts) * width).reshape(
                -1, width
            )
            right = np.bincount(group, now == wanted, len(firsts))
            gain = counts.max(1) - right
            new = counts.argmax(1)
            mended = np.bincount(group, (now != wanted) & (wanted == new[group]), len(firsts))
            chosen = (gain >= bar) & (mended >= threshold * (counts.sum(1) - right))
            if chosen.any():
                found = True
                yield template, group, firsts, chosen, new
        if bar == least and not found:
            return
        # The gain that a rule needs starts high and falls, so that better rules come earlier.
        bar = max(int(bar * 0.7), least)


def save_rules(path: Path, kind: str, rules: Sequence[Rule]) -> None:
    """Write rules to a model file of this ``kind``."""
    save_model(path, kind, VERSION, {"rules": rules}, {})


def load_rules(path: Path, kind: str, labels: int) -> RuleTree:
    """Read the rules that ``save_rules`` wrote. ``labels`` is how many labels there may be."""
    meta, _ = load_model(path, kind, VERSION)
    with refusing_damage(path):
        rules = [Rule(tuple((k, v) for k, v in tests), label) for tests, label in meta["rules"]]
        if not all(isinstance(rule.label, int) and 0 <= rule.label < labels for rule in rules):
            raise ValueError(f"a label is not from 0 to {labels - 1}")
        return RuleTree(rules)
