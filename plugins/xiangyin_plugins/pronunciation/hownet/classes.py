"""Classes of words with like sememes, which carry a context over to words never seen in it."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray


class WordClasses:
    """Gives a word its narrow and broad class. ``words`` are sorted, and each has a row of both."""

    def __init__(self, words: Sequence[str], classes: NDArray[np.uint16]) -> None:
        self._words, self._classes = words, classes
        self.of = lru_cache(20_000)(self._find)

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> Self:
        """Read what ``arrays`` gave. A model of version 1 has no classes."""
        if "classes" not in arrays:
            return cls([], np.zeros((0, 2), np.uint16))
        words = arrays["words"].tobytes().decode("utf-16-be").split()
        return cls(words, arrays["classes"].T.reshape(len(words), 2))

    def arrays(self) -> dict[str, NDArray[Any]]:
        text = " ".join(self._words).encode("utf-16-be")
        return {"words": np.frombuffer(text, np.uint8), "classes": self._classes.T.copy()}

    def _find(self, word: str) -> tuple[str, ...]:
        """A word that has no class takes that of its last character, which names its kind."""
        for key in (word, word[-1:]):
            index = bisect_left(self._words, key)
            if index < len(self._words) and self._words[index] == key:
                narrow, broad = self._classes[index].tolist()
                return f"{narrow}", f"B{broad}"
        return ()
