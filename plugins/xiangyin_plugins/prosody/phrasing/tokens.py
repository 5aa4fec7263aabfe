"""The words that the word-based methods see."""

from typing import NamedTuple

from xiangyin import Syllable, Utterance
from xiangyin_plugins.toolkit.chinese import characters

_PAUSING = frozenset("，。、；：！？,.;:!?…—─～（）() ")


class Token(NamedTuple):
    """A word, or one foot of a long word."""

    text: str  # simplified
    pos: str
    last: Syllable
    pause: bool  # whether punctuation follows


def has_pause(syllable: Syllable) -> bool:
    """Whether the punctuation after a syllable calls for a pause.

    A space does so between characters, but not between Latin words.
    """
    marks = syllable.punctuation
    return bool(marks) and not _PAUSING.isdisjoint(
        marks.strip() if syllable.kind == "latin" else marks
    )


def tokens(utterance: Utterance) -> list[Token]:
    """Return the utterance's words as tokens.

    A word of four syllables or more is cut into feet of two, the last perhaps of three.
    """
    text = characters(utterance.syllables)
    found, start = [], 0
    for word in utterance.words:
        size, first = len(word.syllables), 0
        for end in [*range(2, size - 1, 2), size]:
            last = word.syllables[end - 1]
            found.append(Token(text[start + first : start + end], word.pos, last, has_pause(last)))
            first = end
        start += size
    return found
