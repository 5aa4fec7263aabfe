"""OpenCC's tables from simplified to traditional characters, in a form that opens at once.

OpenCC itself takes 40 MB and a fifth of a second to load them, which is more than a sentence costs.
"""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from xiangyin.files import load_model, refusing_damage, save_model

_SHIPPED = Path(__file__).with_name("traditional.npz")
_FORMAT, _VERSION = "xiangyin-traditional", 1


class TraditionalPhrases:
    """Converts the longest listed phrase at each place, and else one character."""

    def __init__(self, path: Path = _SHIPPED) -> None:
        header, arrays = load_model(path, _FORMAT, _VERSION)
        with refusing_damage(path):
            self._characters = str.maketrans(header["simplified"], header["traditional"])
            self._lines = arrays["phrases"].tobytes().decode("utf-16-be")
        self._pages: dict[str, tuple[dict[str, str], list[int]]] = {}

    def convert(self, text: str) -> str:
        pieces, start = [], 0
        while start < len(text):
            phrases, lengths = self._open_page(text[start])
            found = (phrase for n in lengths if (phrase := text[start : start + n]) in phrases)
            piece = next(found, text[start])
            pieces.append(phrases.get(piece) or piece.translate(self._characters))
            start += len(piece)
        return "".join(pieces)

    def _open_page(self, char: str) -> tuple[dict[str, str], list[int]]:
        """The phrases that begin with a character, and their lengths from the longest."""
        if char not in self._pages:
            start = self._lines.find(f"\n{char}")
            page = self._lines[start : self._lines.find("\n", start + 1)] if start >= 0 else ""
            pairs = (item.partition("=") for item in page.split())
            phrases = {phrase: converted for phrase, _, converted in pairs}
            self._pages[char] = phrases, sorted(set(map(len, phrases)), reverse=True)
        return self._pages[char]

    @staticmethod
    def save(path: Path, characters: Mapping[str, str], phrases: Mapping[str, str]) -> None:
        """Write a line for each first character. A phrase's result is left out if it is regular."""
        import numpy as np

        table = str.maketrans(dict(characters))
        pages: dict[str, list[str]] = {}
        for phrase, converted in sorted(phrases.items()):
            is_regular = phrase.translate(table) == converted
            pages.setdefault(phrase[0], []).append(
                phrase if is_regular else f"{phrase}={converted}"
            )
        text = "".join(f"\n{' '.join(page)}" for page in pages.values()) + "\n"
        header = {"simplified": "".join(characters), "traditional": "".join(characters.values())}
        packed = np.frombuffer(text.encode("utf-16-be"), np.uint8)
        save_model(path, _FORMAT, _VERSION, header, {"phrases": packed})


@cache
def load_phrases() -> TraditionalPhrases:
    return TraditionalPhrases()
