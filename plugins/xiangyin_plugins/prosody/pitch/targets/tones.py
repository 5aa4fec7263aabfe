"""Each syllable's tone target."""

from collections.abc import Mapping, Sequence

import numpy as np

from xiangyin import Syllable
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.chao import chao_curve, find_contour
from xiangyin_plugins.toolkit.dsp import Floats


def name_target(syllable: Syllable) -> str:
    """The key of a target: the tone and the contour after sandhi, such as ``3:211``."""
    return f"{syllable.tone}:{find_contour(syllable)}"


class ToneTargets:
    """Gives curves in semitones: those that were ``heard``, or else the contours as written.

    Written contours are centred on the mean of the language's tones, so that a language whose
    tones are mostly low is still spoken around the voice's own pitch.
    """

    def __init__(
        self, language: Language, step: float, heard: Mapping[str, Sequence[float]]
    ) -> None:
        full = [chao_curve(tone.contour) for tone in language.tones.values() if not tone.neutral]
        self._middle, self._step = float(np.mean(full or 0)), step
        self._curves = {name: np.array(curve, np.float32) for name, curve in heard.items()}

    def find(self, syllables: Sequence[Syllable]) -> Floats:
        return np.array([self.find_curve(name_target(s)) for s in syllables])

    def find_curve(self, name: str) -> Floats:
        if name not in self._curves:
            levels = np.array(chao_curve(name.partition(":")[2]), np.float32)
            self._curves[name] = self._step * (levels - self._middle)
        return self._curves[name]
