"""Inline marks, with which the user overrides the analysis.

``#1`` to ``#4`` fix a break and ``#0`` forbids one (before a digit: ``{#1}``). ``{hang2}`` gives
the reading of the text before it, and ``{hong4 @cantonese}`` gives it in one language alone.
``{/}`` ends a word and ``{+}`` joins two. ``{*}`` turns emphasis on and off, and ``{@lanzhou}``
switches to a language or a voice until ``{@}``.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from xiangyin import Break, Style
from xiangyin.plugin import Role, Span, Writing
from xiangyin_plugins.toolkit.notation import Mark, find_marks, find_read_text
from xiangyin_plugins.toolkit.spans import SpanText


class Marks:
    """Reads the marks of one paragraph. Emphasis and a switch end with it.

    Args:
        find_writing: gives the writing of a language that a mark names.
        is_voice: whether such a name is a voice's instead.
        is_own: whether a reading that is limited to this name is for the text's language.
    """

    def __init__(
        self,
        find_writing: Callable[[str], Writing],
        is_voice: Callable[[str], bool],
        is_own: Callable[[str], bool],
    ) -> None:
        self._find_writing, self._is_voice, self._is_own = find_writing, is_voice, is_own
        self._is_emphasised = False
        self._language = self._voice = ""

    def apply(self, spans: list[Span]) -> Iterator[Span]:
        """A line's spans, with its marks taken out of the text and put into their fields."""
        source, marks = _find_marks(spans)
        if unused := self._find_unused(marks):
            source, marks = _find_marks(_cut_out(source, unused))
        # Text up to a #4 is taken to have all its breaks marked, so phrasing adds none.
        phrased_to = max((mark.end for mark in marks if mark.level == "4"), default=0)
        position = 0
        for mark in marks:
            phrased = position < phrased_to
            if mark.reading:
                language = self._language or source.make_blank(mark.start).language
                read = _read_as(source, position, mark, self._find_writing(language))
                yield from self._add_style(read, phrased)
            else:
                before = source.cut(position, mark.start)
                yield from self._add_style([*before, _read_sign(source, mark)], phrased)
                self._switch(mark)
            position = mark.end
        yield from self._add_style(source.cut(position), False)

    def _find_unused(self, marks: list[Mark]) -> list[Mark]:
        """The readings for other languages, and those that one for this language overrules."""
        unused = []
        overruled_at = -1
        for mark in reversed(marks):
            is_overruled = mark.reading and mark.end == overruled_at
            is_own = mark.only and self._is_own(mark.only)
            if is_overruled or (mark.only and not is_own):
                unused.append(mark)
            if is_overruled or is_own:
                overruled_at = mark.start
        return unused[::-1]

    def _switch(self, mark: Mark) -> None:
        if mark.sign == "*":
            self._is_emphasised = not self._is_emphasised
        elif mark.switch == "":
            self._language = self._voice = ""
        elif mark.switch and self._is_voice(mark.switch):
            self._voice = mark.switch
        elif mark.switch:
            self._language = mark.switch

    def _add_style(self, spans: Iterable[Span], phrased: bool) -> Iterable[Span]:
        if not (phrased or self._is_emphasised or self._language or self._voice):
            return spans
        return [
            replace(
                span,
                phrased=phrased,
                style=Style(emphasis=2) if self._is_emphasised else span.style,
                language=self._language or span.language,
                voice=self._voice or span.voice,
            )
            for span in spans
        ]


def _find_marks(spans: list[Span]) -> tuple[SpanText, list[Mark]]:
    source = SpanText(spans, lambda span: span.role != Role.MARKED or span.is_spoken_whole)
    return source, list(find_marks(source.text))


def _cut_out(source: SpanText, marks: list[Mark]) -> list[Span]:
    between = (source.cut(before.end, after.start) for before, after in pairwise(marks))
    inner = [span for spans in between for span in spans]
    return [*source.cut(0, marks[0].start), *inner, *source.cut(marks[-1].end)]


def _read_sign(source: SpanText, mark: Mark) -> Span:
    """A span with no text, for the break or the word edge that a mark sets."""
    span = source.make_blank(mark.start)
    if mark.level:
        span.break_after = Break(int(mark.level))
    elif mark.sign in ("/", "+"):
        span.ends_word = mark.sign == "/"
    return span


def _read_as(source: SpanText, start: int, mark: Mark, writing: Writing) -> Iterator[Span]:
    """The spans from ``start`` to a reading mark, with the readings on the text before it."""
    end = mark.start
    cut = find_read_text(source.text, start, end, mark, writing)
    if cut == end:
        yield from source.cut(start, mark.end)
        return
    yield from source.cut(start, cut)
    readings = (mark.reading,) if writing.has_spaces else mark.syllables
    if writing.has_spaces or end - cut != len(readings):
        yield replace(source.make_blank(cut), text=source.text[cut:end], readings=readings)
        return
    for span in source.cut(cut, end):  # Several, if a line was wrapped in the word.
        yield replace(span, readings=readings[: len(span.text)])
        readings = readings[len(span.text) :]
