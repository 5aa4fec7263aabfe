"""Syllables that a trained voice renders, to serve as units."""

from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from xiangyin import Phone, Syllable, Utterance, Word
from xiangyin.files import embedded_backends
from xiangyin.plugin import Language, make_stage
from xiangyin_plugins.sound.units.clips import CONTEXT, Clip, Piece, Source
from xiangyin_plugins.toolkit.dsp import RATE
from xiangyin_plugins.toolkit.phonology import Segment, ipa_segments, is_voiced, usual_lengths

_PEAK = 30  # samples from a rendered pulse's start to the middle of its energy
_BESIDE = CONTEXT / RATE  # seconds of the sound or the silence at each side
_KEPT = 2500  # clips, of about 40 kB each


class _Request(NamedTuple):
    """A syllable to render. Its neighbours are the names of phones, or empty for silence."""

    before: str
    phones: tuple[str, ...]
    after: str
    tone: int  # only whether it is neutral matters


class RenderedClips:
    """Clips from a trained voice.

    A syllable is rendered at a level pitch, between sounds of the same kinds as its neighbours. So
    it joins smoothly, and can still be used again.
    """

    def __init__(self, language: Language) -> None:
        self._language = language
        self._backend = make_stage("backend", embedded_backends()[0], language)
        self._lengths = usual_lengths(language)
        self.base_pitch = self._backend.base_pitch
        self._endings, self._onsets = _stand_ins(language, -1), _stand_ins(language, 0)
        self._neutral = next((n for n, tone in language.tones.items() if tone.neutral), 0)
        self._cached = lru_cache(_KEPT)(self._render)

    def clip(self, before: Syllable | None, syllable: Syllable, after: Syllable | None) -> Clip:
        """The clip for a syllable. ``before`` and ``after`` are None where there is a pause."""
        return self._cached(
            _Request(
                self._endings.get(before.phones[-1].name, "") if before else "",
                tuple(phone.name for phone in syllable.phones),
                self._onsets.get(after.phones[0].name, "") if after else "",
                self._neutral if self._language.tone(syllable.tone).neutral else 0,
            )
        )

    def _render(self, request: _Request) -> Clip:
        before, phones, after, tone = request
        lengths = [round(self._lengths[name], 2) for name in phones]
        rows = [[Phone(before, _BESIDE)], [*map(Phone, phones, lengths)], [Phone(after, _BESIDE)]]
        syllables = [Syllable("", tone=tone, pitch=[0.0], phones=r) for r in rows if r[0].name]
        syllables[-1].pause = 0 if after else _BESIDE
        utterance = Utterance(
            text="", words=[Word(syllables)], pause_before=0 if before else _BESIDE
        )
        sound = np.concatenate(list(self._backend.render(utterance)))
        edges = accumulate((round(length * RATE) for length in lengths), initial=CONTEXT)
        period = RATE / self.base_pitch
        pulses = np.arange(len(sound) / period) * period + self._backend.delay + _PEAK
        marks: list[np.ndarray] = []
        source, clip = Source(sound, marks), []
        for name, (start, end) in zip(phones, pairwise(edges), strict=True):
            clip.append([Piece(source, start, end, is_voiced(self._language.phones[name]))])
            if clip[-1][0].voiced:
                marks.append(np.rint(pulses[(pulses >= start) & (pulses < end)]).astype(np.intp))
        return clip


def _stand_ins(language: Language, edge: int) -> dict[str, str]:
    """For each phone, the first of the language's whose first (0) or last (-1) sound is alike."""
    firsts: dict[tuple[object, ...], str] = {}
    return {
        name: firsts.setdefault(_kind(segments[edge]), name)
        for name, spec in language.phones.items()
        if (segments := ipa_segments(spec.ipa)) and (spec.is_final or spec.is_segment or edge == 0)
    }


def _kind(segment: Segment) -> tuple[object, ...]:
    if segment.is_vocalic:
        return segment.height > 0.6, segment.backness > 0.6
    return segment.manner.replace("affricate", "stop"), segment.voiced
