"""The ``reading`` step by pypinyin's dictionaries alone."""

from functools import lru_cache

from pypinyin import Style, lazy_pinyin

from xiangyin import Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.chinese import characters, numbered, without_sandhi


class PypinyinReader:
    def __init__(self, language: Language) -> None:
        pass

    def convert(self, utterance: Utterance) -> None:
        for word in utterance.words:
            text = characters(word.syllables)
            for syllable, reading in zip(word.syllables, _read(text), strict=True):
                if reading and not syllable.reading_fixed:
                    syllable.reading = reading
                    syllable.notes.append(f"reading {reading}: pypinyin")


@lru_cache(20_000)
def _read(plain: str) -> list[str]:
    readings = lazy_pinyin(plain, Style.TONE, errors=lambda rest: ["?"] * len(rest))  # type: ignore
    return [
        "" if reading == "?" else without_sandhi(char, numbered(reading))
        for char, reading in zip(plain, readings, strict=True)
    ]
