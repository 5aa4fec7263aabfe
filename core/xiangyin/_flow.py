"""Keeps a text's utterances in step: the clock, and what a silent sentence leaves to the next."""

from collections.abc import Mapping, Sequence

from xiangyin._errors import InputError, log
from xiangyin._timing import place
from xiangyin._utterance import Utterance

LEAD_IN = 0.1  # seconds of silence that open the audio
_NAMED = 8  # skipped stretches that one warning names


class Flow:
    """The state of one pass through one text."""

    def __init__(self, pins: Mapping[int, str]) -> None:
        self._pins = pins
        self._syllables = 0
        self.clock = 0.0
        self.said = False
        self._pause = 0.0
        self._marks: tuple[str, ...] = ()
        self._skipped: list[tuple[str, int]] = []

    def admit(self, utterance: Utterance, skipped: Sequence[tuple[str, int]]) -> bool:
        """Whether the utterance has anything to say. If not, its pause and marks are held over."""
        self._skipped += skipped
        if not utterance.words:
            self._pause += utterance.pause_before
            self._marks += utterance.end_marks
            return False
        if self._skipped:
            utterance.warn(self.take_skipped())
        first = utterance.words[0].syllables[0]
        first.marks = self._marks + first.marks
        utterance.pause_before += self._pause
        if not self.said and not utterance.timed:
            utterance.pause_before = max(utterance.pause_before, LEAD_IN)
        before = self._syllables
        self._syllables += len(utterance.syllables)
        for index, unit in self._pins.items():
            if before <= index < self._syllables:
                utterance.pins[index - before] = unit
        self.said, self._pause, self._marks = True, 0.0, ()
        return True

    def advance(self, utterance: Utterance) -> None:
        self.clock = place(utterance, self.clock)

    def take_skipped(self) -> str:
        """Word what has been skipped since the last call; empty if nothing."""
        named = [f"{text[:20]!r} at offset {offset}" for text, offset in self._skipped[:_NAMED]]
        more = f" and {len(self._skipped) - _NAMED} more" if len(self._skipped) > _NAMED else ""
        self._skipped = []
        return f"skipped what cannot be spoken: {', '.join(named)}{more}" if named else ""

    def finish(self) -> None:
        if message := self.take_skipped():
            log.warning(message)
        if self.said and (last := max(self._pins, default=0)) >= self._syllables:
            raise InputError(f"cannot pin syllable {last}: the text has only {self._syllables}")
