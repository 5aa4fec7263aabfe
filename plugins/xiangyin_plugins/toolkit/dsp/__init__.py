"""Signal processing, on mono float32 samples at ``RATE``."""

from xiangyin_plugins.toolkit.dsp._colour import NASALITY, VOICE_BAR, decibels_at, filtered
from xiangyin_plugins.toolkit.dsp._frames import (
    HOP,
    RATE,
    STEP,
    Floats,
    Ints,
    decibels,
    frame_times,
    levelled,
)
from xiangyin_plugins.toolkit.dsp._loudness import LOUDNESS, speech_level
from xiangyin_plugins.toolkit.dsp._mfcc import mfcc
from xiangyin_plugins.toolkit.dsp._orthogonal import (
    LEGENDRE_ORDER,
    legendre_basis,
    legendre_coefficients,
    stretched,
)
from xiangyin_plugins.toolkit.dsp._pitch import semitones, track_pitch
from xiangyin_plugins.toolkit.dsp._speaker import middle_pitch
from xiangyin_plugins.toolkit.dsp._threads import one_blas_thread

__all__ = [
    "HOP",
    "LEGENDRE_ORDER",
    "LOUDNESS",
    "NASALITY",
    "RATE",
    "STEP",
    "VOICE_BAR",
    "Floats",
    "Ints",
    "decibels",
    "decibels_at",
    "filtered",
    "frame_times",
    "legendre_basis",
    "legendre_coefficients",
    "levelled",
    "mfcc",
    "middle_pitch",
    "one_blas_thread",
    "semitones",
    "speech_level",
    "stretched",
    "track_pitch",
]
