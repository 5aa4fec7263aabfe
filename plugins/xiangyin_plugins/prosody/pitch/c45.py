"""C4.5 decision trees over named values: splits by gain ratio, and pessimistic pruning."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

Facts = Mapping[str, str]
Tree = dict[str, Any]
"""``counts`` has the examples of each class; a fork also has ``test``, and ``branches`` by
value."""

_Z = 0.674  # for Quinlan's confidence of 25%


def grow(examples: Sequence[tuple[Facts, int]], classes: int, fewest: int = 15) -> Tree:
    """Grow a pruned tree from (facts, class) examples.

    A value with fewer than ``fewest`` examples gets no branch, so the fork itself answers for it.
    """
    counts = Counter(label for _, label in examples)
    tree: Tree = {"counts": [counts[label] for label in range(classes)]}
    if len(counts) <= 1:
        return tree
    splits = []
    for test in examples[0][0]:
        parts = defaultdict(list)
        for example in examples:
            parts[example[0][test]].append(example)
        if sum(len(part) >= fewest for part in parts.values()) > 1:
            rest = sum(len(p) * _entropy(Counter(label for _, label in p)) for p in parts.values())
            gain = _entropy(counts) - rest / len(examples)
            ratio = gain / _entropy(Counter({v: len(p) for v, p in parts.items()}))
            splits.append((ratio, gain, test, parts))
    if not splits:
        return tree
    # Take the best gain ratio among the splits with at least the average gain.
    usual = sum(split[1] for split in splits) / len(splits)
    _, _, test, parts = max((s for s in splits if s[1] >= usual - 1e-9), key=lambda s: s[0])
    branches = {
        v: grow(part, classes, fewest) for v, part in sorted(parts.items()) if len(part) >= fewest
    }
    fork = tree | {"test": test, "branches": branches}
    return fork if _errors(fork) < _errors(tree) else tree


def leaf(tree: Tree, facts: Facts) -> Tree:
    """Return the deepest node that the facts lead to."""
    while "test" in tree and facts[tree["test"]] in tree["branches"]:
        tree = tree["branches"][facts[tree["test"]]]
    return tree


def rules(tree: Tree, path: tuple[str, ...] = ()) -> Iterator[tuple[str, int]]:
    """Each leaf's conditions and commonest class."""
    if "test" not in tree:
        yield " and ".join(path) or "always", tree["counts"].index(max(tree["counts"]))
    for value, branch in tree.get("branches", {}).items():
        yield from rules(branch, (*path, f"{tree['test']} = {value}"))


def _entropy(counts: Counter[Any]) -> float:
    total = counts.total()
    return -sum(count / total * math.log2(count / total) for count in counts.values())


def _errors(tree: Tree) -> float:
    """Return the upper confidence bound of the tree's number of errors."""
    branches = tree.get("branches", {}).values()
    unbranched = [
        n - sum(branch["counts"][label] for branch in branches)
        for label, n in enumerate(tree["counts"])
    ]
    total, bound = sum(unbranched), 0.0
    if total:
        rate = 1 - unbranched[tree["counts"].index(max(tree["counts"]))] / total
        margin = _Z * math.sqrt(rate * (1 - rate) / total + (_Z / total) ** 2 / 4)
        bound = total * (rate + _Z**2 / (2 * total) + margin) / (1 + _Z**2 / total)
    return bound + sum(map(_errors, branches))
