"""Turns the formatting that has a meaning in field tables into plain text."""

import re
from xml.etree.ElementTree import Element

from xiangyin_plugins.tools.dialect_tools.tables.vocabulary import HAN

_RAISED = str.maketrans("0123456789hwj", "⁰¹²³⁴⁵⁶⁷⁸⁹ʰʷʲ")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_UNDERLINES = {"single": "-", "double": "="}  # colloquial and literary


def as_marked(text: str, properties: Element | None) -> str:
    """Return a run of Word or Excel text, with its formatting written into it.

    Raised digits become superscripts, and lowered text a note in braces. An underlined character
    gets the sign of a colloquial reading, and a doubly underlined one that of a literary reading.
    """
    settings = {} if properties is None else {p.tag: p.get("val", "single") for p in properties}
    if settings.get("vertAlign") == "superscript":
        return text.translate(_RAISED)
    if settings.get("vertAlign") == "subscript":
        return text.translate(_LOWERED) if text.isdigit() else f"{{{text}}}"
    return re.sub(f"([{HAN}])", r"\1" + _UNDERLINES.get(settings.get("u", ""), ""), text)
