"""The ``parametric`` backend: plan, network, vocoder."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from xiangyin import InputError, Utterance
from xiangyin.files import read_manifest, refusing_damage
from xiangyin.plugin import Language
from xiangyin_plugins.sound.parametric.acoustics import Acoustics
from xiangyin_plugins.sound.parametric.frames import STACK
from xiangyin_plugins.sound.parametric.timbre import resize_tract
from xiangyin_plugins.sound.parametric.timeline import Inventory
from xiangyin_plugins.sound.parametric.version1 import KnotAcoustics
from xiangyin_plugins.sound.parametric.vocoder import DELAY, LEAD, Vocoder
from xiangyin_plugins.sound.parametric.voice import EMBEDDED, load_voice
from xiangyin_plugins.toolkit.dsp import HOP, RATE, STEP, Floats
from xiangyin_plugins.toolkit.loans import OwnPhones

_BLOCK = 600  # frames made at a time
_LEAD = 8  # frames of unheard silence, without which the network starts a sentence with a thump
_PITCH_LIMITS = 30, 2000  # Hz
_QUIETEST = -120  # dB


class Parametric:
    """Speaks with a trained voice: its network gives the frames that the vocoder sounds.

    Args:
        sharpness: a factor that deepens the formants; by default, what suits the voice.
        own_phones: whether English words inside the language have their own phones, and not the
            nearest syllables; by default, if the voice's manifest says that it ``speaks`` English.
        tract: the length of the vocal tract against the voice's own; a child's is about 0.8.
    """

    sample_rate = RATE
    delay = DELAY  # samples from a pulse's planned time to its start

    def __init__(
        self,
        language: Language,
        sharpness: float | None = None,
        own_phones: bool | None = None,
        tract: float = 1.0,
    ) -> None:
        voice = load_voice(language.voice)
        if tract != 1:
            voice = replace(voice, network=resize_tract(voice.network, tract))
        self._language, self._voice, self._sharpness = language, voice, sharpness
        self.base_pitch = voice.base_pitch
        if own_phones is None:
            with refusing_damage(folder := language.voice or EMBEDDED):
                own_phones = "english" in read_manifest(folder).get("speaks", ())
        elif not isinstance(own_phones, bool):
            raise InputError("parametric: the option 'own_phones' must be true or false")
        self._own = OwnPhones(language) if own_phones else None

    @property
    def inventory(self) -> Inventory:
        return self._acoustics.inventory

    # An analysis makes the backend only to ``plan``, so these two wait for the first sound.

    @cached_property
    def _acoustics(self) -> Acoustics | KnotAcoustics:
        kind = KnotAcoustics if self._voice.has_knots else Acoustics
        return kind(
            self._voice, self._own.language if self._own else self._language, self._sharpness
        )

    @cached_property
    def _vocoder(self) -> Vocoder:
        return Vocoder(self.base_pitch, self._acoustics.bands, self._acoustics.disperses)

    def plan(self, utterance: Utterance) -> bool:
        """Time the English words for their own phones, if they are to have those."""
        return self._own.plan(utterance) if self._own else False

    def render(self, utterance: Utterance) -> Iterator[Floats]:
        utterance = self._own.restore(utterance) if self._own else utterance
        lead = 0 if self._voice.has_knots or utterance.pause_before >= _LEAD * STEP else _LEAD
        timeline = self.inventory.lay_out(utterance, lead)
        inputs, gain = self._acoustics.prepare(timeline)
        hertz = np.clip(self.base_pitch * 2 ** (timeline.pitch[lead:] / 12), *_PITCH_LIMITS)
        count = len(hertz)
        cycles = np.concatenate([[0], np.cumsum(hertz * STEP)])
        ringing = np.zeros(LEAD + self._vocoder.tail, np.float32)
        remaining = round(utterance.duration * RATE)
        for first in range(0, count, _BLOCK):
            end = min(first + _BLOCK, count)
            frames, swells = self._frames(inputs, gain, lead + first, lead + end)
            pulses = np.arange(np.ceil(cycles[first]), cycles[end])
            places = np.interp(pulses, cycles[first : end + 1], np.arange(end - first + 1))
            periods = RATE / hertz[np.minimum(first + places.astype(np.intp), end - 1)]
            out = np.concatenate([ringing, np.zeros((end - first) * HOP, np.float32)])
            self._vocoder.add_pulses(out, frames, places * HOP, periods)
            self._vocoder.add_noise(out, frames, first, swells)
            # The next block still adds to the last ``LEAD`` samples, so they wait for it.
            done = (end - first) * HOP + (LEAD if end == count else 0)
            out, ringing = out[0 if first else LEAD : done], out[done:]
            if end == count:
                out = out[:remaining]
                out[-HOP:] *= np.linspace(1, 0, len(out[-HOP:]), dtype=np.float32)
            remaining -= len(out)
            yield out
        if remaining:
            yield np.zeros(remaining, np.float32)

    def faults(self) -> Iterator[str]:
        """For ``tts dialect check``: the phones that the voice cannot say."""
        for name, spec in self._language.phones.items():
            if not spec.plain and not self.inventory.can_voice(name):
                yield (
                    f"{self._language.path}: [{spec.ipa}] cannot be voiced; give "
                    f"{spec.spelling!r} a 'voice' recipe"
                )

    def describe(self) -> dict[str, object]:
        """For ``tts voice info``: the manifest, with a line on the phones."""
        counts = " ".join(f"{phone.name}:{phone.count}" for phone in self._voice.phones.values())
        summary = f"a trained voice; its phones and their counts: {counts}"
        return read_manifest(self._language.voice or EMBEDDED) | {"summary": summary}

    def _frames(
        self, inputs: Floats, gain: np.ndarray, first: int, end: int
    ) -> tuple[Floats, Floats | None]:
        """The vocoder's frames and swells from ``first`` to ``end``, and one more at each side."""
        margin = self._voice.network.reach + STACK
        low = max(first - margin, 0)
        wanted = np.clip(np.arange(first - 1, end + 1), 0, len(inputs) - 1)
        gain = np.maximum(gain[wanted], _QUIETEST)
        return self._acoustics.frames(inputs[low : end + margin], wanted - low, gain)
