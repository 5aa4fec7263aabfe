"""Markup that may run over several lines: code, a model's reasoning, comments and formulas."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from xiangyin.plugin import Role, Span
from xiangyin_plugins.text.layout.lines import End, Line
from xiangyin_plugins.toolkit.spans import SpanText

_FENCE = re.compile(r"[ \t>]*(`{3,})([^`]*)")
_INLINE_CODE = re.compile(r"`[^`]{1,500}`")
_UNSPOKEN = ("think", "thinking", "thought", "reasoning", "tool_call", "script", "style")
_OPENER = re.compile(rf"<!--|<({'|'.join(_UNSPOKEN)})(?: [^<>]{{0,200}})?>", re.IGNORECASE)
_DISPLAY_MATH = {"$$": "$$", "\\[": "\\]"}
_LONGEST_FORMULA = 40  # lines


def skip_code(lines: Iterable[Line], read: bool, note: Callable[[int], None]) -> Iterator[Line]:
    """Drop code blocks, calling ``note`` with the offset of each line; or ``read`` them as written.

    A block is what a reader has given the role ``code``, or what stands between two fences.
    """
    fence = ""
    for line in lines:
        edge = _FENCE.fullmatch(SpanText(line.spans).text) if "```" in line.text else None
        is_code = bool(fence) or any(span.role == Role.CODE for span in line.spans)
        if edge and (not is_code or _closes(edge, fence)):
            fence = "" if fence else edge[1]
            yield Line([], End.PARAGRAPH)
        elif not is_code or line.end is End.WAITING:
            yield line
        elif read:
            yield Line([replace(span, role=Role.LITERAL) for span in line.spans], End.PARAGRAPH)
        elif line.text.strip():
            note(line.spans[0].offset)


def _closes(edge: re.Match[str], fence: str) -> bool:
    """Whether a line closes the open ``fence``: it has as many backticks, and nothing after."""
    return bool(fence) and len(edge[1]) >= len(fence) and not edge[2].strip()


def drop_unspoken(lines: Iterable[Line], unclosed: tuple[str, ...] = ()) -> Iterator[Line]:
    """Drop comments and elements such as ``<think>``. One that never closes hides nothing.

    ``unclosed`` holds the closing tags that are known not to come.
    """
    closer = ""
    held: list[Line] = []  # from the opening tag on
    for line in lines:
        if line.end is End.WAITING or (not closer and "<" not in line.text):
            yield line
            continue
        source = SpanText(line.spans)
        text = _INLINE_CODE.sub(lambda code: " " * len(code[0]), source.text)
        kept: list[Span] = []
        position = 0
        while True:
            if closer:
                closing = re.compile(closer, re.IGNORECASE).search(text, position)
                if not closing:
                    held.append(Line(list(source.cut(position)), line.end))
                    break
                closer, held, position = "", [], closing.end()
            openers = _OPENER.finditer(text, position)
            opener = next((each for each in openers if _name_closer(each) not in unclosed), None)
            kept += source.cut(position, opener.start() if opener else None)
            if not opener:
                break
            closer, position = _name_closer(opener), opener.end()
        if kept:
            yield Line(kept, End.UNFINISHED if closer else line.end)
    if closer:
        yield from drop_unspoken(held, (*unclosed, closer))


def _name_closer(opener: re.Match[str]) -> str:
    return f"</{opener[1].lower()}>" if opener[1] else "-->"


def join_formulas(lines: Iterable[Line]) -> Iterator[Line]:
    """Put each displayed formula on one line."""
    held: list[Line] = []
    closer = ""
    for line in lines:
        if line.end is End.WAITING:
            yield line
        elif not held:
            opener = line.text.lstrip()[:2]
            closer = _DISPLAY_MATH.get(opener, "")
            if closer and closer not in line.text.lstrip()[2:]:
                held = [line]
            else:
                yield line
        elif closer in line.text:
            yield _merge([*held, line])
            held = []
        elif len(held) < _LONGEST_FORMULA:
            held.append(line)
        else:
            yield from (*held, line)
            held = []
    yield from held


def _merge(lines: list[Line]) -> Line:
    spans = []
    for line in lines:
        spans += line.spans
        if line.text:
            spans.append(replace(SpanText(line.spans).make_blank(len(line.text) - 1), text=" "))
    return Line(spans, End.PARAGRAPH)
