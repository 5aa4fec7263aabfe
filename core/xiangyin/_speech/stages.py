"""What each kind of stage does.

A stage is made by ``factory(language, **options)`` and then shared between threads, so it keeps
no state from one call to the next.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, Protocol, runtime_checkable

from xiangyin._language.writing import Writing
from xiangyin._speech.utterance import PLAIN, Style, Utterance, Word
from xiangyin._speech.values import Break, Role

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(slots=True)
class Span:
    """A stretch of input with what its markup says. One with no text carries a break or a mark."""

    text: str
    offset: int  #: of its first character in the input; the others follow it
    style: Style = PLAIN
    language: str = ""  #: an installed language's name or tag
    voice: str = ""  #: an installed voice's name
    readings: tuple[str, ...] = ()  #: one for each syllable; a closing "!" also blocks sandhi
    alias: str | None = None  #: said in place of the text
    say_as: str = ""  #: passed to the normalizer
    break_after: int | None = None  #: ``Break.SENTENCE`` ends the sentence
    pause: float | None = None  #: seconds of silence after it
    mark: str = ""  #: a bookmark before it
    ends_word: bool | None = None  #: False joins the words on both sides of its end
    place: str = ""  #: where its markup stands, for errors and explanations
    phrased: bool = False  #: the sentence has no breaks but those marked
    stress: int | None = None  #: with ``accent``, as in ``Syllable``
    accent: int = 0
    role: str = Role.PLAIN
    label: str = ""  #: never spoken

    @property
    def speaks(self) -> bool:
        """Whether it has more than punctuation and spaces."""
        return bool(self.alias) or any(map(str.isalnum, self.text))

    @property
    def is_spoken_whole(self) -> bool:
        """Whether markup has said how to read it, so that nothing may cut or change it."""
        return bool(self.readings or self.say_as) or self.alias is not None

    def cut(self, start: int, end: int) -> Span:
        """A part of it. Its bookmark stays with the start, and its break with the end."""
        part, whole = self, len(self.text)
        if start > 0 or end < whole:
            start = max(start, 0)
            part = replace(self, text=self.text[start:end], offset=self.offset + start)
        if start > 0:
            part.mark = ""
        if end < whole:
            part.break_after, part.pause, part.ends_word = None, None, None
        return part


@dataclass(slots=True)
class Sentence:
    """Spans with one voice. Those that name a ``language`` are in another than the sentence's.

    ``closing`` is the break after them. It is below ``SENTENCE`` if the written sentence goes on.
    """

    spans: list[Span]
    closing: Break
    opens_paragraph: bool = False
    language: str = ""  #: empty for the synthesizer's

    @property
    def voice(self) -> str:
        """The voice that markup asks for, if it does."""
        return next((span.voice for span in self.spans if span.speaks), "")


@dataclass(frozen=True, slots=True, kw_only=True)
class LayoutContext:
    """What a layout is told of the synthesizer, for one text."""

    line_ends: str  #: the user's choices, as is the next
    code: bool
    segmenter: Segmenter
    find_writing: Callable[[str], Writing]  #: of a span's language
    is_voice: Callable[[str], bool]  #: whether a name is a voice's, and no language's
    note_code: Callable[[int], None]  #: tells the user that code at this offset is skipped


@dataclass(frozen=True, slots=True, kw_only=True)
class LexiconEntry:
    """A word with its readings, or the text to say in its place, or neither: just a word."""

    word: str
    place: str  #: its file and line, for messages
    readings: tuple[str, ...] = ()
    alias: str | None = None
    pos: str = ""
    language: str = ""  #: the only one that it is for
    doubt: str = ""  #: for a warning: why it may not do what its writer meant


@dataclass(slots=True)
class Token:
    """A stretch of the normalizer's input, and how it is said.

    The language's ``writing`` divides ``spoken`` into syllables and punctuation, unless ``pieces``
    gives the syllables. Those must join to ``spoken``, and no word ends between them.
    """

    text: str
    spoken: str
    kind: str = "text"  #: "skipped" warns the user; others name the class, such as "date"
    readings: tuple[str, ...] = ()  #: none, or one for each syllable; "" leaves that one to G2P
    pieces: tuple[str, ...] = ()
    english: tuple[str, ...] = ()  #: none, or that feature for each piece
    pos: str = field(default="", kw_only=True)  #: makes it a word, whatever the segmenter finds


class Reader(Protocol):
    def read(self, text: str) -> Iterable[Span] | Iterable[Utterance]:
        """Parse an input format into text to analyse, or into utterances already analysed."""


class Layout(Protocol):
    def split(self, spans: Iterable[Span], context: LayoutContext) -> Iterable[Sentence]:
        """Yield the sentences of a reader's spans, each as soon as it is certain."""

    def find_cut(self, text: str, start: int, waiting: bool) -> int:
        """In text that is still arriving: the last certain sentence end after ``start``, or 0."""


class LexiconReader(Protocol):
    def read(self, path: Path | str, encoding: str | None) -> Iterable[LexiconEntry]:
        """Parse a lexicon file. ``encoding`` is the user's, for ``read_text``."""


class Normalizer(Protocol):
    def normalize(self, text: str, say_as: str = "") -> Iterable[Token]:
        """Cut a sentence into tokens, whose ``text`` joins to the whole of it."""


class Segmenter(Protocol):
    def segment(self, text: str) -> Iterable[tuple[str, str]]:
        """Cut normalized text into (word, part of speech) pairs that join to the whole of it."""


class G2P(Protocol):
    def convert(self, utterance: Utterance) -> None:
        """Annotate the syllables in place.

        By the end of the chain each has its ``phones``, or its ``initial`` and ``final``. A step
        may divide what was written as one into several syllables.
        """


class ProsodyPredictor(Protocol):
    def predict(self, utterance: Utterance) -> None:
        """Add breaks, stress, sandhi, or pitch, durations, energy and pauses."""


class UnitSelector(Protocol):
    def select(self, utterance: Utterance) -> None:
        """Fill ``units``, and change the planned durations and pitch to what will be heard."""


class Backend(Protocol):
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


# Members that a stage may have besides. The first three are looked for on its factory.


@runtime_checkable
class Unpacks(Protocol):
    @staticmethod
    def unpack(stream: BinaryIO, name: str) -> str:
        """For the reader of a binary format: turn a file into the text that ``read`` takes."""


@runtime_checkable
class UsesUnits(Protocol):
    needs_units: bool  #: for a backend: whether the selector runs first


@runtime_checkable
class Plans(Protocol):
    def plan(self, utterance: Utterance) -> bool | None:
        """For a backend: change lengths and pitch, as prosody's last step; False if it did not."""


@runtime_checkable
class Borrows(Protocol):
    borrows: Collection[str]  #: for a G2P step: the languages whose words it takes as loans

    def borrow(self, word: Word) -> None:
        """Replace the syllables that such a language has read with some for this one to read."""


@runtime_checkable
class FindsFaults(Protocol):
    def faults(self) -> Iterable[str]:
        """For ``tts dialect check``: a line for each thing that is wrong in the language file."""


@runtime_checkable
class Describes(Protocol):
    def describe(self) -> dict[str, object]:
        """For a backend: its voice's manifest and a ``summary``, which ``tts voice info`` shows."""


@runtime_checkable
class ListsKinds(Protocol):
    kinds: Collection[str]  #: for a normalizer: those that its tokens can have


@runtime_checkable
class ListsTags(Protocol):
    tags: Collection[str]  #: for a segmenter: the parts of speech that it can give
