"""Plain text: whole, or arriving in pieces of any size, as a chat model or a pipe gives it."""

import re
from collections.abc import Iterable, Iterator

from xiangyin._language.model import Language
from xiangyin._limits import MAX_DIGITS, MAX_TEXT_CHARS, check_size
from xiangyin._speech.stages import Layout, Span
from xiangyin._speech.values import Role

_LINE_END = re.compile(r"\r\n|[\n\r\u2028\u2029]")
_LOOK_BACK = 300  # characters before a new piece in which a sentence may turn out to have ended
_RECHECKED = 2 * MAX_DIGITS  # characters before a new piece, since a run of digits may span pieces


class TextStream:
    """A text in pieces, each sentence of which is spoken as soon as it is complete.

    A full stop may yet be followed by a closing quote, and a line end may be only a wrap, so these
    wait for the next piece. An empty piece says that none is ready, and that they need not wait.

    >>> from xiangyin import Synthesizer
    >>> answer = TextStream(["The river is wi", "de. A bridge", " crosses it."])
    >>> [utterance.text.strip() for utterance in Synthesizer("english").utterances(answer)]
    ['The river is wide.', 'A bridge crosses it.']
    """

    def __init__(self, pieces: Iterable[str]) -> None:
        self.pieces = pieces

    def __iter__(self) -> Iterator[str]:
        """The text's lines."""
        rest = ""
        for piece in self.pieces:
            *lines, rest = (rest + piece).split("\n")
            yield from (f"{line}\n" for line in lines)
        if rest:
            yield rest


class TextReader:
    """The default reader: plain text, which may hold inline marks."""

    def __init__(self, language: Language) -> None:
        pass

    def read(self, text: str) -> Iterator[Span]:
        return _read_lines(text, 0)


def _read_lines(text: str, offset: int) -> Iterator[Span]:
    """A span for each line of plain text, and one for each line end."""
    start = 0
    for end in _LINE_END.finditer(text):
        yield Span(text[start : end.start()], offset + start, role=Role.MARKED)
        yield Span("\n", offset + end.start(), role=Role.WRAP)
        start = end.end()
    if start < len(text):
        yield Span(text[start:], offset + start, role=Role.MARKED)


def read_pieces(pieces: Iterable[str], layout: Layout) -> Iterator[Span]:
    """The spans of the plain text reader, each as early as it is certain."""
    held, offset = "", 0
    for piece in pieces:
        searched, held = len(held), held + piece
        if len(held) > MAX_TEXT_CHARS:
            check_size(held)
        elif piece:
            start = max(searched - _RECHECKED, 0)
            check_size(held[start:], offset + start)
        lines_end = held.rfind("\n", searched) + 1
        yield from _read_lines(held[:lines_end], offset)
        cut = layout.find_cut(held, max(lines_end, searched - _LOOK_BACK), not piece)
        if cut:
            yield from _read_lines(held[lines_end:cut], offset + lines_end)
            yield Span("\n", offset + cut, role=Role.UNFINISHED)
        if not piece:
            yield Span("\n", offset + len(held), role=Role.WAITING)
        cut = cut or lines_end
        held, offset = held[cut:], offset + cut
    yield from _read_lines(held, offset)
