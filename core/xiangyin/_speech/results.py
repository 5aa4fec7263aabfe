"""What a ``Synthesizer`` returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from xiangyin._speech.dump import dump, join_sentences
from xiangyin._speech.utterance import Syllable, Utterance

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(slots=True)
class Analysis:
    """A text with its utterances. Edit them, and ``Synthesizer.speak`` says the result.

    >>> from xiangyin import Synthesizer
    >>> english = Synthesizer("english")
    >>> analysis = english.analyze("Hello.")
    >>> analysis.syllables[-1].phones[-1].duration = 2.0
    >>> english.speak(analysis).duration > 2
    True
    """

    text: str
    utterances: list[Utterance]

    @property
    def normalized(self) -> str:
        """The text as it is spoken, with numbers and symbols in words."""
        return join_sentences(self.utterances, "normalized")

    @property
    def prosody(self) -> str:
        """``normalized`` with the breaks ``#1`` to ``#4``."""
        return join_sentences(self.utterances, "prosody")

    @property
    def syllables(self) -> list[Syllable]:
        """A new list of every utterance's syllables."""
        return [syllable for utterance in self.utterances for syllable in utterance.syllables]

    def to_dict(self) -> dict[str, Any]:
        """The JSON of ``tts analyze --json``, which the format ``json`` reads back."""
        return dump(self.text, self.utterances)


@dataclass(slots=True, eq=False)
class Speech:
    """Mono audio from -1 to 1: a whole text's, or one chunk of a stream.

    ``utterances`` holds the timings. In a stream, each comes with the chunk in which it begins.
    """

    samples: NDArray[np.float32]
    sample_rate: int
    utterances: list[Utterance] = field(default_factory=list)

    @property
    def duration(self) -> float:
        """In seconds."""
        return len(self.samples) / self.sample_rate

    def save(self, path: Path | str) -> None:
        """Write WAV, FLAC, Ogg, Opus or MP3, by the suffix."""
        from xiangyin._audio.files import write_audio

        write_audio(path, [self.samples], self.sample_rate)
