"""A syllable that a voice lacks, spliced from its other syllables' phones, or by their recipes."""

from functools import lru_cache

import numpy as np

from xiangyin.plugin import Language, Part, PhoneSpec
from xiangyin_plugins.sound.units.clips import Clip, Piece, Source, recorded_clips
from xiangyin_plugins.toolkit.dsp import NASALITY, RATE, VOICE_BAR, filtered
from xiangyin_plugins.toolkit.voices import RecordedVoice, phone_id

_HUM = 0.03  # the gain on a vowel that is filtered down to a voice bar
_SETTLED = 480  # samples into that vowel, from where it is used


class Splicer:
    """Makes clips for syllables that a voice lacks; ``clip`` takes the phones' names."""

    def __init__(self, voice: RecordedVoice, language: Language) -> None:
        self._voice, self._language = voice, language
        rows = voice.syllables
        used = {*np.unique(rows["initial"]).tolist(), *np.unique(rows["final"]).tolist()} - {-1}
        self._by_id = {voice.phones[index]: index for index in sorted(used)}
        self._by_name = {key.split(" ")[0]: index for key, index in self._by_id.items()}
        self._vowels = np.array([key.split(" ")[-1][:1] for key in voice.phones])
        self.clip = lru_cache(300)(self._splice)

    def lacks(self, names: tuple[str, ...]) -> list[PhoneSpec]:
        """The phones that the voice neither has nor can make by their recipes."""
        specs = (self._language.phones[name] for name in names)
        return [spec for spec in specs if not self._parts(spec)]

    def _splice(self, names: tuple[str, ...]) -> Clip:
        specs = [self._language.phones[name] for name in names]
        return [
            [piece for part in self._parts(spec) for piece in self._cut(part, specs)]
            for spec in specs
        ]

    def _parts(self, spec: PhoneSpec) -> tuple[Part, ...]:
        """Return how to make a phone: as recorded, by its recipe, or without its erhua."""
        if phone_id(spec) in self._by_id:
            return (Part(source=spec.name),)
        if spec.recipe and all(part.source in self._by_name for part in spec.recipe):
            return spec.recipe
        return self._parts(self._language.phones[spec.plain]) if spec.plain else ()

    def _cut(self, part: Part, specs: list[PhoneSpec]) -> list[Piece]:
        """Cut one part of a recipe from the best donor."""
        phone = self._by_name[part.source]
        row = self._donor(phone, specs)
        (clip,) = recorded_clips(self._voice, row)
        pieces = clip[-1 if self._voice.syllables["final"][row] == phone else 0]
        first = pieces[0]
        samples, marks = first.source.samples, first.source.marks
        if part.nasal:
            samples = filtered(samples, NASALITY, part.nasal)
        start, end = (
            round(first.start + edge * (pieces[-1].end - first.start)) for edge in part.span
        )
        if part.span != (0, 1) or part.voiced is not None:
            is_voiced = first.voiced if part.voiced is None else part.voiced
            pieces = [
                first._replace(start=start, end=max(end, start + 1), voiced=is_voiced, share=1)
            ]
        if part.voiced is False:
            marks = []
        elif part.voiced and not first.voiced:
            # The vowel that follows lends its voicing and its marks.
            shift = clip[-1][0].start + _SETTLED - start
            hum = filtered(np.roll(samples, -shift), VOICE_BAR, 1.0, keep_level=False)
            samples, marks = samples + _HUM * hum, [own - shift for own in marks]
        source, gain = Source(samples, marks), first.gain * 10 ** (part.gain / 20)
        return [p._replace(source=source, gain=gain, share=p.share * part.share) for p in pieces]

    def _donor(self, phone: int, specs: list[PhoneSpec]) -> int:
        """Return the row to take a phone from.

        The best is smooth, level, of middling length and pitch, and has the phone beside a sound
        like the one in ``specs``.
        """
        rows = self._voice.syllables
        found = np.flatnonzero((rows["initial"] == phone) | (rows["final"] == phone))
        donors = rows[found]
        if donors["final"][0] == phone:
            initial = self._by_id.get(phone_id(specs[0]), -1) if len(specs) > 1 else -1
            unlike = donors["initial"] != initial
            # A wrong initial costs more if it is voiced.
            unlike = unlike + 0.7 * (unlike & (donors["voicing"] < donors["vowel"]))
        else:
            unlike = self._vowels[donors["final"]] != specs[-1].ipa[:1]
        lengths = donors["length"] / RATE
        cost = (
            4 * donors["rough"]
            + 2 * unlike
            + donors["oddness"]
            + np.abs(donors["pitch"]).sum(1) / 3
            + np.abs(np.log(lengths / np.median(lengths)))
        )
        return int(found[cost.argmin()])
