"""What a dataset holds, and what a tool asks of it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from xiangyin_plugins.toolkit.corpora import Recording

HOP = 256
"""Samples in a frame of Piper, VITS and Matcha."""


@dataclass(slots=True)
class Example:
    """A recording with what it says."""

    recording: Recording
    speaker: str
    audio: str  # its path in the dataset
    text: str = ""  # as spoken
    ipa: str = ""
    words: list[tuple[str, str]] = field(default_factory=list)  # each with its phones' names
    seconds: float = 0.0
    is_held_out: bool = False
    fault: str = ""  # why it is left out
    note: str = ""  # what the user should know of one that is kept


@dataclass(frozen=True, slots=True, kw_only=True)
class Dataset:
    examples: Sequence[Example]  # those that are kept
    language: str
    sample_rate: int
    home: Path  # where it will stand, for the tools that need absolute paths

    @property
    def training(self) -> list[Example]:
        return [example for example in self.examples if not example.is_held_out]

    @property
    def held_out(self) -> list[Example]:
        return [example for example in self.examples if example.is_held_out]

    @property
    def speakers(self) -> list[str]:
        """In the order of their ids, which is that of their first training examples."""
        return list(dict.fromkeys(example.speaker for example in self.training))


@dataclass(frozen=True, slots=True, kw_only=True)
class Tool:
    name: str
    sample_rate: int
    is_synthesizer: bool  # Its audio is trimmed and levelled, and some is held out.
    place: Callable[[Sequence[Recording]], list[Example]]  # gives speakers and audio paths
    write: Callable[[Dataset, Path], None]  # writes all but the audio into a folder


def place_in_one_folder(recordings: Sequence[Recording]) -> list[Example]:
    return [Example(r, r.speaker or "default", f"wavs/{r.name}.wav") for r in recordings]
