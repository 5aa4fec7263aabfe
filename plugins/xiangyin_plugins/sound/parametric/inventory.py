"""Maps each of a language's phones to a path through the phones that a voice recorded."""

from collections.abc import Mapping

import numpy as np

from xiangyin import InputError
from xiangyin.plugin import Language, Part, PhoneSpec
from xiangyin_plugins.sound.parametric.voice import Recorded
from xiangyin_plugins.toolkit.dsp import Floats

STEPS = 48
"""Rows that describe a phone from its start to its end."""

KNOT, OTHER_KNOT, BLEND, STRETCH, GAIN, NASAL, VOICED = range(7)
"""The columns. The two knots are places in the network's table, and ``BLEND`` is the second one's
weight. ``STRETCH`` turns the phone's length into its source's."""

VOICELESS, AS_LEARNED, VOWEL, VOICE_ADDED = -1, 0, 1, 2
"""The values of ``VOICED``. The last is for voice added to a consonant."""

_WELL_RECORDED = 30  # A rarer phone is better made by its recipe.


class Inventory:
    """``rows`` has ``STEPS`` rows of silence, then as many for each phone that can be voiced."""

    def __init__(self, language: Language, recorded: Mapping[str, Recorded]) -> None:
        self._language, self._recorded = language, recorded
        self._first_rows: dict[str, int] = {}
        tables = [np.zeros((STEPS, 7), np.float32)]
        for name, spec in language.phones.items():
            if parts := self._parts(spec):
                self._first_rows[name] = STEPS * len(tables)
                tables.append(self._course(parts, spec.is_final))
        self.rows = np.concatenate(tables)

    def can_voice(self, name: str) -> bool:
        return name in self._first_rows

    def first_row(self, name: str) -> int:
        if not self.can_voice(name):
            spec = self._language.phones[name]
            raise InputError(
                f"{self._language.path}: the voice has no {spec.spelling!r} [{spec.ipa}]; "
                "give that phone a 'voice' recipe from phones that it has"
            )
        return self._first_rows[name]

    def _parts(self, spec: PhoneSpec) -> tuple[Part, ...]:
        """Return how to make a phone: by its recipe, as recorded, or without its erhua."""
        recorded = self._recorded.get(spec.name)
        count = recorded.count if recorded and recorded.ipa == spec.ipa else 0
        sources = [p.source for part in spec.recipe for p in (part, part.mix) if p]
        if count < _WELL_RECORDED and sources and all(s in self._recorded for s in sources):
            return spec.recipe
        if count:
            return (Part(source=spec.name),)
        return self._parts(self._language.phones[spec.plain]) if spec.plain else ()

    def _course(self, parts: tuple[Part, ...], is_final: bool) -> Floats:
        """Return a phone's ``STEPS`` rows, with its parts laid one after another."""
        times = (np.arange(STEPS) + 0.5) / STEPS
        rows = np.zeros((STEPS, 7), np.float32)
        start = 0.0
        for part in parts:
            inside = times >= start
            through = np.minimum((times[inside] - start) / part.share, 1)
            rows[inside] = (
                0,
                0,
                part.mix.share if part.mix else 0,
                part.share / max(part.span[1] - part.span[0], 0.3),
                part.gain,
                part.nasal,
                _voicing(part, is_final),
            )
            rows[inside, KNOT] = self._knots(part, through)
            rows[inside, OTHER_KNOT] = self._knots(part.mix or part, through)
            start += part.share
        return rows

    def _knots(self, part: Part, through: np.ndarray) -> np.ndarray:
        """Return places in the network's table for these fractions of the way through a part."""
        phone = self._recorded[part.source]
        places = part.span[0] + through * (part.span[1] - part.span[0])
        edges = np.cumsum([0, *phone.shares])
        return np.asarray(phone.knot + np.interp(places, edges, np.arange(len(edges))) * 0.999)


def _voicing(part: Part, is_final: bool) -> int:
    if part.voiced is None:
        return VOWEL if is_final else AS_LEARNED
    if part.voiced:
        return VOWEL if is_final else VOICE_ADDED
    return VOICELESS
