"""The four steps of the thesis's section 2.3.3, on a HowNet that is at hand."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

import numpy as np

from xiangyin_plugins.pronunciation.hownet.knowledge import HowNet, Sense
from xiangyin_plugins.pronunciation.hownet.senses import usages
from xiangyin_plugins.pronunciation.hownet.similarity import Bank, Sememes

_LEAST = 0.72  # A window word that is less similar than this says nothing.

Examples = Mapping[str, Sequence[tuple[str, str]]]
"""For each polyphone, words that contain it, and its reading there."""


class Semantics:
    def __init__(self, hownet: HowNet, examples: Examples) -> None:
        self._senses, self._examples = hownet.senses, examples
        self._sememes = Sememes(hownet)
        self._entries = lru_cache(None)(self._find_entries)
        self._company = lru_cache(None)(self._find_company)

    def new_word(self, word: str, index: int, pos: str = "", hidden: bool = False) -> str:
        """Steps 1 to 3: the reading of a word's polyphone, or "" if HowNet lacks the word.

        ``hidden`` forgets the word's own reading, and those of words that contain it.
        """
        char, senses = word[index], self._of(word, pos)
        if not hidden:
            for sense in senses:
                if len(syllables := sense.reading.split("-")) == len(word):
                    return syllables[index]
            for sense in self._of(char, pos):
                if sense.reading and word in sense.examples:
                    return sense.reading
            for usage in usages().get(char, ()):
                if word in usage.examples:
                    return usage.reading
        words, readings, bank = self._entries(char)
        if not senses or not words:
            return ""
        similarity = np.max([bank.similarity(sense) for sense in senses], axis=0)
        similarity[[hidden and word in other for other in words]] = 0
        best = similarity.max()
        nearest = [readings[i] for i in np.flatnonzero(similarity >= best - 1e-6)]
        return max(nearest, key=nearest.count) if best else ""

    def cue(self, target: str, word: str) -> Mapping[str, float]:
        """Step 4: how similar a word of the window is to each reading of ``target``."""
        cues = {}
        for reading, (words, bank) in self._company(target).items():
            found = [bank.similarity(sense).max(initial=0) for sense in self._senses.get(word, ())]
            cues[reading] = 1.0 if word in words else _short_of_one(max(found, default=0))
        return {reading: value for reading, value in cues.items() if value >= _LEAST}

    def all_cues(
        self, targets: Iterable[str], vocabulary: Iterable[str]
    ) -> dict[str, dict[str, dict[str, float]]]:
        """``cue`` for every target and word, computed the faster way round."""
        owners = [word for word in vocabulary for _ in self._senses.get(word, ())]
        bank = Bank(
            [s for word in dict.fromkeys(owners) for s in self._senses[word]], self._sememes
        )
        tables: dict[str, dict[str, dict[str, float]]] = {}
        for target in targets:
            table = tables[target] = defaultdict(dict)
            for reading, (words, senses) in self._windows(target).items():
                best = np.max(
                    [np.zeros(len(owners), np.float32), *(bank.similarity(s) for s in senses)],
                    axis=0,
                )
                for index in np.flatnonzero(best >= _LEAST):
                    cues = table[owners[index]]
                    cues[reading] = max(cues.get(reading, 0), _short_of_one(best[index]))
                for word in words:
                    table[word][reading] = 1.0
        return tables

    def _of(self, word: str, pos: str) -> list[Sense]:
        senses = self._senses.get(word, [])
        return [sense for sense in senses if sense.pos == pos] or senses

    def _find_entries(self, char: str) -> tuple[list[str], list[str], Bank]:
        """The character's senses that have a reading: its own records, and its examples'."""
        known = [(word, u.reading) for u in usages().get(char, ()) for word in u.examples]
        entries = [(char, sense.reading, sense) for sense in self._of(char, "") if sense.reading]
        for word, reading in dict([*self._examples.get(char, ()), *known]).items():
            entries += [(word, reading, sense) for sense in self._senses.get(word, ())]
        return (
            [e[0] for e in entries],
            [e[1] for e in entries],
            Bank([e[2] for e in entries], self._sememes),
        )

    def _windows(self, target: str) -> dict[str, tuple[tuple[str, ...], list[Sense]]]:
        """For each reading, the words that it keeps company with, and their senses and its own."""
        windows = {
            usage.reading: (
                usage.company,
                [s for word in usage.company for s in self._of(word, "")],
            )
            for usage in usages().get(target, ())
        }
        for sense in self._of(target, ""):
            if sense.reading:
                windows.setdefault(sense.reading, ((), []))[1].append(sense)
        return windows

    def _find_company(self, target: str) -> dict[str, tuple[tuple[str, ...], Bank]]:
        return {
            r: (words, Bank(senses, self._sememes))
            for r, (words, senses) in self._windows(target).items()
        }


def _short_of_one(similarity: float) -> float:
    """Only the very word that a sense lists counts in full."""
    return round(min(float(similarity), 0.9), 2)
