"""The one loudness that every voice and backend keeps, and its measure."""

import numpy as np

from xiangyin_plugins.toolkit.dsp._frames import HOP, Floats

LOUDNESS = -20.0
"""The ``speech_level`` of ordinary speech, averaged over sentences, in dB against full scale.

A voice reaches it by one fixed gain. Levelling each sentence would undo volume and emphasis.
"""

_ACTIVE = 25  # dB below the loudest frame, within which a frame counts as speech
_FLOOR = 1e-10  # the power of silence


def speech_level(samples: Floats) -> float:
    """Return a sentence's active speech level, in dB against full scale.

    It is the RMS of the frames within 25 dB of the loudest, so pauses do not lower it.
    Silence gives -100.
    """
    rows = np.asarray(samples[: len(samples) // HOP * HOP], np.float64).reshape(-1, HOP)
    power = np.square(rows).mean(1) if len(rows) else np.zeros(1)
    active = power[power >= power.max() * 10 ** (-_ACTIVE / 10)]
    return float(10 * np.log10(max(active.mean(), _FLOOR)))
