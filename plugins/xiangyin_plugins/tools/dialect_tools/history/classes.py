"""Matches each Mandarin reading of each character with its position in Middle Chinese."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from pathlib import Path

from pypinyin.constants import PINYIN_DICT

from xiangyin_plugins.toolkit.chinese import (
    MiddleChinese,
    all_readings,
    simplified,
    split,
    syllabary,
    traditional,
)
from xiangyin_plugins.tools.dialect_tools.history.positions import Position, facts, positions

_BACK_OFF = 2.0  # how many characters the wider context counts for, beside the narrower one
_UNSEEN = 1e-3  # the probability of what no context has shown
_LEAST_FIT = math.log(2e-4)  # A position that fits worse is another word's.
_ENTERING = "入"

Counts = Mapping[tuple[str, str], int]  # by character and reading
Matches = Mapping[tuple[str, str], Position]


class Correspondences:
    """How likely a position is to give a Mandarin reading, learned from unambiguous characters."""

    def __init__(self, examples: Iterable[tuple[Position, str]]) -> None:
        self._seen: dict[Hashable, Counter[str]] = defaultdict(Counter)
        for position, reading in examples:
            for contexts, value in _links(position, reading):
                for context in contexts:
                    self._seen[context][value] += 1
        self._totals = {context: seen.total() for context, seen in self._seen.items()}

    def fit(self, position: Position, reading: str) -> float:
        """The log probability of the reading."""
        total = 0.0
        for contexts, value in _links(position, reading):
            chance = _UNSEEN
            for context in contexts:
                count, size = self._seen[context][value], self._totals.get(context, 0)
                chance = (count + _BACK_OFF * chance) / (size + _BACK_OFF)
            total += math.log(max(chance, _UNSEEN))
        return total


def _links(p: Position, reading: str) -> Iterator[tuple[list[Hashable], str]]:
    """Yield each part of the reading, with the contexts that decide it, the widest first."""
    initial, final = syllabary()[reading[:-1]]
    rhyme = (p.rhyme_group, p.division, p.rounding, p.tone == _ENTERING)
    yield [("initial", p.initial), ("initial", p.initial, p.division, p.tone == "平")], initial
    yield [rhyme, (*rhyme, p.place)], final
    yield [("tone", p.tone, p.voicing)], reading[-1]


class Matcher:
    """Makes the file of ``MiddleChinese``. ``counts`` are those of ``count_readings``."""

    def __init__(self, counts: Counts) -> None:
        self._counts = counts
        self._readings = {char: _readings(char, counts) for char in map(chr, sorted(PINYIN_DICT))}
        self._model = Correspondences(
            (positions(char)[0], found[0])
            for char, found in self._readings.items()
            if len(found) == len(positions(char)) == 1 and not found[0].endswith("5")
        )
        self._forms = {char: [traditional(char), char] for char in self._readings}
        for char in self._readings:
            self._forms.get(simplified(char), []).append(char)
        self.matched = self._match_all({})
        self._citations: dict[tuple[str, str], str] = {}
        for char, found in self._readings.items():
            forms = set(self._forms[char])
            ranked = sorted(found, key=lambda r: -sum(counts.get((c, r), 0) for c in forms))
            self._citations |= {(char, r): _citation(char, r, ranked, self.matched) for r in found}

    def save(self, path: Path, settled: Matches) -> None:
        """Write the file. ``settled`` has positions that better evidence than Mandarin's gave."""
        matched = self._match_all(settled) if settled else self.matched
        usual = _usual_positions(matched, self._model)
        entries = {
            (char, reading): (citation, matched.get((char, citation), usual[citation]).classes())
            for (char, reading), citation in self._citations.items()
            if (char, citation) in matched or citation != reading
        }
        MiddleChinese.save(path, entries, {reading: p.classes() for reading, p in usual.items()})

    def _match_all(self, settled: Matches) -> Matches:
        return {
            (char, reading): position
            for char, found in self._readings.items()
            for reading in found
            if not reading.endswith("5") and (position := self._match(char, reading, settled))
        }

    def _match(self, char: str, reading: str, settled: Matches) -> Position | None:
        """The best position of the commonest form that has one: 只 zhi1 is usually 隻."""
        for form in sorted(self._forms[char], key=lambda f: -self._counts.get((f, reading), 0)):
            if (form, reading) in settled:
                return settled[form, reading]
            best = max(positions(form), key=lambda p: self._model.fit(p, reading), default=None)
            if best and self._model.fit(best, reading) > _LEAST_FIT:
                return best
        return None


def _readings(char: str, counts: Counts) -> list[str]:
    """A character's readings in the dictionary, and a weak form of each that the text has."""
    listed = all_readings(char)
    weak = [reading[:-1] + "5" for reading in listed]
    found = [*listed, *(r for r in weak if (traditional(char), r) in counts)]
    return [r for r in dict.fromkeys(found) if is_plain(r)]


def is_plain(reading: str) -> bool:
    """Whether the reading is a pinyin syllable, written just as ``split`` gives it."""
    parts = split(reading)
    return parts is not None and parts.reading == reading


def _citation(char: str, reading: str, ranked: list[str], matched: Matches) -> str:
    """The reading that stands for this one. ``ranked`` has the character's, the commonest first.

    Beijing's two readings of one entering-tone word, as 血 xue4 and xie3, share the commoner.
    """
    full = [other for other in ranked if not other.endswith("5")]
    if reading.endswith("5"):
        alike = [other for other in full if other[:-1] == reading[:-1]]
        usual = next(iter(alike + full), reading[:-1] + "1")
        reading = facts().get("citations").get(char + reading).text(usual)
    position = matched.get((char, reading))
    if position and position.tone == _ENTERING:
        return next((other for other in full if matched.get((char, other)) == position), reading)
    return reading


def _usual_positions(matched: Matches, model: Correspondences) -> dict[str, Position]:
    """For each reading, the position to assume for a character that is younger than the 《广韵》.

    Such a character is taken not to have the entering tone, unless only that gives its syllable.
    """
    sizes = Counter(matched.values())
    by_syllable = defaultdict(set)
    for (_, reading), position in matched.items():
        by_syllable[reading[:-1]].add(position)
    usual = {}
    for syllable in syllabary():
        for tone in "12345":
            reading = syllable + tone.replace("5", "1")

            def likelihood(p: Position, reading: str = reading) -> float:
                return model.fit(p, reading) + math.log(sizes[p]) - 3 * (p.tone == _ENTERING)

            usual[syllable + tone] = max(sorted(by_syllable[syllable] or sizes), key=likelihood)
    return usual
