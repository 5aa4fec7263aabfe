"""MathML as LaTeX, which the normalizer reads."""

_TEMPLATES = {
    "mfrac": r"\frac{{{0}}}{{{1}}}",
    "mroot": r"\sqrt[{1}]{{{0}}}",
    "msup": "{0}^{{{1}}}",
    "msub": "{0}_{{{1}}}",
    "munder": "{0}_{{{1}}}",
    "msubsup": "{0}_{{{1}}}^{{{2}}}",
    "munderover": "{0}_{{{1}}}^{{{2}}}",
}
_COMMANDS = str.maketrans(
    {"∑": r"\sum ", "∏": r"\prod ", "∫": r"\int ", "→": r"\to ", "∘": r"\circ ", "±": r"\pm "}
)


class Formula:
    """Builds LaTeX from the events of one ``math`` element."""

    def __init__(self) -> None:
        self._children: list[list[str]] = [[]]  # of each open element

    def start(self) -> None:
        self._children.append([])

    def text(self, text: str) -> None:
        if text := text.strip():
            is_function = len(text) > 1 and text.isascii() and text.isalpha()
            self._children[-1].append(f"\\{text} " if is_function else text.translate(_COMMANDS))

    def end(self, tag: str) -> None:
        children = self._children.pop()
        if tag in _TEMPLATES:
            latex = _TEMPLATES[tag].format(*children, "", "", "")
        else:
            latex = " ".join(children)
        self._children[-1].append(rf"\sqrt{{{latex}}}" if tag == "msqrt" else latex)

    @property
    def latex(self) -> str:
        return " ".join(self._children[0])
