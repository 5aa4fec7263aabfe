"""Draws rules from a field table: the usual correspondences, then where context changes them."""

import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from xiangyin.plugin import Language, Node
from xiangyin_plugins.toolkit.chinese import Parts
from xiangyin_plugins.toolkit.phonology import Condition
from xiangyin_plugins.tools.dialect_tools.pairing import Pair
from xiangyin_plugins.tools.dialect_tools.scoring import Score, Spoken, score
from xiangyin_plugins.tools.dialect_tools.table import NEUTRAL_TONE

PARTS = ("initial", "final", "tone")
_LEAST_GAIN = 3  # rows that a rule must mend, beyond those that it breaks
_FOLDS = 10

Test = tuple[str, tuple[str, ...]]
"""A key of a condition, and the values that it allows."""


@dataclass(frozen=True, slots=True)
class Rule:
    """Where all ``tests`` hold, ``part`` becomes ``value``. ``gain`` is the net rows corrected."""

    tests: tuple[Test, ...]
    part: str
    value: str
    gain: int


class Contexts:
    """The tests that a rule may use.

    They ask for Mandarin's initial, final or tone, a class of initials or finals, or a class of
    entering-tone characters.
    """

    def __init__(self, mandarin: Language) -> None:
        self.mandarin = mandarin
        self._groups: dict[tuple[str, str], list[Test]] = defaultdict(list)
        for part, table in (("initial", mandarin.initials), ("final", mandarin.finals)):
            for name in sorted({name for spec in table.values() for name in spec.classes}):
                members = tuple(key for key, spec in table.items() if name in spec.classes)
                for key in members:
                    self._groups[part, key].append((f"old-{part}", members))
        self._classes = {
            name: Condition(Node({"char": Node(f"${name}")}), ["char"], mandarin)
            for name in mandarin.source.get("classes").mapping()
            if name.startswith("entering")
        }

    def tests(self, char: str, reading: Parts) -> list[Test]:
        """All the tests that hold for a character with this Mandarin reading."""
        facts = {"char": char, "pinyin": reading.reading}
        tests: list[Test] = [
            ("char", (f"${n}",)) for n, c in self._classes.items() if c.holds(facts)
        ]
        for part in PARTS:
            value = str(getattr(reading, part))
            tests += [(f"old-{part}", (value,)), *self._groups[part, value]]
        return tests


class Draft:
    """A learned conversion from Mandarin: the ``usual`` correspondences, then ordered ``rules``."""

    def __init__(self, pairs: Sequence[Pair], contexts: Contexts) -> None:
        self._contexts = contexts
        self.usual = {part: self._usual(part, pairs) for part in PARTS}
        self.rules = [rule for part in PARTS for rule in self._rules(part, pairs)]

    def predict(self, char: str, reading: Parts) -> Spoken:
        values = {part: self.usual[part][str(getattr(reading, part))] for part in PARTS}
        tests = set(self._contexts.tests(char, reading))
        values |= {rule.part: rule.value for rule in self.rules if tests.issuperset(rule.tests)}
        return Spoken(values["initial"], values["final"], int(values["tone"]))

    def _usual(self, part: str, pairs: Sequence[Pair]) -> dict[str, str]:
        """Map each Mandarin value of a part to its commonest counterpart in the table.

        A value that the table does not show, and the neutral tone, stay as in Mandarin.
        """
        mandarin = self._contexts.mandarin
        known: Mapping[str, str] = {
            "initial": {"": ""} | {key: spec.ipa for key, spec in mandarin.initials.items()},
            "final": {key: spec.ipa for key, spec in mandarin.finals.items()},
            "tone": {str(tone): str(tone) for tone in mandarin.tones},
        }[part]
        links = Counter((str(getattr(p.reading, part)), str(getattr(p.row, part))) for p in pairs)
        usual = dict(known)
        for (old, new), _ in reversed(links.most_common()):  # The commonest is written last.
            if old != str(NEUTRAL_TONE):
                usual[old] = new
        return usual

    def _rules(self, part: str, pairs: Sequence[Pair]) -> Iterator[Rule]:
        """Learn rules greedily: each is the one that corrects most of the remaining errors."""
        wanted = [str(getattr(pair.row, part)) for pair in pairs]
        now = [self.usual[part][str(getattr(pair.reading, part))] for pair in pairs]
        covered: dict[tuple[Test, ...], list[int]] = defaultdict(list)
        for index, pair in enumerate(pairs):
            for tests in _conditions(part, self._contexts.tests(pair.char, pair.reading)):
                covered[tests].append(index)
        while True:
            best = Rule((), part, "", _LEAST_GAIN - 1)
            for tests, rows in list(covered.items()):
                if sum(now[i] != wanted[i] for i in rows) <= best.gain:
                    continue
                value, count = Counter(wanted[i] for i in rows).most_common(1)[0]
                gain = count - sum(now[i] == wanted[i] for i in rows)
                if gain > best.gain:
                    best = Rule(tests, part, value, gain)
            if not best.tests:
                return
            for index in covered[best.tests]:
                now[index] = best.value
            yield best


def _conditions(part: str, tests: list[Test]) -> Iterator[tuple[Test, ...]]:
    """The combinations of up to three tests with distinct keys that a rule for ``part`` may use.

    Tones depend on the character's class and the old tone; sounds depend on all but the old tone.
    """
    if part == "tone":
        tests = [test for test in tests if test[0] in ("char", "old-tone")]
    else:
        tests = [test for test in tests if test[0] != "old-tone"]
    for size in (1, 2, 3):
        for some in combinations(tests, size):
            if len({key for key, _ in some}) == size:
                yield some


def cross_validate(pairs: Sequence[Pair], contexts: Contexts) -> Score:
    """Score each character by the rules learned from the other nine tenths of the characters."""
    folds = [zlib.crc32(pair.char.encode()) % _FOLDS for pair in pairs]
    spoken: dict[str, Spoken] = {}
    for fold in range(_FOLDS):
        draft = Draft([p for p, f in zip(pairs, folds, strict=True) if f != fold], contexts)
        held_out = (p for p, f in zip(pairs, folds, strict=True) if f == fold)
        spoken |= {pair.row.char: draft.predict(pair.char, pair.usual) for pair in held_out}
    return score(spoken, [pair.row for pair in pairs])
