"""The reader of Markdown: CommonMark, with tables, footnotes and front matter.

Emphasis, escapes and formulas stay in the text, where core takes them out as it does in plain
text. CommonMark would not see the emphasis in ``**重点：**内容``, and would find some in ``2*3*4``.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, html_block
from markdown_it.token import Token

from xiangyin import InputError
from xiangyin.plugin import Language, Role, Span
from xiangyin_plugins.formats.documents.html import Parser
from xiangyin_plugins.formats.documents.page import Page, is_prose
from xiangyin_plugins.toolkit.spans import is_ssml_tag

MAX_NESTING = 100
_FRONT_MATTER = re.compile(
    r"\s*(---|\+\+\+)[ \t]*\n(?=(?:#.*\n|\s)*+[^\s:：=]+ ?[:=])(?P<fields>(?:.*\n){1,500}?)"
    r"(?:\1|\.\.\.)[ \t]*(?:\n|$)"
)
_FIELD = re.compile(r"^(title|author) ?[:=] *[\"']?(.{0,500}?)[\"']?[ \t]*$", re.MULTILINE)
_DISPLAY_MATH = re.compile(r"^[ \t]*(?:\$\$[^$]{1,5000}\$\$|\\\[[^$]{1,5000}?\\\])", re.MULTILINE)
_NOTE = re.compile(r"\[\^[^\[\]\s]{1,50}\][:：]")
_TAG_NAME = re.compile(r"</?([\w:-]{1,40})")
_REACH = 5000  # characters within which a token's text is looked for in the source


class MarkdownReader:
    def __init__(self, language: Language) -> None:
        self._language = language

    def read(self, text: str) -> list[Span]:
        page = Page(self._language, Role.MARKED)
        if front := _FRONT_MATTER.match(text):
            for kind, value in _FIELD.findall(front["fields"]):
                page.writer.label(kind, value, 0)
            text = re.sub(".", " ", front[0]) + text[front.end() :]
        # Inside a formula, a line that begins with "-" or "=" is no list or heading.
        text = _DISPLAY_MATH.sub(lambda formula: formula[0].replace("\n", " "), text)
        walk = _Walk(page, text.replace("\r\n", " \n").replace("\r", "\n"))
        for token in _parser().parse(walk.source):
            walk.block(token)
        return page.finish()


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING}).enable("table")
    parser.disable(["emphasis", "escape", "entity"])
    parser.validateLink = lambda url: True  # type: ignore[method-assign]  # None is ever followed.
    parser.block.ruler.before("table", "note", _skip_note, {"alt": ["paragraph", "reference"]})
    ends = ["paragraph", "reference", "blockquote"]
    parser.block.ruler.at("html_block", _read_html_block, {"alt": ends})
    return parser


def _read_html_block(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """A tag of SSML on a line of its own opens no block of HTML, so Markdown goes on under it."""
    tag = _TAG_NAME.match(state.src, state.bMarks[first] + state.tShift[first])
    return not (tag and is_ssml_tag(tag[1], {})) and html_block(state, first, end, silent)


def _skip_note(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """The block rule for ``[^1]: a footnote``, which takes in the indented lines after it."""
    if not _NOTE.match(state.src, state.bMarks[first] + state.tShift[first], state.eMarks[first]):
        return False
    if not silent:
        line = first + 1
        while line < end and (
            state.isEmpty(line)
            or state.sCount[line] - state.blkIndent >= (4 if state.isEmpty(line - 1) else 1)
        ):
            line += 1
        state.line = line
    return True


class _Walk:
    """Passes Markdown tokens to a page.

    Tokens know only their lines, so each piece of text is found in the source to get its offset.
    """

    def __init__(self, page: Page, source: str) -> None:
        self.source = source
        self._page = page
        self._html = Parser(page, lambda line, column, text: self._locate(text))
        self._starts = [0, *(end.end() for end in re.finditer("\n", source))]
        self._cursor = 0

    def block(self, token: Token) -> None:
        if token.map:
            self._cursor = max(self._cursor, self._starts[token.map[0]])
        if token.level >= MAX_NESTING - 1:  # The parser would drop the rest in silence.
            line = self.source.count("\n", 0, self._cursor) + 1
            raise InputError(f"nested more than {MAX_NESTING} deep", line=line)
        if token.type == "inline":
            self._inline(token.children or [])
        elif token.type == "html_block":
            self._raw_html(token.content)
            self._page.writer.end_paragraph()
        elif token.type in ("fence", "code_block"):
            self._code(token)
        elif token.nesting < 0:
            self._page.end(token.tag)
        elif not (token.tag == "p" and token.hidden):
            attributes = {name: str(value) for name, value in token.attrs.items()}
            self._page.start(token.tag, attributes, self._cursor)

    def _inline(self, tokens: Sequence[Token]) -> None:
        page = self._page
        for token in tokens:
            if token.type == "text":
                page.text(token.content, self._locate(token.content))
            elif token.type == "code_inline":
                self._element("code", token.content)
            elif token.type in ("softbreak", "hardbreak"):
                page.line_break(self._locate("\n"))
            elif token.type == "html_inline":
                self._raw_html(token.content, is_inline=True)
            elif token.type == "link_open":
                page.start("a", {"href": str(token.attrs["href"])}, self._cursor)
            elif token.type in ("image", "link_close"):
                self._skip_target(token)
                if token.type == "link_close":
                    page.end("a")

    def _raw_html(self, html: str, is_inline: bool = False) -> None:
        """Parse HTML. A name in angle brackets that is never closed, as in ``List<T>``, is text."""
        name = re.fullmatch(r"<([A-Z]\w*)>", html)
        if is_inline and name and f"</{name[1]}>" not in self.source:
            self._page.text(html, self._locate(html))
            return
        self._html.feed(html)
        self._html.reset()  # What is left unclosed must not swallow the Markdown after it.

    def _code(self, token: Token) -> None:
        self._page.start("pre", {}, self._cursor)
        if token.type == "fence":
            self._locate("\n")
        is_formula = token.info.strip() == "math"
        # Chinese paragraphs are often indented by four spaces, which Markdown takes for code.
        is_text = token.type == "code_block" and is_prose(token.content)
        if is_formula:
            self._page.end("pre")
            self._page.writer.add(Span(token.content.strip(), self._cursor, say_as="math"))
            self._page.writer.end_paragraph()
            return
        for line in _lines(token.content):
            self._element("span" if is_text else "code", line)
        self._page.end("pre")

    def _element(self, tag: str, text: str) -> None:
        self._page.start(tag, {}, self._cursor)
        self._page.text(text, self._locate(text))
        self._page.end(tag)

    def _skip_target(self, token: Token) -> None:
        """Move past a link's target, in which the next text might be found by mistake."""
        if token.type == "image":
            self._locate("![")
            self._locate(token.content)
        if target := re.compile(r"\]\([^)\n]{0,5000}+\)").match(self.source, self._cursor):
            self._cursor = target.end()

    def _locate(self, text: str) -> int:
        """Return the offset of the next ``text`` and move past it, or else the cursor."""
        found = self.source.find(text, self._cursor, self._cursor + len(text) + _REACH)
        if found < 0:
            return self._cursor
        self._cursor = found + len(text)
        return found


def _lines(text: str) -> Iterator[str]:
    return (f"{line}\n" for line in text.removesuffix("\n").split("\n"))
