"""The synthesizer that reads a corpus's transcripts."""

from typing import Any

from xiangyin import Synthesizer


def analyser(language: str, **options: Any) -> Synthesizer:
    """It sets the language's own voice aside, since that may be the one about to be made."""
    return Synthesizer(language, voice="embedded", backend="parametric", **options)
