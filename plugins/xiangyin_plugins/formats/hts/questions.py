"""The question set for decision trees, from a language's phone classes and the label format."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from xiangyin.plugin import Language
from xiangyin_plugins.formats.hts.fields import (
    ABSENT,
    BREATHES,
    FIELDS,
    GOES_ON,
    MOODS,
    PAUSE,
    SILENCE,
    TAGS,
    Field,
)

_PLACES = {"p1": "LL", "p2": "L", "p3": "C", "p4": "R", "p5": "RR"}
_LONGEST = 1000  # bytes of patterns that HTK reads; a longer class is asked in parts


def questions(language: Language, numeric: bool = False) -> Iterator[str]:
    """Lines of ``QS``, then with ``numeric`` the ``CQS`` that Merlin and nnmnkwii read."""
    phones = _phone_sets(language)
    for field in FIELDS:
        for name, values in _sets(field, phones, language).items():
            yield from _question(f"{_PLACES.get(field.name, field.name)}{name}", field, values)
    if not numeric:
        return
    for field in FIELDS:
        if field.kind in ("number", "tone"):
            pattern = field.before + r"(\d+)" + field.after
            yield f'CQS "{field.name}" {{{pattern if field.after else "*" + pattern}}}\n'


def _sets(
    field: Field, phones: dict[str, list[str]], language: Language
) -> dict[str, Sequence[object]]:
    """The end of each question's name, and the values for which it is true."""
    absent = "x" if field.name in ("p6", "p7") else ABSENT
    if field.kind == "phone":
        return {**phones, "==xx": [ABSENT]}
    if field.kind == "number":
        sets: dict[str, Sequence[object]] = {
            f"=={n}": [n] for n in (absent, *range(1, field.most + 1))
        }
        return sets | {f"<={n}": range(1, n + 1) for n in range(2, field.most + 1)}
    values = {
        "tone": language.tones,
        "tag": TAGS,
        "mood": MOODS,
        "intonation": MOODS + GOES_ON + BREATHES,
    }
    sets = {f"=={value}": [value] for value in (ABSENT, *values[field.kind])}
    if field.kind == "tag":
        sets["-noun"] = [tag for tag in TAGS if tag[0] == "n"]
        sets["-function_word"] = list("cdpuye")
    return sets


def _phone_sets(language: Language) -> dict[str, list[str]]:
    """Return the phones of each class and each single phone, by the end of the question's name."""
    sets: dict[str, list[str]] = defaultdict(list, {"-silence": [SILENCE, PAUSE]})
    for name, spec in language.phones.items():
        group = "final" if spec.is_final else "initial"
        classes = sorted(map(_ascii_name, spec.classes))
        for label in (group, *(f"{group}_{phone_class}" for phone_class in classes)):
            sets[f"-{label}"].append(name)
    return sets | {f"=={name}": [name] for name in (SILENCE, PAUSE, *language.phones)}


def _ascii_name(name: str) -> str:
    """Replace punctuation with _, and a character outside ASCII with u and its code point."""
    return re.sub("[^A-Za-z0-9]", lambda m: "_" if m[0].isascii() else f"u{ord(m[0]):x}", name)


def _question(name: str, field: Field, values: Sequence[object]) -> Iterator[str]:
    start = "*" if field.before else ""
    end = "*" if field.after else ""
    patterns = [f"{start}{field.before}{value}{field.after}{end}" for value in values]
    if len(",".join(patterns)) <= _LONGEST:
        yield f'QS "{name}" {{{",".join(patterns)}}}\n'
        return
    half = len(values) // 2
    yield from _question(f"{name}_a", field, values[:half])
    yield from _question(f"{name}_b", field, values[half:])
