"""Finds the quotations in paragraphs, whatever marks they are written with."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

_DOUBLE, _SINGLE = '”"＂“', "’'"
# Each opening mark, with those that may close it. Typists mix straight and curly ones.
_CLOSERS = {
    **dict.fromkeys('“"＂„', _DOUBLE),
    **dict.fromkeys("‘'", _SINGLE),
    **{"”": "”", "「": "」", "『": "』", "﹁": "﹂", "﹃": "﹄", "｢": "｣", "〝": "〞〟"},
    **{"«": "»", "»": "«", "‹": "›", "‚": "‘"},
}
_MARK = re.compile(f"[{''.join(sorted({*_CLOSERS, *''.join(_CLOSERS.values())}))}]")
_ENDS_CLAUSE = frozenset("。！？…—～，.!?,;-")
_LONGEST_SPEECH = 12  # paragraphs between two marks
_REACH = 5000  # characters in which a single mark's closer is looked for


class Quotation(NamedTuple):
    start: int  # in its paragraph, with its marks
    end: int
    text: str  # without them
    goes_on: bool  # from the paragraph before
    is_open: bool  # at the paragraph's end


def find_quotations(paragraphs: Sequence[str]) -> Iterator[list[Quotation]]:
    """Yield each paragraph's outermost quotations.

    One that is not closed ends with its paragraph. It goes on if the next opens it again, or if a
    later one closes it before any other mark.
    """
    opener = ""
    for index, text in enumerate(paragraphs):
        found: list[Quotation] = []
        position = 0
        is_reopened = bool(opener) and text.lstrip().startswith(opener)
        if opener and not is_reopened and _closes_later(paragraphs, index, opener):
            close = _find_closer(text, 0, opener)
            position = len(text) if close is None else close + 1
            found.append(Quotation(0, position, text[:close], True, close is None))
        while mark := _MARK.search(text, position):
            position = mark.end()
            if not _may_open(text, mark.start()):
                continue
            close = _find_closer(text, position, mark[0])
            if close is None and mark[0] in "‘'”»" and not _opens_speech(text, mark.start()):
                continue
            opener, position = mark[0], len(text) if close is None else close + 1
            inner, goes_on = text[mark.end() : close], is_reopened and not found
            found.append(Quotation(mark.start(), position, inner, goes_on, close is None))
        if not (found and found[-1].is_open):
            opener = ""
        yield found


def _is_letter(char: str) -> bool:
    """Whether an apostrophe or an inch mark could touch it."""
    return char.isalnum() and char < "\u2e80"


def _may_open(text: str, index: int) -> bool:
    mark, before, after = text[index], text[max(index - 1, 0) : index], text[index + 1 : index + 2]
    if mark in "”»":  # as a mistyped “, or in German
        return not after.isspace() and (not before.strip() or before in "：:")
    if mark in "'‘":
        return not _is_letter(before) and bool(after.strip()) and not after.isdigit()
    return mark in _CLOSERS and bool(after) and not (mark == '"' and _is_letter(before))


def _opens_speech(text: str, index: int) -> bool:
    """Whether a mark that is never closed is more than the apostrophe of 'em."""
    return not text[:index].strip() and not text[index + 1 : index + 2].islower()


def _find_closer(text: str, start: int, opener: str) -> int | None:
    if _CLOSERS[opener] == _SINGLE:
        return _find_single_closer(text, start)
    depth = 0
    for mark in _MARK.finditer(text, start):
        is_inner = mark[0] == opener and opener not in '"＂”'
        if is_inner and opener == "“" and text[mark.start() - 1] in _ENDS_CLAUSE:
            following = _MARK.search(text, mark.end())
            is_inner = following is not None and following[0] == "”"  # or else a mistyped ”
        if is_inner or (mark[0] == "“" and opener in '"＂'):
            depth += 1
        elif mark[0] in _CLOSERS[opener]:
            if not depth:
                return mark.start()
            depth -= 1
    return None


def _find_single_closer(text: str, start: int) -> int | None:
    """Prefer a mark after punctuation, since one after a letter may be that of "the boys' room"."""
    doubtful = None
    for mark in _MARK.finditer(text, start, start + _REACH):
        before, after = text[mark.start() - 1], text[mark.end() : mark.end() + 1]
        if mark[0] in "'‘" and before.isspace() and (doubtful is not None or after.isupper()):
            break
        if mark[0] in _SINGLE and not _is_letter(after) and not before.isspace():
            if not _is_letter(before):
                return mark.start()
            doubtful = doubtful or mark.start()
    return doubtful


def _closes_later(paragraphs: Sequence[str], index: int, opener: str) -> bool:
    for text in paragraphs[index : index + _LONGEST_SPEECH]:
        for mark in _MARK.finditer(text):
            if mark[0] == opener or mark[0] in _CLOSERS[opener]:
                is_last = not text[mark.end() : mark.end() + 1].strip()
                is_plain = mark[0] not in "\"＂'’“" or (is_last and text.count(mark[0]) == 1)
                return is_plain and mark[0] in _CLOSERS[opener]
    return False
