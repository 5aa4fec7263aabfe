"""Takes the markup out of a line: what chat models write, and what comes along with pasted text.

It is Markdown, HTML, LaTeX and subtitle codes, mixed and in fragments, so no one parser fits.
"""

import html
import logging
import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from xiangyin.plugin import Role, Span
from xiangyin_plugins.toolkit.spans import HIDDEN, SpanText

Rewrite = Callable[[SpanText, re.Match[str]], list[Span] | None]
"""Gives the spans that take the place of a match, or None to leave it."""

_CIRCLED = "[①-⑳❶-➓⓫-⓴㉑-㉟]"
# A line without any of these has no markup, and skips the rules.
_SUSPECT = re.compile(rf"[`$\\<&\[*_~|【\x1b◁]|-->|^Dialogue:|[。！？”」』]{_CIRCLED}")
_BLOCK_TAGS = (
    "article|aside|blockquote|body|br|caption|center|dd|details|div|dl|dt|figcaption|figure|footer"
    "|h[1-6]|head|header|hr|html|li|main|nav|ol|p|pre|section|summary|table|tbody|td|tfoot|th|thead"
    "|title|tr|ul"
)
_INLINE_TAGS = (
    "a|abbr|answer|b|big|cite|code|del|em|final|font|i|img|ins|kbd|label|mark|output|q|rb|response"
    "|ruby|s|small|span|speak|strike|strong|sub|sup|think|thinking|tt|u|wbr"
)
_OTHER_TAGS = (  # of HTML, WebVTT and SVG, which ask nothing of speech either
    "area|audio|base|button|c|circle|col|colgroup|embed|form|g|iframe|input|line|link|meta|object"
    "|option|path|picture|rect|rp|rt|script|select|source|style|svg|textarea|time|v|var|video"
)
_KNOWN_TAGS = frozenset(f"{_BLOCK_TAGS}|{_INLINE_TAGS}|{_OTHER_TAGS}".split("|"))
_DROPPED_TAG = re.compile(
    r"`[^`]{1,500}`|<(?=/|[\w:-]{1,31} ?/>|[\w:-]{1,31} [\w: -]{1,99}=[^<>]{1,2000}>)"
    r"/?([A-Za-z][\w:-]{0,30})"
)
_MOST_WARNINGS = 20
_TARGET = r"\((?:<[^<>]{0,500}>|(?:[^()\s]|\([^()\s]*\)){0,2000}+)(?: +[\"'][^()]{0,200}[\"'])? *\)"
_CLOCK = r"\d{1,3}:\d\d(?::\d\d)?"
_MATH = r"[A-Za-z\d^_{}+\-=<>.() \\%]"
_MATH_COMMANDS = (
    "[dt]?frac|sqrt|times|div|cdot|pm|leq?|geq?|neq|approx|circ|pi|alpha|beta|theta|angle|infty"
    "|boxed|text|mathrm|sum|triangle|Delta"
)
_RAISED = str.maketrans("0123456789+-−n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ⁿ")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def strip_markup(spans: list[Span]) -> list[Span]:
    """The spans of what a reader would see. A formula becomes one span, to be said as ``math``.

    A pause or a bookmark beside the markup stays.
    """
    source = SpanText(spans)
    if not _SUSPECT.search(source.text):
        return spans
    for pattern, rewrite in _RULES:
        rewritten: list[Span] = []
        position = 0
        for match in pattern.finditer(source.text):
            if (new := rewrite(source, match)) is not None:
                kept = {id(span) for span in new}
                points = (s for s in source.cut(*match.span()) if not (s.text or id(s) in kept))
                rewritten += [*source.cut(position, match.start()), *points, *new]
                position = match.end()
        if position:
            spans = [*rewritten, *source.cut(position)]
            source = SpanText(spans)
    return spans


class UnknownTags:
    """Warns of the tags that ``strip_markup`` drops although they may ask for something."""

    def __init__(self) -> None:
        self._named: set[str] = set()

    def report(self, spans: list[Span]) -> None:
        """Name each such tag of a line, unless an earlier line had it."""
        if not any("<" in span.text for span in spans):
            return
        source = SpanText(spans)
        for tag in _DROPPED_TAG.finditer(source.text):
            name = (tag[1] or "").lower()
            is_new = name and name not in _KNOWN_TAGS and name not in self._named
            if is_new and len(self._named) < _MOST_WARNINGS:
                self._named.add(name)
                message = "offset %d: <%s> is left out; its text is read as it is"
                offset = source.make_blank(tag.start()).offset
                logging.getLogger("xiangyin").warning(message, offset, name)


def _drop(source: SpanText, match: re.Match[str]) -> list[Span]:
    return []


def _keep_inner(source: SpanText, match: re.Match[str]) -> list[Span]:
    return list(source.cut(*match.span("inner")))


def _keep_literal(source: SpanText, match: re.Match[str]) -> list[Span]:
    return [replace(span, role=Role.LITERAL) for span in _keep_inner(source, match)]


def _replace_with(text: str) -> Rewrite:
    return lambda source, match: [_make_literal(source, match, text)]


def _make_literal(source: SpanText, match: re.Match[str], text: str) -> Span:
    return replace(source.make_blank(match.start()), text=text, role=Role.LITERAL)


def _read_formula(source: SpanText, match: re.Match[str]) -> list[Span]:
    text = "".join(span.text for span in _keep_inner(source, match))
    start = source.make_blank(match.start("inner"))
    return [replace(start, text=html.unescape(text), say_as="math")]


def _read_dollars(source: SpanText, match: re.Match[str]) -> list[Span] | None:
    """Read ``$...$`` as a formula, unless it looks like the text between two prices.

    Such text has words or a list's punctuation, and no mathematical notation.
    """
    inner = match["inner"]
    has_notation = re.search(r"[\\^_=]", inner)
    is_prose = re.search(r"[^\x00-\u2fff]|[a-z]{3} |^\d[\d.,]* ?[-~/,] ?$", inner)
    return _read_formula(source, match) if has_notation or not is_prose else None


def _read_link(source: SpanText, match: re.Match[str]) -> list[Span] | None:
    """Keep the text of ``[text](target)``, unless the target looks like a remark in brackets."""
    is_target = match["target"].isascii() or re.search(r"[./#]", match["target"])
    return _keep_inner(source, match) if is_target else None


def _decode_entity(source: SpanText, match: re.Match[str]) -> list[Span] | None:
    char = html.unescape(f"&{match['inner']};")
    return (
        None if len(char) > 2 else [_make_literal(source, match, " " if char.isspace() else char)]
    )


def _raise_or_lower(source: SpanText, match: re.Match[str]) -> list[Span]:
    table = _RAISED if match[1].lower() == "sup" else _LOWERED
    return [replace(span, text=span.text.translate(table)) for span in _keep_inner(source, match)]


def _drop_paired_tag(source: SpanText, match: re.Match[str]) -> list[Span] | None:
    """Drop an unknown ``<name>`` if it is closed later; else it may be a word in angle brackets."""
    return [] if f"</{match[1]}>" in source.text[match.end() : match.end() + 5000] else None


def _drop_note_mark(source: SpanText, match: re.Match[str]) -> list[Span] | None:
    """Drop a circled number that clings to a full stop, unless the line's numbers open items.

    They do if the first stands at the start or after a colon, or if text follows each of several.
    """
    near = source.text[max(match.start() - 300, 0) : match.end() + 300]
    marks = list(re.finditer(f"{_CIRCLED}+", near))
    opens = not near[: marks[0].start()].strip() or near[marks[0].start() - 1] in "：: "
    is_list = len(marks) > 1 and all(
        near[m.end() : m.end() + 2].strip()[:1].isalnum() for m in marks
    )
    return None if opens or is_list else []


def _read_table_row(source: SpanText, match: re.Match[str]) -> list[Span]:
    """Read a Markdown table row as its cells with commas between them; drop a row of dashes."""

    def join_cells() -> Iterator[Span]:
        for count, cell in enumerate(re.finditer(r"[^|\s](?:[^|]*[^|\s])?", match[0])):
            if count:
                yield replace(source.make_blank(cell.start() - 1), text="，")
            yield from source.cut(*cell.span())

    return list(join_cells()) if match[0].strip("|-: \t") else []


_PATTERNS: list[tuple[str, Rewrite]] = [  # in the order in which they apply
    # Inline code, then formulas between delimiters.
    (r"(?<!`)(`{1,3})(?P<inner>[^`]{1,500})\1(?!`)", _keep_literal),
    (r"\$\$(?P<inner>[^$]{1,5000})\$\$", _read_formula),
    (r"\\\((?P<inner>.{1,2000}?)\\\)", _read_formula),
    (r"\\\[(?P<inner>.{1,5000}?)\\\]", _read_formula),
    (
        rf"(?<![\\A-Za-z\d])\$(?P<inner>(?:[^$\\{HIDDEN}]|\\.){{1,500}}+)\$(?![A-Za-z\d]| \d+\b)",
        _read_dollars,
    ),
    (r"\{\\[^{}]{1,500}\}|\x1b\[[\d;]*[A-Za-z]", _drop),  # ASS overrides; terminal colours
    # LaTeX with no delimiters, known by its commands.
    (
        rf"(?<!{_MATH})(?<![:/])(?P<inner>{_MATH}{{0,200}}?\\(?:{_MATH_COMMANDS})(?![A-Za-z])"
        rf"(?:\{{[^{{}}]*\}}|{_MATH}){{0,500}})",
        _read_formula,
    ),
    # Markdown's backslash escapes.
    (r"\\(?P<inner>[*_#.`~|!+>$%-])", _keep_literal),
    # ASS subtitles: line breaks and hard spaces, and the fields before a line's text.
    (r"(?<=[^\x00-\x7f])(?:\\[Nn])+|(?:\\[Nnh]){1,9}(?=[^\x00-\x7f])", _replace_with(" ")),
    (rf"^Dialogue:[^,]*,(?:{_CLOCK}\.\d+,){{2}}(?:[^,]*,){{6}}", _drop),
    # Markdown images, links, link definitions and reference links.
    (rf"!\[[^\[\]]{{0,500}}\](?:{_TARGET}|\[[\w -]{{1,50}}\])", _drop),
    (rf"\[(?P<inner>(?:[^\[\]]|\[[^\[\]]*\]){{0,500}}+)\](?P<target>{_TARGET})", _read_link),
    (r"^\s*\[[^\[\]^]{1,50}\]: *<?(?:\w+://|[./#])\S*(?: +[\"'(].*+)?\s*$", _drop),
    (r"\[(?P<inner>[^\[\]\d^][^\[\]]{0,200})\]\[[A-Za-z\d_-]{0,30}\]", _keep_inner),
    # Footnotes and citations.
    (r"^\s*\[\^[\w-]{1,30}\][:：].*|\^\[(?=[^ -~][^-]|\w{1,30} )[^\[\]]{1,500}\]", _drop),
    (r"\[\^[\w-]{1,30}\]|【\d+(?::\d+)?†[^】]{0,100}】|\[citation:\d+\]", _drop),
    (
        r"(?<=[。，；！？”》])(?:\[\d{1,3}\])+|(?<=[^\x00-\x7f])(?:\[\d{1,3}\])+(?=[。，；])",
        _drop,
    ),
    (
        rf"(?:(?<=[。！？])|(?<=[。！？][”」』])){_CIRCLED}{{1,9}}+(?![和与與及或、至到句式项項])",
        _drop_note_mark,
    ),
    # LRC times and headers, then SRT and WebVTT times.
    (rf"^\s*(?:\[{_CLOCK}(?:\.\d+)?\]\s*)+|[\[<]{_CLOCK}\.\d{{1,3}}[\]>]", _drop),
    (r"^\s*\[(?:ti|ar|al|au|by|offset|length|re|ve):[^\]]*\]", _drop),
    (rf"{_CLOCK}[,.]\d{{1,3}} *--> *{_CLOCK}[,.]\d{{1,3}}(?: +[a-z]+:[!-~]+)*", _drop),
    # BBCode, and a chat template's [INST].
    (r"(?i)\[/?(?:[biu]|color|size|url|quote|font)(?:=[^\]]{1,200})?\]|\[/?INST\]", _drop),
    # HTML tags and entities, with chat models' special tokens and WebVTT's tags.
    (r"(?i)<(su[bp])>(?P<inner>[-−+\dn]{1,6})</\1>", _raise_or_lower),
    (r"(?i)<rp>[^<>]{0,4}</rp>|<!doctype[^<>]{0,200}>|<\?xml[^<>]{0,200}>|<!--|-->$", _drop),
    (r"(?i)<rt>", _replace_with("(")),
    (r"(?i)</rt>", _replace_with(")")),
    (rf"(?i)</?(?:{_BLOCK_TAGS})(?:\s[^<>]{{0,2000}})?/?>", _replace_with(" ")),
    (r"<([A-Za-z][\w:-]{0,30})>", _drop_paired_tag),
    (
        rf"(?i)<(?:{_INLINE_TAGS})>|</[a-z][\w:-]{{0,30}}>|<[a-z][\w:-]{{0,30}} ?/>"
        r"|<[a-z][\w:-]{0,30}(?: +[\w:-]{1,30}){0,4} +[\w:-]{1,30}=[^<>]{1,2000}>"
        r"|◁/?\w{1,20}▷|<[|｜][\w▁]{1,40}[|｜]>|<v(?:\.\w+)* [^<>]{1,60}>|<c(?:\.[\w-]+)*>",
        _drop,
    ),
    (
        r"&(?:amp;)?(?P<inner>[A-Za-z][A-Za-z\d]{1,30}|#\d{1,7}|#[xX][\dA-Fa-f]{1,6});",
        _decode_entity,
    ),
    # Markdown bold, strikethrough and tables.
    (r"(?<!\*)(?!(?<=\d)\*+\d)(\*\*\*?)(?P<inner>[^*]{1,500})\1(?!\*)", _keep_inner),
    (r"(?<![\w~])(__)(?P<inner>[^_\s][^_]{0,500})\1", _keep_inner),
    (r"(?<!~)(~~)(?P<inner>[^~\s][^~]{0,500})\1(?!~)", _keep_inner),
    (r"^\s*\|[^|]*\|.*\|\s*$", _read_table_row),
]
_RULES = [(re.compile(pattern), rewrite) for pattern, rewrite in _PATTERNS]
