"""Writes a draft as a language file."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from xiangyin_plugins.toolkit.phonology import ZERO, ipa_segments
from xiangyin_plugins.tools.dialect_tools.drafts.draft import Draft
from xiangyin_plugins.tools.dialect_tools.drafts.induction import Rule
from xiangyin_plugins.tools.dialect_tools.drafts.inventory import (
    final_classes,
    initial_classes,
    labels,
)
from xiangyin_plugins.tools.dialect_tools.drafts.listing import Item
from xiangyin_plugins.tools.dialect_tools.drafts.sandhi import EDGE
from xiangyin_plugins.tools.dialect_tools.history.space import PARTS
from xiangyin_plugins.tools.dialect_tools.tables.model import Sound

_WIDTH = 60  # characters of a line of homophones, most of them twice as wide as a letter
_EXAMPLES = 4  # characters beside a rule

_HEAD = """\
# Drafted by `tts dialect learn` from {table}.
version: 1
name: {name}
extends: mandarin

# Mandarin's readings only tell words apart here. Its neutral tones, erhua and sandhi are not used.
stages:
  g2p: {{colloquial: null, syllables: citation}}
erhua: null
"""
_CONVERSION = """
# The rules say the characters that the lists below leave out. A later one overrides an earlier.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
"""
_HOMOPHONES = """
# Recorded readings. In brackets: 文 literary, 白 colloquial, 又 a lesser reading; the Mandarin
# reading that this one answers to; and words that have it, a bare ~ being the character by itself.
homophones:
"""
_PREDICTED = """
# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
"""


def draft_file(
    draft: Draft, name: str, sandhi: Sequence[Rule[str]], exceptions_only: bool
) -> Iterator[str]:
    """Yield the text of the file in pieces."""
    recorded, predicted = draft.listed(exceptions_only)
    yield _HEAD.format(table=" ".join(draft.table.path.name.split()), name=_scalar(name))
    yield "\ntones:\n  inherit: false\n"
    for number, tone in draft.table.tones.items():
        neutral = ", neutral: true" * tone.neutral
        yield f"  {number}: {{name: {_scalar(tone.name)}, contour: {tone.contour}{neutral}}}\n"
    yield from _sandhi(sandhi)
    sounds = [item.sound for item in (*draft.items, *predicted)]
    taken: set[str] = set()
    for part, classes in ((1, final_classes), (0, initial_classes)):
        used = {sound[part] for sound in sounds} | {rule.label for rule in draft.rules[part]}
        yield from _phones(f"{PARTS[part]}s", [str(ipa) for ipa in used if ipa], classes, taken)
    yield _CONVERSION
    for part_name, rules in zip(PARTS, draft.rules, strict=True):
        for rule in rules:
            condition = f"if: {_flow(rule.tests)}, " if rule.tests else ""
            comment = draft.examples(rule.mended, _EXAMPLES) or f"the commonest {part_name}"
            yield f"  - {{{condition}then: {{{part_name}: {rule.label or ZERO}}}}}  # {comment}\n"
    for heading, items in ((_HOMOPHONES, recorded), (_PREDICTED, predicted)):
        if items:
            yield heading
            yield from _homophones(items)


def _phones(
    section: str, phones: Iterable[str], classes: Callable[[str], list[str]], taken: set[str]
) -> Iterator[str]:
    yield f"\n{section}:\n  inherit: false\n"
    for ipa, label in labels(sorted(phones, key=_phone_order), taken).items():
        yield f"  {ipa}: {{ipa: {ipa}, label: {label}, classes: {' '.join(classes(ipa))}}}\n"


def _sandhi(rules: Sequence[Rule[str]]) -> Iterator[str]:
    if not rules:
        yield "\n# A table of characters shows no sandhi. Write its rules here, or give --words.\n"
    yield "\nsandhi:\n" if rules else "sandhi: []\n"
    for rule in rules:
        own = {key: values for key, values in rule.tests.items() if " " not in key}
        for side in _neighbours(rule.tests) or [""]:
            tests = f"if: {_flow(own | {'length': ['2+']})}{side}"
            yield f"  - {{{tests}, then: {{contour: {rule.label}}}}}  # mends {len(rule.mended)}\n"


def _neighbours(tests: Mapping[str, Sequence[str]]) -> list[str]:
    """A rule's test of its one neighbour. The edge of the word needs a line of its own."""
    found = []
    for key, values in tests.items():
        side, _, fact = key.rpartition(" ")
        tones = [value for value in values if value != EDGE]
        if side and tones:
            found.append(f", {side}: {_flow({fact: tones})}")
        if side and EDGE in values:
            found.append(f", {side}: {EDGE}")
    return found


def _homophones(items: Iterable[Item]) -> Iterator[str]:
    """A line for each syllable, by final, initial and tone, as in a printed list."""
    lines: dict[Sound, list[str]] = defaultdict(list)
    for item in items:
        pieces = lines[item.sound]
        if not pieces or len(pieces[-1]) + len(str(item)) > _WIDTH:
            pieces.append("")
        pieces[-1] += str(item)
    for sound in sorted(
        lines, key=lambda s: (_phone_order(s.final), _phone_order(s.initial), s.tone)
    ):
        key = " ".join(map(str, sound)).strip()
        yield f"  {key}: " + "\n    ".join(lines[sound]) + "\n"


def _phone_order(ipa: str) -> tuple[object, ...]:
    """Open finals come before those with a nasal or a stop; and else, shorter before longer."""
    sounds = ipa_segments(ipa)
    ending = sounds[-1].manner if len(sounds) > 1 and sounds[0].is_vocalic else ""
    return ending == "stop", ending == "nasal", len(sounds), ipa


def _flow(tests: Mapping[str, Sequence[str]]) -> str:
    pairs = (f"{key}: {' '.join(v or ZERO for v in values)}" for key, values in tests.items())
    return "{" + ", ".join(pairs) + "}"


def _scalar(text: str) -> str:
    is_plain = re.fullmatch(r"\w[\w-]*", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)
