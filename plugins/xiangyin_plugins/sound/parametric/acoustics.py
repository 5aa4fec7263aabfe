"""From a timeline to the vocoder's frames, for a voice that reads articulatory features."""

from dataclasses import replace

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
    ACCENT,
    BANDS,
    CEPSTRA,
    NEPER,
    NEUTRAL,
    VERSION_2_INPUTS,
    VOICING,
    controls,
    smoothed,
)
from xiangyin_plugins.sound.parametric.recipes import WELL_RECORDED, recipe_course, sources
from xiangyin_plugins.sound.parametric.sharpening import Sharpener, colour_of
from xiangyin_plugins.sound.parametric.timeline import Inventory, Timeline
from xiangyin_plugins.sound.parametric.vocoder import LOW_VOICE
from xiangyin_plugins.sound.parametric.voice import Voice
from xiangyin_plugins.toolkit.dsp import Floats
from xiangyin_plugins.toolkit.phonology import ipa_segments

_CARE = 1.4  # Each phone is articulated like one this much longer.
_HEADROOM = 2  # dB; minimum-phase pulses have higher peaks than the recordings
_SHARPNESS, _VERSION_2_SHARPNESS = 1.2, 1.1  # by default
_LOWERED_VELUM = 0.55  # the feature "nasal" in a nasal vowel, from version 3
_FILTERED = 0.8  # and the share of the filter below that such a vowel then gets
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
        self._is_version_2 = voice.network.inputs == VERSION_2_INPUTS
        self.disperses = not self._is_version_2 and voice.base_pitch < LOW_VOICE
        usual = _VERSION_2_SHARPNESS if self._is_version_2 else _SHARPNESS
        self._sharpener = Sharpener(usual if sharpness is None else sharpness)
        self._nasality = colour_of(_NASALITY)
        courses = {name: course(phone.ipa, phone.is_final) for name, phone in voice.phones.items()}
        self._recorded = {name: rows for name, rows in courses.items() if rows is not None}
        self._rounds_open_vowels = any(
            (rows[:, FEATURES["rounding"]] > _most_rounding(rows) + 0.25).any()
            for rows in self._recorded.values()
        )
        self.inventory = Inventory(
            language, self._course, np.pad(posture(silence=1), (0, 2)), self._joined
        )

    def prepare(self, timeline: Timeline) -> tuple[Floats, np.ndarray]:
        """Return each frame's inputs with its nasality last, and the dB to add to its sound."""
        rows, seconds, energy, effort, role, syllable, pitch, fade = timeline
        scaled = controls(pitch, seconds * _CARE, effort, role, syllable)
        if self._is_version_2:
            scaled = np.pad(scaled[:, :ACCENT], ((0, 0), (0, 1)))
        else:  # An English word inside Chinese has a tone only for its melody.
            scaled[:, NEUTRAL] *= 1 - scaled[:, ACCENT]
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
        if is_nasal and not self._is_version_2:
            velum = rows[:, FEATURES["nasal"]]
            np.maximum(velum, _LOWERED_VELUM * rows[:, _NASAL], out=velum)
            rows[:, _NASAL] *= _FILTERED
        if not self._rounds_open_vowels:
            rounding = rows[:, FEATURES["rounding"]]
            np.minimum(rounding, _most_rounding(rows), out=rounding)
        return rows

    def _joined(self, spec: PhoneSpec) -> Floats | None:
        """The rows of a final that ends in a glottal stop, where speech runs on.

        Wu, Min and Jin close the glottis only before a pause or a stop. Elsewhere the vowel is
        just short.
        """
        if self._is_version_2 or not (spec.is_final and spec.ipa.endswith("ʔ")):
            return None
        is_written = spec.recipe and not spec.recipe_is_fallback
        return None if is_written else self._course(replace(spec, ipa=spec.ipa[:-1], recipe=()))


def _most_rounding(rows: Floats) -> Floats:
    return np.interp(rows[:, FEATURES["height"]], *_ROUNDING).astype(np.float32)
