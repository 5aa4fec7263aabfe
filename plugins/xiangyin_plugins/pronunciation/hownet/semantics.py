"""The four steps of semantic similarity in the thesis's section 2.3.3, computed from a HowNet."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

import numpy as np

from xiangyin_plugins.pronunciation.hownet.knowledge import HowNet, Sense
from xiangyin_plugins.pronunciation.hownet.senses import usages
from xiangyin_plugins.pronunciation.hownet.similarity import Bank, Sememes

_MIN_SIMILARITY = 0.72  # A window word that is less similar than this is no cue.
_MAX_INEXACT = 0.9  # the most that a word gets for being like a listed one, which itself gets 1

Examples = Mapping[str, Sequence[tuple[str, str]]]
"""For each polyphone, words that contain it, and its reading there."""


class Semantics:
    """Infers readings from meanings: in an unlisted word, or from the words around a polyphone."""

    def __init__(self, hownet: HowNet, examples: Examples) -> None:
        self._senses, self._examples = hownet.senses, examples
        self._sememes = Sememes(hownet)
        self._entries = lru_cache(None)(self._find_entries)
        self._company = lru_cache(None)(self._find_company)

    def new_word(self, word: str, index: int, pos: str = "", hidden: bool = False) -> str:
        """Steps 1 to 3: the reading of a word's polyphone, or "" if HowNet lacks the word.

        With ``hidden``, the known readings of the word and of the words that contain it are
        ignored, so that similarity alone can be evaluated.
        """
        char, senses = word[index], self._senses_of(word, pos)
        if not hidden:
            for sense in senses:
                if len(syllables := sense.reading.split("-")) == len(word):
                    return syllables[index]
            for sense in self._senses_of(char, pos):
                if sense.reading and word in sense.examples:
                    return sense.reading
            for usage in usages().get(char, ()):
                if word in usage.examples:
                    return usage.reading
        words, readings, bank = self._entries(char)
        if not senses or not words:
            return ""
        similarity = np.max([bank.similarity(sense) for sense in senses], axis=0)
        if hidden:
            similarity[[word in other for other in words]] = 0
        best = similarity.max()
        nearest = [readings[i] for i in np.flatnonzero(similarity >= best - 1e-6)]
        return max(nearest, key=nearest.count) if best else ""

    def cue(self, target: str, word: str) -> Mapping[str, float]:
        """Step 4: how similar a word of the window is to each reading of ``target``."""
        cues = {}
        for reading, (words, bank) in self._company(target).items():
            found = [bank.similarity(sense).max(initial=0) for sense in self._senses.get(word, ())]
            cues[reading] = 1.0 if word in words else _inexact(max(found, default=0))
        return {reading: value for reading, value in cues.items() if value >= _MIN_SIMILARITY}

    def all_cues(
        self, targets: Iterable[str], vocabulary: Iterable[str]
    ) -> dict[str, dict[str, dict[str, float]]]:
        """Compute ``cue`` for every target and word.

        For speed, the vocabulary's senses form the bank, and the targets' few senses query it.
        """
        sense_words = [word for word in vocabulary for _ in self._senses.get(word, ())]
        bank = Bank(
            [s for word in dict.fromkeys(sense_words) for s in self._senses[word]], self._sememes
        )
        tables: dict[str, dict[str, dict[str, float]]] = {}
        for target in targets:
            table = tables[target] = defaultdict(dict)
            for reading, (words, senses) in self._windows(target).items():
                nothing = np.zeros(len(sense_words), np.float32)
                best = np.max([nothing, *(bank.similarity(s) for s in senses)], axis=0)
                for index in np.flatnonzero(best >= _MIN_SIMILARITY):
                    cues = table[sense_words[index]]
                    cues[reading] = max(cues.get(reading, 0), _inexact(best[index]))
                for word in words:
                    table[word][reading] = 1.0
        return tables

    def _senses_of(self, word: str, pos: str = "") -> list[Sense]:
        """Return the word's senses with this part of speech, or all of them if none has it."""
        senses = self._senses.get(word, [])
        return [sense for sense in senses if sense.pos == pos] or senses

    def _find_entries(self, char: str) -> tuple[list[str], list[str], Bank]:
        """Collect the senses in which the character's reading is known.

        They come from its records in HowNet and from its example words. Returns each sense's word,
        each sense's reading, and the senses as a bank.
        """
        known = [(word, u.reading) for u in usages().get(char, ()) for word in u.examples]
        entries = [(char, sense.reading, sense) for sense in self._senses_of(char) if sense.reading]
        for word, reading in dict([*self._examples.get(char, ()), *known]).items():
            entries += [(word, reading, sense) for sense in self._senses.get(word, ())]
        return (
            [word for word, _, _ in entries],
            [reading for _, reading, _ in entries],
            Bank([sense for _, _, sense in entries], self._sememes),
        )

    def _windows(self, target: str) -> dict[str, tuple[tuple[str, ...], list[Sense]]]:
        """Return each reading's typical neighbours, with their senses and the reading's senses."""
        windows = {
            usage.reading: (
                usage.company,
                [s for word in usage.company for s in self._senses_of(word)],
            )
            for usage in usages().get(target, ())
        }
        for sense in self._senses_of(target):
            if sense.reading:
                windows.setdefault(sense.reading, ((), []))[1].append(sense)
        return windows

    def _find_company(self, target: str) -> dict[str, tuple[tuple[str, ...], Bank]]:
        """Return ``_windows`` with the senses as banks."""
        return {
            r: (words, Bank(senses, self._sememes))
            for r, (words, senses) in self._windows(target).items()
        }


def _inexact(similarity: float) -> float:
    """Cap and round a similarity, since only the very word that a sense lists counts in full."""
    return round(min(float(similarity), _MAX_INEXACT), 2)
