"""One pass of a text through the stages, as far as timed utterances."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import cast

from xiangyin._errors import InputError
from xiangyin._speech.stages import Span
from xiangyin._speech.timing import place
from xiangyin._speech.utterance import Utterance
from xiangyin._synthesis.ahead import ahead
from xiangyin._synthesis.controls import apply_controls
from xiangyin._synthesis.flow import Flow
from xiangyin._synthesis.omissions import Skipped, is_fault
from xiangyin._synthesis.speakers import Speakers
from xiangyin._text.layout import Layout
from xiangyin._text.sentences import Sentence

_AHEAD = 16  # sentences

Begun = tuple[Utterance, list[Skipped]]
"""An utterance that has its words, with what has been skipped in it."""


@dataclass(frozen=True, slots=True)
class Analyser:
    """Turns a reader's output into timed utterances.

    A sentence at which a stage fails is skipped with a warning, and the others go on.
    """

    speakers: Speakers
    layout: Layout
    flow: Flow
    rate: float
    pitch: float
    until: str | None  # the last step to run; with none, the utterances get units and times

    def run(self, items: Iterable[Span | Utterance], is_whole: bool) -> Iterator[Utterance]:
        """The utterances that have something to say.

        ``is_whole`` says that all the text is at hand, so that sentences can be run in batches.
        """
        most = _AHEAD if is_whole else 1
        begun = ahead(self._begun(items), most)
        predicted = ahead((self._predicted(*each) for each in begun), most)
        admitted = self._admitted(predicted)
        return ahead(admitted if self.until else self._placed(admitted), most)

    def _begun(self, items: Iterable[Span | Utterance]) -> Iterator[Begun]:
        """Split spans into sentences and segment them. Finished utterances pass through."""
        segmenter, note_code = self.speakers.main.segmenter, self.flow.omissions.note_code
        for are_spans, run in groupby(items, lambda item: isinstance(item, Span)):
            if are_spans:
                spans = cast(Iterator[Span], run)
                yield from map(self._begin, self.layout.sentences(spans, segmenter, note_code))
            else:
                yield from ((cast(Utterance, utterance), []) for utterance in run)

    def _begin(self, sentence: Sentence) -> Begun:
        pipeline = self.speakers.get(*sentence.speaker)
        try:
            return pipeline.begin(sentence)
        except Exception as error:
            if not is_fault(error):
                raise
            text = "".join(span.text for span in sentence.spans).strip()
            return Utterance(text=text), [Skipped(text, sentence.spans[0].offset, error)]

    def _predicted(self, utterance: Utterance, skipped: list[Skipped]) -> Begun:
        """Run G2P and prosody. After a fault, the utterance is left with no words."""
        pipeline = self.speakers.get(utterance.language, utterance.voice)
        utterance.language = pipeline.language.name
        try:
            return utterance, skipped + pipeline.run(utterance, self.until)
        except Exception as error:
            if not is_fault(error):
                raise
            utterance.words = []
            return utterance, [*skipped, Skipped(utterance.text, utterance.offset, error)]

    def _admitted(self, predicted: Iterable[Begun]) -> Iterator[Utterance]:
        for utterance, skipped in predicted:
            has_speech = self.flow.admit(utterance, skipped)
            if has_speech:
                yield utterance

    def _placed(self, utterances: Iterable[Utterance]) -> Iterator[Utterance]:
        for utterance in utterances:
            succeeded = self._place(utterance)
            if succeeded:
                yield utterance

    def _place(self, utterance: Utterance) -> bool:
        """Give an utterance its units and times; False if the selector failed."""
        pipeline = self.speakers.get(utterance.language, utterance.voice)
        apply_controls(utterance, self.rate, self.pitch)
        utterance.units = []
        if selector := pipeline.selector:
            place(utterance, self.flow.clock)
            try:
                selector.select(utterance)
            except Exception as error:
                if not is_fault(error):
                    raise
                self.flow.omissions.add([Skipped(utterance.text, utterance.offset, error)])
                self.flow.said = self.flow.clock > 0  # Only earlier sentences count now.
                return False
        elif utterance.pins:
            raise InputError(f"the backend {pipeline.language.backend!r} has no units to pin")
        self.flow.advance(utterance)
        return True
