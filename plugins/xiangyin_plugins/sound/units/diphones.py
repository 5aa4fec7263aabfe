"""A syllable that a voice of consonants and vowels lacks, joined from halves of its phones.

Such a language has too many syllables to record. The middle of a phone is its steadiest part, so
the joins go there, and each step from one phone to the next is taken whole from a recording.
"""

from functools import cache, lru_cache, partial

import numpy as np

from xiangyin.plugin import Language, PhoneSpec
from xiangyin_plugins.sound.units.clips import Clip, Piece, recorded_clips
from xiangyin_plugins.toolkit.dsp import RATE, Floats
from xiangyin_plugins.toolkit.phonology import ipa_distance, is_voiced, usual_lengths
from xiangyin_plugins.toolkit.voices import RecordedVoice, phone_id

_EDGE = -1  # the neighbour at a syllable's start or end
_NEAR, _FAR = 4.0, 1.0  # the costs of a wrong neighbour on a half's own side, and on its other
_ACROSS, _INSIDE = 3.0, 1.0  # the costs of a join between two phones, and inside one


class DiphoneSplicer:
    """Does for a voice with ``segments`` what ``Splicer`` does for one of initials and finals."""

    def __init__(self, voice: RecordedVoice, language: Language) -> None:
        self._voice, self._language, self._usual = voice, language, usual_lengths(language)
        segments = voice.segments
        phones = segments["phone"].astype(np.intp)
        self._by_id = {voice.phones[index]: index for index in np.unique(phones).tolist()}
        opens = np.diff(segments["row"], prepend=-1) != 0
        self._neighbours = (
            np.where(opens, _EDGE, np.roll(phones, 1)),
            np.where(np.roll(opens, -1), _EDGE, np.roll(phones, -1)),
        )
        self._unlikeness = lru_cache(None)(self._compare)
        self.clip = lru_cache(300)(self._splice)

    def lacks(self, names: tuple[str, ...]) -> list[PhoneSpec]:
        specs = (self._language.phones[name] for name in names)
        return [spec for spec in specs if phone_id(spec) not in self._by_id]

    def _splice(self, names: tuple[str, ...]) -> Clip:
        cut = cache(partial(recorded_clips, self._voice))  # Halves that run on share a source.
        halves: list[Piece] = []
        for half, donor in enumerate(self._choose(names)):
            row = int(self._voice.segments["row"][donor])
            (piece,) = cut(row)[0][donor - self._voice.segments_of(row).start]
            middle = (piece.start + piece.end) // 2
            start, end = (middle, piece.end) if half % 2 else (piece.start, middle)
            halves.append(piece._replace(start=start, end=end, share=0.5))
        return [*zip(halves[::2], halves[1::2], strict=True)]

    def _choose(self, names: tuple[str, ...]) -> list[int]:
        """The segment that gives each half of each phone, on the cheapest path through them all."""
        wanted = [self._by_id[phone_id(self._language.phones[name])] for name in names]
        around = [_EDGE, *wanted, _EDGE]
        steps: list[tuple[np.ndarray, np.ndarray]] = []  # the donors, and the best before each
        totals, before = np.zeros(1), np.array([-2])
        for index, name in enumerate(names):
            donors = np.flatnonzero(self._voice.segments["phone"] == wanted[index])
            own = self._judge(donors, name)
            left, right = (
                self._unlikeness(around[index + 2 * side])[neighbours[donors]]
                for side, neighbours in enumerate(self._neighbours)
            )
            for costs, join, unjoined in (
                (_NEAR * left + _FAR * right, _ACROSS, donors - 1),
                (_NEAR * right + _FAR * left, _INSIDE, donors),
            ):
                same = np.searchsorted(before, unjoined).clip(max=len(before) - 1)
                goes_on = (before[same] == unjoined) & (totals[same] < totals.min() + join)
                steps.append((donors, np.where(goes_on, same, totals.argmin())))
                totals = own + costs + np.where(goes_on, totals[same], totals.min() + join)
                before = donors
        chosen, best = [], int(totals.argmin())
        for donors, previous in reversed(steps):
            chosen.append(int(donors[best]))
            best = previous[best]
        return chosen[::-1]

    def _judge(self, donors: np.ndarray, name: str) -> Floats:
        """The best donors are smooth and usual, in their sound, voicing, length and level."""
        segments = self._voice.segments[donors]
        rows = segments["row"]
        seconds = (segments["end"] - segments["start"] + 1) / RATE
        syllables = self._voice.syllables
        return np.asarray(
            syllables["rough"][rows]
            + (segments["voiced"] != is_voiced(self._language.phones[name]))
            + 1.5 * np.abs(np.log(seconds / self._usual[name]))
            + np.abs(syllables["pitch"][rows, 0]) / 8
            + np.abs(self._voice.energy[rows]) / 6
        )

    def _compare(self, phone: int) -> Floats:
        """How unlike a neighbour each of the voice's phones is, up to 1, with the edge last."""
        if phone == _EDGE:
            return np.array([1] * len(self._voice.phones) + [0], np.float32)
        sounds = [key.partition(" ")[2] for key in self._voice.phones]
        distances = (ipa_distance(sounds[phone], other) for other in sounds)
        return np.array([*(d and min(0.4 + d / 2, 1) for d in distances), 1], np.float32)
