"""Speaks each cue at its own time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from xiangyin import InputError, Synthesizer, Utterance
from xiangyin_plugins.formats.subtitles.cues import Cue
from xiangyin_plugins.formats.subtitles.readers import cue_spans

Samples = NDArray[np.float32]

_TRIES = 6  # at finding a rate that fits
_RATE_MARGIN = 1.01  # Each try is a little faster than the last one's length calls for.
_PEAK = 0.99  # Overlapping speech is scaled down to this.
_RELEASE = 0.03  # seconds that are kept after the last syllable, in which its sound dies away
_SILENCE_CHUNK = 2**18  # samples


@dataclass(slots=True)
class Dubber:
    """Makes one track of cues. ``rate`` is the usual speed, and ``fastest`` the most allowed."""

    synthesizer: Synthesizer
    rate: float
    fastest: float
    overruns: list[tuple[Cue, float]] = field(default_factory=list)  # with the excess in seconds
    spoken: int = 0

    def audio(self, cues: Iterable[Cue]) -> Iterator[Samples]:
        """The whole track, in chunks. Speech that runs into the next cue is mixed with it."""
        sample_rate = self.synthesizer.sample_rate
        held: Samples = np.zeros(0, np.float32)  # from the last cue's start on
        position = end = 0
        for cue in cues:
            speech = self._speak(cue)
            start = max(round(cue.start * sample_rate), 0)
            yield from _padded(held[: start - position], start - position)
            held, position = _mixed(held[start - position :], speech), start
            end = max(end, round(cue.end * sample_rate) if cue.end < np.inf else 0)
        if not self.spoken:
            raise InputError("nothing to say: no cue has words")
        yield from _padded(held, end - position)

    def _speak(self, cue: Cue) -> Samples:
        """Return a cue's speech without the silence around it, and note if it overruns."""
        last_g2p = self.synthesizer.language.stages["g2p"][-1].step
        try:
            plan = self.synthesizer.analyze(cue_spans(cue), until=last_g2p).utterances
        except InputError as error:
            raise InputError(str(error), line=cue.line) from None
        if not plan:
            return np.zeros(0, np.float32)
        room = max(cue.end - cue.start, 0.001)
        speech = self._fitted(plan, room).speak(plan)
        self.spoken += 1
        length, start = _length(speech.utterances), speech.utterances[0].syllables[0].start
        if length > room + 0.001:
            self.overruns.append((cue, length - room))
        first, last = (round(t * speech.sample_rate) for t in (start, start + length + _RELEASE))
        return speech.samples[first:last]

    def _fitted(self, plan: list[Utterance], room: float) -> Synthesizer:
        """Return the synthesizer at the slowest rate that fits the plan into ``room`` seconds.

        Fixed pauses do not shrink, so it takes a few tries.
        """
        rate, synthesizer = self.rate, self.synthesizer
        for _ in range(_TRIES):
            length = _length(synthesizer.analyze(plan).utterances)
            if length <= room or rate >= self.fastest:
                break
            rate = min(rate * length / room * _RATE_MARGIN, self.fastest)
            synthesizer = self.synthesizer.adjusted(rate=rate)
        return synthesizer


def _length(utterances: list[Utterance]) -> float:
    return utterances[-1].syllables[-1].end - utterances[0].syllables[0].start


def _padded(samples: Samples, length: int) -> Iterator[Samples]:
    """Yield the samples, then silence up to ``length``."""
    if len(samples):
        yield samples
    for start in range(len(samples), length, _SILENCE_CHUNK):
        yield np.zeros(min(_SILENCE_CHUNK, length - start), np.float32)


def _mixed(earlier: Samples, later: Samples) -> Samples:
    shorter, longer = sorted((earlier, later), key=len)
    mixed = longer.copy()
    mixed[: len(shorter)] += shorter
    return mixed / np.float32(max(np.abs(mixed).max(initial=0) / _PEAK, 1))
