"""The label format, from which the writer, parser, questions and reference page all come."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

TEMPLATE = (
    "p1^p2-p3+p4=p5@p6_p7/A:a1_a2-a3_a4=a5/B:b1_b2!b3_b4#b5@b6!b7+b8@b9#b10_b11"
    "/C:c1+c2-c3=c4#c5/D:d1-d2/E:e1&e2^e3_e4/F:f1-f2/G:g1-g2/H:h1-h2@h3+h4/I:i1-i2"
    "/J:j1&j2=j3+j4/K:k1=k2_k3^k4&k5_k6/L:l1^l2=l3-l4/M:m1#m2+m3+m4!m5"
)
ABSENT, SILENCE, PAUSE = "xx", "sil", "pau"
TICKS = 10_000_000  # HTK's units of time in a second

MOODS = "dqie"
GOES_ON, BREATHES = "n", "c"
"""The intonation types of a phrase that ends at #2 and at #3. The last has the sentence's type."""

TAGS = (
    "a",
    "b",
    "c",
    "d",
    "e",
    "f",
    "h",
    "i",
    "j",
    "k",
    "l",
    "m",
    "n",
    "nr",
    "ns",
    "nt",
    "nz",
    "o",
    "p",
    "q",
    "r",
    "s",
    "t",
    "u",
    "v",
    "vn",
    "x",
    "y",
    "z",
    "eng",
)
"""Parts of speech. Another is written as the longest of these that it begins with, or as x."""


class Field(NamedTuple):
    """One value in a label, with the delimiters ``before`` and ``after`` it in the template."""

    name: str
    kind: str  # phone, tone, tag, intonation, mood or number
    most: int  # the highest number that questions ask about
    meaning: str
    before: str
    after: str


def _places(what: str, whole: str, most: int) -> list[tuple[str, int, str]]:
    return [
        ("number", most, f"place of the {what} in its {whole}, from the {end}")
        for end in ("start", "end")
    ]


def _counts(what: str, **parts: int) -> list[tuple[str, int, str]]:
    return [
        ("number", most, f"{part.replace('_', ' ')} in the {what}") for part, most in parts.items()
    ]


def _syllable(which: str) -> list[tuple[str, int, str]]:
    return [
        *(("phone", 0, f"{end} phone of the {which} syllable") for end in ("first", "last")),
        *(
            ("tone", 0, f"tone of the {which} syllable, {when} sandhi")
            for when in ("before", "after")
        ),
        *_counts(f"{which} syllable", phones=2),
    ]


def _word(which: str) -> list[tuple[str, int, str]]:
    return [
        ("tag", 0, f"part of speech of the {which} word"),
        *_counts(f"{which} word", syllables=7),
    ]


def _prosodic_word(which: str) -> list[tuple[str, int, str]]:
    return _counts(f"{which} prosodic word", syllables=7, words=5)


def _phrase(which: str) -> list[tuple[str, int, str]]:
    sizes = _counts(f"{which} phrase", syllables=16, words=10, prosodic_words=8)
    return [("intonation", 0, f"intonation type of the {which} phrase"), *sizes]


# The kind, highest number and meaning of each field, in the template's order.
_MEANINGS = [
    *(
        ("phone", 0, f"{which} phone")
        for which in ("second-previous", "previous", "current", "next", "second-next")
    ),
    *_places("phone", "syllable", 2),
    *_syllable("previous"),
    *_syllable("current"),
    *(
        *_places("syllable", "word", 7),
        *_places("syllable", "prosodic word", 7),
        *_places("syllable", "phrase", 16),
    ),
    *_syllable("next"),
    *(*_word("previous"), *_word("current"), *_places("word", "prosodic word", 5), *_word("next")),
    *(
        *_prosodic_word("previous"),
        *_prosodic_word("current"),
        *_places("prosodic word", "phrase", 8),
        *_prosodic_word("next"),
    ),
    *(
        *_phrase("previous"),
        *_phrase("current"),
        *_places("phrase", "sentence", 12),
        *_phrase("next"),
    ),
    ("mood", 0, "type of the sentence"),
    *_counts("sentence", syllables=60, words=40, prosodic_words=30, phrases=12),
]
_PIECES = re.split(r"([a-p][0-9]+)", TEMPLATE)

FIELDS = tuple(
    Field(name, *meaning, before, after)
    for name, meaning, before, after in zip(
        _PIECES[1::2], _MEANINGS, _PIECES[:-1:2], _PIECES[2::2], strict=True
    )
)
_LAYERS = {letter: list(layer) for letter, layer in groupby(FIELDS, lambda field: field.name[0])}
FORMATS = {
    letter: "".join(f"{field.before}%s" for field in layer) for letter, layer in _LAYERS.items()
}
"""Each layer's part of a label, for the % operator."""

EMPTY = {letter: FORMATS[letter] % ((ABSENT,) * len(layer)) for letter, layer in _LAYERS.items()}
"""Each layer's part of a label where there is no such unit."""

_LABEL = re.compile(
    "".join(f"{re.escape(f.before)}(?P<{f.name}>[A-Za-z0-9]{{1,32}})" for f in FIELDS)
)


def parse(label: str) -> dict[str, str] | None:
    """A full-context label's values by field; None if it is not one."""
    match = _LABEL.fullmatch(label)
    return match.groupdict() if match else None


def reference() -> Iterator[str]:
    """The rows of the table in docs/labels.md."""
    for letter, layer in _LAYERS.items():
        meanings = "; ".join(f"`{field.name}` {field.meaning}" for field in layer)
        yield f"| {letter.upper()} | {meanings} |\n"
