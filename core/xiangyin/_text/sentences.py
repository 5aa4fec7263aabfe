"""Cuts a line's spans into sentences."""

import heapq
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from xiangyin._speech.stages import Span
from xiangyin._speech.utterance import Break
from xiangyin._text.spans import cut_span, is_spoken_whole

_CLOSERS = r"\s。．.！？!?…”’」』）)】》〕\]"
SENTENCE_END = re.compile(
    r"(?:[。｡！？]"
    r"|[!?](?![A-Za-z0-9=&])"  # but not inside an address
    r"|(?<=[\u3400-\u9fff])[.．](?![.．A-Za-z0-9])"
    r"|(?<=[a-z]{4})\.(?=\s+[A-Z\u3400-\u9fff]))"
    rf"(?:[{_CLOSERS}]|[\"'](?=\s|$))*+"
)
_TRAILING = re.compile(rf"[，,、；;：:—{_CLOSERS}]*")
_CLAUSE_END = re.compile(r"[，；：]|[,;:](?![0-9/])")
_LONG = 300  # characters, after which a sentence ends at its next comma
_LONGEST = 5000  # characters, at which it ends regardless


@dataclass(slots=True)
class Sentence:
    """Spans with one language and voice.

    ``closing`` is the break after them. It is below ``SENTENCE`` if the written sentence goes on.
    """

    spans: list[Span]
    closing: Break
    opens_paragraph: bool = False

    @property
    def speaker(self) -> tuple[str, str]:
        """The language and the voice that markup asks for, each empty if it does not."""
        return next(((s.language, s.voice) for s in self.spans if _speaks(s)), ("", ""))


def split_sentences(spans: list[Span]) -> Iterator[Sentence]:
    text = "".join(span.text for span in spans)
    starts = list(accumulate((len(span.text) for span in spans), initial=0))
    index = begin = 0
    for end, closing in _cuts(text, spans, starts):
        held = []
        while index < len(spans) and _belongs(spans[index], starts[index], end, len(text)):
            held.append(cut_span(spans[index], begin - starts[index], end - starts[index]))
            if starts[index + 1] > end:
                break
            index += 1
        if held:
            yield Sentence(held, closing)
        begin = end


def _belongs(span: Span, start: int, end: int, length: int) -> bool:
    """Whether the span at ``start`` is part of the sentence that ends at ``end``.

    Right at the cut, a bare break stays with this sentence and a bookmark goes with the next.
    ``length`` is that of the whole line.
    """
    return start < end or end == length or (start == end and not span.text and not span.mark)


def _cuts(text: str, spans: list[Span], starts: list[int]) -> Iterator[tuple[int, Break]]:
    """Yield (position, break) for each sentence end in order, the last being the end of the line.

    A very long sentence is also cut at a comma, or failing that anywhere.
    """

    def may_cut(position: int) -> bool:
        span = spans[bisect_right(starts, position) - 1]
        return not (is_spoken_whole(span) or span.style.scope)

    written = (
        (end.end(), Break.SENTENCE)
        for end in SENTENCE_END.finditer(text)
        if may_cut(end.start()) and not spans[bisect_right(starts, end.start()) - 1].phrased
    )
    last = [(len(text), Break.SENTENCE)]
    begin = 0
    for end, closing in heapq.merge(written, _marked(text, spans, starts), last, key=_cut_order):
        while end - begin > _LONG:
            reach = min(end - 1, begin + _LONGEST)
            commas = _CLAUSE_END.finditer(text, begin + _LONG, reach)
            if comma := next((c for c in commas if may_cut(c.start())), None):
                begin = comma.end()
            elif end - begin > _LONGEST and may_cut(reach):
                begin = reach
            else:
                break
            yield begin, Break.INTONATION
        if end > begin or end == len(text):
            yield end, closing
            begin = end


def _marked(text: str, spans: list[Span], starts: list[int]) -> list[tuple[int, Break]]:
    """The cuts that markup makes: sentence breaks, and changes of language or voice."""
    cuts = []
    speaker = None
    reach = 0
    for span, start in zip(spans, starts, strict=False):
        if _speaks(span):
            if speaker not in (None, (span.language, span.voice)):
                reach = _past_punctuation(text, max(start, reach))
                paused = not text[reach - 1].isalnum()
                cuts.append((reach, Break.INTONATION if paused else Break.PHRASE))
            speaker = span.language, span.voice
        if span.break_after == Break.SENTENCE:
            reach = _past_punctuation(text, max(start + len(span.text), reach))
            cuts.append((reach, Break.SENTENCE))
    return sorted((cut for cut in cuts if cut[0]), key=_cut_order)


def _cut_order(cut: tuple[int, Break]) -> tuple[int, int]:
    """Sort by position, and at one position put the strongest break first."""
    position, level = cut
    return position, -level


def _speaks(span: Span) -> bool:
    return bool(span.alias) or any(map(str.isalnum, span.text))


def _past_punctuation(text: str, position: int) -> int:
    run = _TRAILING.match(text, position)
    return run.end() if run else position
