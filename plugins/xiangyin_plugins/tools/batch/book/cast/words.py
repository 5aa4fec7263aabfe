"""Chinese words: lists of them that can be found in text, and their parts of speech."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import rjieba

UNKNOWN = "x"
NAME_TAGS = ("nr", "nz", "ns", "eng")


@lru_cache(4096)
def tag_words(text: str) -> list[tuple[str, str]]:
    """Jieba's words and tags. What it guesses of a word that it lacks is kept only if a name."""
    return [(word, _check_tag(word, tag)) for word, tag in rjieba.tag(text)]


def _check_tag(word: str, tag: str) -> str:
    if len(word) == 1 or tag.startswith(NAME_TAGS):
        return tag
    (_, first), *others = rjieba.tag(word, False)
    return tag if not others else first if first[0] in "vdpr" else UNKNOWN


class Words:
    def __init__(self, words: Iterable[str]) -> None:
        self._words = frozenset(words)
        self._firsts = {word[0] for word in self._words}
        self._lengths = sorted({len(word) for word in self._words}, reverse=True)

    def __contains__(self, word: str) -> bool:
        return word in self._words

    def __iter__(self) -> Iterator[str]:
        return iter(self._words)

    def match(self, text: str, start: int = 0) -> str:
        """The longest that begins at ``start``, if any."""
        if text[start : start + 1] not in self._firsts:
            return ""
        return next((w for n in self._lengths if (w := text[start : start + n]) in self), "")

    def match_end(self, text: str) -> str:
        return next((text[-n:] for n in self._lengths if text[-n:] in self), "")

    def find_all(self, text: str) -> Iterator[str]:
        position = 0
        while position < len(text):
            word = self.match(text, position)
            position += len(word) or 1
            if word:
                yield word
