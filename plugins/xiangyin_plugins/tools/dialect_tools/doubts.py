"""The words and characters that most need a speaker: the unchecked and the predicted."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice, zip_longest
from typing import NamedTuple

from xiangyin import Syllable, Synthesizer
from xiangyin.files import read_text
from xiangyin.plugin import Language, Node
from xiangyin_plugins.toolkit.chinese import simplified, traditional
from xiangyin_plugins.toolkit.dictionaries import read_word_list
from xiangyin_plugins.tools.dialect_tools.history.space import SHIPPED, Space
from xiangyin_plugins.tools.dialect_tools.validation import without_warnings

_UNCHECKED = re.compile(r"^#.*(?:unchecked|not checked)", re.IGNORECASE | re.MULTILINE)
# What ``--explain`` says of a guess against the rules, of the rules' own, and of a known reading.
_GUESSED = re.compile(r": predicted\b")
_BY_RULE = re.compile(r": rule |predicted by the rules")
_LISTED = re.compile(r": (?:recorded|entry|the word)\b")
_EVERYDAY = 2000  # characters
_GUESS_WEIGHT = 10  # A guess against the rules comes before a character this much commoner.


class Doubt(NamedTuple):
    word: str
    why: str  # "unchecked" or "predicted"
    syllables: list[Syllable]

    def to_dict(self) -> dict[str, object]:
        ipa, tones = [s.ipa for s in self.syllables], [s.base_tone for s in self.syllables]
        return {"word": self.word, "why": self.why, "ipa": ipa, "tones": tones}

    def __str__(self) -> str:
        said = " ".join(f"{s.ipa}{s.base_tone}" for s in self.syllables)
        return f"{self.word}\t{said}\t{self.why}"


def find_doubts(synthesizer: Synthesizer, count: int) -> list[Doubt]:
    """Each kind comes in order of frequency, and the two kinds in turn."""
    if not synthesizer.language.finals:
        return []
    uses: Counter[str] = Counter()
    for etymon in Space(SHIPPED).etyma.all:
        uses[simplified(etymon.char)] += etymon.count
    with without_warnings("skipped what cannot be spoken"):
        pairs = zip_longest(_find_unchecked(synthesizer, uses), _find_predicted(synthesizer, uses))
        return list(islice(filter(None, chain.from_iterable(pairs)), count))


def _find_unchecked(synthesizer: Synthesizer, uses: Counter[str]) -> Iterator[Doubt]:
    """The words that are read by a list whose heading says that it is unchecked."""
    paths = (item.path() for item in _list_files(synthesizer.language))
    unchecked = [path for path in paths if _UNCHECKED.search(read_text(path)[:1000])]
    entries = [e for path in unchecked for e in read_word_list(path) if e.readings and e.frequency]
    entries.sort(key=lambda e: (-e.frequency, -min(uses[char] for char in simplified(e.word))))
    places = {entry.place for entry in entries}
    for word in dict.fromkeys(entry.word for entry in entries):
        said = _say(synthesizer, word)
        if any(note.rpartition("(")[2][:-1] in places for s in said for note in s.notes):
            yield Doubt(word, "unchecked", said)


def _find_predicted(synthesizer: Synthesizer, uses: Counter[str]) -> Iterator[Doubt]:
    source = synthesizer.language.source
    scripts = [source.get(key).get("script").text() for key in ("counting", "wording")]
    found = []
    for char, count in uses.most_common(_EVERYDAY):
        word = traditional(char) if "traditional" in scripts else char
        said = _say(synthesizer, word)
        notes = "; ".join(note for s in said for note in s.notes)
        weight = _GUESS_WEIGHT if _GUESSED.search(notes) else bool(_BY_RULE.search(notes))
        if weight and not _LISTED.search(notes):
            found.append((weight * count, Doubt(word, "predicted", said)))
    yield from (doubt for _, doubt in sorted(found, key=lambda pair: -pair[0]))


def _list_files(language: Language) -> Iterator[Node]:
    for item in language.source.get("dictionary").items():
        if isinstance(item.value, str) and item.path().suffix != ".npz":
            yield item


def _say(synthesizer: Synthesizer, word: str) -> list[Syllable]:
    return synthesizer.analyze(word, until=synthesizer.language.stages["g2p"][-1].step).syllables
