"""The label format, from which the writer, parser, questions and reference page all come."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xiangyin.plugin import Language, Node, unknown
from xiangyin_plugins.formats.hts.measures import (
    BASE_TONE,
    FIRST_PHONE,
    INTONATION,
    LAST_PHONE,
    LEVELS,
    MOOD,
    NAME,
    TAG,
    TONE,
    Measure,
    count,
    measure_feature,
    place,
)
from xiangyin_plugins.formats.hts.tiers import Tier

TICKS = 10_000_000  # HTK's units of time in a second
PHONE, SYLLABLE, WORD, PROSODIC_WORD, PHRASE, SENTENCE = Tier
_WHICH = {-2: "second-previous", -1: "previous", 0: "current", 1: "next", 2: "second-next"}
_VALUE = "[A-Za-z0-9]{1,32}"


class Field(NamedTuple):
    """One value in a label."""

    before: str  # its separator; with the next field's, a pair that no other field has
    name: str
    measure: Measure
    step: int = 0  # from the current unit to the one that is measured

    @property
    def meaning(self) -> str:
        return self.measure.meaning.format(_WHICH[self.step])


FIELDS = (
    Field("", "p1", NAME, -2),
    Field("^", "p2", NAME, -1),
    Field("-", "p3", NAME),
    Field("+", "p4", NAME, +1),
    Field("=", "p5", NAME, +2),
    Field("@", "p6", place(PHONE, SYLLABLE, "start", 2)),
    Field("_", "p7", place(PHONE, SYLLABLE, "end", 2)),
    Field("/A:", "a1", FIRST_PHONE, -1),
    Field("_", "a2", LAST_PHONE, -1),
    Field("-", "a3", BASE_TONE, -1),
    Field("_", "a4", TONE, -1),
    Field("=", "a5", count(PHONE, SYLLABLE, 2), -1),
    Field("/B:", "b1", FIRST_PHONE),
    Field("_", "b2", LAST_PHONE),
    Field("!", "b3", BASE_TONE),
    Field("_", "b4", TONE),
    Field("#", "b5", count(PHONE, SYLLABLE, 2)),
    Field("@", "b6", place(SYLLABLE, WORD, "start", 7)),
    Field("!", "b7", place(SYLLABLE, WORD, "end", 7)),
    Field("+", "b8", place(SYLLABLE, PROSODIC_WORD, "start", 7)),
    Field("@", "b9", place(SYLLABLE, PROSODIC_WORD, "end", 7)),
    Field("#", "b10", place(SYLLABLE, PHRASE, "start", 16)),
    Field("_", "b11", place(SYLLABLE, PHRASE, "end", 16)),
    Field("/C:", "c1", FIRST_PHONE, +1),
    Field("+", "c2", LAST_PHONE, +1),
    Field("-", "c3", BASE_TONE, +1),
    Field("=", "c4", TONE, +1),
    Field("#", "c5", count(PHONE, SYLLABLE, 2), +1),
    Field("/D:", "d1", TAG, -1),
    Field("-", "d2", count(SYLLABLE, WORD, 7), -1),
    Field("/E:", "e1", TAG),
    Field("&", "e2", count(SYLLABLE, WORD, 7)),
    Field("^", "e3", place(WORD, PROSODIC_WORD, "start", 5)),
    Field("_", "e4", place(WORD, PROSODIC_WORD, "end", 5)),
    Field("/F:", "f1", TAG, +1),
    Field("-", "f2", count(SYLLABLE, WORD, 7), +1),
    Field("/G:", "g1", count(SYLLABLE, PROSODIC_WORD, 7), -1),
    Field("-", "g2", count(WORD, PROSODIC_WORD, 5), -1),
    Field("/H:", "h1", count(SYLLABLE, PROSODIC_WORD, 7)),
    Field("-", "h2", count(WORD, PROSODIC_WORD, 5)),
    Field("@", "h3", place(PROSODIC_WORD, PHRASE, "start", 8)),
    Field("+", "h4", place(PROSODIC_WORD, PHRASE, "end", 8)),
    Field("/I:", "i1", count(SYLLABLE, PROSODIC_WORD, 7), +1),
    Field("-", "i2", count(WORD, PROSODIC_WORD, 5), +1),
    Field("/J:", "j1", INTONATION, -1),
    Field("&", "j2", count(SYLLABLE, PHRASE, 16), -1),
    Field("=", "j3", count(WORD, PHRASE, 10), -1),
    Field("+", "j4", count(PROSODIC_WORD, PHRASE, 8), -1),
    Field("/K:", "k1", INTONATION),
    Field("=", "k2", count(SYLLABLE, PHRASE, 16)),
    Field("_", "k3", count(WORD, PHRASE, 10)),
    Field("^", "k4", count(PROSODIC_WORD, PHRASE, 8)),
    Field("&", "k5", place(PHRASE, SENTENCE, "start", 12)),
    Field("_", "k6", place(PHRASE, SENTENCE, "end", 12)),
    Field("/L:", "l1", INTONATION, +1),
    Field("^", "l2", count(SYLLABLE, PHRASE, 16), +1),
    Field("=", "l3", count(WORD, PHRASE, 10), +1),
    Field("-", "l4", count(PROSODIC_WORD, PHRASE, 8), +1),
    Field("/M:", "m1", MOOD),
    Field("#", "m2", count(SYLLABLE, SENTENCE, 60)),
    Field("+", "m3", count(WORD, SENTENCE, 40)),
    Field("+", "m4", count(PROSODIC_WORD, SENTENCE, 30)),
    Field("!", "m5", count(PHRASE, SENTENCE, 12)),
)


def fields_of(language: Language, own_phones: bool = False) -> tuple[Field, ...]:
    """The usual fields, then three for each of the language's ``label-features``."""
    names = feature_names(language, own_phones)
    measures = [_find_measure(*named, language) for named in names.items()]
    added = ((measure, step) for measure in measures for step in (-1, 0, 1))
    return *FIELDS, *(Field(f"/N{n}:", f"n{n}", *each) for n, each in enumerate(added, 1))


def feature_names(language: Language, own_phones: bool = False) -> dict[str, Node]:
    """The ``label-features``, each with the place that names it. English words need stress too."""
    items = language.source.get("label-features").items()
    names = {name: item for item in items for name in item.words()}
    return names | {"lexical-stress": Node()} if own_phones else names


def _find_measure(name: str, node: Node, language: Language) -> Measure:
    if name in LEVELS:
        return LEVELS[name]
    if name not in language.features:
        node.fail(unknown("feature", name, [*LEVELS, *language.features]))
    measure = measure_feature(name, language.features[name])
    if not (measure.choices and all(re.fullmatch(_VALUE, str(v)) for v in measure.choices)):
        node.fail(f"for labels, {name!r} must declare its values, in ASCII letters and digits")
    return measure


def compile_parser(fields: Sequence[Field]) -> re.Pattern[str]:
    return re.compile("".join(f"{re.escape(f.before)}(?P<{f.name}>{_VALUE})" for f in fields))


_USUAL = compile_parser(FIELDS)


def parse(label: str) -> dict[str, str] | None:
    """The values of a full-context label's usual fields; None if it is not one."""
    match = _USUAL.fullmatch(label.partition("/N1:")[0])
    return match.groupdict() if match else None


def reference() -> Iterator[str]:
    """The rows of the table in docs/labels.md."""
    return (f"| `{field.name}` | {field.meaning} |\n" for field in FIELDS)
