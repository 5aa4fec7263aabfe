"""Joins the lines of hard-wrapped prose, and leaves headings, verse and lists apart.

Wrapped lines are about equally wide, break off anywhere, and lead up to a full stop. So lines are
held until one has a sentence's end in it, and the line ends between them are judged together.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from xiangyin.plugin import Role, Span
from xiangyin_plugins.text.layout.lines import End, Line
from xiangyin_plugins.toolkit.notation import SENTENCE_END
from xiangyin_plugins.toolkit.spans import SpanText

_NARROW, _WIDE = 12, 30  # columns; a character of Chinese takes two
_MOST_HELD = 12  # lines
_FULL = 0.9  # A full line and the start of the next pass this share of the wrapping width.
_OVERLONG = 1.5  # A line of this many times the wrapping width shows that wrapping has stopped.
# A size is (columns, characters), since a wrapper may count either. These index it.
_COLUMNS, _CHARS = 0, 1
_LEAST_SLACK = {_COLUMNS: 2, _CHARS: 1}  # one Chinese character
_CLOSED = re.compile(r"(?:[。｡！？!?…]|[^\d.]\.|#4}?)[。.”’」』）)】\"'*]{0,12}$")
_PUNCTUATION = re.compile(r"[，。、；：！？,;!?]|\.\s")
_CLAUSE_END = re.compile(r"[，、；：,;:—][”’」』]?$")
_DANGLING = re.compile("[，。、；：！？”’」』）》]")  # No line starts so, unless it was wrapped.
_ITEM = re.compile(
    r"(?:[-*+>]\s|[•·●○■◆▪①-⑳]|0\d{1,3} "
    r"|\d{1,3}[.)、．](?!\d)|\d(?:\.\d\d?){1,9} |[(（]\w{1,3}[)）]|[一二三四五六七八九十]{1,3}、)"
)
_NOT_PROSE = re.compile(r"#{1,6}\s|\||[-=*_~—]{3}|\[\d+:\d|\$\$|\\\[|\[\w+\]: |.*\S\t|.*-->")
_SPACED_HEADING = re.compile(r"[^，。；,]{0,20}[^\x00-\x7f]\s+[^\x00-\x7f][^，。；,]{0,40}")
_FIELD = re.compile(r"[^，。,“「]{1,12}[：:](?![“「])[^。]*")  # a line of a form, as 甲方：某公司
# What a wrapper keeps together: a Latin word, or a character with its closing punctuation.
_UNBREAKABLE = re.compile(r"[!-~]{1,20} ?|.[，。、；：！？”’」』）]*")


@dataclass(slots=True)
class _Row:
    """A line that has text, with its measurements."""

    line: Line
    text: str  # stripped
    indent: int  # columns
    size: tuple[int, int]  # in columns and in characters
    after_blank: bool

    @property
    def is_closed(self) -> bool:
        """Whether it ends with the end of a sentence."""
        return bool(_CLOSED.search(self.text[-12:]))

    @property
    def has_stop(self) -> bool:
        """Whether a sentence ends anywhere in it."""
        return self.is_closed or bool(SENTENCE_END.search(self.text))

    @property
    def punctuation(self) -> tuple[int, ...]:
        """Where it has punctuation, short of its end."""
        return tuple(mark.start() for mark in _PUNCTUATION.finditer(self.text[:-1]))


def join_lines(
    lines: Iterable[Line], mode: str, splits_word: Callable[[str, str], bool]
) -> Iterator[Line]:
    """Join wrapped lines, so that each line yielded ends a sentence, or says that none is ready.

    ``splits_word(left, right)`` says whether a word runs from one line into the next.
    """
    joiner = _Joiner(mode, splits_word)
    for line in lines:
        yield from joiner.add(line)
    yield from joiner.settle(final=True)


class _Joiner:
    """Holds rows back until it can tell which of their line ends are wraps."""

    def __init__(self, mode: str, splits_word: Callable[[str, str], bool]) -> None:
        self._mode = mode
        self._splits_word = splits_word
        self._wrap: tuple[int, int] | None = None  # the size of this text's full lines
        self._held: list[_Row] = []
        self._is_carried = False  # The first held row is the last of those judged before.
        self._joined: list[Span] = []  # the earlier lines that the first held row continues
        self._opens_paragraph = True
        self._previous: _Row | None = None  # the last row, unless a paragraph ended with it
        self._blanks = 0

    def add(self, line: Line) -> Iterator[Line]:
        if line.end is End.WAITING:
            yield from self.settle(final=True)
            yield line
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
        has_markup = any(span.role != Role.MARKED and not span.text for span in line.spans)
        if line.end is End.PARAGRAPH or self._blanks > 1 or has_markup:
            yield from self.settle(final=True)
            self._previous = None
        if has_markup:  # such as a pause or a bookmark
            yield Line(line.spans, End.PARAGRAPH, opens_paragraph=False)

    def _add_row(self, line: Line) -> Iterator[Line]:
        row = self._measure(line)
        last = self._held[-1] if self._held else None
        if (
            last
            and not _DANGLING.match(row.text)
            and (last.is_closed or self._starts_block(last, row))
        ):
            yield from self.settle(final=True)
        if not self._held:
            self._opens_paragraph = not self._goes_on(row)
        if self._wrap and row.size[_CHARS] > _OVERLONG * self._wrap[_CHARS]:
            self._wrap = None
        self._held.append(row)
        self._previous = None if line.end is End.PARAGRAPH else row
        self._blanks = 0
        # After a full line's full stop, the closing quote may be on the next.
        is_done = row.is_closed and not (self._wrap and _is_near(row.size, self._wrap))
        if line.end is not End.TYPED or is_done or self._mode == "keep":
            yield from self.settle(final=True)
        elif (row.has_stop and len(self._held) > 1) or len(self._held) > _MOST_HELD:
            yield from self.settle(final=False)

    def settle(self, final: bool) -> Iterator[Line]:
        """Decide the line ends between the held rows. Unless ``final``, the last stays held."""
        rows = self._held
        settled = rows if final else rows[:-1]
        for index, row in enumerate(settled):
            if index + 1 < len(rows) and (self._mode == "join" or self._is_wrap(rows, index)):
                self._joined += _add_joint(row, rows[index + 1])
                continue
            yield Line(self._joined + row.line.spans, row.line.end, self._opens_paragraph)
            self._joined, self._opens_paragraph = [], True
        self._held = [] if final else rows[-1:]
        self._is_carried = not final

    def _measure(self, line: Line) -> _Row:
        text = line.text.rstrip()
        indent = _count_columns(text[: len(text) - len(text.lstrip())])
        size = _count_columns(text), len(text)
        before = self._previous
        if before and before.line.end is End.UNFINISHED:  # This is the rest of that line.
            indent = before.indent
            size = (size[_COLUMNS] + before.size[_COLUMNS], size[_CHARS] + before.size[_CHARS])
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
        """Whether indentation, or the look of a list, form or heading, keeps two rows apart."""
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
        """Whether the line end after ``rows[index]`` is only a wrap. This also learns the width."""
        row, following = rows[index], rows[index + 1]
        if _DANGLING.match(following.text) and not following.after_blank:
            return True
        is_prose = bool(self._joined) or any(each.has_stop for each in rows)
        if self._is_full(row, following, self._wrap) and (is_prose or not following.after_blank):
            return not following.after_blank or bool(row.punctuation)
        is_verse = not self._joined and _is_verse(rows, index)
        if (is_verse and len(rows) > 2) or (not self._joined and _is_title(rows, index)):
            return False
        if is_prose and not is_verse and self._shows_width(rows, index):
            self._wrap = row.size
            return True
        if following.after_blank or row.size[_COLUMNS] * 3 < following.size[_COLUMNS]:
            return False
        # With no full stop in sight, only a lone pair of lines is taken for one sentence.
        is_pair = (
            len(rows) == 2
            and not self._is_carried
            and row.size[_COLUMNS] >= following.size[_COLUMNS]
        )
        return (is_prose or is_pair) and self._splits_word(row.text, following.text)

    def _shows_width(self, rows: list[_Row], index: int) -> bool:
        """Whether a row looks like a full line of a paragraph, whose width is not yet known."""
        row, following = rows[index], rows[index + 1]
        is_wide = row.size[_COLUMNS] >= _WIDE
        if row.size[_COLUMNS] < _NARROW or not self._is_full(row, following, row.size):
            return False
        neighbours = [
            other
            for other in rows[max(index - 1, 0) : index + 2]
            if other is not row and not other.is_closed and _is_near(other.size, row.size)
        ]
        if following.after_blank:
            return row.size[_COLUMNS] > _WIDE and bool(neighbours and row.punctuation)
        if _CLAUSE_END.search(row.text):  # as the lines of a poem do
            return is_wide or any(not _CLAUSE_END.search(o.text) for o in neighbours)
        if neighbours:
            return is_wide or any(each.punctuation for each in rows)
        if _FIELD.fullmatch(row.text) and len(row.punctuation) == 1:
            return False
        return following.has_stop and (is_wide or bool(row.punctuation))

    def _is_full(self, row: _Row, following: _Row, wrap: tuple[int, int] | None) -> bool:
        """Whether both rows fit in ``wrap``, and the first had no room for the next one's start."""
        if wrap is None:
            return False
        start = "".join(_UNBREAKABLE.findall(following.text[:24])[:1])
        reach = row.size[_COLUMNS] + _count_columns(start), row.size[_CHARS] + len(start)
        return any(
            reach[unit] > _FULL * wrap[unit]
            and max(row.size[unit], following.size[unit]) <= wrap[unit] + _find_slack(wrap, unit)
            for unit in (_COLUMNS, _CHARS)
        )


def _find_slack(size: tuple[int, int], unit: int) -> float:
    """How much full lines may differ in size: a tenth, but at least one character."""
    return max(size[unit] / 10, _LEAST_SLACK[unit])


def _is_near(size: tuple[int, int], other: tuple[int, int]) -> bool:
    return any(
        abs(size[unit] - other[unit]) <= _find_slack(other, unit) for unit in (_COLUMNS, _CHARS)
    )


def _is_verse(rows: list[_Row], index: int) -> bool:
    """Whether a row looks like a line of verse.

    A row with punctuation inside must match a neighbour in length and in where that stands. Without
    any, the rows must be short and alike.
    """
    shapes = [(len(row.text.rstrip("，。、；：！？,.;:!?")), row.punctuation) for row in rows]
    if rows[index].punctuation:
        return shapes[index] in (*shapes[index + 1 : index + 2], *shapes[max(index - 1, 0) : index])
    first = min(index, max(len(rows) - 3, 0))  # Those before may be a title and an author.
    return len(set(shapes[first:])) == 1 and rows[index].size[_COLUMNS] < _WIDE


def _is_title(rows: list[_Row], index: int) -> bool:
    """Whether a row is short and bare, and is numbered, or heads verse or rows of another width."""
    row, following = rows[index], rows[index + 1]
    item = _ITEM.match(row.text)
    if row.size[_COLUMNS] >= _WIDE or _PUNCTUATION.search(row.text, item.end() if item else 0):
        return False
    is_author = following.size[_COLUMNS] < _NARROW and not _PUNCTUATION.search(following.text)
    below = rows[index + 1 + is_author :]
    clauses = [part for each in below for part in _PUNCTUATION.split(each.text) if part]
    heads_verse = len(clauses) > 1 and len(set(map(len, clauses))) == 1
    is_uneven = index + 2 < len(rows) and not _is_near(following.size, row.size)
    return heads_verse or (is_uneven and not following.has_stop) or bool(item)


def _count_columns(text: str) -> int:
    """The rough width on screen: one column for ASCII, four for a tab, and two for the rest."""
    return 2 * len(text) - len(text.encode("ascii", "ignore")) + 3 * text.count("\t")


def _add_joint(row: _Row, following: _Row) -> list[Span]:
    """A row's spans, prepared for joining to the following row, whose indent is removed.

    Two Latin words get a space between them, and a hyphenated one loses its hyphen.
    """
    indent = len(following.line.text) - len(following.line.text.lstrip())
    if indent:
        following.line = Line(list(SpanText(following.line.spans).cut(indent)), following.line.end)
    source, end = SpanText(row.line.spans), len(row.line.text.rstrip())
    joint = f"{row.text[-2:]}\n{following.text[0]}"
    closing = [span for span in source.cut(end) if not span.text]  # such as a pause
    if re.search(r"[a-z]-\n[a-z]", joint):
        return [*source.cut(0, end - 1), *closing]
    spans = [*source.cut(0, end), *closing]
    is_spaced = end < len(row.line.text) and joint.isascii()
    if is_spaced or re.search(r"[A-Za-z]\n[A-Za-z]|[a-z][,.;:]?\n[!-~]|\d\n[A-Za-z]{4}", joint):
        space = source.make_blank(end - 1)
        spans.append(replace(space, text=" ", offset=space.offset + 1))
    return spans
