"""The reader of Word's DOCX.

The libraries for it leave out the paragraphs' numbers, ruby or tracked insertions, all of which a
reader sees. So the XML is walked here, and written as HTML.
"""

import re
from collections.abc import Iterator
from html import escape
from typing import BinaryIO
from xml.etree.ElementTree import Element

from xiangyin.files import refusing_damage
from xiangyin.plugin import Language, Span
from xiangyin_plugins.formats.documents.html import read_page
from xiangyin_plugins.formats.documents.numbering import Numbering, value
from xiangyin_plugins.formats.documents.page import Page, label
from xiangyin_plugins.toolkit.archives import Archive

# Word's tags for tables and formulas, with their counterparts in HTML and MathML.
_AS_HTML = {
    **{"tbl": "table", "tr": "tr", "tc": "td", "oMath": "math", "f": "mfrac", "sSup": "msup"},
    **{"sSub": "msub", "sSubSup": "msubsup", "num": "mrow", "den": "mrow", "e": "mrow"},
    **{"limLow": "munder", "lim": "mrow", "sup": "mrow", "sub": "mrow", "deg": "mrow"},
}
_SIGNS = {"tab": " ", "br": "<br>", "cr": "<br>", "noBreakHyphen": "-"}
_UNSEEN = ("del", "moveFrom", "Fallback")  # deleted, moved away, or a second copy for old programs
_CODE_STYLES = ("source code", "code", "html preformatted", "代码")
_DEEPEST_STYLE = 20


class DocxReader:
    def __init__(self, language: Language) -> None:
        self._language = language

    @staticmethod
    def unpack(stream: BinaryIO, name: str) -> str:
        """The body as HTML, without headers, footers, notes or comments."""
        with refusing_damage(name):
            return "".join(_Document(Archive(stream, name, "a DOCX")).html())

    def read(self, text: str) -> list[Span]:
        return read_page(Page(self._language, "marked"), text, 0)


class _Document:
    """Converts the XML of a DOCX to HTML."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._numbering = Numbering(self._part("word/numbering.xml"))
        styles = self._part("word/styles.xml").iterfind("style")
        self._styles = {style.get("styleId", ""): style for style in styles}

    def html(self) -> Iterator[str]:
        about = self._part("docProps/core.xml")
        yield label("title", about.findtext("title", ""))
        yield label("author", about.findtext("creator", ""))
        relations = self._part("_rels/.rels").iterfind("Relationship")
        main = [
            r.get("Target", "") for r in relations if r.get("Type", "").endswith("/officeDocument")
        ]
        path = main[0] if main else "word/document.xml"
        for block in self._archive.elements(path.lstrip("/"), depth=2):
            yield self._html(block)

    def _part(self, path: str) -> Element:
        return self._archive.tree(path) if path in self._archive else Element("")

    def _html(self, element: Element) -> str:
        tag = element.tag
        if tag == "t":
            return escape(element.text or "", quote=False)
        if tag in _UNSEEN or tag.endswith("Pr") or element.find("trPr/del") is not None:
            return ""
        if tag == "p":
            return self._paragraph(element)
        if tag == "r":
            return self._run(element)
        if tag == "ruby":
            base, text = (self._inner(element.find(part)) for part in ("rubyBase", "rt"))
            return f"<ruby>{base}<rt>{text}</rt></ruby>"
        if tag in ("rad", "d", "nary"):
            return self._formula(element)
        if tag in _AS_HTML:
            return f"<{_AS_HTML[tag]}>{self._inner(element)}</{_AS_HTML[tag]}>"
        return _SIGNS.get(tag) or self._inner(element)

    def _formula(self, element: Element) -> str:
        """A root, brackets, or a sum or integral, as MathML."""
        base, degree, low, high = (self._inner(element.find(n)) for n in ("e", "deg", "sub", "sup"))
        if element.tag == "d":
            left, right = value(element, "dPr/begChr", "("), value(element, "dPr/endChr", ")")
            inner = "<mo>,</mo>".join(map(self._inner, element.iterfind("e")))
            return f"<mo>{escape(left)}</mo>{inner}<mo>{escape(right)}</mo>"
        if element.tag == "nary":
            sign = escape(value(element, "naryPr/chr", "∫"))
            limits = f"<mrow>{low}</mrow><mrow>{high}</mrow>"
            return f"<munderover><mo>{sign}</mo>{limits}</munderover>{base}" if low else sign + base
        root = f"<mroot><mrow>{base}</mrow><mrow>{degree}</mrow></mroot>"
        return root if degree else f"<msqrt>{base}</msqrt>"

    def _inner(self, element: Element | None) -> str:
        return "" if element is None else "".join(map(self._html, element))

    def _run(self, run: Element) -> str:
        if value(run, "rPr/vanish", "0") not in ("0", "false"):
            return ""
        tag = {"superscript": "sup", "subscript": "sub"}.get(value(run, "rPr/vertAlign"))
        return f"<{tag}>{self._inner(run)}</{tag}>" if tag else self._inner(run)

    def _paragraph(self, paragraph: Element) -> str:
        style = value(paragraph, "pPr/pStyle")
        lineage = self._lineage(paragraph, style)

        def setting(path: str) -> str:
            return next(filter(None, (value(each, f"pPr/{path}") for each in lineage)), "")

        number = self._numbering.next(setting("numPr/numId"), setting("numPr/ilvl"), style)
        text = self._inner(paragraph)
        if number and text.strip():
            is_bare = re.search(r"[A-Z\d]$", number)  # as 1.2, which would run into the text
            text = f"{escape(number)}{'、' if is_bare else ' '}{text}"
        name = value(self._styles.get(style), "name", style).lower()
        if name in _CODE_STYLES:
            return f"<pre><code>{text}</code></pre>\n"
        tag = _heading(name, setting("outlineLvl")) or "p"
        return f"<{tag}>{text}</{tag}>\n"

    def _lineage(self, paragraph: Element, style: str) -> list[Element]:
        """A paragraph, then the styles from which it takes the settings that it lacks."""
        lineage = [paragraph]
        while style in self._styles and len(lineage) < _DEEPEST_STYLE:
            lineage.append(self._styles[style])
            style = value(lineage[-1], "basedOn")
        return lineage


def _heading(style_name: str, outline_level: str) -> str:
    if outline_level in ("0", "1", "2", "3", "4", "5"):
        return f"h{int(outline_level) + 1}"
    named = re.fullmatch(r"(?:heading|标题|標題) ?([1-6])", style_name)
    return f"h{named[1]}" if named else ""
