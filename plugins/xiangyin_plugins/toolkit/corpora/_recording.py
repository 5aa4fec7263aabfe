"""One file of a corpus."""

from dataclasses import dataclass
from pathlib import Path

from xiangyin_plugins.toolkit.corpora._transcripts import Transcript


@dataclass(frozen=True, slots=True)
class Recording:
    """An audio file of a corpus, and what it says."""

    name: str  # unique in the corpus, and safe as a file name
    path: Path
    transcript: Transcript
    place: str  # the transcript's file and line, for messages
    fault: str = ""  # why it cannot be used
    speaker: str = ""  # if the corpus names its speakers
