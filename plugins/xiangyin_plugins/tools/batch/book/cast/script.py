"""A chapter's paragraphs as they will be read, and the way back from them to its spans."""

from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache

from xiangyin import InputError
from xiangyin.cli import Settings
from xiangyin.files import installed_voices
from xiangyin.plugin import (
    Language,
    LayoutContext,
    Role,
    Span,
    find_language,
    load_language,
    make_stage,
)
from xiangyin_plugins.toolkit.spans import SpanText
from xiangyin_plugins.tools.batch.book.cast.castfile import NARRATOR, Part
from xiangyin_plugins.tools.batch.reports import held_warnings


@dataclass(slots=True)
class Passage:
    """A paragraph without its markup."""

    text: str = ""
    positions: "array[int]" = field(default_factory=lambda: array("l"))  # in the chapter's text
    voices: dict[int, str] = field(default_factory=dict)  # by index, where markup gives one


class Script:
    """Finds paragraphs with the layout that will speak them, so that wrapped lines are joined."""

    def __init__(self, language: Language, settings: Settings) -> None:
        self._layout = make_stage("layout", "prose", language, verse=False)
        voices = {"embedded", *installed_voices(language)}

        @cache
        def load(name: str) -> Language:
            is_own = name in ("", language.name)
            return language if is_own else load_language(find_language(name, language), language)

        self._context = LayoutContext(
            line_ends=settings["line_ends"],
            code=False,
            segmenter=make_stage("segmenter", "jieba", language),
            find_writing=lambda name: load(name).writing,
            is_voice=voices.__contains__,
            note_code=lambda _: None,
        )

    def read(self, spans: list[Span]) -> list[Passage]:
        """A chapter with a mistake in its marks has none; that is reported when it is spoken."""
        passages: list[Passage] = []
        try:
            with held_warnings():
                for sentence in self._layout.split(_renumber(spans), self._context):
                    if sentence.opens_paragraph or not passages:
                        passages.append(Passage())
                    _extend(passages[-1], sentence.spans)
        except InputError:
            return []
        return passages


def _renumber(spans: Iterable[Span]) -> Iterator[Span]:
    """Give each span its position as its offset. The line ends of SSML count as typed ones."""
    position = 0
    for span in spans:
        is_line_end = not span.text and span.role == Role.WRAP and span.break_after is None
        yield replace(span, offset=position, text="\n" if is_line_end else span.text)
        position += len(span.text)


def _extend(passage: Passage, spans: list[Span]) -> None:
    last, first = passage.text[-1:], next((span for span in spans if span.text), None)
    if first and last.isascii() and last.strip() and first.offset > passage.positions[-1] + 1:
        passage.text += " "  # for a line end
        passage.positions.append(passage.positions[-1])
    for span in spans:
        start = len(passage.positions)
        if span.voice:
            passage.voices |= dict.fromkeys(range(start, start + len(span.text)), span.voice)
        passage.positions.extend(range(span.offset, span.offset + len(span.text)))
    passage.text += "".join(span.text for span in spans)


def give_parts(
    spans: list[Span], stretches: Iterable[tuple[int, int, Part]], narrator: Part, usual: Span
) -> list[Span]:
    """Put each stretch, by its positions, in its part's voice, and the rest in the narrator's.

    ``usual`` has the voice and language of most of the book. Markup that differs from it stays.
    """
    source, position = SpanText(spans), 0
    parted: list[Span] = []
    for start, end, part in stretches:
        start = max(start, position)
        if start < end:
            parted += (_play(span, narrator, usual) for span in source.cut(position, start))
            own = replace(part, voice=narrator.voice) if part.voice == NARRATOR else part
            parted += (_play(span, own, usual) for span in source.cut(start, end))
            position = end
    return [*parted, *(_play(span, narrator, usual) for span in source.cut(position))]


def _play(span: Span, part: Part, usual: Span) -> Span:
    if part == Part() or span.voice not in ("", usual.voice):
        return span
    style = span.style
    if part.pitch or part.rate != 1:
        style = replace(style, pitch=style.pitch + (part.pitch or 0), rate=style.rate * part.rate)
    language = part.language if span.language in ("", usual.language) else ""
    voice = "" if part.voice == NARRATOR else part.voice
    return replace(span, voice=voice or span.voice, language=language or span.language, style=style)
