"""The readings that a language knows for a character, for a speaker to hear and pick from."""

import re
from collections.abc import Iterator

from xiangyin import Syllable
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.chinese import all_readings, common_readings, simplified
from xiangyin_plugins.toolkit.dictionaries import Notation as DictionaryNotation
from xiangyin_plugins.toolkit.dictionaries import open_dictionary
from xiangyin_plugins.toolkit.phonology import WEAK, Native
from xiangyin_plugins.tools.servers.http.workbench.corrections.notation import Notation

_MOST = 8
_MOST_RARE = 3  # readings of a character that has only one in everyday words
_BRACKETS = re.compile(r"[(（][^()（）]*+[)）]")

Choice = dict[str, object]


def list_readings(notation: Notation, s: Syllable) -> list[Choice]:
    """The present reading, and then the character's others."""
    if not (present := notation.find_sound(s)):
        return []
    char = simplified(s.char)
    pinyin = list(dict.fromkeys([*common_readings(char), *all_readings(char)[:_MOST_RARE]]))
    sounds = [
        present,
        *_find_listed(notation.language, char),
        *_find_in_dictionary(notation, s.char),
        *(notation.convert(s.char, reading) for reading in pinyin),
    ]
    found = list(dict.fromkeys(filter(None, sounds)))[:_MOST]
    return _describe(notation, found, s.char, [s.reading, *pinyin])


def list_tones(notation: Notation, s: Syllable) -> list[Choice]:
    """The present syllable in each of the language's tones."""
    if not (present := notation.find_sound(s)):
        return []
    sounds = [Native(present.initial, present.final, tone) for tone in notation.language.tones]
    return _describe(notation, sounds, s.char, [s.reading])


def _describe(
    notation: Notation, sounds: list[Native], char: str, pinyin: list[str]
) -> list[Choice]:
    return [
        {
            "reading": reading,
            "ipa": notation.write_ipa(sound),
            "tone": notation.language.tone(sound.tone).name or str(sound.tone),
            "contour": sound.contour or notation.language.tone(sound.tone).contour,
        }
        for sound in sounds
        if (reading := notation.write(sound, char, pinyin))
    ]


def _find_listed(language: Language, char: str) -> Iterator[Native]:
    """The syllables among whose homophones the character stands."""
    for table in language.source.get("homophones").items():
        for key, line in table.mapping().items():
            if char in simplified(_BRACKETS.sub("", "".join(line.words()))):
                initial, final, tone = ["", *key.split()][-3:]
                yield Native(initial, final, int(tone))


def _find_in_dictionary(notation: Notation, char: str) -> Iterator[Native | None]:
    read = DictionaryNotation(notation.language).read
    entries = open_dictionary(notation.language).look_up(simplified(char))
    for entry in sorted(entries, key=lambda entry: entry.cost):
        for reading in (reading.removeprefix(WEAK) for reading in entry.readings):
            is_pinyin = notation.kind == "pinyin" and reading[0].isalpha()
            yield notation.convert(char, reading) if is_pinyin else read(reading, simplified(char))
