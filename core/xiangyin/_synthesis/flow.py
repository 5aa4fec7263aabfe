"""What carries over from one utterance of a text to the next: the clock, pauses and bookmarks."""

from collections.abc import Mapping, Sequence

from xiangyin._errors import InputError, NothingToSay, log
from xiangyin._speech.timing import place
from xiangyin._speech.utterance import Utterance
from xiangyin._synthesis.omissions import Omissions, Skipped

LEAD_IN = 0.1  # seconds of silence that open the audio
PARAGRAPH_PAUSE = 0.7  # seconds, at the normal rate


class Flow:
    """The state of one pass through one text."""

    def __init__(self, pins: Mapping[int, str], paragraph_pause: float) -> None:
        self._pins = pins
        self._paragraph_pause = paragraph_pause
        self._syllables = 0
        self.clock = 0.0
        self.said = False
        self.omissions = Omissions()
        self._closing_pause: float | None = None  # of the last utterance, once that is timed
        # Held over from sentences with nothing to say:
        self._pause = 0.0
        self._marks: tuple[str, ...] = ()
        self._opens_paragraph = False

    def admit(self, utterance: Utterance, skipped: Sequence[Skipped]) -> bool:
        """Take in the next utterance, and return whether it has anything to say.

        An empty one leaves its pause and bookmarks for the next. Any other gets what was held over,
        its leading pause, its pins and the pending warnings.
        """
        self.omissions.add(skipped)
        self._opens_paragraph |= utterance.opens_paragraph
        if not utterance.words:
            self._pause += utterance.pause_before
            self._marks += utterance.end_marks
            return False
        for message in self.omissions.take():
            utterance.warn(message)
        first = utterance.words[0].syllables[0]
        first.marks = self._marks + first.marks
        utterance.opens_paragraph = self._opens_paragraph
        utterance.pause_before += self._pause
        if not utterance.timed:
            utterance.pause_before = max(utterance.pause_before, self._least_pause())
        before = self._syllables
        self._syllables += len(utterance.syllables)
        for index, unit in self._pins.items():
            if before <= index < self._syllables:
                utterance.pins[index - before] = unit
        self.said, self._pause, self._marks, self._opens_paragraph = True, 0.0, (), False
        return True

    def _least_pause(self) -> float:
        """The shortest silence before the next utterance: the lead-in, or a paragraph's pause."""
        if not self.said:
            return LEAD_IN
        if self._opens_paragraph and self._closing_pause is not None:
            return self._paragraph_pause - self._closing_pause
        return 0.0

    def advance(self, utterance: Utterance) -> None:
        """Time the utterance from the clock, and move the clock to its end."""
        self.clock = place(utterance, self.clock)
        self._closing_pause = utterance.words[-1].syllables[-1].pause

    def finish(self, needs_speech: bool) -> None:
        """Report what is still unreported. If faults have left nothing to say, raise the first."""
        if not self.said and self.omissions.first_fault:
            raise self.omissions.first_fault
        messages = self.omissions.take()
        if needs_speech and not self.said:
            raise NothingToSay(f"nothing to say: {'; '.join(messages) or 'the text has no words'}")
        for message in messages:
            log.warning(message)
        if self.said and (last := max(self._pins, default=0)) >= self._syllables:
            raise InputError(f"cannot pin syllable {last}: the text has only {self._syllables}")
