"""Cuts a line's spans into sentences."""

import heapq
import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate

from xiangyin import Break
from xiangyin.plugin import Sentence, Span, Writing
from xiangyin_plugins.toolkit.notation import find_sentence_ends, skip_punctuation

_CLAUSE_END = re.compile(r"[，；：]|[,;:](?![0-9/])")
_LONG = 300  # characters, after which a sentence ends at its next comma
_LONGEST = 5000  # characters, at which it ends regardless


def split_sentences(
    spans: list[Span], find_writing: Callable[[str], Writing]
) -> Iterator[Sentence]:
    """``find_writing`` gives the writing of a span's language."""
    text = "".join(span.text for span in spans)
    starts = list(accumulate((len(span.text) for span in spans), initial=0))
    index = begin = 0
    for end, closing in _find_cuts(text, spans, starts, find_writing):
        held = []
        while index < len(spans) and _belongs(spans[index], starts[index], end, len(text)):
            held.append(spans[index].cut(begin - starts[index], end - starts[index]))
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


def _find_cuts(
    text: str, spans: list[Span], starts: list[int], find_writing: Callable[[str], Writing]
) -> Iterator[tuple[int, Break]]:
    """Yield (position, break) for each sentence end in order, the last being the end of the line.

    A very long sentence is also cut at a comma, or failing that anywhere.
    """

    def find_span(position: int) -> Span:
        return spans[bisect_right(starts, position) - 1]

    def may_cut(position: int) -> bool:
        span = find_span(position)
        return not (span.is_spoken_whole or span.style.scope)

    written = sorted(
        (end.end(), Break.SENTENCE)
        for language in {span.language for span in spans}
        for end in find_sentence_ends(text, find_writing(language))
        if (span := find_span(end.start())).language == language
        and may_cut(end.start())
        and not span.phrased
    )
    last = [(len(text), Break.SENTENCE)]
    begin = 0
    for end, closing in heapq.merge(
        written, _find_marked_cuts(text, spans, starts), last, key=_rank_cut
    ):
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


def _find_marked_cuts(text: str, spans: list[Span], starts: list[int]) -> list[tuple[int, Break]]:
    """The cuts that markup makes: sentence breaks, and changes of voice."""
    cuts = []
    voice = None
    reach = 0
    change = ("", 0)  # the last voice of any text, even of an opening quote, and where it began
    for span, start in zip(spans, starts, strict=False):
        if span.text and span.voice != change[0]:
            change = span.voice, start
        if span.speaks:
            if voice not in (None, span.voice):
                reach = skip_punctuation(text, max(change[1] if span.text else start, reach))
                paused = not text[reach - 1].isalnum()
                cuts.append((reach, Break.INTONATION if paused else Break.PHRASE))
            voice = span.voice
        if span.break_after == Break.SENTENCE:
            reach = skip_punctuation(text, max(start + len(span.text), reach))
            cuts.append((reach, Break.SENTENCE))
    return sorted((cut for cut in cuts if cut[0]), key=_rank_cut)


def _rank_cut(cut: tuple[int, Break]) -> tuple[int, int]:
    """Sort by position, and at one position put the strongest break first."""
    position, level = cut
    return position, -level
