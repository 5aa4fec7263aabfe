"""What a recorded syllable keeps of its old neighbours, which its new ones may not account for.

A vowel before a nasal is nasalized, and before anything else is then heard to end in n. The thesis
asks only whether two neighbours are the same; this asks how much their difference will be heard.
"""

from functools import lru_cache

import numpy as np

from xiangyin import Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.dsp import HOP, Floats, Ints
from xiangyin_plugins.toolkit.phonology import ipa_segments
from xiangyin_plugins.toolkit.voices import RecordedVoice

_PLACES = (
    ("bilabial", "labiodental"),
    ("dental", "alveolar", "postalveolar", "retroflex"),
    ("alveolopalatal", "palatal"),
    ("velar", "uvular"),
)
_SILENCE = (0.0,) * 7
_NASAL = 2.0  # the weight of nasality, against 1 for the other traces
_MISSING = 0.3  # the weight of a trace that is lacking, against 1 for one that misleads
_SHIELDED = 0.3  # the weight of the left neighbour, behind a voiceless initial
_GAP = 3 * HOP  # between two rows, from which they had silence beside them


class Neighbours:
    """Compares rows' old neighbours with those in a sentence."""

    def __init__(self, voice: RecordedVoice) -> None:
        rows, segments = voice.syllables, voice.segments
        firsts = np.where(rows["initial"] < 0, rows["final"], rows["initial"])
        lasts = rows["final"]
        if len(segments):
            lasts = segments["phone"][np.diff(segments["row"], append=len(rows)) > 0]
        sounds = [phone.partition(" ")[2] for phone in voice.phones]
        gaps = np.roll(rows["start"], -1) - rows["start"] - rows["length"]
        runs_on = rows["linked"] & (gaps < _GAP)
        # The traces of each phone's end and start, with silence last; and each row's neighbours.
        self._traces = [
            np.array([*(_list_traces(ipa, edge) for ipa in sounds), _SILENCE], np.float32)
            for edge in (-1, 0)
        ]
        self._old = (
            np.roll(np.where(runs_on, lasts, -1), 1),
            np.where(runs_on, np.roll(firsts, -1), -1),
        )
        self._exposure = np.where(rows["voicing"] == 0, 1, _SHIELDED).astype(np.float32)

    def unlikeness(self, wanted: Floats, rows: Ints) -> Floats:
        """Return how badly each row's old neighbours fit ``wanted``, from ``find_neighbours``."""
        left, right = (
            np.maximum(extra, -_MISSING * extra).sum(1)
            for side in range(2)
            for extra in [self._traces[side][self._old[side][rows]] - wanted[:, side]]
        )
        return np.asarray(left * self._exposure[rows] + right)


def find_neighbours(utterance: Utterance, language: Language) -> Floats:
    """Return the traces that each syllable should have of the sounds to its left and right."""
    syllables = utterance.syllables
    wanted = np.zeros((len(syllables), 2, len(_SILENCE)), np.float32)
    for index, s in enumerate(syllables[:-1]):
        if not s.pause:
            following = syllables[index + 1].phones[0]
            wanted[index + 1, 0] = _list_traces(language.phones[s.phones[-1].name].ipa, -1)
            wanted[index, 1] = _list_traces(language.phones[following.name].ipa, 0)
    return wanted


@lru_cache(1000)
def _list_traces(ipa: str, edge: int) -> tuple[float, ...]:
    """How far a phone's first (0) or last (-1) sound colours what is beside it.

    The traces are of nasality, voice, the lips, the tongue's tip, front and back, and an open jaw.
    """
    if not (segments := ipa_segments(ipa)):
        return _SILENCE
    s = segments[edge]
    manner = _NASAL * (s.manner == "nasal" or s.nasalized), float(s.voiced)
    if s.is_vocalic:
        front, back = s.height * (1 - s.backness), s.height * s.backness
        if s.apical or s.rhotic:
            return *manner, s.rounding, 1, 0, 0, 1 - s.height
        return *manner, s.rounding, 0, front, back, 1 - s.height
    return *manner, *(float(s.place in places) for places in _PLACES), 0
