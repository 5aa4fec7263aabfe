"""From a reader's spans to sentences. Every format comes this way, so all are read alike."""

import logging
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import chain
from pathlib import Path

from xiangyin.files import looks_like_ssml
from xiangyin.plugin import Language, LayoutContext, Role, Segmenter, Sentence, Span
from xiangyin_plugins.text.layout.arriving import find_last_end
from xiangyin_plugins.text.layout.blocks import drop_unspoken, join_formulas, skip_code
from xiangyin_plugins.text.layout.diction import SHIPPED
from xiangyin_plugins.text.layout.lines import End, Line, split_lines
from xiangyin_plugins.text.layout.marks import Marks
from xiangyin_plugins.text.layout.markup import UnknownTags, strip_markup
from xiangyin_plugins.text.layout.sentences import split_sentences
from xiangyin_plugins.text.layout.verse import Metre
from xiangyin_plugins.text.layout.wrapping import join_lines
from xiangyin_plugins.toolkit.notation import list_own_names
from xiangyin_plugins.toolkit.spans import apply_ssml_tags

_CONTEXT = 8  # characters on each side of a line end that the segmenter sees
_PREAMBLE = re.compile(r"\s*+(?:<\?xml[^>]*>\s*+)?")  # what may stand before an SSML document


class ProseLayout:
    """With ``verse``, regular verse is phrased by its metre; ``model`` knows its diction."""

    def __init__(self, language: Language, verse: bool = True, model: Path = SHIPPED) -> None:
        self._language = language
        self._verse, self._model = verse, model

    def split(self, spans: Iterable[Span], context: LayoutContext) -> Iterator[Sentence]:
        """Strip the markup, join wrapped lines, apply inline marks, and split into sentences."""
        lines = split_lines(_apply_tags(spans, self._language))
        lines = skip_code(lines, context.code, context.note_code)
        lines = join_formulas(drop_unspoken(lines))
        lines = join_lines(lines, context.line_ends, partial(_splits_word, context.segmenter))
        start_marks = partial(Marks, context.find_writing, context.is_voice, self._is_own)
        lines = _apply_markup(lines, start_marks)
        if self._verse:
            lines = Metre(context.segmenter, self._model).mark(lines)
        for line in lines:
            for index, sentence in enumerate(split_sentences(line.spans, context.find_writing)):
                sentence.opens_paragraph = line.opens_paragraph and index == 0
                yield sentence

    def find_cut(self, text: str, start: int, waiting: bool) -> int:
        return find_last_end(text, start, waiting, self._language.writing)

    def _is_own(self, name: str) -> bool:
        return name in self._own_names

    @cached_property
    def _own_names(self) -> list[str]:
        return list_own_names(self._language)


def _apply_tags(spans: Iterable[Span], language: Language) -> Iterator[Span]:
    """Act on tags of SSML, but not in a whole document of it that is being read as text."""
    remaining = iter(spans)
    for span in remaining:
        if _PREAMBLE.fullmatch(span.text):
            yield span
        elif span.role == Role.MARKED and looks_like_ssml(f"{span.text} "):
            logging.getLogger("xiangyin").warning("this SSML is read as text; use --from ssml")
            yield from chain([span], remaining)
        else:
            yield from apply_ssml_tags(chain([span], remaining), language)


def _apply_markup(lines: Iterable[Line], start_marks: Callable[[], Marks]) -> Iterator[Line]:
    """Take the markup and the marks out of each line's text."""
    marks, unknown_tags = start_marks(), UnknownTags()
    for line in lines:
        if line.end is End.WAITING:
            yield line
            continue
        if line.opens_paragraph:
            marks = start_marks()
        unknown_tags.report(line.spans)
        runs = _split_after_points(strip_markup(line.spans))
        yield replace(line, spans=[span for run in runs for span in marks.apply(run)])


def _split_after_points(spans: list[Span]) -> Iterator[list[Span]]:
    """Cut between a pause or a bookmark and a mark, which would take it away with its own text."""
    first = 0
    for index in range(1, len(spans)):
        if not spans[index - 1].text and spans[index].text.startswith(("{", "｛")):
            yield spans[first:index]
            first = index
    yield spans[first:]


def _splits_word(segmenter: Segmenter, left: str, right: str) -> bool:
    """Whether a word runs across a line end.

    Only a word with a single character on one side counts: any other may be just a compound of the
    two words beside the line end.
    """
    left, right = left[-_CONTEXT:], right[:_CONTEXT]
    if (left[-1] + right[0]).isascii() or not (left[-1] + right[0]).isalpha():
        return False
    start = 0
    for word, _ in segmenter.segment(left + right):
        if start < len(left) < start + len(word):
            return 1 in (len(left) - start, start + len(word) - len(left))
        start += len(word)
    return False
