"""LaTeX formulas in the order and words in which they are read aloud.

LaTeX parsers leave scripts and infix signs as flat text, which is most of the work here, and the
formulas that people paste are often unbalanced. So this is a small parser that never refuses.
"""

import re
from collections import deque
from typing import NamedTuple

from xiangyin_plugins.text.normalizer.facts import table, words
from xiangyin_plugins.text.normalizer.numbers import number

_LEXEME = re.compile(
    r"\\(?:text\w*|mathrm|operatorname|mbox|ce|unit|begin|end)\*? ?\{(?:[^{}]|\{[^{}]*\})*\}"
    r"|\\[A-Za-z]+|\\.|\d+(?:(?:,|\{,\}|\\,)\d{3}(?!\d))*(?:\.\d+)?|[<>!]=|[^\x00-\x7f]+|\S"
)
_DEEPEST = 40
_POWERS = {"2": "的平方", "3": "的立方"}


class Piece(NamedTuple):
    """``kind`` is "words" to say as they are, "number", "letter", or "text" to normalize."""

    kind: str
    text: str


def read_formula(formula: str) -> list[Piece]:
    parser = _Parser(formula)
    pieces: list[Piece] = []
    while parser.lexemes:  # A stray } ends a group that never began.
        pieces += parser.group(0)
    return [Piece("words", number(p.text)) if p.kind == "number" else p for p in pieces]


def _said(*parts: str | list[Piece]) -> list[Piece]:
    """Join pieces and plain words into one list of pieces."""
    groups = ([Piece("words", part)] if isinstance(part, str) else part for part in parts)
    return [piece for group in groups for piece in group]


def _written(pieces: list[Piece]) -> str:
    return "".join(piece.text for piece in pieces)


class _Parser:
    """A recursive-descent parser that consumes ``lexemes``, and nests at most ``_DEEPEST`` deep."""

    def __init__(self, formula: str) -> None:
        self.lexemes = deque(
            lexeme
            for lexeme in _LEXEME.findall(formula)
            if lexeme != "\\ " and not (lexeme[0] == "\\" and lexeme[1:] in words("latex-silent"))
        )

    def group(self, depth: int, closer: str = "}") -> list[Piece]:
        """The pieces up to ``closer``, which is taken off too."""
        pieces: list[Piece] = []
        follows_term = False
        while self.lexemes and (lexeme := self.lexemes.popleft()) != closer:
            if lexeme in ("-", "−"):
                pieces += _said("减" if follows_term else "负")
            elif lexeme == "\\pm" and follows_term:
                pieces += _said("加减")
            elif lexeme == "^":
                _add_exponent(pieces, self._argument(depth))
            elif lexeme == "_":
                pieces += self._argument(depth)
            elif lexeme == "|" and "|" in self.lexemes and depth < _DEEPEST:
                pieces += _said(self.group(depth + 1, "|"), "的绝对值")
            else:
                _append(pieces, self._term(lexeme, depth))
            follows_term = not _is_operator(lexeme)
        return pieces

    def _argument(self, depth: int) -> list[Piece]:
        """A group, or one character: the 12 of ``\\frac12`` is two arguments."""
        lexeme = self.lexemes.popleft() if self.lexemes else ""
        if len(lexeme) > 1 and lexeme.isdecimal():
            self.lexemes.appendleft(lexeme[1:])
            lexeme = lexeme[0]
        return _said("负") if lexeme == "-" else self._term(lexeme, depth + 1)

    def _term(self, lexeme: str, depth: int) -> list[Piece]:
        if lexeme in ("", "}", "&", "~", "$") or (depth > _DEEPEST and lexeme[0] in "{\\"):
            return []
        if lexeme == "{":
            return self.group(depth + 1)
        if lexeme[0] == "\\":
            return self._command(lexeme[1:], depth)
        if lexeme[0].isascii() and lexeme[0].isdigit():
            return [Piece("number", re.sub(r"[^\d.]", "", lexeme))]
        if lexeme.isascii() and lexeme.isalpha():
            return [Piece("letter", lexeme)]
        if lexeme in table("latex-signs"):
            return _said(table("latex-signs")[lexeme])
        return [Piece("text", lexeme)]

    def _command(self, name: str, depth: int) -> list[Piece]:
        if name.startswith(("begin", "end")):
            if "array" in name and name.startswith("begin"):
                self._argument(depth)  # the columns' alignment
            return []
        if "{" in name:
            inner = re.sub(r"\\[,;: !]|[{}~\\]", " ", name.partition("{")[2])
            return [Piece("text", inner.strip().replace("_ ", "").replace("_", ""))]
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            above, below = self._argument(depth), self._argument(depth)
            return _said(below, "分之", above)
        if name == "sqrt":
            return self._root(depth)
        if name in table("latex-limits"):
            return self._with_limits(name, depth)
        if name in table("latex-accents"):
            before, _, after = table("latex-accents")[name].partition("…")
            return _said(before, self._argument(depth), after)
        if name in words("latex-styled"):
            return self._argument(depth)
        return [Piece("text", table("latex").get(name, name))]

    def _root(self, depth: int) -> list[Piece]:
        degree: list[Piece] = []
        if self.lexemes and self.lexemes[0] == "[":
            self.lexemes.popleft()
            degree = _said(self.group(depth + 1, "]"), "次")
        return _said(degree, "根号", self._argument(depth))

    def _with_limits(self, name: str, depth: int) -> list[Piece]:
        """A sum, an integral, a limit or a logarithm, with what is written below and above it."""
        scripts: dict[str, list[Piece]] = {}
        while self.lexemes and self.lexemes[0] in ("_", "^"):
            sign = self.lexemes.popleft()
            scripts[sign] = self._argument(depth)
        before, _, after = table("latex-limits")[name].partition("…")
        if not scripts:
            return [Piece("text", table("latex")[name])]
        upper = _said("到", scripts["^"]) if "^" in scripts else []
        return [Piece("text", before), *scripts.get("_", []), *upper, Piece("text", after)]


def _is_operator(lexeme: str) -> bool:
    return lexeme.removeprefix("\\") in words("latex-operators") or lexeme in ("(", "[", ",", "&")


def _append(pieces: list[Piece], term: list[Piece]) -> None:
    """Add a term. A unit or a percent sign is joined to its number, to be read as in text."""
    is_unit = len(term) == 1 and term[0].kind == "text" and re.match("[A-Za-z%°℃]", term[0].text)
    if is_unit and pieces and term[0].text not in words("latex-functions"):
        last = pieces[-1]
        if last.kind == "number" or last.text.endswith("°"):
            pieces[-1] = Piece("text", last.text + term[0].text)
            return
    if term == [Piece("letter", "C")] and pieces and pieces[-1].text.endswith("°"):
        pieces[-1] = Piece("text", pieces[-1].text + "C")
        return
    pieces += term


def _add_exponent(pieces: list[Piece], exponent: list[Piece]) -> None:
    """Add a superscript, which may be a power, a degree sign or a prime."""
    written = _written(exponent)
    if written == "°":
        _append(pieces, exponent)
    elif written in _POWERS and pieces and re.fullmatch(r"[\d.]+[a-z/]+", pieces[-1].text):
        pieces[-1] = Piece("text", pieces[-1].text + written)  # as 5cm2
    elif written in _POWERS and _written(pieces[-1:]) != "10":
        pieces += _said(_POWERS[written])
    elif written:
        pieces += exponent if written == "撇" else _said("的", exponent, "次方")
