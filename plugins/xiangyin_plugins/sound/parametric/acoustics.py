"""From a timeline to the vocoder's frames, for a voice that reads articulatory features."""

import numpy as np

from xiangyin.plugin import Language, PhoneSpec
from xiangyin_plugins.sound.parametric.articulation import (
    FEATURES,
    STEPS,
    course,
    phone_course,
    posture,
)
from xiangyin_plugins.sound.parametric.frames import (
    BANDS,
    CEPSTRA,
    NEPER,
    VOICING,
    controls,
    smoothed,
)
from xiangyin_plugins.sound.parametric.recipes import WELL_RECORDED, recipe_course, sources
from xiangyin_plugins.sound.parametric.sharpening import Sharpener, colour_of
from xiangyin_plugins.sound.parametric.timeline import Inventory, Timeline
from xiangyin_plugins.sound.parametric.voice import Voice
from xiangyin_plugins.toolkit.dsp import Floats
from xiangyin_plugins.toolkit.phonology import ipa_segments

_CARE = 1.4  # Each phone is articulated like one this much longer.
_HEADROOM = 2  # dB; minimum-phase pulses have higher peaks than the recordings
_SHARPNESS = 1.1  # by default
# A nasal vowel's low resonance, damped first formant and weaker top, each as Hz, width and dB.
_NASALITY = (250, 130, 6.0), (750, 300, -9.0), (2700, 900, -4.0)
# The most rounding at each height, in a voice that recorded no open rounded vowel. Lips round less
# as the jaw opens, and full rounding there is so far from what the network knows that it crackles.
_ROUNDING = (-1, -0.34, 0.34), (0.25, 0.45, 1)
_NASAL, _GAIN = -2, -1  # the inventory's columns after the features


class Acoustics:
    """Runs a voice's network on a language's phones."""

    bands: tuple[int, ...] = BANDS

    def __init__(self, voice: Voice, language: Language, sharpness: float | None) -> None:
        self._language, self._voice = language, voice
        self._sharpener = Sharpener(_SHARPNESS if sharpness is None else sharpness)
        self._nasality = colour_of(_NASALITY)
        courses = {name: course(phone.ipa, phone.is_final) for name, phone in voice.phones.items()}
        self._recorded = {name: rows for name, rows in courses.items() if rows is not None}
        self._rounds_open_vowels = any(
            (rows[:, FEATURES["rounding"]] > _most_rounding(rows) + 0.25).any()
            for rows in self._recorded.values()
        )
        self.inventory = Inventory(language, self._course, np.pad(posture(silence=1), (0, 2)))

    def prepare(self, timeline: Timeline) -> tuple[Floats, np.ndarray]:
        """Return each frame's inputs with its nasality last, and the dB to add to its sound."""
        rows, seconds, energy, effort, neutral, syllable, pitch, fade = timeline
        scaled = controls(pitch, seconds * _CARE, effort, neutral, syllable)
        inputs = np.column_stack([rows[:, :_NASAL], scaled, smoothed(rows[:, _NASAL])])
        return inputs, smoothed(energy) + rows[:, _GAIN] + fade - _HEADROOM

    def frames(self, inputs: Floats, wanted: np.ndarray, gain: np.ndarray) -> tuple[Floats, Floats]:
        """Run the network on ``inputs``, and return the ``wanted`` frames and their swells."""
        outputs, nasal = self._voice.network.run(inputs[:, :-1]), inputs[wanted, -1:]
        frames, swells = outputs[wanted, : VOICING + 1], outputs[wanted, VOICING + 1 :]
        self._sharpener.apply(frames[:, :CEPSTRA], nasal * self._nasality if nasal.any() else None)
        frames[:, 0] += gain * NEPER
        frames[:, CEPSTRA:] = -np.logaddexp(0, -frames[:, CEPSTRA:])  # the log of the sigmoid
        frames[:, -1] = np.exp(frames[:, -1])
        return frames, np.exp(swells)

    def _course(self, spec: PhoneSpec) -> Floats | None:
        """A phone's row for each step: by a recipe that was written for it, or else by its IPA."""
        rows = phone_course(self._language, spec)
        is_wanted = not spec.recipe_is_fallback and self._voice.count(spec) < WELL_RECORDED
        can_follow = spec.recipe and sources(spec.recipe) <= self._recorded.keys()
        if can_follow and (is_wanted or rows is None):
            return recipe_course(spec.recipe, self._recorded)
        if rows is None:
            return None
        is_nasal = any(segment.nasalized for segment in ipa_segments(spec.ipa))
        extra = np.zeros((STEPS, 2), np.float32)
        extra[:, _NASAL] = is_nasal * rows[:, FEATURES["vocalic"]]
        rows = np.hstack([rows, extra])
        if not self._rounds_open_vowels:
            rounding = rows[:, FEATURES["rounding"]]
            np.minimum(rounding, _most_rounding(rows), out=rounding)
        return rows


def _most_rounding(rows: Floats) -> Floats:
    return np.interp(rows[:, FEATURES["height"]], *_ROUNDING).astype(np.float32)
