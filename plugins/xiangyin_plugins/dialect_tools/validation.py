"""Faults of a language file that loading it does not show."""

from collections.abc import Iterable, Iterator

from xiangyin.plugin import Language
from xiangyin_plugins.parametric.inventory import Inventory
from xiangyin_plugins.parametric.voice import load_voice
from xiangyin_plugins.pinyin.spelling import split, syllabary
from xiangyin_plugins.pinyin.variants import all_readings
from xiangyin_plugins.rules.conditions import Condition
from xiangyin_plugins.rules.conversion import Conversion
from xiangyin_plugins.rules.sandhi import Sandhi


def faults(language: Language) -> Iterator[str]:
    if any(step.use == "pinyin" for step in language.stages["g2p"]):
        yield from _conversion_faults(language)
    yield from _sandhi_faults(language)
    inventory = Inventory(language, load_voice(None).phones)
    for name, spec in language.phones.items():
        if not spec.plain and not inventory.can_voice(name):
            yield (
                f"{language.path}: [{spec.ipa}] cannot be voiced; give "
                f"{spec.spelling!r} a 'voice' recipe"
            )


def _conversion_faults(language: Language) -> Iterator[str]:
    conversion = Conversion(language)
    samples = [("-", f"{syllable}{tone}") for syllable in syllabary() for tone in range(1, 6)]
    named = {key[0] for rule in conversion.rules for key in rule.condition.allowed.get("char", ())}
    samples += [(char, reading) for char in sorted(named) for reading in all_readings(char)]
    unused, undeclared = set(conversion.rules), dict[tuple[str, str | int], str]()
    for char, reading in samples:
        if parts := split(reading):
            result = conversion.convert_one(char, *parts[:4])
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
            f"{language.path}: {example} comes out with the {what} {value!r}, which is not declared"
        )
    for rule in conversion.rules:
        if rule in unused:
            yield f"{rule.place}: this rule is dead: it changes no syllable"


def _sandhi_faults(language: Language) -> Iterator[str]:
    tones = {str(tone) for tone in language.tones}
    declared = {
        "tone": tones,
        "base": tones,
        "initial": {"", *(spec.spelling for spec in language.initials.values())},
        "final": {spec.spelling for spec in language.finals.values()},
    }
    for rule in Sandhi(language).rules:
        conditions: Iterable[Condition | None] = [
            rule.context.own,
            *(c for _, c in rule.context.sides),
        ]
        for condition in filter(None, conditions):
            for key, values in condition.allowed.items():
                if key in declared and not values & declared[key]:
                    yield f"{rule.place}: this rule is dead: there is no {key} {min(values)!r}"
