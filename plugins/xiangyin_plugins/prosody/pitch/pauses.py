"""Turns a regression's pause, which is a mean, into one that a speaker would make."""

from xiangyin import Break, Syllable
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.contours import closing_pause
from xiangyin_plugins.toolkit.phonology import pause_marks

_LONGEST_PAUSE = 0.26
_SHORTEST_PAUSE = 0.08  # A shorter prediction is the mean of none and some.


def settle_pause(syllable: Syllable, predicted: float, language: Language) -> float:
    """Return the seconds of pause after a syllable, which has one only if it ends a phrase.

    Readers hurry over commas, so punctuation and an intonation break each raise the minimum.
    """
    if syllable.break_after < Break.PHRASE:
        return 0.0
    if syllable.break_after == Break.SENTENCE:
        return closing_pause()
    least = 0.0
    if syllable.break_after == Break.INTONATION:
        least += _SHORTEST_PAUSE
    if pause_marks(syllable, language):
        least += _SHORTEST_PAUSE
    if predicted >= _SHORTEST_PAUSE:
        return max(least, min(predicted, _LONGEST_PAUSE))
    return least
