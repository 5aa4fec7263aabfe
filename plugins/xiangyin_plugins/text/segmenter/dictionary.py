"""The dictionary words that Jieba lacks, and would cut into pieces.

They come from the same dictionaries as the G2P's word list, so that what is read as one word is
also phrased as one.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from xiangyin.files import load_model, refusing_damage

KIND, VERSION = "segmenter-words", 1
SHIPPED = Path(__file__).with_name("words.npz")
LONGEST = 4  # characters
# Function words, pronouns, adverbs and numbers stand beside anything by chance, as 中 and 的 do.
_FREE_TAGS = tuple("cdfkmpqruy")

Tagged = tuple[str, str]


@lru_cache(2)
def load_words(path: Path) -> frozenset[str]:
    _, arrays = load_model(path, KIND, VERSION)
    with refusing_damage(path):
        return frozenset(arrays["words"].tobytes().decode("utf-16-be").split())


def are_fragments(pieces: Sequence[Tagged]) -> bool:
    """Whether a run of words may be one that was cut up: it has a lone character, and is bound."""
    has_lone = any(len(word) == 1 for word, _ in pieces)
    return has_lone and not any(tag.startswith(_FREE_TAGS) for _, tag in pieces)


def mended(tagged: Sequence[Tagged], words: frozenset[str]) -> Iterator[Tagged]:
    """Join the longest runs of fragments that make one of ``words``."""
    start = 0
    while start < len(tagged):
        (word, tag), end = tagged[start], start + 1
        joined = word
        for stop, (piece, _) in enumerate(tagged[start + 1 : start + LONGEST], start + 2):
            joined += piece
            if len(joined) > LONGEST:
                break
            if joined in words and are_fragments(tagged[start:stop]):
                word, end = joined, stop
        if end > start + 1:
            tag = "v" if tag.startswith("v") else "n"
        yield word, tag
        start = end
