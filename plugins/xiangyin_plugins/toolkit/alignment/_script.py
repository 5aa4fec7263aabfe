"""From a transcript to the aligner's slots, and from its path back to timed utterances."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from xiangyin import Break, InputError, Phone, Syllable, Synthesizer, Utterance, Word
from xiangyin_plugins.toolkit.alignment._graph import (
    LIKELY_PAUSE,
    NO_PAUSE,
    POSSIBLE_PAUSE,
    Graph,
    Slot,
)
from xiangyin_plugins.toolkit.alignment._model import FINAL_STATES, INITIAL_STATES
from xiangyin_plugins.toolkit.chinese import common_readings
from xiangyin_plugins.toolkit.corpora import Transcript, draft_utterances
from xiangyin_plugins.toolkit.dsp import STEP, Ints


def analyse(transcript: Transcript, synthesizer: Synthesizer) -> list[Utterance]:
    """The transcript's utterances, with the readings that it gives."""
    text = draft_utterances(transcript, synthesizer) if transcript.readings else transcript.text
    return synthesizer.analyze(text).utterances


class Readings:
    """The other ways in which a syllable may have been read."""

    def __init__(self, synthesizer: Synthesizer) -> None:
        self._synthesizer = synthesizer
        self._spoken = lru_cache(None)(self._speak)

    def slots(self, utterances: Sequence[Utterance]) -> list[Slot]:
        """Return a slot for each syllable of the utterances."""
        slots = []
        for word in (word for utterance in utterances for word in utterance.words):
            for s in word.syllables:
                if s.punctuation:
                    pause = LIKELY_PAUSE
                elif s is word.syllables[-1] or s.break_after > 0:
                    pause = POSSIBLE_PAUSE
                else:
                    pause = NO_PAUSE
                choices = [[phone.name for phone in other.phones] for other in self.choices(s)]
                slots.append(Slot(choices, pause, [phone.duration for phone in s.phones]))
        return slots

    def choices(self, syllable: Syllable) -> list[Syllable]:
        """The syllable itself, then those of its character's readings that have other phones."""
        if syllable.reading_fixed or syllable.erhua:
            return [syllable]
        choices = {syllable.ipa: syllable}
        readings = common_readings(syllable.char)
        if syllable.reading[:-1] in (reading[:-1] for reading in readings):
            for other in filter(None, (self._spoken(syllable.char, r) for r in readings)):
                choices.setdefault(other.ipa, other)
        return list(choices.values())

    def _speak(self, char: str, reading: str) -> Syllable | None:
        """Analyse a character alone with this reading, or return None if that fails."""
        word = Word([Syllable(char, reading=reading, reading_fixed=True)])
        try:
            return self._synthesizer.analyze([Utterance(text=char, words=[word])]).syllables[0]
        except (InputError, IndexError):  # The language does not read pinyin.
            return None


def apply_path(
    utterances: Sequence[Utterance], graph: Graph, path: Ints, readings: Readings
) -> list[Ints]:
    """Give the utterances the path's readings and times. Returns each phone's frames by state."""
    frames = np.bincount(path, minlength=len(graph.states))
    syllables = [syllable for utterance in utterances for syllable in utterance.syllables]
    edges = np.searchsorted(graph.slots, np.arange(len(syllables) + 1))
    by_phone: list[Ints] = []
    for syllable, first, end in zip(syllables, edges, edges[1:], strict=False):
        choices, spent = graph.choices[first:end], frames[first:end]
        spoken = (choices >= 0) & (spent > 0)
        if choice := choices[spoken][0]:
            _reread(syllable, readings.choices(syllable)[choice])
        parts = [spent[spoken][:INITIAL_STATES], spent[spoken][-FINAL_STATES:]]
        for phone, part in zip(syllable.phones, parts[-len(syllable.phones) :], strict=True):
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
