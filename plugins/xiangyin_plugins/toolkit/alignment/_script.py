"""From a transcript to the aligner's slots, and from its path back to timed utterances."""

import logging
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from xiangyin import Break, InputError, Phone, Syllable, Synthesizer, Utterance, Word
from xiangyin.plugin import PhoneSpec
from xiangyin_plugins.toolkit.alignment._graph import (
    LIKELY_PAUSE,
    NO_PAUSE,
    POSSIBLE_PAUSE,
    Graph,
    Slot,
)
from xiangyin_plugins.toolkit.alignment._model import count_states
from xiangyin_plugins.toolkit.chinese import common_readings
from xiangyin_plugins.toolkit.corpora import Recording, draft_utterances, is_in_letters
from xiangyin_plugins.toolkit.dsp import STEP, Ints
from xiangyin_plugins.toolkit.phonology import ipa_distance, language_of, pause_marks


def analyse(recording: Recording, synthesizer: Synthesizer) -> list[Utterance]:
    """The transcript's utterances, with the readings that it gives.

    IPA that does not fit its text is passed over, since the text is enough to go on with.
    """
    transcript = recording.transcript
    if transcript.readings:
        try:
            return synthesizer.analyze(draft_utterances(transcript, synthesizer)).utterances
        except InputError as error:
            if not (transcript.text and transcript.readings[0].startswith("[")):
                raise
            logging.getLogger("xiangyin").warning(
                "%s: %s; the text is read", recording.place, error
            )
    return synthesizer.analyze(transcript.text).utterances


class Readings:
    """The ways in which a syllable may have been read, as phones that have models."""

    def __init__(self, synthesizer: Synthesizer) -> None:
        self._synthesizer, self._language = synthesizer, synthesizer.language
        self._nearest = lru_cache(None)(self._find_nearest)
        self._spoken = lru_cache(None)(self._speak)

    def slots(self, utterances: Sequence[Utterance]) -> list[Slot]:
        """Return a slot for each syllable of the utterances."""
        slots = []
        for utterance, word in ((u, word) for u in utterances for word in u.words):
            for s in word.syllables:
                language = language_of(utterance, s, self._language)
                if pause_marks(s, language):
                    pause = LIKELY_PAUSE
                elif s is word.syllables[-1] or s.break_after > 0:
                    pause = POSSIBLE_PAUSE
                else:
                    pause = NO_PAUSE
                choices = [
                    [spec.name for spec in self.find_models(utterance, other)]
                    for other in self.choices(utterance, s)
                ]
                durations = [phone.duration for phone in s.phones]
                slots.append(Slot(choices, pause, durations, language is not self._language))
        return slots

    def find_models(self, utterance: Utterance, syllable: Syllable) -> list[PhoneSpec]:
        """The phones whose models stand for a syllable's.

        Another language's phones are too rare to have models, and so take the nearest.
        """
        language = language_of(utterance, syllable, self._language)
        specs = [language.phones[phone.name] for phone in syllable.phones]
        return specs if language is self._language else [*map(self._nearest, specs)]

    def choices(self, utterance: Utterance, syllable: Syllable) -> list[Syllable]:
        """The syllable itself, then those of its character's readings that have other phones."""
        is_guest = language_of(utterance, syllable, self._language) is not self._language
        if (
            syllable.reading_fixed
            or syllable.erhua
            or is_guest
            or is_in_letters(self._language.writing)
        ):
            return [syllable]
        choices = {syllable.ipa: syllable}
        readings = common_readings(syllable.char)
        if syllable.reading[:-1] in (reading[:-1] for reading in readings):
            for other in filter(None, (self._spoken(syllable.char, r) for r in readings)):
                choices.setdefault(other.ipa, other)
        return list(choices.values())

    def _find_nearest(self, spec: PhoneSpec) -> PhoneSpec:
        return min(
            self._language.phones.values(),
            key=lambda own: (own.is_final != spec.is_final, ipa_distance(spec.ipa, own.ipa)),
        )

    def _speak(self, char: str, reading: str) -> Syllable | None:
        """Analyse a character alone with this reading, or return None if that fails."""
        word = Word([Syllable(char, reading=reading, reading_fixed=True)])
        word.syllables[0].break_after, word.syllables[0].break_fixed = Break.SENTENCE, True
        try:
            return self._synthesizer.analyze([Utterance(text=char, words=[word])]).syllables[0]
        except (InputError, IndexError):  # The language does not read pinyin.
            return None


def apply_path(
    utterances: Sequence[Utterance], graph: Graph, path: Ints, readings: Readings
) -> list[Ints]:
    """Give the utterances the path's readings and times. Returns each phone's frames by state."""
    frames = np.bincount(path, minlength=len(graph.states))
    syllables = [(utterance, s) for utterance in utterances for s in utterance.syllables]
    edges = np.searchsorted(graph.slots, np.arange(len(syllables) + 1))
    by_phone: list[Ints] = []
    for (utterance, syllable), first, end in zip(syllables, edges, edges[1:], strict=False):
        choices, spent = graph.choices[first:end], frames[first:end]
        spoken = (choices >= 0) & (spent > 0)
        if choice := choices[spoken][0]:
            _reread(syllable, readings.choices(utterance, syllable)[choice])
        counts = [count_states(spec) for spec in readings.find_models(utterance, syllable)]
        parts = np.split(spent[spoken], np.cumsum(counts[:-1], dtype=np.intp))
        for phone, part in zip(syllable.phones, parts, strict=True):
            phone.duration = int(part.sum()) * STEP
            by_phone.append(part)
        syllable.pause = int(spent[choices < 0].sum()) * STEP
        if syllable.pause:
            syllable.set_break(max(syllable.break_after, Break.PHRASE))
    set_clock(utterances, int(frames[0]) * STEP)
    return by_phone


def set_clock(utterances: Sequence[Utterance], lead: float) -> None:
    """Time the syllables by their durations and pauses, after ``lead`` seconds of silence."""
    now = 0.0
    for utterance in utterances:
        utterance.start, utterance.pause_before, utterance.timed = now, lead, True
        now, lead = now + lead, 0.0
        for syllable in utterance.syllables:
            syllable.start = now
            now += syllable.duration + syllable.pause


def _reread(syllable: Syllable, other: Syllable) -> None:
    for name in ("reading", "initial", "final", "ipa", "base_tone", "tone", "contour"):
        setattr(syllable, name, getattr(other, name))
    syllable.phones = [Phone(phone.name) for phone in other.phones]
    syllable.notes.append(f"reading {other.reading}: heard in the recording")
