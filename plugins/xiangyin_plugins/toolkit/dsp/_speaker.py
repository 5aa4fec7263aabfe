"""Facts about a corpus's speaker."""

import random
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from xiangyin import InputError
from xiangyin.audio import read_audio
from xiangyin_plugins.toolkit.dsp._frames import RATE
from xiangyin_plugins.toolkit.dsp._pitch import track_pitch

_SAMPLE = 100  # recordings
_SECONDS = 10  # of each


def middle_pitch(paths: Sequence[Path]) -> float:
    """The median pitch in Hz of recordings from all over a corpus."""
    if not paths:
        raise InputError("there are no recordings to measure")
    tracks = [np.zeros(0, np.float32)]
    # Even steps could hit one tone only, in a corpus that has each syllable in every tone.
    for path in random.Random(0).sample(paths, min(len(paths), _SAMPLE)):
        with suppress(InputError):
            tracks.append(track_pitch(read_audio(path, RATE)[0][: _SECONDS * RATE]))
    pitch = np.concatenate(tracks)
    if not pitch.any():
        raise InputError(f"{paths[0].parent}: no voiced sound was found in the recordings")
    return float(np.median(pitch[pitch > 0]))
