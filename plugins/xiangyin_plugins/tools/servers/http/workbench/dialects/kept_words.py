"""Puts the words that a speaker has checked into the sections of a language file.

A word goes into the dictionary, where it holds as a word and not inside another; a character goes
into ``readings``. A language that can take no further dictionary gets a lexicon.
"""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from pathlib import Path

from xiangyin.plugin import Language, is_ideographic
from xiangyin_plugins.toolkit.chinese import common_readings, simplified
from xiangyin_plugins.toolkit.dictionaries import BOUND, Dictionary, Entry, open_dictionary
from xiangyin_plugins.toolkit.phonology import WEAK, NativeSyllables
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Kept

_LIST = "speaker.txt"
_HEAD = "# version: 1\n# Words that a speaker has accepted or corrected in the workbench.\n"
_LONGEST = 12  # characters of a dictionary's word


def write_kept(kept: Sequence[Kept], base: Language, folder: Path) -> dict[str, object]:
    """Return the sections, and write the word list that they name."""
    words = [each for each in kept if not each.pinyin]
    can_list = bool(kept) and takes_dictionary(base)
    listed = [each for each in words if can_list and _is_listable(each.word)]
    sections: dict[str, object] = {}
    # A list, even an empty one, also keeps the characters below from overruling inherited words.
    if listed or (can_list and base.source.get("dictionary")):
        dictionary = open_dictionary(base)
        lines = (f"{line}\n" for each in listed for line in _write_lines(each, dictionary))
        (folder / _LIST).write_text(_HEAD + "".join(lines), "utf-8")
        sections |= {"stages": _add_stages(base), "dictionary": [_LIST]}
    sections["readings"] = dict(_list_characters(kept, base))
    sections["lexicon"] = {
        each.word: " ".join(reading.removeprefix(WEAK) for reading in each.readings)
        for each in words
        if each.readings and not (can_list and _is_listable(each.word))
    }
    return {key: value for key, value in sections.items() if value}


def find_syllables_step(language: Language) -> str:
    """The plugin that divides the language's syllables, such as ``pinyin``; or nothing."""
    return next((step.use for step in language.stages["g2p"] if step.step == "syllables"), "")


def takes_dictionary(base: Language) -> bool:
    """Not if readings of its own overrule an inherited dictionary: a later list would end that."""
    listing = {item.file for item in base.source.get("dictionary").items()}
    later = set(takewhile(lambda file: file not in listing, reversed(base.files)))
    tables = (item for key in ("readings", "homophones") for item in base.source.get(key).items())
    is_overruled = listing and any(table.file in later for table in tables)
    return bool(base.finals and find_syllables_step(base)) and not is_overruled


def _is_listable(word: str) -> bool:
    return len(word) <= _LONGEST and word.isalpha() and is_ideographic(word)


def _add_stages(base: Language) -> dict[str, object]:
    stages: dict[str, object] = {}
    if base.stages["segmenter"][0].use == "jieba" and not base.stages["segmenter"][0].options:
        stages["segmenter"] = "dictionary"
    if all(step.step != "dictionary" for step in base.stages["g2p"]):
        notation = "pinyin" if find_syllables_step(base) == "pinyin" else "native"
        step = {"use": "words", "before": "syllables", "notation": notation}
        stages["g2p"] = {"dictionary": step}
    return stages


def _write_lines(kept: Kept, dictionary: Dictionary) -> Iterator[str]:
    """An accepted word's entries are copied. A corrected one keeps its frequency and its tag."""
    old = [entry for entry in dictionary.look_up(simplified(kept.word)) if entry.frequency]
    if not kept.readings:
        yield from (_write_line(entry) for entry in old if ":" in entry.place)
        return
    free = [entry for entry in old if entry.pos != BOUND]
    usual = max(free, key=lambda entry: entry.frequency, default=Entry(kept.word))
    for form in dict.fromkeys([kept.word, *(entry.word for entry in free)]):  # in either script
        yield _write_line(Entry(form, tuple(kept.readings), usual.frequency, usual.pos))


def _write_line(entry: Entry) -> str:
    tag = [f"/{entry.pos}"] if entry.pos else []
    frequency = [f"{entry.frequency:f}".rstrip("0").rstrip(".")] if entry.frequency else []
    return " ".join([entry.word, *entry.readings, *tag, *frequency, *entry.cues])


def _list_characters(kept: Sequence[Kept], base: Language) -> Iterator[tuple[str, str]]:
    """A character is left out if a table that was drafted again no longer has its syllable."""
    for each in (each for each in kept if each.pinyin and each.readings):
        if native := NativeSyllables(base).in_ipa(each.readings[0]):
            # Without the pinyin, the entry also holds where Mandarin has the neutral tone.
            is_polyphone = {r for r in common_readings(each.word) if r[-1] != "5"} != {each.pinyin}
            key = f"{each.word} {each.pinyin}" if is_polyphone else each.word
            yield key, f"{native.initial} {native.final} {native.tone}".strip()
