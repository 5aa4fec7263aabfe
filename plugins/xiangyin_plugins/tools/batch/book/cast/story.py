"""A book's paragraphs as narration and speech."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from xiangyin_plugins.tools.batch.book.cast.grammar import Grammar
from xiangyin_plugins.tools.batch.book.cast.quotations import find_quotations

_HAN = re.compile("[\u3400-\u9fff]")
_NEAR = 300  # characters on each side of a quotation that are looked at


class Clue(StrEnum):
    """How a speaker is known."""

    GIVEN = "cast file"
    TAG = "tag"  # as in "said Tom", also through a pronoun
    ACTION = "action"  # The same paragraph says what the speaker does.
    TURN = "turn"  # a guess from the order of a conversation
    NONE = "default"


@dataclass(slots=True)
class Speech:
    start: int  # in its paragraph
    end: int
    text: str
    goes_on: bool
    speaker: str = ""
    clue: Clue = Clue.NONE


@dataclass(slots=True)
class Paragraph:
    text: str
    grammar: Grammar
    speeches: list[Speech] = field(default_factory=list)
    narration: list[str] = field(default_factory=list)  # folded: before each speech, and the rest


def is_chinese(text: str) -> bool:
    return bool(_HAN.search(text))


def read_paragraphs(texts: Sequence[str], chinese: Grammar, english: Grammar) -> list[Paragraph]:
    """Take every quotation for speech, until ``drop_terms`` knows the names."""
    paragraphs = []
    for text, found in zip(texts, find_quotations(texts), strict=True):
        speeches = [Speech(q.start, q.end, q.text, q.goes_on) for q in found]
        paragraphs.append(Paragraph(text, chinese if is_chinese(text) else english, speeches))
        _cut_narration(paragraphs[-1])
    return paragraphs


def find_tags(paragraphs: Sequence[Paragraph], grammar: Grammar) -> Iterator[str]:
    """The sentences of narration in and beside the paragraphs that have quotations."""
    for index, paragraph in enumerate(paragraphs):
        near = paragraphs[max(index - 1, 0) : index + 2]
        if paragraph.grammar is grammar and any(each.speeches for each in near):
            for narration in paragraph.narration:
                yield from grammar.split_sentences(narration)


def drop_terms(paragraphs: Sequence[Paragraph]) -> None:
    """Leave to the narration each quotation that nobody says."""
    was_speech, lead = False, ""
    for paragraph in paragraphs:
        kept, grammar = [], paragraph.grammar
        around = paragraph.narration
        for speech, before, after in zip(paragraph.speeches, around, around[1:], strict=False):
            if not speech.goes_on:
                before = before if speech.start else lead
                quoted = grammar.fold(speech.text)
                was_speech = grammar.is_speech(before[-_NEAR:], quoted, after[:_NEAR])
            if was_speech and any(map(str.isalnum, speech.text)):
                kept.append(speech)
        lead = around[-1] if around[-1].rstrip().endswith(("：", ":")) else ""
        if len(kept) < len(paragraph.speeches):
            paragraph.speeches = kept
            _cut_narration(paragraph)


def _cut_narration(paragraph: Paragraph) -> None:
    text = paragraph.grammar.fold(paragraph.text)
    edges = [0, *(edge for s in paragraph.speeches for edge in (s.start, s.end)), len(text)]
    paragraph.narration = [text[a:b] for a, b in zip(edges[::2], edges[1::2], strict=True)]
