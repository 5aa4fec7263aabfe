"""Turns the tags and text of HTML into spans. All four document formats end up here."""

import re
from collections.abc import Mapping
from dataclasses import replace
from html import escape

from xiangyin import InputError
from xiangyin.plugin import Language, Role, Span
from xiangyin_plugins.formats.documents.elements import (
    Element,
    facts,
    hiding_selectors,
    is_hidden,
    is_note,
    tags,
)
from xiangyin_plugins.formats.documents.mathml import Formula
from xiangyin_plugins.formats.documents.notes import NoteFilter, Notes
from xiangyin_plugins.formats.documents.ruby import with_ruby
from xiangyin_plugins.formats.documents.writer import Writer
from xiangyin_plugins.toolkit.spans import is_ssml_tag

MAX_DEPTH = 500
LABEL_TAG = "xiangyin-label"
"""The element by which an unpacked archive gives its title, author and chapters."""

_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_SCRIPTS = {
    "sup": str.maketrans("0123456789+-−n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ⁿ"),
    "sub": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}


def is_prose(text: str) -> bool:
    """Whether preformatted text is mostly Chinese, as a poem is and a program is not."""
    visible = "".join(text.split())
    return 2 * len(visible.encode("ascii", "ignore")) < len(visible)


def label(kind: str, text: str, anchor: str = "") -> str:
    """The HTML for a title, an author, or a chapter that starts here or at the id ``anchor``."""
    return f'<{LABEL_TAG} kind="{kind}" text="{escape(text)}" at="{escape(anchor)}"/>'


class Page:
    """Builds spans from a parser's events, in which end tags may be missing.

    ``role`` is the role of the spans of ordinary text. The pages of a book share their ``notes``.
    """

    def __init__(
        self, language: Language, role: str = Role.PLAIN, notes: Notes | None = None
    ) -> None:
        self.writer = Writer()
        self._language = language
        self._open = [Element("", {}, False, role, False, 0, self.writer.place)]
        self._notes = NoteFilter(notes or Notes(), self.writer, self._open)
        self._heading: Element | None = None  # the one that is open
        self._hidden_by_css: set[str] = set()
        self._anchors: dict[str, str] = {}  # the chapter that starts at each id
        self._collected = ""  # the text of an open title, style or rt
        self._ruby_base = 0  # the first span that has had no ruby yet
        self._formula: Formula | None = None
        self._has_cell = False
        self._offset = 0

    def start(self, tag: str, attributes: Mapping[str, str], offset: int) -> None:
        self._offset = offset
        if is_ssml_tag(tag, {}):  # It may run across paragraphs, and so is not held open here.
            self._write_tag(tag, attributes)
            return
        self._close_implied(tag)
        parent = self._open[-1]
        self._note_labels(tag, attributes)
        hidden = parent.is_hidden or is_hidden(tag, attributes, self._hidden_by_css)
        if hidden and tag in tags("blocks") and is_note(attributes):
            self._notes.drop_heading()
        before = self.writer.place
        if not hidden:
            self._opened(tag, attributes)
        if tag in tags("void") or tag == LABEL_TAG or (tag in tags("typographic") and not hidden):
            return
        if len(self._open) > MAX_DEPTH:
            raise InputError(f"elements are nested more than {MAX_DEPTH} deep")
        if self._formula:
            self._formula.start()
        role = Role.LITERAL if tag in tags("literal") else parent.role
        keeps_lines = parent.keeps_lines or tag == "pre"
        first = len(self.writer.spans)
        self._open.append(Element(tag, attributes, hidden, role, keeps_lines, first, before))
        if tag in _HEADINGS and not self._heading:
            self._heading = self._open[-1]
        if attributes:
            self._notes.follow_link(attributes)

    def end(self, tag: str) -> None:
        if is_ssml_tag(tag, {}):
            self._write_tag(f"/{tag}", {})
        names = _HEADINGS if tag in _HEADINGS else (tag,)
        if (depth := self._find(names, ())) is not None:
            self._close_to(depth)

    def text(self, text: str, offset: int) -> None:
        self._offset = offset
        element = self._open[-1]
        if element.tag in ("title", "style") or self._in_ruby_text:
            self._collected += text
        elif element.is_hidden:
            pass
        elif self._formula:
            self._formula.text(text)
        elif element.keeps_lines:
            self.writer.lines(text, offset, element.role)
        else:
            self.writer.text(text, offset, element.role)

    def line_break(self, offset: int) -> None:
        if not self._open[-1].is_hidden:
            (self.writer.title_break if self._heading else self.writer.line_break)(offset)

    def finish(self) -> list[Span]:
        self._close_to(1)
        return self.writer.finish(self._offset)

    @property
    def _in_ruby_text(self) -> bool:
        return any(element.tag == "rt" for element in self._open[-3:])

    def _write_tag(self, tag: str, attributes: Mapping[str, str]) -> None:
        """Pass a tag of SSML on as text, as it would stand in a text file."""
        if not self._open[-1].is_hidden and self._open[-1].role != Role.LITERAL:
            pairs = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
            self.writer.tag(f"<{tag}{pairs}{'' if tag[0] == '/' else ' '}>", self._offset)

    def _find(self, names: tuple[str, ...], barriers: tuple[str, ...]) -> int | None:
        """Return the depth of the innermost open element in ``names``, stopping at a barrier."""
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in names:
                return depth
            if self._open[depth].tag in barriers:
                break
        return None

    def _close_implied(self, tag: str) -> None:
        """Close the elements that this start tag ends, as an ``li`` ends the one before."""
        rules = [tuple(node.words()) for node in facts().get("implied-ends").get(tag).items()]
        if rules and (depth := self._find(*rules)) is not None:
            self._close_to(depth)
        if tag in tags("blocks") and (depth := self._find(("p",), ("td", "th", "button"))):
            self._close_to(depth)

    def _close_to(self, depth: int) -> None:
        while len(self._open) > depth:
            element = self._open.pop()
            if self._formula:
                self._formula.end(element.tag)
            if element is self._heading:
                self._heading = None
            if element.tag == "style":
                self._hidden_by_css |= hiding_selectors(self._collected)
            elif element.tag == "title" and not self.writer.spans:
                self.writer.label(Role.TITLE, self._collected, self._offset)
            elif not (element.is_hidden or self._notes.drop(element)):
                self._closed(element)
            if element.tag in ("title", "style", "rt"):
                self._collected = ""

    def _note_labels(self, tag: str, attributes: Mapping[str, str]) -> None:
        """Write a title, author or chapter label. One with an anchor waits for that id."""
        if tag == LABEL_TAG and attributes.get("at"):
            self._anchors.setdefault(attributes["at"], attributes.get("text", ""))
        elif tag == LABEL_TAG and attributes.get("kind") in (Role.TITLE, Role.AUTHOR, Role.CHAPTER):
            self.writer.label(attributes["kind"], attributes.get("text", ""), self._offset)
        elif (anchor := attributes.get("id") or attributes.get("name")) in self._anchors:
            self.writer.label(Role.CHAPTER, self._anchors.pop(anchor), self._offset)

    def _opened(self, tag: str, attributes: Mapping[str, str]) -> None:
        writer = self.writer
        if tag == "br" or (self._heading and tag in ("div", "p")):
            self.line_break(self._offset)
        elif tag == "tr":
            writer.start_row()
            self._has_cell = False
        elif tag in ("td", "th"):
            if self._has_cell and len(writer.spans) > self._open[-1].first_span + 1:
                writer.next_cell()
            self._has_cell = True
        elif tag == "ruby":
            self._ruby_base = len(writer.spans)
        elif tag == "math" and not self._formula:
            self._formula = Formula()
        elif tag in tags("blocks"):
            writer.end_paragraph()
        if tag == "li" and self._open[-1].tag == "ol":
            self._number_item(self._open[-1], attributes)
        if is_ssml_tag(tag, attributes):
            self._write_tag(tag, attributes)
        elif "ssml:ph" in attributes:  # EPUB 3's way to write a phoneme element
            scopes = attributes, *(element.attributes for element in reversed(self._open))
            alphabet = next(filter(None, (each.get("ssml:alphabet") for each in scopes)), "")
            self._write_tag("phoneme", {"ph": attributes["ssml:ph"], "alphabet": alphabet})

    def _closed(self, element: Element) -> None:
        writer, tag = self.writer, element.tag
        spans = writer.spans
        if is_ssml_tag(tag, element.attributes):
            self._write_tag(f"/{tag}", {})
        elif "ssml:ph" in element.attributes:
            self._write_tag("/phoneme", {})
        elif tag == "rt":
            base = self._ruby_base
            spans[base:] = with_ruby(spans[base:], self._collected, self._language)
            self._ruby_base = len(spans)
        elif tag in _SCRIPTS:
            spans[element.first_span :] = _as_script(spans[element.first_span :], tag)
        elif tag == "math" and self._formula and self._find(("math",), ()) is None:
            latex = element.attributes.get("alttext") or self._formula.latex
            self._formula = None
            writer.add(Span(latex, self._offset, say_as="math"))
        elif tag == "pre":
            _mark_code(spans[element.first_span :])
        elif tag == "ol":
            _write_numbers(element)
        if tag in ("tr", "table"):
            writer.start_row()
            self._has_cell = tag == "table"
        elif self._heading and tag in ("div", "p"):
            self.line_break(self._offset)
        elif tag in tags("blocks"):
            writer.end_paragraph(tag if tag in _HEADINGS else "")

    def _number_item(self, ordered: Element, attributes: Mapping[str, str]) -> None:
        """Add a span for an item's number.

        The number is filled in when the list ends, since a reversed list counts from its length.
        """
        styles = ordered.attributes.get("style", "") + attributes.get("style", "")
        if not re.search(r"list-style(-type)?\s*:\s*none", styles):
            ordered.numbers.append(Span(". ", self._offset, label=attributes.get("value", "")))
            self.writer.item_number(ordered.numbers[-1])


def _write_numbers(ordered: Element) -> None:
    attributes = ordered.attributes
    step = -1 if "reversed" in attributes else 1
    count = _integer(attributes.get("start", ""), len(ordered.numbers) if step < 0 else 1)
    style = attributes.get("style", "")
    is_lettered = attributes.get("type") in ("a", "A") or re.search("-alpha|-latin", style)
    for span in ordered.numbers:
        count = _integer(span.label, count)
        shown = chr(ord("A") + (count - 1) % 26) if is_lettered else str(count)
        span.text, span.label = f"{shown}. ", ""
        count += step


def _integer(text: str, default: int) -> int:
    return int(text) if re.fullmatch(r"\s*-?[0-9]{1,9}\s*", text) else default


def _as_script(spans: list[Span], tag: str) -> list[Span]:
    """Turn digits into superscript or subscript characters."""
    text = "".join(span.text for span in spans).strip()
    if re.fullmatch(r"[-−+\dn]+", text):
        return [replace(span, text=span.text.translate(_SCRIPTS[tag])) for span in spans]
    return spans


def _mark_code(spans: list[Span]) -> None:
    """Give preformatted text the role of code, if it is marked up as such or is not prose."""
    lines = [span for span in spans if span.text not in ("", "\n")]
    is_marked = any(span.role == Role.LITERAL for span in lines)
    if is_marked or not is_prose("".join(span.text for span in lines)):
        for span in lines:
            span.role = Role.CODE
