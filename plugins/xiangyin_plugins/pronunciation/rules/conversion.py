"""The ``conversion`` step: maps the initial, final and tone of a reading to the language's."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from xiangyin import Syllable, Utterance
from xiangyin.plugin import Language, Node
from xiangyin_plugins.pronunciation.rules.readings import Entry, Readings
from xiangyin_plugins.pronunciation.rules.vocabulary import (
    pinyin_values,
    reads_pinyin,
    unknown_values,
)
from xiangyin_plugins.toolkit.chinese import Parts, all_readings, characters, split, syllabary
from xiangyin_plugins.toolkit.phonology import ZERO, Condition

_PARTS = ("initial", "final", "tone")
_KEYS = (*_PARTS, *(f"old-{part}" for part in _PARTS), "char", "pinyin")
_ANY = "*"  # in a rule's table, every value that is not listed


class Rule:
    """One conversion rule. Its ``then`` gives each part a new value, or maps old values to new."""

    def __init__(self, node: Node, language: Language) -> None:
        node.mapping(("name", "if", "unless", "then"))
        self.file, self.place = node.file, node.place
        self.title = rule_title(node)
        self.condition = Condition(node.get("if"), _KEYS, language)
        self.exceptions = [Condition(item, _KEYS, language) for item in node.get("unless").items()]
        self.changes = {
            part: _changes(part, value)
            for part, value in node.require("then").mapping(_PARTS).items()
        }

    def apply(self, facts: dict[str, str]) -> bool:
        """Change the facts, and say whether anything changed."""
        if not self.condition.holds(facts) or any(
            unless.holds(facts) for unless in self.exceptions
        ):
            return False
        new = {
            part: table.get(facts[part], table.get(_ANY, facts[part]))
            for part, table in self.changes.items()
        }
        changed = any(facts[part] != value for part, value in new.items())
        facts.update(new)
        return changed


class Result(NamedTuple):
    """A converted syllable, with the notes that ``--explain`` shows."""

    initial: str
    final: str
    tone: int
    notes: tuple[str, ...]
    rules: tuple[Rule, ...]  # those that changed something


class Conversion:
    """Runs the rules in order, each on the last one's result. Listed readings overrule them."""

    def __init__(self, language: Language) -> None:
        self.rules = [Rule(node, language) for node in language.source.get("conversion").items()]
        self._language = language
        self.readings = Readings(language)
        self.convert_one = lru_cache(20_000)(self._convert_one)

    def convert(self, utterance: Utterance) -> None:
        if not self.rules and not self.readings:
            return
        syllables = utterance.syllables
        chars = characters(syllables)
        for s, char in zip(syllables, chars, strict=True):
            if s.final:
                result = self.convert_one(char, s.reading, s.initial, s.final, s.base_tone)
                s.initial, s.final, s.base_tone = result[:3]
                s.notes += result.notes
        for index, entry in self.readings.words(utterance, chars):
            _overrule(syllables[index], entry)

    def faults(self) -> Iterator[str]:
        """For ``tts dialect check``: results that are not declared, and rules that do nothing."""
        language = self._language
        if not reads_pinyin(language):
            return  # Without pinyin, there is no telling what the rules will be given.
        unused, undeclared = set(self.rules), dict[tuple[str, str | int], str]()
        for char, reading, parts in self._samples():
            result = self.convert_one(char, *parts[:4])
            unused -= set(result.rules)
            for what, value, declared in (
                ("initial", result.initial, {"", *language.initials}),
                ("final", result.final, language.finals),
                ("tone", result.tone, language.tones),
            ):
                if value not in declared:
                    undeclared.setdefault((what, value), f"{char} {reading}".lstrip("- "))
        for (what, value), example in undeclared.items():
            yield (
                f"{language.path}: {example} comes out with the {what} {value!r}, "
                "which is not declared"
            )
        valid = self._vocabulary()
        for rule in self.rules:
            conditions = (rule.condition, *rule.exceptions)
            unknown = [message for c in conditions for message, _ in unknown_values(c, valid)]
            if rule in unused:
                cause = unknown[0] if unknown else "it changes no syllable"
                yield f"{rule.place}: this rule is dead: {cause}"
            elif rule.file.parent == language.path.parent:  # not an inherited rule
                yield from (f"{rule.place}: {message}" for message in unknown)

    def _vocabulary(self) -> dict[str, set[str]]:
        """Return the values that each key of a condition can have.

        The ``old-`` keys have Mandarin's. The others also have those that the language declares or
        a rule produces.
        """
        language = self._language
        initials, finals = map(set, zip(*syllabary().values(), strict=True))
        old = {"initial": initials, "final": finals, "tone": set("12345")}
        declared = {
            "initial": set(language.initials),
            "final": set(language.finals),
            "tone": {str(tone) for tone in language.tones},
        }
        valid = {"pinyin": pinyin_values()}
        for part in _PARTS:
            made = {new for rule in self.rules for new in rule.changes.get(part, {}).values()}
            valid |= {f"old-{part}": old[part], part: old[part] | declared[part] | made}
        return valid

    def _samples(self) -> Iterator[tuple[str, str, Parts]]:
        """Every syllable in every tone, and every reading of the characters that rules name."""
        samples = [("-", f"{syllable}{tone}") for syllable in syllabary() for tone in range(1, 6)]
        named = {key[0] for rule in self.rules for key in rule.condition.allowed.get("char", ())}
        samples += [(char, reading) for char in sorted(named) for reading in all_readings(char)]
        for char, reading in samples:
            if parts := split(reading):
                yield char, reading, parts

    def _convert_one(self, char: str, reading: str, initial: str, final: str, tone: int) -> Result:
        facts = {"initial": initial, "final": final, "tone": str(tone)}
        facts |= {f"old-{part}": facts[part] for part in _PARTS}
        facts |= {"char": char, "pinyin": reading}
        notes, applied = [], []
        for rule in self.rules:
            if rule.apply(facts):
                applied.append(rule)
                notes.append(f"{' '.join(facts[part] for part in _PARTS).strip()}: {rule.title}")
        syllable = Syllable(
            char, reading=reading, initial=facts["initial"], final=facts["final"], notes=notes
        )
        syllable.base_tone = int(facts["tone"])
        if entry := self.readings.character(char, reading):
            _overrule(syllable, entry)
        parts = syllable.initial, syllable.final, syllable.base_tone
        return Result(*parts, tuple(notes), tuple(applied))


def rule_title(node: Node) -> str:
    """How ``--explain`` names a rule."""
    name = f" {node.get('name').text()!r}" if node.get("name") else ""
    return f"rule{name} ({node.file.name}:{node.line})"


def _overrule(syllable: Syllable, entry: Entry) -> None:
    """Apply a listed reading. Only a word's entry replaces a neutral tone."""
    if entry.final:
        syllable.initial, syllable.final = entry.initial, entry.final
    if entry.tone and (entry.in_word or not syllable.reading.endswith("5")):
        syllable.base_tone = entry.tone
    syllable.notes.append(entry.note)


def _changes(part: str, node: Node) -> dict[str, str]:
    """Read one part of a rule's ``then`` as a table from old values to new."""
    table = node.mapping() if isinstance(node.value, dict) else {_ANY: node}
    for value in table.values():
        if part == "tone" and not (value.text().isascii() and value.text()[:3].isdigit()):
            value.fail(f"a tone is a number, not {value.text()[:20]!r}")
        if part == "tone":
            value.number(low=1, high=99)
    return {
        "" if old == ZERO else old: "" if new.text() == ZERO else new.text()
        for old, new in table.items()
    }
