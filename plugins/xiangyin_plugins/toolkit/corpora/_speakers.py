"""Picks one speaker out of a corpus."""

import logging
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from xiangyin import InputError
from xiangyin.plugin import unknown
from xiangyin_plugins.toolkit.corpora._recording import Recording

EVERYONE = "all"
_SHOWN = 8


def of_speaker(recordings: Sequence[Recording], speaker: str, source: Path) -> list[Recording]:
    """Keep a speaker's recordings. With no name, there must be only one speaker.

    Where the corpus names none, a speaker is a folder. Folders may also be one person's sessions,
    so several of those only get a warning, and only in the Montreal Forced Aligner's layout.
    """
    if speaker == EVERYONE:
        return list(recordings)
    are_named = any(recording.speaker for recording in recordings)
    names = [r.speaker if are_named else r.path.parent.name for r in recordings]
    counts = Counter(name for name, r in zip(names, recordings, strict=True) if not r.fault)
    if speaker:
        if speaker not in counts:
            raise InputError(f"{source}: {unknown('speaker', speaker, counts)}")
        return [r for name, r in zip(names, recordings, strict=True) if name == speaker]
    if len(counts) > 1:
        listed = ", ".join(sorted(counts)[:_SHOWN]) + ", ..." * (len(counts) > _SHOWN)
        advice = f"pick one with --speaker ({listed}), or merge them with --speaker {EVERYONE}"
        if are_named:
            raise InputError(f"{source}: has {len(counts)} speakers; {advice}")
        if all(r.place.endswith(".lab") for r in recordings if not r.fault):
            logging.getLogger("xiangyin").warning("%s: if these are speakers, %s", source, advice)
    return list(recordings)
