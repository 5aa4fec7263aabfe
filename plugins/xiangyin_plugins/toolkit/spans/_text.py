"""Searching and cutting the text of several spans as one string."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from xiangyin.plugin import Role, Span

HIDDEN = "\ufffc"


def _is_literal(span: Span) -> bool:
    return span.role == Role.LITERAL or span.is_spoken_whole


class SpanText:
    """The text of several spans as one string, which can be searched and cut back into spans.

    In ``text``, each character of a span for which ``hide`` is true is replaced by ``HIDDEN``, so
    that no pattern matches it.
    """

    def __init__(self, spans: Sequence[Span], hide: Callable[[Span], bool] = _is_literal) -> None:
        self._spans = spans
        self._starts = list(accumulate((len(span.text) for span in spans), initial=0))
        self.text = "".join(HIDDEN * len(span.text) if hide(span) else span.text for span in spans)

    def cut(self, start: int, end: int | None = None) -> Iterator[Span]:
        """The spans of ``text[start:end]``. Those with no text belong to what follows them."""
        starts = self._starts
        first = min(bisect_left(starts, start), bisect_right(starts, start) - 1)
        last = len(self._spans) if end is None else bisect_left(starts, end)
        stop = len(self.text) if end is None else end
        for index in range(first, last):
            if start < stop or not self._spans[index].text:
                yield self._spans[index].cut(start - starts[index], stop - starts[index])

    def make_blank(self, position: int) -> Span:
        """A span with no text at a character, in the same style, language and voice."""
        index = bisect_right(self._starts, position) - 1
        span = self._spans[index]
        offset = span.offset + position - self._starts[index]
        return Span("", offset, span.style, span.language, span.voice, place=span.place)
