"""Joins the lines of hard-wrapped prose, and leaves headings, verse and lists apart.

Wrapped lines are about equally wide, break off anywhere, and lead up to a full stop. So lines are
held until one has a sentence's end in it, and the line ends between them are judged together.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from xiangyin._speech.stages import Span
from xiangyin._text.lines import End, Line
from xiangyin._text.sentences import SENTENCE_END
from xiangyin._text.spans import SpanText

MODES = ("auto", "join", "keep")
_NARROW, _WIDE = 12, 30  # columns; a character of Chinese takes two
_MOST_HELD = 12  # lines
_CLOSED = re.compile(r"(?:[。｡！？!?…]|[^\d.]\.|#4}?)[。.”’」』）)】\"'*]*$")
_PUNCTUATION = re.compile(r"[，。、；：！？,;!?]|\.\s")
_CLAUSE_END = re.compile(r"[，、；：,;:—][”’」』]?$")
_DANGLING = re.compile("[，。、；：！？”’」』）》]")  # No line starts so, unless it was wrapped.
_ITEM = re.compile(
    r"(?:[-*+>]\s|[•·●○■◆▪①-⑳]"
    r"|\d{1,3}[.)、．](?!\d)|\d(?:\.\d\d?)+ |[(（]\w{1,3}[)）]|[一二三四五六七八九十]{1,3}、)"
)
_NOT_PROSE = re.compile(r"#{1,6}\s|\||[-=*_~—]{3}|\[\d+:\d|\$\$|\\\[|\[\w+\]: |.*\S\t|.*-->")
_SPACED_HEADING = re.compile(r"[^，。；,]{0,20}[^\x00-\x7f]\s+[^\x00-\x7f][^，。；,]{0,40}")
_FIELD = re.compile(r"[^，。,“「]{1,12}[：:](?![“「])[^。]*")  # a line of a form, as 甲方：某公司
_UNBREAKABLE = re.compile(r"[!-~]{1,20} ?|.[，。、；：！？”’」』）]*")


@dataclass(slots=True)
class _Row:
    """A line that has text, with what its looks say."""

    line: Line
    text: str  # stripped
    indent: int  # columns
    size: tuple[int, int]  # in columns and in characters, since wrappers count either
    after_blank: bool

    @property
    def is_closed(self) -> bool:
        return bool(_CLOSED.search(self.text[-12:]))

    @property
    def has_stop(self) -> bool:
        return self.is_closed or bool(SENTENCE_END.search(self.text))

    @property
    def punctuation(self) -> tuple[int, ...]:
        """Where it has punctuation, short of its end."""
        return tuple(mark.start() for mark in _PUNCTUATION.finditer(self.text[:-1]))


def join_lines(
    lines: Iterable[Line], mode: str, splits_word: Callable[[str, str], bool]
) -> Iterator[Line]:
    """Lines that each end a sentence. ``splits_word`` says if a word runs from one to the next."""
    joiner = _Joiner(mode, splits_word)
    for line in lines:
        yield from joiner.add(line)
    yield from joiner.settle(final=True)


class _Joiner:
    def __init__(self, mode: str, splits_word: Callable[[str, str], bool]) -> None:
        self._mode = mode
        self._splits_word = splits_word
        self._wrap: tuple[int, int] | None = None  # the size of this text's full lines
        self._held: list[_Row] = []
        self._is_carried = False  # The first held row is the last of those judged before.
        self._joined: list[Span] = []  # what the first held row goes on from
        self._opens_paragraph = True
        self._previous: _Row | None = None  # the last row, unless a paragraph ended with it
        self._blanks = 0

    def add(self, line: Line) -> Iterator[Line]:
        if line.end is End.WAITING:
            yield from self.settle(final=True)
        elif line.text.strip():
            yield from self._add_row(line)
        else:
            yield from self._add_blank(line)

    def _add_blank(self, line: Line) -> Iterator[Line]:
        previous = self._previous
        if previous and previous.line.end is End.UNFINISHED:  # Only now has that line ended.
            previous.line = Line([], line.end)
        else:
            self._blanks += 1
        has_markup = any(span.role != "marked" and not span.text for span in line.spans)
        if line.end is End.PARAGRAPH or self._blanks > 1 or has_markup:
            yield from self.settle(final=True)
            self._previous = None
        if has_markup:  # such as a pause or a bookmark
            yield Line(line.spans, End.PARAGRAPH, opens_paragraph=False)

    def _add_row(self, line: Line) -> Iterator[Line]:
        row = self._row(line)
        last = self._held[-1] if self._held else None
        if (
            last
            and not _DANGLING.match(row.text)
            and (last.is_closed or self._starts_block(last, row))
        ):
            yield from self.settle(final=True)
        if not self._held:
            self._opens_paragraph = not self._goes_on(row)
        if self._wrap and row.size[1] > 1.5 * self._wrap[1]:  # So the text is not wrapped here.
            self._wrap = None
        self._held.append(row)
        self._previous, self._blanks = None if line.end is End.PARAGRAPH else row, 0
        # After a full line's full stop, the closing quote may be on the next.
        is_done = row.is_closed and not (self._wrap and _is_near(row.size, self._wrap))
        if line.end is not End.TYPED or is_done or self._mode == "keep":
            yield from self.settle(final=True)
        elif (row.has_stop and len(self._held) > 1) or len(self._held) > _MOST_HELD:
            yield from self.settle(final=False)

    def settle(self, final: bool) -> Iterator[Line]:
        """Decide the line ends between the held rows. Unless ``final``, the last stays held."""
        rows = self._held
        for index, row in enumerate(rows if final else rows[:-1]):
            if index + 1 < len(rows) and (self._mode == "join" or self._is_wrap(rows, index)):
                self._joined += _with_joint(row, rows[index + 1])
                continue
            yield Line(self._joined + row.line.spans, End.PARAGRAPH, self._opens_paragraph)
            self._joined, self._opens_paragraph = [], True
        self._held, self._is_carried = [] if final else rows[-1:], not final

    def _row(self, line: Line) -> _Row:
        text = line.text.rstrip()
        indent, size = _columns(text[: len(text) - len(text.lstrip())]), (_columns(text), len(text))
        if (before := self._previous) and before.line.end is End.UNFINISHED:
            indent, size = before.indent, (size[0] + before.size[0], size[1] + before.size[1])
        return _Row(line, text.lstrip(), indent, size, self._blanks > 0)

    def _goes_on(self, row: _Row) -> bool:
        """Whether a row is in the paragraph of the last, although a sentence ended between them."""
        previous = self._previous
        if previous is None or row.after_blank:
            return False
        if previous.line.end is End.UNFINISHED or self._mode == "join":
            return True
        return not self._starts_block(previous, row) and self._is_full(previous, row, self._wrap)

    def _starts_block(self, row: _Row, following: _Row) -> bool:
        if self._mode == "join":
            return following.after_blank
        hangs = _ITEM.match(row.text) and not following.line.text.startswith("\u3000")
        is_indented = following.indent > row.indent + 1 or following.line.text[:2] == "\u3000" * 2
        return bool(
            (is_indented and not hangs)
            or _ITEM.match(following.text)
            or (_FIELD.fullmatch(row.text) and _FIELD.fullmatch(following.text))
            or any(_SPACED_HEADING.fullmatch(each.text) for each in (row, following))
            or any(_NOT_PROSE.match(each.text[:200]) for each in (row, following))
        )

    def _is_wrap(self, rows: list[_Row], index: int) -> bool:
        row, following = rows[index], rows[index + 1]
        if _DANGLING.match(following.text) and not following.after_blank:
            return True
        is_prose = bool(self._joined) or any(each.has_stop for each in rows)
        if self._is_full(row, following, self._wrap) and (is_prose or not following.after_blank):
            return not following.after_blank or bool(row.punctuation)
        is_verse = not self._joined and _is_verse(rows, index)
        if is_verse and len(rows) > 2:
            return False
        if is_prose and not is_verse and self._shows_width(rows, index):
            self._wrap = row.size
            return True
        if following.after_blank or row.size[0] * 3 < following.size[0]:
            return False
        # With no full stop in sight, only a lone pair of lines is taken for one sentence.
        is_pair = len(rows) == 2 and not self._is_carried and row.size[0] >= following.size[0]
        return (is_prose or is_pair) and self._splits_word(row.text, following.text)

    def _shows_width(self, rows: list[_Row], index: int) -> bool:
        """Whether a row looks like a full line of a paragraph, whose width is not yet known."""
        row, following = rows[index], rows[index + 1]
        if row.size[0] < _NARROW or not self._is_full(row, following, row.size):
            return False
        neighbours = [
            other
            for other in rows[max(index - 1, 0) : index + 2]
            if other is not row and not other.is_closed and _is_near(other.size, row.size)
        ]
        if following.after_blank:
            return row.size[0] > _WIDE and bool(neighbours and row.punctuation)
        if _CLAUSE_END.search(row.text):  # as the lines of a poem do
            return row.size[0] >= _WIDE or any(not _CLAUSE_END.search(o.text) for o in neighbours)
        if neighbours:
            return row.size[0] >= _WIDE or any(each.punctuation for each in rows)
        if _FIELD.fullmatch(row.text) and len(row.punctuation) == 1:
            return False
        return following.has_stop and (row.size[0] >= _WIDE or bool(row.punctuation))

    def _is_full(self, row: _Row, following: _Row, wrap: tuple[int, int] | None) -> bool:
        """Whether both rows fit this size, and the first had no room for the start of the other."""
        if wrap is None:
            return False
        start = "".join(_UNBREAKABLE.findall(following.text[:24])[:1])
        reach = row.size[0] + _columns(start), row.size[1] + len(start)
        return any(
            reach[unit] > 0.9 * wrap[unit]
            and max(row.size[unit], following.size[unit]) <= wrap[unit] + _slack(wrap, unit)
            for unit in (0, 1)
        )


def _slack(size: tuple[int, int], unit: int) -> float:
    """A tenth, or else one character, by which full lines may differ."""
    return max(size[unit] / 10, (2, 1)[unit])


def _is_near(size: tuple[int, int], other: tuple[int, int]) -> bool:
    return any(abs(size[unit] - other[unit]) <= _slack(other, unit) for unit in (0, 1))


def _is_verse(rows: list[_Row], index: int) -> bool:
    """Whether a row has the length and punctuation of the next; or all, if short, one length."""
    shapes = [(len(row.text.rstrip("，。、；：！？,.;:!?")), row.punctuation) for row in rows]
    if rows[index].punctuation:
        return shapes[index] in (*shapes[index + 1 : index + 2], *shapes[max(index - 1, 0) : index])
    return len(set(shapes)) == 1 and rows[0].size[0] < _WIDE


def _columns(text: str) -> int:
    """Roughly: all but ASCII is taken to be wide."""
    return 2 * len(text) - len(text.encode("ascii", "ignore")) + 3 * text.count("\t")


def _with_joint(row: _Row, following: _Row) -> list[Span]:
    """A row's spans, ready to go on with the next. Latin words are parted, or lose their hyphen."""
    indent = len(following.line.text) - len(following.line.text.lstrip())
    if indent:
        following.line = Line(
            list(SpanText(following.line.spans).between(indent)), following.line.end
        )
    source, end = SpanText(row.line.spans), len(row.line.text.rstrip())
    joint = f"{row.text[-2:]}\n{following.text[0]}"
    if re.search(r"[a-z]-\n[a-z]", joint):
        return list(source.between(0, end - 1))
    spans = list(source.between(0, end))
    is_spaced = end < len(row.line.text) and joint.isascii()
    if is_spaced or re.search(r"[A-Za-z]\n[A-Za-z]|[a-z][,.;:]?\n[!-~]|\d\n[A-Za-z]{4}", joint):
        space = source.blank(end - 1)
        spans.append(replace(space, text=" ", offset=space.offset + 1))
    return spans
