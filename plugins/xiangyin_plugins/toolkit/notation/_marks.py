"""The grammar of inline marks, for the layout that reads them and for whatever edits them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from xiangyin import InputError
from xiangyin.plugin import Language, Writing, load_language
from xiangyin_plugins.toolkit.notation._readings import READING

_MARK = re.compile(
    r"(?<=[^\s#])#(?P<level>[0-4])(?![0-9])"
    r"|[{｛] ?(?:(?P<sign>[/+*]|#[0-4])|@(?P<switch>[\w-]{0,64})"
    rf"|(?P<readings>{READING}(?:(?: +|-)(?>{READING}(?=[ }}｝-])))*)"
    r"(?: @(?P<only>[\w-]{1,64}))?) ?[}｝]"
    r"|(?<=[^\s{])\{(?P<phonetic>[^{}#]{1,200})\}"
)
# A whole word's sound: anything in brackets or slashes, phone names with a digit, or plain IPA.
_PHONETIC = re.compile(
    r"\[[^][]+\]|/[^/]+/"
    r"|(?=.*[A-Za-z][0-9])[A-Za-z]{1,3}[0-9]?(?:[ .]+[A-Za-z]{1,3}[0-9]?)*"
    r"|(?=.*[\u0250-\u02ffæðθŋ])[^A-Z,;]+"
)
_NAME = re.compile(r"[\w-]{1,64}")
_ASCII_RUN = re.compile(r"[!-~]{1,200}$")


@dataclass(frozen=True, slots=True)
class Mark:
    """One mark, from ``start`` to ``end`` of its text. It has one of the next four fields."""

    start: int
    end: int
    reading: str = ""
    level: str = ""  # the digit of a break
    sign: str = ""  # "/", "+" or "*"
    switch: str | None = None  # a language or a voice; empty switches back
    syllables: tuple[str, ...] = ()  # the reading divided, unless it can only be a whole word's
    only: str = ""  # the language that the reading is for, if it is not for all


def find_marks(text: str) -> Iterator[Mark]:
    for found in _MARK.finditer(text):
        sign, reading, only = found["sign"] or "", found["readings"], found["only"]
        if found["phonetic"]:
            reading, _, only = found["phonetic"].partition(" @")
            if not (_NAME.fullmatch(only) and _PHONETIC.fullmatch(reading)):
                reading, only = found["phonetic"], ""
        yield Mark(
            *found.span(),
            reading=reading or "",
            level=found["level"] or sign[1:],
            sign="" if sign.startswith("#") else sign,
            switch=found["switch"],
            syllables=tuple((found["readings"] or "").replace("-", " ").split()),
            only=only or "",
        )


def find_read_text(text: str, start: int, end: int, mark: Mark, writing: Writing) -> int:
    """Where the text begins that a reading at ``end`` is for, looking back as far as ``start``.

    That is one word where there are spaces; else a run of ASCII, or a character for each syllable.
    If the result is ``end``, no text takes the reading, and so its braces are ordinary text.
    """
    if writing.has_spaces:
        words = list(writing.find_units(text[start:end]))
        is_read = words and start + words[-1][1] == end and _PHONETIC.fullmatch(mark.reading)
        return start + words[-1][0] if is_read else end
    if mark.syllables and (run := _ASCII_RUN.search(text, max(start, end - 200), end)):
        return run.start()
    cut = end
    while cut > start and end - cut < len(mark.syllables) and _takes_reading(text[cut - 1]):
        cut -= 1
    return cut


def list_own_names(language: Language) -> list[str]:
    """The names by which a reading is for this language, its own first.

    The others are those of the languages that it extends and reads alike: by the same phones, and
    by no further conversion rules.
    """
    names = [language.name]
    for name in language.ancestors:
        try:
            parent = load_language(name, language)
        except InputError:  # It was named by its path.
            names.append(name)
            continue
        if _describe_sounds(parent) != _describe_sounds(language):
            break
        names.append(name)
    return names


def _describe_sounds(language: Language) -> tuple[object, ...]:
    rules = [rule.place for rule in language.source.get("conversion").items()]
    return {name: spec.ipa for name, spec in language.phones.items()}, rules


def _takes_reading(char: str) -> bool:
    return char.isalnum() or char == "□"  # which stands for a word that has no character
