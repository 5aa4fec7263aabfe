"""Speaks voices of format version 1, whose networks know recorded phones, not articulation.

Such a voice has a table of vectors (knots), one at each edge of each state of each phone. A phone
that it lacks is a path through the knots of others, by the language's recipe. A consonant or a
vowel that has no recipe is said as the nearest phone.
"""

import numpy as np

from xiangyin.plugin import Language, Part, PhoneSpec
from xiangyin_plugins.sound.parametric.articulation import STEPS
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, NEPER
from xiangyin_plugins.sound.parametric.recipes import WELL_RECORDED, sources, steps_of
from xiangyin_plugins.sound.parametric.sharpening import Sharpener, colour_of
from xiangyin_plugins.sound.parametric.timeline import Inventory, Timeline
from xiangyin_plugins.sound.parametric.voice import Voice
from xiangyin_plugins.toolkit.dsp import NASALITY, VOICE_BAR, Floats
from xiangyin_plugins.toolkit.phonology import ipa_distance, ipa_segments

# The inventory's columns. ``_BLEND`` is the second knot's weight, and ``_STRETCH`` turns the
# phone's length into its source's.
_KNOT, _OTHER_KNOT, _BLEND, _STRETCH, _GAIN, _NASAL, _VOICED = range(_COLUMNS := 7)
# The values of ``_VOICED``. The last is for voice added to a consonant.
_VOICELESS, _AS_LEARNED, _VOWEL, _VOICE_ADDED = -1, 0, 1, 2

_SHARPNESS = 1.2  # by default, since these voices learned averaged envelopes
_CARE = 1.4  # Each phone is articulated like one this much longer.
_FRICTION = np.array([-3, -0.7, -0.15, -0.1, -0.1], np.float32)  # log aperiodicity by band
_FORCE = 99  # outweighs the network's voicing wherever the inventory has a say


class KnotAcoustics:
    """Does for a voice of version 1 what ``Acoustics`` does for a later one."""

    bands: tuple[int, ...] = 400, 1500, 3000, 5500, 9000
    disperses = False

    def __init__(self, voice: Voice, language: Language, sharpness: float | None) -> None:
        self._language, self._voice = language, voice
        self._recorded, self._network = voice.phones, voice.network
        self._sharpener = Sharpener(_SHARPNESS if sharpness is None else sharpness)
        self._nasality, self._voice_bar = colour_of(NASALITY), colour_of(VOICE_BAR)
        self.inventory = Inventory(language, self._course, np.zeros(_COLUMNS, np.float32))

    def prepare(self, timeline: Timeline) -> tuple[Floats, np.ndarray]:
        rows = timeline.rows
        controls = (
            np.clip(timeline.pitch, -10, 9) / 5,
            np.log(np.clip(timeline.seconds * rows[:, _STRETCH] * _CARE, 0.03, 0.6) / 0.2),
            np.zeros(len(rows)),  # the usual level
            timeline.role[:, 0],  # whether the tone is neutral
        )
        inputs = np.column_stack([rows, *controls]).astype(np.float32)
        return inputs, timeline.energy + rows[:, _GAIN] + timeline.fade

    def frames(self, inputs: Floats, wanted: np.ndarray, gain: np.ndarray) -> tuple[Floats, None]:
        phones = self._embed(inputs[:, _KNOT])
        blend = inputs[:, _BLEND, None]
        if blend.any():
            phones += (self._embed(inputs[:, _OTHER_KNOT]) - phones) * blend
        frames = self._network.run(np.hstack([phones, inputs[:, _COLUMNS:]]))[wanted]
        rows, cepstra = inputs[wanted], frames[:, :CEPSTRA]
        self._sharpener.apply(cepstra, rows[:, _NASAL, None] * self._nasality)
        cepstra[:, 0] += gain * NEPER
        buzzing = rows[:, _VOICED] == _VOICE_ADDED
        cepstra[buzzing] += self._voice_bar
        frames[buzzing, CEPSTRA:-1] = _FRICTION
        np.minimum(frames[:, CEPSTRA:-1], 0, out=frames[:, CEPSTRA:-1])
        frames[:, -1] = np.clip(0.5 + frames[:, -1] / 2 + _FORCE * rows[:, _VOICED], 0, 1)
        return frames, None

    def _embed(self, places: Floats) -> Floats:
        """Return each frame's phone vector, interpolated between two knots."""
        table = self._network.weights["knots"]
        index = places.astype(np.intp)
        below = table[index]
        return np.asarray(below + (table[index + 1] - below) * (places % 1)[:, None])

    def _course(self, spec: PhoneSpec) -> Floats | None:
        """Return a phone's rows, with its parts laid one after another."""
        parts = self._parts(spec)
        rows = np.zeros((STEPS, _COLUMNS), np.float32)
        for part, inside, through in steps_of(parts):
            rows[inside, _KNOT] = self._knots(part, through)
            rows[inside, _OTHER_KNOT] = self._knots(part.mix or part, through)
            rows[inside, _BLEND:] = (
                part.mix.share if part.mix else 0,
                part.share / max(part.span[1] - part.span[0], 0.3),
                part.gain,
                part.nasal,
                _voicing(part, spec.is_final),
            )
        return rows if parts else None

    def _parts(self, spec: PhoneSpec) -> tuple[Part, ...]:
        """Return how to make a phone: by its recipe, as recorded, as the nearest, or plain."""
        count = self._voice.count(spec)
        if count < WELL_RECORDED and spec.recipe and sources(spec.recipe) <= self._recorded.keys():
            return spec.recipe
        if count:
            return (Part(source=spec.name),)
        if spec.is_segment and ipa_segments(spec.ipa):
            nearest = min(self._recorded.values(), key=lambda p: ipa_distance(spec.ipa, p.ipa))
            return (Part(source=nearest.name),)
        return self._parts(self._language.phones[spec.plain]) if spec.plain else ()

    def _knots(self, part: Part, through: np.ndarray) -> np.ndarray:
        """Return places in the network's table for these fractions of the way through a part."""
        phone = self._recorded[part.source]
        places = part.span[0] + through * (part.span[1] - part.span[0])
        edges = np.cumsum([0, *phone.shares])
        return np.asarray(phone.knot + np.interp(places, edges, np.arange(len(edges))) * 0.999)


def _voicing(part: Part, is_final: bool) -> int:
    if part.voiced is None:
        return _VOWEL if is_final else _AS_LEARNED
    if part.voiced:
        return _VOWEL if is_final else _VOICE_ADDED
    return _VOICELESS
