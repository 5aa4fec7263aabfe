"""A unit selector that takes, for each syllable, the recording closest to the planned pitch.

pip install ./examples/closest
tts speak --voice DIR --use selector=closest 你好 -o out.wav
"""

import numpy as np

from xiangyin import InputError, Syllable, Unit, Utterance
from xiangyin.plugin import Language, Register, hookimpl
from xiangyin_plugins.toolkit.dsp import legendre_coefficients
from xiangyin_plugins.toolkit.voices import recorded_voice


class Closest:
    def __init__(self, language: Language) -> None:
        voice = recorded_voice(language.voice)
        if voice is None:
            raise InputError("the selector 'closest' needs a recorded voice: give --voice DIR")
        self._voice = voice
        self._phones = language.phones

    def select(self, utterance: Utterance) -> None:
        utterance.units = [
            Unit(first=index, count=1, source=utterance.pins.get(index) or self._best(syllable))
            for index, syllable in enumerate(utterance.syllables)
        ]

    def _best(self, syllable: Syllable) -> str:
        rows = self._voice.rows_saying([self._phones[phone.name] for phone in syllable.phones])
        if not rows:
            return "splice"  # The backend joins it from other syllables' phones.
        planned = legendre_coefficients(np.array(syllable.pitch, np.float32))
        distances = np.linalg.norm(self._voice.syllables["pitch"][rows] - planned, axis=1)
        return self._voice.source(rows[int(distances.argmin())])


@hookimpl
def register_unit_selectors(register: Register) -> None:
    register("closest", Closest)
