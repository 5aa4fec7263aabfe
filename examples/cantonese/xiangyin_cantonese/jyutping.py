"""Readings from ToJyutping, which is at its best on traditional characters."""

import re

import ToJyutping

from xiangyin import InputError, Utterance
from xiangyin.plugin import Language


class Jyutping:
    def __init__(self, language: Language) -> None:
        initials = "|".join(sorted(language.initials, key=len, reverse=True))
        self._syllable = re.compile(f"({initials}|)({'|'.join(language.finals)})([1-6])")

    def convert(self, utterance: Utterance) -> None:
        syllables = utterance.syllables
        text = "".join(s.char if len(s.char) == 1 else " " for s in syllables)
        for s, (_, reading) in zip(syllables, ToJyutping.get_jyutping_list(text), strict=True):
            if not s.reading_fixed and reading:
                s.reading = reading.split()[0]
                s.notes.append(f"reading {s.reading}: ToJyutping")
            if parts := self._syllable.fullmatch(s.reading):
                s.initial, s.final, s.base_tone = parts[1], parts[2], int(parts[3])
            elif s.reading_fixed:
                raise InputError(f"{s.reading!r} is not a Jyutping syllable")
