"""Finds the syllable that a request means, and the stretch of text that it stands for."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from xiangyin import InputError, Syllable, Synthesizer, Utterance, Word
from xiangyin.plugin import Writing, is_ideographic
from xiangyin_plugins.toolkit.notation import MarkedText


class Stretch(NamedTuple):
    """Places in a text without its marks."""

    start: int
    end: int
    takes_reading: bool


@dataclass(frozen=True, slots=True)
class Target:
    utterance: Utterance
    word: Word
    syllable: Syllable

    @property
    def language(self) -> str:
        return self.syllable.language or self.utterance.language

    @property
    def token(self) -> list[Syllable]:
        """The syllables that are written as one thing with it, such as a number."""
        return [s for s in self.utterance.syllables if s.offset == self.syllable.offset]

    def locate(self, marked: MarkedText, writing: Writing) -> Stretch | None:
        """What a mark for it would follow; ``None`` if it has no place of its own in the text."""
        s, start, token = self.syllable, marked.place(self.syllable.offset), self.token
        if not marked.plain.startswith(token[0].written, start):
            return None
        if writing.has_spaces and s.kind == "text":  # Marks stand after the whole word.
            units = writing.find_units(marked.plain)
            return next((Stretch(a, b, True) for a, b in units if a <= start < b), None)
        if s is not token[-1] or not token[0].written:
            return None
        is_character = len(token) == 1 and is_ideographic(s.char) and s.written.startswith(s.char)
        return Stretch(start, start + len(token[0].written), is_character)

    def write_out(self, text: str) -> tuple[str, int] | None:
        """The text with the token in the characters that are spoken, and the syllable's offset.

        ``None`` if it is written so already, or is not spoken as characters.
        """
        token, offset = self.token, self.syllable.offset
        parts = [s.char + s.suffix + s.punctuation * (s is not token[-1]) for s in token]
        written, spoken = token[0].written, "".join(parts)
        if not (written and text.startswith(written, offset)) or spoken.startswith(written):
            return None
        if not all(is_ideographic(s.char) for s in token):
            return None
        before = next(n for n, s in enumerate(token) if s is self.syllable)
        rest = text[offset + len(written) :]
        return text[:offset] + spoken + rest, offset + len("".join(parts[:before]))


def read_sentences(
    synthesizer: Synthesizer, text: str, format: str = "text"
) -> Iterator[Utterance]:
    """A text's utterances, as far as their syllables before sandhi."""
    return synthesizer.utterances(
        text, format=format, until=synthesizer.language.stages["g2p"][-1].step
    )


def find_target(synthesizer: Synthesizer, text: str, format: str, offset: int, nth: int) -> Target:
    for utterance in read_sentences(synthesizer, text, format):
        found = [(w, s) for w in utterance.words for s in w.syllables if s.offset == offset]
        if found:
            return Target(utterance, *found[min(nth, len(found) - 1)])
    raise InputError("this syllable is no longer in the text; speak it again")
