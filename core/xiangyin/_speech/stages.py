"""What each kind of stage does.

A stage is made by ``factory(language, **options)`` and then shared between threads, so it keeps
no state from one call to the next.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from xiangyin._speech.utterance import PLAIN, Style, Utterance

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(slots=True)
class Span:
    """A stretch of input with what its markup says. One with no text carries a break or a mark."""

    text: str
    offset: int  # of its first character in the input; the others follow it
    style: Style = PLAIN
    language: str = ""  # an installed language's name or tag
    voice: str = ""  # an installed voice's name
    readings: tuple[str, ...] = ()  # one for each syllable; a closing "!" also blocks sandhi
    alias: str | None = None  # said in place of the text
    say_as: str = ""  # passed to the normalizer
    break_after: int | None = None  # 4 ends the sentence
    pause: float | None = None  # seconds of silence after it
    mark: str = ""  # a bookmark before it
    ends_word: bool | None = None  # False joins the words on both sides of its end
    place: str = ""  # where its markup stands, for errors and explanations
    phrased: bool = False  # the sentence has no breaks but those marked
    stress: int | None = None  # with ``accent``, as in ``Syllable``
    accent: int = 0
    # What ``role`` may be depends on the span:
    # - text: "marked" may hold inline marks, "literal" holds no markup, "code" is in a code block;
    # - "\n", which ends a paragraph: "wrap" may be only a line wrap, "h1" to "h6" end a heading;
    # - a ``label``: the document's "title" or "author", or the "chapter" that starts here.
    role: str = ""
    label: str = ""  # never spoken


@dataclass(slots=True)
class Token:
    """A stretch of the normalizer's input, and how it is said.

    Each letter or ideograph of ``spoken`` is one syllable, and the rest is punctuation. If
    ``pieces`` is given, it must join to ``spoken``; the token is then one word, and each piece is
    one syllable.
    """

    text: str
    spoken: str
    kind: str = "text"  # "skipped" warns the user; others name the class, such as "date"
    readings: tuple[str, ...] = ()  # none, or one for each syllable; "" leaves that one to G2P
    pieces: tuple[str, ...] = ()
    english: tuple[str, ...] = ()  # none, or one for each piece, as in ``Syllable``


class Reader(Protocol):
    """Reads an input format.

    The factory of a format that is not text has a static method ``unpack(stream, name)``, which
    turns a binary file into the text that ``read`` takes.
    """

    def read(self, text: str) -> Iterable[Span] | Iterable[Utterance]:
        """Parse an input format into text to analyse, or into utterances already analysed."""


class Normalizer(Protocol):
    def normalize(self, text: str, say_as: str = "") -> Iterable[Token]:
        """Cut a sentence into tokens, whose ``text`` joins to the whole of it."""


class Segmenter(Protocol):
    def segment(self, text: str) -> Iterable[tuple[str, str]]:
        """Cut normalized text into (word, part of speech) pairs that join to the whole of it."""


class G2P(Protocol):
    def convert(self, utterance: Utterance) -> None:
        """Annotate the syllables in place.

        By the end of the chain, ``initial``, ``final`` and ``base_tone`` must be filled.
        """


class ProsodyPredictor(Protocol):
    def predict(self, utterance: Utterance) -> None:
        """Add breaks, stress, sandhi, or pitch, durations, energy and pauses."""


class UnitSelector(Protocol):
    def select(self, utterance: Utterance) -> None:
        """Fill ``units``, and change the planned durations and pitch to what will be heard."""


class Backend(Protocol):
    """Makes sound. A factory with a true ``needs_units`` attribute has the selector run first."""

    @property
    def sample_rate(self) -> int: ...

    @property
    def base_pitch(self) -> float:
        """The voice's middle pitch in Hz: zero semitones of the plan."""

    def render(self, utterance: Utterance) -> Iterator[NDArray[np.float32]]:
        """Yield mono chunks that last ``utterance.duration`` in all, silences included."""


class Exporter(Protocol):
    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        """Yield a file's text, piece by piece, from timed utterances."""
