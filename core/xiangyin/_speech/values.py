"""The named values of an utterance's fields. Each equals the text or number that JSON holds."""

from enum import IntEnum, IntFlag, StrEnum
from typing import NamedTuple


class Break(IntEnum):
    """The prosodic boundary after a syllable; the values are those of ``#1`` to ``#4``."""

    NONE = 0
    WORD = 1
    PHRASE = 2
    INTONATION = 3
    SENTENCE = 4


class Mood(StrEnum):
    """The ``kind`` of an utterance."""

    STATEMENT = "d"
    QUESTION = "q"
    COMMAND = "i"
    EXCLAMATION = "e"


class LexicalStress(IntEnum):
    """A syllable's stress in the dictionary, numbered as in ARPAbet."""

    NONE = 0
    PRIMARY = 1
    SECONDARY = 2


class Stress(IntEnum):
    """How far a syllable stands out in its sentence."""

    WEAK = 0
    NORMAL = 1
    STRESSED = 2


class Accent(IntFlag):
    """Which of the units around a syllable are stressed: its prosodic word, and its phrase."""

    NONE = 0
    WORD = 1
    PHRASE = 2


class Role(StrEnum):
    """What a span is in its document."""

    PLAIN = ""
    # Text:
    MARKED = "marked"  #: may hold inline marks
    LITERAL = "literal"  #: holds no markup
    CODE = "code"  #: is in a code block
    # A line end, which otherwise ends a paragraph:
    WRAP = "wrap"  #: may be only a line wrap
    UNFINISHED = "unfinished"  #: ends a sentence, while the rest of the line is still to arrive
    WAITING = "waiting"  #: no more text is ready, so nothing should be held back
    H1, H2, H3, H4, H5, H6 = "h1", "h2", "h3", "h4", "h5", "h6"  #: ends a heading
    # A label, which is not spoken:
    TITLE = "title"
    AUTHOR = "author"
    CHAPTER = "chapter"


class Giver(StrEnum):
    """Who gave a reading, in place of a model or a rule."""

    MARKUP = "markup"
    LEXICON = "lexicon"
    LANGUAGE = "language"
    NORMALIZER = "normalizer"


class Origin(NamedTuple):
    """Where a given reading comes from."""

    giver: Giver
    place: str  #: for messages, such as "lexicon names.txt:12"
