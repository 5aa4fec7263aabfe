"""The ``viterbi`` unit selector."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xiangyin import InputError, Syllable, Unit, Utterance
from xiangyin.plugin import FRAME, Language
from xiangyin_plugins.sound.units.costs import Costs
from xiangyin_plugins.sound.units.description import Describer
from xiangyin_plugins.sound.units.lattice import PINNED, Lattice
from xiangyin_plugins.sound.units.search import OTHER_TONE, SPLICE, Index
from xiangyin_plugins.sound.units.viterbi import Candidate, cheapest
from xiangyin_plugins.toolkit.dsp import RATE, legendre_basis
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, tone_system
from xiangyin_plugins.toolkit.voices import RecordedVoice, recorded_voice

RENDERED = "rendered"
"""The source of a unit that a trained voice makes."""

_BEAM = 40  # candidates for each syllable whose joins are compared
_PITCH_TOLERANCE = 2.5  # semitones
_LENGTH_TOLERANCE = 1.4  # a factor
_MOST_HURRIED = 1.15  # the same for a unit that is too short, which is misheard sooner
_CONTOUR_TOLERANCE = 1.5  # semitones between the recorded and the planned points, on average
_SAME_CONTOUR = 1.0  # the same, for a unit whose length is changed anyway
_SENTENCE_LEEWAY = 1.2  # on both, for a recording of the whole sentence
_PAUSE_TOLERANCE = 0.1  # seconds


class Selector:
    """Picks the cheapest units of a recorded voice; for a trained voice, one for each syllable.

    With the backend ``concat``, a unit that is near its target is marked to be left as recorded,
    and the plan takes on its prosody. One that is near in pitch alone keeps its pitch.

    Args:
        weights: cost weights that override those in ``units.yaml``.
        candidates: how many candidates to list in each unit's details.
    """

    def __init__(
        self, language: Language, weights: Mapping[str, object] | None = None, candidates: int = 0
    ) -> None:
        self._voice = recorded_voice(language.voice)
        self._language = language
        self._most_listed = max(int(candidates), 0)
        self._may_copy = language.backend != "psola"
        if self._voice:
            self._index, self._costs = _index(self._voice), Costs(self._voice, weights)
            self._describer = Describer(language)
            self._same_tones = self._voice.manifest.get("tones") == tone_system(language)

    def select(self, utterance: Utterance) -> None:
        syllables, voice = utterance.syllables, self._voice
        if voice is None:
            if set(utterance.pins.values()) - {RENDERED}:
                raise InputError("a trained voice has no units to pin; that needs a recorded one")
            utterance.units = [
                Unit(first=n, count=1, source=RENDERED) for n in range(len(syllables))
            ]
            return
        described = self._describer.describe(utterance)
        lattice = Lattice(
            utterance,
            described,
            self._language,
            self._index,
            self._costs,
            max(self._most_listed, _BEAM),
        )
        pins = {
            n: voice.row(source)
            for n, source in utterance.pins.items()
            if source != SPLICE and n < len(syllables)
        }
        missing = []
        for chosen in cheapest(lattice.allowed(pins), len(syllables), lattice.join):
            covered = syllables[chosen.first : chosen.first + chosen.count]
            is_whole = chosen.count == len(syllables) and not utterance.timed
            unit = self._unit(voice, chosen, covered, is_whole)
            if self._most_listed:
                unit.details["candidates"] = self._listed(voice, lattice, chosen.first)
            lacks_tone = chosen.how == OTHER_TONE and self._same_tones
            s = covered[0]
            # Nobody records every syllable of a language with clusters, so those go unremarked.
            if s.final and (
                chosen.how == SPLICE
                or (lacks_tone and not self._index.has_tone(described[chosen.first].toned))
            ):
                erhua = "r" if s.erhua else ""
                missing.append(f"{s.initial}{s.final}{erhua}{s.tone or ''} ({chosen.how})")
            utterance.units.append(unit)
        if missing:
            utterance.warn(f"the voice lacks {', '.join(dict.fromkeys(missing))}")

    def _unit(
        self, voice: RecordedVoice, chosen: Candidate, syllables: list[Syllable], is_whole: bool
    ) -> Unit:
        """Make the unit for a chosen candidate, and adopt its prosody if it stays as recorded.

        The unit's details give the recording's prosody against the plan's.
        """
        if chosen.row < 0:
            return Unit(
                first=chosen.first, count=1, source=SPLICE, details={"found": SPLICE, "psola": True}
            )
        count = chosen.count
        pitch, seconds, energy = map(
            sum, zip(*self._costs.prosody[chosen.row : chosen.row + count].tolist(), strict=True)
        )
        planned = sum(s.duration for s in syllables)
        planned_pitch = sum(sum(s.pitch) / (len(s.pitch) or 1) for s in syllables)
        as_recorded = False
        leeway = _SENTENCE_LEEWAY if is_whole else 1
        is_near = abs(pitch - planned_pitch) < leeway * _PITCH_TOLERANCE * count
        if self._may_copy and chosen.how != OTHER_TONE and is_near:
            recorded = _recorded_prosody(voice, chosen.row, count)
            trusted = is_whole or chosen.how == PINNED
            apart = _compare_melody(recorded, syllables)
            least = 1 / (_LENGTH_TOLERANCE if trusted else _MOST_HURRIED)
            as_recorded = (
                (trusted or apart < _CONTOUR_TOLERANCE)
                and least < (seconds / planned) ** (1 / leeway) < _LENGTH_TOLERANCE
                and (trusted or _has_planned_pauses(recorded, syllables))
                and _can_adopt(recorded, syllables)
            )
            if as_recorded:
                _adopt_timing(recorded, syllables)
            # A change of pitch is heard far more than one of length, so it is spared even then.
            if as_recorded or apart < _SAME_CONTOUR:
                for s, contour in zip(syllables, recorded.contours.tolist(), strict=True):
                    s.pitch = contour
        details: dict[str, object] = {
            "found": chosen.how,
            "psola": not as_recorded,
            "cost": round(chosen.cost, 1),
            "ms": f"{seconds * 1000:.0f}/{planned * 1000:.0f}",
            "semitones": f"{pitch / count:.1f}/{planned_pitch / count:.1f}",
            "dB": f"{energy / count:.1f}/{sum(s.energy for s in syllables) / count:.1f}",
        }
        source = voice.source(chosen.row)
        return Unit(
            first=chosen.first, count=count, source=source, as_recorded=as_recorded, details=details
        )

    def _listed(
        self, voice: RecordedVoice, lattice: Lattice, first: int
    ) -> list[dict[str, object]]:
        """Describe the best candidates that start at a syllable: the longest, then the cheapest."""
        starting = [c for c in lattice.candidates if c.first == first and c.row >= 0]
        best = {c.row: c for c in sorted(starting, key=lambda c: c.count)}.values()
        return [
            {"source": voice.source(c.row), "count": c.count, "cost": round(c.cost, 1)}
            for c in sorted(best, key=lambda c: (-c.count, c.cost))[: self._most_listed]
        ]


class _Prosody(NamedTuple):
    """The prosody of some consecutive recorded syllables, with times in whole frames."""

    contours: np.ndarray  # each one's pitch points
    lengths: list[list[float]]  # the seconds of each one's segments, or of its initial and final
    pauses: np.ndarray  # the seconds between each and the next


def _recorded_prosody(voice: RecordedVoice, first: int, count: int) -> _Prosody:
    rows = voice.syllables[first : first + count]
    contours = rows["pitch"] @ legendre_basis(PITCH_POINTS)
    starts = rows["start"] - rows["start"][0]
    ends = (
        [voice.segments["end"][voice.segments_of(row)] for row in range(first, first + count)]
        if len(voice.segments)
        else np.column_stack([rows["vowel"], rows["length"]])
    )
    edges = [
        np.rint((start + np.append(0, own)) / (RATE * FRAME)) * FRAME
        for start, own in zip(starts, ends, strict=True)
    ]
    pauses = np.array([following[0] - own[-1] for own, following in pairwise(edges)])
    return _Prosody(contours, [np.diff(own).tolist() for own in edges], pauses)


def _can_adopt(recorded: _Prosody, syllables: Sequence[Syllable]) -> bool:
    """Whether no pause inside the unit is fixed, and no recorded phone is under two frames."""
    if any(s.pause_fixed is not None for s in syllables[:-1]):
        return False
    return not any(
        min(lengths[-len(s.phones) :]) < 1.5 * FRAME
        for s, lengths in zip(syllables, recorded.lengths, strict=True)
    )


def _compare_melody(recorded: _Prosody, syllables: Sequence[Syllable]) -> float:
    """Return the mean semitones between the recorded pitch and the planned."""
    pitch = [s.pitch if len(s.pitch) == PITCH_POINTS else [0] * PITCH_POINTS for s in syllables]
    return float(np.abs(recorded.contours - pitch).mean())


def _has_planned_pauses(recorded: _Prosody, syllables: Sequence[Syllable]) -> bool:
    pauses = [s.pause for s in syllables[:-1]]
    return not (np.abs(recorded.pauses - pauses) > _PAUSE_TOLERANCE).any()


def _adopt_timing(recorded: _Prosody, syllables: Sequence[Syllable]) -> None:
    """Replace the planned lengths and inner pauses with the recording's."""
    for s, lengths in zip(syllables, recorded.lengths, strict=True):
        each = lengths if len(s.phones) > 1 else [sum(lengths)]
        for phone, seconds in zip(s.phones, each, strict=True):
            phone.duration = seconds
    for s, pause in zip(syllables, recorded.pauses.tolist(), strict=False):
        s.pause = pause


@lru_cache(2)
def _index(voice: RecordedVoice) -> Index:
    return Index(voice)
