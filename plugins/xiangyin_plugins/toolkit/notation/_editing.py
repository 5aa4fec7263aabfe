"""Changes the marks of a text, and leaves everything else as it was written."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from xiangyin.plugin import Writing
from xiangyin_plugins.toolkit.notation._marks import Mark, find_marks, find_read_text

_EDGES = ("/", "+")
_NEW = Mark(0, 0)  # A mark that has no place in the source is written from its fields.


class MarkedText:
    """A text apart from its marks. ``str`` puts them together again.

    A *place* is an index into ``plain``, the text without marks. A mark stands at the place where
    the text before it ends.

    Args:
        names: those of the language whose readings are asked for and changed.
    """

    def __init__(self, text: str, writing: Writing, names: Collection[str] = ()) -> None:
        self._source, self._writing, self._names = text, writing, {"", *names}
        marks = list(find_marks(text))
        self._ends = [mark.end for mark in marks]
        self._hidden = list(accumulate((mark.end - mark.start for mark in marks), initial=0))
        starts = [*(mark.start for mark in marks), len(text)]
        self.plain = "".join(text[a:b] for a, b in zip([0, *self._ends], starts, strict=True))
        self._marks: dict[int, list[Mark]] = defaultdict(list)
        self._places = [self.place(mark.start) for mark in marks]
        for place, mark in zip(self._places, marks, strict=True):
            self._marks[place].append(mark)
        self._words: list[range] = []  # the places at which readings may share a pair of braces

    def place(self, offset: int) -> int:
        """The place of a character that is at ``offset`` in the text as it was given."""
        return offset - self._hidden[bisect_right(self._ends, offset)]

    def offset(self, place: int) -> int:
        """The reverse of ``place``."""
        return place + self._hidden[bisect_right(self._places, place)]

    def reading(self, place: int) -> str:
        """What the marks give the character or word at a place; empty if nothing."""
        found = ""
        for start, end, mark in self._find_readings(place, place + 1):
            if mark.only in self._names:
                is_divided = self._is_divisible(start, end, mark)
                found = mark.syllables[place - start] if is_divided else mark.reading
        return found

    def edge(self, place: int) -> str:
        return next((mark.sign for mark in self._marks[place] if mark.sign in _EDGES), "")

    def level(self, place: int) -> str:
        return max((mark.level for mark in self._marks[place]), default="")

    def set_readings(self, start: int, end: int, readings: Sequence[str], only: str = "") -> None:
        """Give a stretch one reading, or one for each character. With none, it is automatic again.

        A reading that is ``only`` for one language leaves the others theirs.
        """
        self._divide(start, end)
        replaced = self._names - {""} if only and readings else self._names
        for _, place, mark in list(self._find_readings(start, end)):
            if mark.only in replaced:
                self._marks[place].remove(mark)
        for place, reading in enumerate(readings, end + 1 - len(readings)):
            self._add_reading(place, reading, only)
        self._words.append(range(start + 1, end + 1))

    def set_edge(self, place: int, sign: str) -> None:
        """End a word with "/", or join two with "+"."""
        self._divide(place - 1, place)
        marks = [mark for mark in self._marks[place] if mark.sign not in _EDGES]
        index = sum(bool(mark.reading) for mark in marks)
        self._marks[place] = [*marks[:index], *[replace(_NEW, sign=sign)] * bool(sign)]
        self._marks[place] += marks[index:]

    def set_level(self, place: int, level: str) -> None:
        """Set the break, by its digit."""
        self._divide(place - 1, place)
        marks = [mark for mark in self._marks[place] if not mark.level]
        self._marks[place] = [*marks, *[replace(_NEW, level=level)] * bool(level)]

    def limit(self, readings: Collection[str], only: str) -> None:
        """Make the marks for all languages that have one of these readings hold in one alone."""
        for marks in self._marks.values():
            for index, mark in enumerate(marks):
                if not mark.only and any(r in readings for r in (mark.reading, *mark.syllables)):
                    marks[index] = replace(mark, start=0, end=0, only=only)

    def __str__(self) -> str:
        pieces, done = [], 0
        held: list[str] = []  # readings that wait for the next character's, to share its braces
        for place, marks in sorted(self._marks.items()):
            pieces.append(self.plain[done:place])
            done = place
            if self._joins_next(place):
                held.append(marks[0].reading)
                continue
            for index, mark in enumerate(marks, 1):
                before_digit = index == len(marks) and self.plain[place : place + 1].isdigit()
                pieces.append(self._write(mark, held, before_digit))
                held = []
        return "".join(pieces) + self.plain[done:]

    def _write(self, mark: Mark, earlier: list[str], before_digit: bool) -> str:
        if mark.end and not earlier:
            return self._source[mark.start : mark.end]
        if mark.level:
            return f"{{#{mark.level}}}" if before_digit else f"#{mark.level}"
        only = [f"@{mark.only}"] * bool(mark.only)
        return "{" + (mark.sign or " ".join([*earlier, mark.reading, *only])) + "}"

    def _joins_next(self, place: int) -> bool:
        """Whether a character's reading and the next one's are written as one mark."""
        if not any(place in word and place + 1 in word for word in self._words):
            return False
        own, following = self._marks[place], [m for m in self._marks[place + 1] if m.reading]
        if len(own) != 1 or len(following) != 1 or not own[0].reading:
            return False
        has_ipa = "[" in own[0].reading + following[0].reading  # That would hold for both.
        return own[0].only == following[0].only and not has_ipa

    def _add_reading(self, place: int, reading: str, only: str) -> None:
        """A reading for all languages stands first, and readings stand before other marks."""
        marks = self._marks[place]
        new = replace(_NEW, reading=reading, syllables=tuple(reading.split()), only=only)
        marks.insert(sum(bool(mark.reading) for mark in marks) if only else 0, new)

    def _divide(self, start: int, end: int) -> None:
        """Give each character its own mark, where one mark reads several in or around a stretch."""
        for first, last, mark in list(self._find_readings(start, end)):
            if self._is_divisible(first, last, mark):
                self._marks[last].remove(mark)
                for place, reading in enumerate(mark.syllables, first + 1):
                    self._add_reading(place, reading, mark.only)
                self._words.append(range(first + 1, last + 1))

    def _is_divisible(self, start: int, end: int, mark: Mark) -> bool:
        is_word = self._writing.has_spaces or self.plain[start:end].isascii()
        return not is_word and 1 < end - start == len(mark.syllables)

    def _find_readings(self, start: int, end: int) -> Iterator[tuple[int, int, Mark]]:
        """The reading marks that cover some of a stretch, with the places of what they cover."""
        barriers: dict[str, int] = {}  # by language, the last mark that it cannot look past
        for place, marks in sorted(self._marks.items()):
            for mark in marks if place > start else ():
                floor = max(barriers.get("", 0), barriers.get(mark.only, 0))
                if mark.reading and floor < end:
                    first = find_read_text(self.plain, floor, place, mark, self._writing)
                    if first < min(end, place):
                        yield first, place, mark
            barriers |= {mark.only: place for mark in marks}
