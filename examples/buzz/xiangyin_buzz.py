"""A backend that buzzes the planned pitch through each final's vowel, and hisses the initials.

pip install ./examples/buzz
tts speak --backend buzz 你好 -o out.wav
"""

from collections.abc import Iterator

import numpy as np

from xiangyin import Phone, Utterance
from xiangyin.plugin import Language, Register, hookimpl, pitch_track
from xiangyin_plugins.toolkit.dsp import RATE, Floats, filtered

FORMANTS = {"a": (850, 1300), "o": (500, 850), "u": (350, 700), "i": (300, 2500), "y": (300, 2000)}
SCHWA = 500, 1500
FADE = 120  # samples


class Buzz:
    sample_rate = RATE

    def __init__(self, language: Language, base_pitch: float = 160.0) -> None:
        self.base_pitch = base_pitch
        self._phones = language.phones

    def render(self, utterance: Utterance) -> Iterator[Floats]:
        times = np.arange(round(utterance.duration * RATE)) / RATE
        hertz = self.base_pitch * 2 ** (pitch_track(utterance, times) / 12)
        sawtooth = (np.cumsum(hertz / RATE) % 1 - 0.5).astype(np.float32)
        yield np.zeros(round(utterance.pause_before * RATE), np.float32)
        for syllable in utterance.syllables:
            start = round((syllable.start - utterance.start) * RATE)
            for phone in syllable.phones:
                end = start + round(phone.duration * RATE)
                yield self._sound(phone, sawtooth[start:end]) * 10 ** (syllable.energy / 20)
                start = end
            yield np.zeros(round(syllable.pause * RATE), np.float32)

    def _sound(self, phone: Phone, sawtooth: Floats) -> Floats:
        spec = self._phones[phone.name]
        if spec.is_final or "voiced" in spec.classes:
            formants = next((pair for ipa, pair in FORMANTS.items() if ipa in spec.ipa), SCHWA)
            samples = 0.3 * filtered(sawtooth, [(hertz, 120, 15) for hertz in formants], 1.0)
        else:
            samples = np.random.default_rng(0).normal(0, 0.01, len(sawtooth))
        from_edge = np.minimum(np.arange(len(samples)), np.arange(len(samples))[::-1])
        return np.asarray(samples * np.minimum(from_edge / FADE, 1), np.float32)


@hookimpl
def register_backends(register: Register) -> None:
    register("buzz", Buzz)
