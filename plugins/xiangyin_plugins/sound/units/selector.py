"""The ``viterbi`` unit selector."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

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

_PITCH_TOLERANCE = 1.5  # semitones
_LENGTH_TOLERANCE = 1.2  # a factor
_SENTENCE_LEEWAY = 1.5  # on both, for a recording of the whole sentence


class Selector:
    """For the backend ``concat``, a unit that is near its target is marked to be left as recorded.

    Args:
        weights: to override in ``units.yaml``.
        candidates: how many rivals to list in each unit's details.
    """

    def __init__(
        self, language: Language, weights: Mapping[str, object] | None = None, candidates: int = 0
    ) -> None:
        self._voice = recorded_voice(language.voice)
        self._rivals, self._keeps = max(int(candidates), 0), language.backend != "psola"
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
        lattice = Lattice(utterance, described, self._index, self._costs, self._rivals or 1)
        pins = {
            n: voice.row(source)
            for n, source in utterance.pins.items()
            if source != SPLICE and n < len(syllables)
        }
        missing = []
        for chosen in cheapest(lattice.allowed(pins), lattice.joins):
            own = syllables[chosen.first : chosen.first + chosen.count]
            unit = self._unit(
                voice, chosen, own, chosen.count == len(syllables) and not utterance.timed
            )
            if self._rivals:
                unit.details["candidates"] = self._listed(voice, lattice, chosen.first)
            lacks_tone = chosen.how == OTHER_TONE and self._same_tones
            if chosen.how == SPLICE or (
                lacks_tone and not self._index.has_tone(described[chosen.first].toned)
            ):
                missing.append(
                    f"{own[0].initial}{own[0].final}{'r' * own[0].erhua}{own[0].tone} "
                    f"({chosen.how})"
                )
            utterance.units.append(unit)
        if missing:
            utterance.warn(f"the voice lacks {', '.join(dict.fromkeys(missing))}")

    def _unit(
        self, voice: RecordedVoice, chosen: Candidate, own: list[Syllable], is_whole: bool
    ) -> Unit:
        """With the recording's prosody against the plan's."""
        if chosen.row < 0:
            return Unit(
                first=chosen.first, count=1, source=SPLICE, details={"found": SPLICE, "psola": True}
            )
        count = chosen.count
        pitch, seconds, energy = map(
            sum, zip(*self._costs.prosody[chosen.row : chosen.row + count].tolist(), strict=True)
        )
        planned = sum(s.duration for s in own)
        planned_pitch = sum(sum(s.pitch) / (len(s.pitch) or 1) for s in own)
        leeway = _SENTENCE_LEEWAY if is_whole else 1
        keeps = (
            self._keeps
            and chosen.how != OTHER_TONE
            and abs(np.log(seconds / planned)) < leeway * np.log(_LENGTH_TOLERANCE)
            and abs(pitch - planned_pitch) < leeway * _PITCH_TOLERANCE * count
            and _adopt(
                voice.syllables[chosen.row : chosen.row + count],
                own,
                is_whole or chosen.how == PINNED,
            )
        )
        details: dict[str, object] = {
            "found": chosen.how,
            "psola": not keeps,
            "cost": round(chosen.cost, 1),
            "ms": f"{seconds * 1000:.0f}/{planned * 1000:.0f}",
            "semitones": f"{pitch / count:.1f}/{planned_pitch / count:.1f}",
            "dB": f"{energy / count:.1f}/{sum(s.energy for s in own) / count:.1f}",
        }
        source = voice.source(chosen.row)
        return Unit(
            first=chosen.first, count=count, source=source, as_recorded=bool(keeps), details=details
        )

    def _listed(
        self, voice: RecordedVoice, lattice: Lattice, first: int
    ) -> list[dict[str, object]]:
        own = [c for c in lattice.candidates if c.first == first and c.row >= 0]
        best = {c.row: c for c in sorted(own, key=lambda c: c.count)}.values()
        return [
            {"source": voice.source(c.row), "count": c.count, "cost": round(c.cost, 1)}
            for c in sorted(best, key=lambda c: (-c.count, c.cost))[: self._rivals]
        ]


def _adopt(rows: np.ndarray, own: Sequence[Syllable], trusted: bool) -> bool:
    """Change the plan to the recording, unless its melody or its pauses are not the plan's."""
    contours = rows["pitch"] @ legendre_basis(PITCH_POINTS)
    starts = rows["start"] - rows["start"][0]
    edges = np.column_stack([starts, starts + rows["vowel"], starts + rows["length"]])
    edges = np.rint(edges / (RATE * FRAME)) * FRAME
    pauses = edges[1:, 0] - edges[:-1, 2]
    lengths = np.diff(edges)
    if any(s.pause_fixed is not None for s in own[:-1]) or any(
        min(row[-len(s.phones) :]) < 1.5 * FRAME for s, row in zip(own, lengths, strict=True)
    ):
        return False
    if not trusted:
        planned = [s.pitch if len(s.pitch) == PITCH_POINTS else [0] * PITCH_POINTS for s in own]
        if (
            np.abs(contours - planned).mean() > _PITCH_TOLERANCE
            or (np.abs(pauses - [s.pause for s in own[:-1]]) > 0.1).any()
        ):
            return False
    for s, contour, (initial, final) in zip(own, contours.tolist(), lengths.tolist(), strict=True):
        s.pitch, s.phones[0].duration = contour, initial
        s.phones[-1].duration = final + initial * (len(s.phones) == 1)
    for s, pause in zip(own, pauses.tolist(), strict=False):
        s.pause = pause
    return True


@lru_cache(2)
def _index(voice: RecordedVoice) -> Index:
    return Index(voice)
