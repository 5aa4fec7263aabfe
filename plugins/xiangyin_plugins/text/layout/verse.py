"""Finds regular Chinese verse, and marks its breaks by the metre: 远上#1寒山#2石径斜#3.

Clauses of one length are verse if their characters are those of poetry, and the more of them
stand together, the less their characters need to show it. This is done here, before words are
found, since a poem's lines are several sentences and its words follow the metre.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path

from xiangyin import Break
from xiangyin.plugin import Role, Segmenter, Span
from xiangyin_plugins.text.layout.diction import weigh_line
from xiangyin_plugins.text.layout.lines import End, Line
from xiangyin_plugins.toolkit.spans import SpanText

HAN = "[\u3400-\u9fff\U00020000-\U0003134f]"
FEET = {
    4: {2: Break.WORD},
    5: {2: Break.PHRASE},
    7: {2: Break.WORD, 4: Break.PHRASE},
}
"""By the length of a line: the break after so many syllables. The last is the caesura."""

_STOPS = r"\s，。？！；,.?!;"
_CLAUSE = re.compile(
    rf"(?<![^{_STOPS}：:“‘「『\"—*]){HAN}{{4,7}}(?:(?P<stop>(?=[{_STOPS}]))|(?![^”’」』\"…—*]))"
)
_COMMAS = frozenset("，,；;")
_JOINT = re.compile(f"[{_STOPS}]*")

# Log odds of verse, as ``weigh_line`` gives them.
_ENOUGH = {4: 10.0, 5: 7.0, 7: 7.0}  # in sum; prose has many phrases of four syllables too
_NEIGHBOUR = {4: 3.0, 5: 5.0, 7: 5.0}  # what each further line of the same length adds
_CAESURA = 3.0  # what it adds if a word ends at each caesura
_LEAST = -4.0  # for any one line; below it, a line is prose that only happens to fit
_STANZA = 4  # So many long lines are verse whatever their diction, if words end at each caesura.


@dataclass(slots=True)
class _Clause:
    start: int  # in its line
    text: str
    odds: float
    has_stop: bool
    is_whole: bool  # It is a sentence, with no comma on either side.
    is_verse: bool = False


class Metre:
    """Marks the verse of one text."""

    def __init__(self, segmenter: Segmenter, model: Path) -> None:
        self._segmenter, self._model = segmenter, model
        self._run: list[_Clause] = []  # the last clauses, which are neighbours and of one length

    def mark(self, lines: Iterable[Line]) -> Iterator[Line]:
        """A line waits for the next only if it may begin a poem, and more text is at hand."""
        held: list[tuple[Line, list[_Clause]]] = []
        for line in lines:
            clauses = [] if line.end is End.WAITING else self._add_line(line)
            held.append((line, clauses))
            if not (clauses and line.end is End.TYPED and len(held) < _STANZA and self._is_open()):
                yield from (self._add_breaks(*each) for each in held)
                held = []
        yield from (self._add_breaks(*each) for each in held)

    def _is_open(self) -> bool:
        """Whether the last clause is not yet taken for verse, but more lines could make it so."""
        run = self._run
        return bool(run) and not run[-1].is_verse and (len(run) > 1 or run[-1].odds > _LEAST)

    def _add_line(self, line: Line) -> list[_Clause]:
        source = SpanText(line.spans, _is_settled)
        clauses, position = [], 0
        for found in _CLAUSE.finditer(source.text):
            inner = source.cut(found.start(), found.end())
            if len(found[0]) not in FEET or _has_own_breaks(list(inner)):
                continue
            is_next = _JOINT.fullmatch(source.text[position : found.start()])
            if not (is_next and self._run and len(self._run[-1].text) == len(found[0])):
                self._run = []
            odds = weigh_line(found[0], self._model)
            is_whole = _COMMAS.isdisjoint(source.text[max(found.start() - 1, 0) : found.end() + 1])
            has_stop = found["stop"] is not None
            clauses.append(_Clause(found.start(), found[0], odds, has_stop, is_whole))
            self._run = [*self._run[1 - _STANZA :], clauses[-1]]
            self._judge_run()
            position = found.end()
        if not _JOINT.fullmatch(source.text[position:]):
            self._run = []
        return clauses

    def _judge_run(self) -> None:
        for first in range(len(self._run)):
            if self._is_verse(lines := self._run[first:]):
                for line in lines:
                    line.is_verse = True
                return

    def _is_verse(self, lines: list[_Clause]) -> bool:
        length = len(lines[0].text)
        odds = sum(line.odds for line in lines) + _NEIGHBOUR[length] * (len(lines) - 1)
        fits = min(line.odds for line in lines) >= _LEAST
        if fits and odds >= _ENOUGH[length]:
            return True
        is_near = fits and odds + _CAESURA >= _ENOUGH[length] and (lines[1:] or lines[0].is_whole)
        is_stanza = len(lines) == _STANZA and length > min(FEET)
        return bool(is_near or is_stanza) and all(map(self._has_caesura, lines))

    def _find_word_ends(self, clause: _Clause) -> set[int]:
        return set(accumulate(len(word) for word, _ in self._segmenter.segment(clause.text)))

    def _has_caesura(self, clause: _Clause) -> bool:
        return max(FEET[len(clause.text)]) in self._find_word_ends(clause)

    def _add_breaks(self, line: Line, clauses: list[_Clause]) -> Line:
        """Fix the breaks of a line's verse. One in everyday words keeps those words whole."""
        verses = [clause for clause in clauses if clause.is_verse]
        if not verses:
            return line
        source = SpanText(line.spans)
        spans: list[Span] = []
        position = 0
        for verse in verses:
            length = len(verse.text)
            feet = FEET[length]
            if verse.odds < _LEAST:
                feet = {end: feet[end] for end in self._find_word_ends(verse) if end in feet}
            spans += source.cut(position, verse.start)
            position = verse.start
            for end, level in [*sorted(feet.items()), (length, Break.INTONATION)]:
                foot = [replace(s, phrased=True) for s in source.cut(position, verse.start + end)]
                position = verse.start + end
                if end == length and not verse.has_stop:  # as in a quotation within a clause
                    foot[-1].break_after = Break.PHRASE
                elif end < length or next(source.cut(position, position + 1)).break_after is None:
                    foot[-1].break_after = level
                spans += foot
        return Line([*spans, *source.cut(position)], line.end, line.opens_paragraph)


def _is_settled(span: Span) -> bool:
    """Whether a span is not said as its characters, or has all its breaks marked."""
    is_replaced = span.alias is not None or bool(span.say_as)
    return is_replaced or span.phrased or span.role == Role.LITERAL


def _has_own_breaks(spans: list[Span]) -> bool:
    """Whether the user has marked a break or a word's edge within a clause."""
    inner = spans[next(index for index, span in enumerate(spans) if span.text) :]
    return any(span.break_after is not None or span.ends_word is not None for span in inner)
