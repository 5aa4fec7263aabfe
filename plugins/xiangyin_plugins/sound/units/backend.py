"""The ``concat`` and ``psola`` backends. Only for ``concat`` are units ever left as recorded."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial

import numpy as np

from xiangyin import InputError, Syllable, Unit, Utterance
from xiangyin.plugin import FRAME, Language, pitch_track
from xiangyin_plugins.sound.units.clips import Clip, level_gain, recorded_clips
from xiangyin_plugins.sound.units.diphones import DiphoneSplicer
from xiangyin_plugins.sound.units.joins import join_strands
from xiangyin_plugins.sound.units.rendering import RenderedClips
from xiangyin_plugins.sound.units.search import SPLICE
from xiangyin_plugins.sound.units.splicing import Splicer
from xiangyin_plugins.sound.units.strands import Placed, Strand, group_strands, place_clip
from xiangyin_plugins.toolkit.dsp import RATE, Floats
from xiangyin_plugins.toolkit.voices import recorded_voice

log = logging.getLogger("xiangyin")

_PITCH_LIMITS = 30, 1200  # Hz
_KEPT = 500  # units, of about 50 kB each


class Joiner:
    """Joins the selected units, either copying each or reshaping it to the plan by PSOLA."""

    sample_rate = RATE
    needs_units = True

    def __init__(self, language: Language) -> None:
        self._language = language
        self._selector = "".join(step.use for step in language.stages["selector"])
        self._voice = recorded_voice(language.voice)
        if self._voice:
            kind = DiphoneSplicer if len(self._voice.segments) else Splicer
            self._splicer = kind(self._voice, language)
            self._recorded = lru_cache(_KEPT)(partial(recorded_clips, self._voice))
            self.base_pitch = self._voice.base_pitch
        else:
            self.base_pitch = self._rendered.base_pitch
            # A blend of languages has a backend of its own, which need not say this again.
            if language.backend == "concat" and not any(":" in name for name in language.phones):
                log.warning(
                    "without a recorded voice, concat and psola sound the same; "
                    "'tts voice build' makes one, for --voice"
                )

    @cached_property
    def _rendered(self) -> RenderedClips:
        """The trained voice; for a recorded one, the embedded voice, which fills its gaps."""
        return RenderedClips(replace(self._language, voice=None) if self._voice else self._language)

    def render(self, utterance: Utterance) -> Iterator[Floats]:
        self._check_units(utterance)
        self._warn_of_gaps(utterance)
        times = (np.arange(int(utterance.duration / FRAME) + 1) + 0.5) * FRAME
        pitch = self.base_pitch * np.exp2(pitch_track(utterance, times) / 12)
        periods = RATE / pitch.clip(*_PITCH_LIMITS)

        def plan(places: np.ndarray) -> np.ndarray:
            return np.asarray(np.interp(places / RATE, times, periods))

        done = 0
        for strands in self._phrases(utterance):
            start, end = max(round(strands[0].start), done), round(strands[-1].end)
            if end > start:
                yield np.pad(join_strands(strands, start, end, plan), (start - done, 0))
                done = end
        if (rest := round(utterance.duration * RATE) - done) > 0:
            yield np.zeros(rest, np.float32)
        if self._voice:
            self._voice.used()

    def clips(self, unit: Unit, syllables: Sequence[Syllable]) -> Sequence[Clip]:
        """The sound of each of a unit's syllables, which are among the utterance's."""
        if self._voice and unit.source != SPLICE:
            return self._recorded(self._voice.row(unit.source), unit.count)
        return [self._make_clip(syllables, unit.first + step) for step in range(unit.count)]

    def _make_clip(self, syllables: Sequence[Syllable], index: int) -> Clip:
        syllable = syllables[index]
        phones = tuple(phone.name for phone in syllable.phones)
        if self._voice and not self._splicer.lacks(phones):
            return self._splicer.clip(phones)
        before = syllables[index - 1] if index and not syllables[index - 1].pause else None
        after = syllables[index + 1] if index + 1 < len(syllables) and not syllable.pause else None
        return self._rendered.clip(before, syllable, after)

    def _check_units(self, utterance: Utterance) -> None:
        covered = [unit.first + step for unit in utterance.units for step in range(unit.count)]
        if covered != list(range(len(utterance.syllables))):
            raise InputError(
                f"selector {self._selector!r}: its units must cover each of the "
                f"{len(utterance.syllables)} syllables once, in order"
            )

    def _warn_of_gaps(self, utterance: Utterance) -> None:
        syllables = utterance.syllables
        spliced = (
            syllables[u.first] for u in utterance.units if self._voice and u.source == SPLICE
        )
        lacking = [
            spec for s in spliced for spec in self._splicer.lacks(tuple(p.name for p in s.phones))
        ]
        for spec in (spec for spec in lacking if not spec.is_segment):
            utterance.warn(
                f"the voice has no {spec.spelling!r} [{spec.ipa}], nor the phones to make it "
                "from; the embedded voice says that syllable"
            )
        if sounds := dict.fromkeys(spec.ipa for spec in lacking if spec.is_segment):
            utterance.warn(
                f"the voice has no [{' '.join(sounds)}]; the embedded voice says those syllables"
            )

    def _phrases(self, utterance: Utterance) -> Iterator[list[Strand]]:
        """Yield the strands from each silence to the next."""
        strands: list[Strand] = []
        now = utterance.pause_before * RATE
        for unit in utterance.units:
            syllables = utterance.syllables[unit.first : unit.first + unit.count]
            clips, placed = self.clips(unit, utterance.syllables), list[Placed]()
            gain = self._find_copy_gain(unit, syllables)
            for step, (clip, s) in enumerate(zip(clips, syllables, strict=True), 1):
                placed += place_clip(clip, s, now, gain)
                now += (s.duration + s.pause) * RATE
                # The pauses inside a copied unit are part of its recording.
                if step == unit.count or (s.pause and gain is None):
                    strands += group_strands(placed) if gain is None else [Strand(placed, True)]
                    placed = []
                    if s.pause:
                        yield strands
                        strands = []
        if strands:
            yield strands

    def _find_copy_gain(self, unit: Unit, syllables: Sequence[Syllable]) -> float | None:
        """Return the one gain for a unit that stays as recorded (section 3.6.2), or else None."""
        if not (self._voice and unit.as_recorded) or unit.source == SPLICE:
            return None
        row = self._voice.row(unit.source)
        energy = sum(s.energy - s.gain for s in syllables) / len(syllables)
        return float(level_gain(self._voice, row, row + unit.count) * 10 ** (energy / 20))
