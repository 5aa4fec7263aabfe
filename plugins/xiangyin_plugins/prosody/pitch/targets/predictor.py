"""Plans pitch and timing from tone targets: the Chao contours after sandhi."""

from xiangyin import InputError, Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.contours import Contours

_RANGES, _TEMPOS = (0, 24), (0.25, 4)


class Targets(Contours):
    """Follows the language's contours, in a speaker's range and tempo.

    Args:
        range: semitones between Chao's levels 1 and 5 in running speech.
        tempo: a factor on the speed.
    """

    def __init__(self, language: Language, range: float = 9.0, tempo: float = 1.0) -> None:
        for name, value, (least, most) in ("range", range, _RANGES), ("tempo", tempo, _TEMPOS):
            if not least <= value <= most:
                raise InputError(f"targets: {name} must be from {least} to {most}, not {value}")
        super().__init__(language)
        self._values["step"], self._tempo = range / 4, tempo

    def predict(self, utterance: Utterance) -> None:
        super().predict(utterance)
        for s in utterance.syllables:
            s.pause /= self._tempo
            for phone in s.phones:
                phone.duration /= self._tempo
