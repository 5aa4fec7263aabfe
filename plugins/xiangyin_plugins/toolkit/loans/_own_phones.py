"""Turns the nearest syllables of an English word back into the word's own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise

import numpy as np

from xiangyin import Break, Mood, Phone, Syllable, Synthesizer, Utterance, Word
from xiangyin.plugin import FRAME, Language, load_language
from xiangyin_plugins.toolkit.corpora import analyser
from xiangyin_plugins.toolkit.phonology import is_voiced

_ENGLISH = "english"
_PREFIX = "EN"
_POINTS = 12  # of a pitch contour that has to end before its rime does


class OwnPhones:
    """Converts the syllables that have the feature ``english``, by the language of that name.

    Attributes:
        names: a name for each English phone that the host does not use. English itself needs none.
        language: the host, with those phones added.
    """

    def __init__(self, host: Language) -> None:
        is_english = _ENGLISH in (host.name, *host.ancestors)
        phones = {} if is_english else load_language(_ENGLISH, host).phones
        prefix = _PREFIX
        while any(prefix + name in host.phones for name in phones):
            prefix += "X"
        self.names = {name: prefix + name for name in phones}
        added = {new: replace(phones[name], name=new) for name, new in self.names.items()}
        self.language = replace(host, phones={**host.phones, **added})
        self._say = lru_cache(4096)(self._analyse)

    def plan(self, utterance: Utterance) -> bool:
        """Give each nearest syllable the time of its own phonemes. Returns whether there were any.

        So the syllable that stands for a lone consonant becomes as short as that consonant. The
        word also takes English's own accent, unless it has to carry the rise of a question.
        """
        loans = [run for word in utterance.words for run in _split(word) if self._is_loan(run)]
        for loan in loans:
            said = self._read(loan)
            if utterance.kind != Mood.QUESTION or loan[-1].break_after < Break.SENTENCE:
                _lend_accent(said, loan)
            own = [phone.duration for s in said for phone in s.phones]
            counts = np.cumsum([0, *(len(s.english.split()) for s in loan)])
            times = np.interp(
                counts * len(own) / counts[-1], range(len(own) + 1), np.cumsum([0, *own])
            )
            for s, seconds in zip(loan, np.diff(times).tolist(), strict=True):
                factor = seconds / (s.duration or 1)
                for phone in s.phones:
                    phone.duration *= factor
        return bool(loans)

    def restore(self, utterance: Utterance) -> Utterance:
        """A copy of a timed utterance whose English words have their own syllables and phones.

        Each word starts and ends as before. A syllable keeps the pitch, energy and tone of the
        nearest syllable that had its vowel.
        """
        words = [
            replace(word, syllables=[s for run in _split(word) for s in self._restore(run)])
            for word in utterance.words
        ]
        return replace(utterance, words=words, units=[])

    def _is_loan(self, run: Sequence[Syllable]) -> bool:
        return bool(self.names and run[0].english)

    def _restore(self, loan: list[Syllable]) -> list[Syllable]:
        if not self._is_loan(loan):
            return loan
        said = self._read(loan)
        sources = _find_vowels(loan)
        planned = [phone.duration for s in said for phone in s.phones]
        seconds = _share_frames(sum(s.duration for s in loan), planned)
        restored, start = [], loan[0].start
        for index, own in enumerate(said):
            source, is_last = sources[min(index, len(sources) - 1)], own is said[-1]
            s = replace(
                source,
                char=own.char,
                initial="",
                final="",
                ipa=own.ipa,
                phones=[Phone(self.names[phone.name], next(seconds)) for phone in own.phones],
                nucleus_size=own.nucleus_size,
                coda_size=own.coda_size,
                lexical_stress=own.lexical_stress,
                start=start,
                punctuation=loan[-1].punctuation if is_last else "",
                break_after=loan[-1].break_after if is_last else Break.NONE,
                pause=loan[-1].pause if is_last else 0.0,
            )
            s.pitch, s.english, start = self._fit_pitch(s), own.reading, s.end
            restored.append(s)
        return restored

    def _fit_pitch(self, s: Syllable) -> list[float]:
        """The contour, hurried so that it is over before a voiceless coda."""
        voiced = sum(p.duration for p in s.rime if is_voiced(self.language.phones[p.name]))
        if not (s.pitch and 0 < voiced < s.rime_duration):
            return s.pitch
        places = np.linspace(0, s.rime_duration / voiced, _POINTS)
        return list(np.interp(places, np.linspace(0, 1, len(s.pitch)), s.pitch).tolist())

    def _read(self, loan: Sequence[Syllable]) -> list[Syllable]:
        letters, phonemes = "".join(s.char for s in loan), " ".join(s.english for s in loan)
        return self._say(letters, phonemes, max(loan[-1].break_after, Break.WORD))

    def _analyse(self, letters: str, phonemes: str, break_after: int) -> list[Syllable]:
        """A word as English divides and times it."""
        whole = Syllable(letters, reading=phonemes, reading_fixed=True)
        whole.break_after, whole.break_fixed = break_after, True
        draft = Utterance(text=letters, words=[Word([whole], "n")])
        return self._speaker.analyze([draft]).syllables

    @cached_property
    def _speaker(self) -> Synthesizer:
        return analyser(_ENGLISH)


def _split(word: Word) -> Iterator[list[Syllable]]:
    """Yield a word's runs of syllables, each all English or not at all, with no break inside."""
    run = word.syllables[:1]
    for s, following in pairwise(word.syllables):
        if s.break_after or s.pause or bool(s.english) != bool(following.english):
            yield run
            run = []
        run.append(following)
    yield run


def _find_vowels(loan: list[Syllable]) -> list[Syllable]:
    """The nearest syllable that has each of a word's vowels."""
    return [s for s in loan for phoneme in s.english.split() if phoneme[-1].isdigit()] or loan


def _lend_accent(said: Sequence[Syllable], loan: list[Syllable]) -> None:
    """Give the nearest syllables the English melody, at the height that the sentence gave them.

    With Chinese tones on it, a listener takes the word for Chinese.
    """
    pairs = list(zip(_find_vowels(loan), said, strict=False))
    if all(s.pitch and own.pitch for s, own in pairs):
        shift = float(np.mean([np.mean(s.pitch) - np.mean(own.pitch) for s, own in pairs]))
        for s, own in pairs:
            s.pitch = [point + shift for point in own.pitch]


def _share_frames(seconds: float, weights: Sequence[float]) -> Iterator[float]:
    """Share a time in whole frames, one at least for each weight, where there are so many."""
    frames = round(seconds / FRAME)
    least = min(frames // len(weights), 1)
    scale = (frames - least * len(weights)) / sum(weights)
    edges = [round(edge * scale) for edge in accumulate(weights, initial=0.0)]
    return ((end - start + least) * FRAME for start, end in pairwise(edges))
