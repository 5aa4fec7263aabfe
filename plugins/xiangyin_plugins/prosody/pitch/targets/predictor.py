"""Plans pitch and timing from tone targets: the Chao contours after sandhi."""

from itertools import pairwise
from pathlib import Path

import numpy as np

from xiangyin import InputError, Syllable, Utterance
from xiangyin.files import refusing_damage
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.citation import Citation
from xiangyin_plugins.prosody.pitch.lengths import find_usual, share_seconds
from xiangyin_plugins.prosody.pitch.pauses import settle_pause
from xiangyin_plugins.prosody.pitch.targets.context import Context
from xiangyin_plugins.prosody.pitch.targets.larynx import join_rimes, squeeze_pitch
from xiangyin_plugins.prosody.pitch.targets.model import (
    ENERGY,
    ONSET,
    PAUSE,
    RIME,
    SHIPPED,
    read_model,
    read_shipped,
)
from xiangyin_plugins.prosody.pitch.targets.terms import make_terms
from xiangyin_plugins.prosody.pitch.targets.tones import ToneTargets
from xiangyin_plugins.toolkit.dsp import one_blas_thread
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, usual_lengths

LIMITS = {"range": (0, 24), "tempo": (0.25, 4), "rhythm": (0, 2), "care": (0, 10)}
_FARTHEST = 1.2  # of the log factor on a length


class Targets:
    """Bends each syllable's target by its context, in a speaker's range and tempo.

    Args:
        range: semitones between Chao's levels 1 and 5 in running speech; by default the model's.
        tempo: a factor on the speed.
        rhythm: 1 takes lengths and energy as learned, and 0 evens them out.
        care: how far tones move towards their citation forms.
    """

    def __init__(
        self,
        language: Language,
        model: Path = SHIPPED,
        range: float | None = None,
        tempo: float = 1.0,
        rhythm: float = 1.0,
        care: float = 1.0,
    ) -> None:
        stored = read_shipped() if model == SHIPPED else read_model(model)
        melody = stored.find_melody(language)
        range = melody.range if range is None else range
        _check_options(range=range, tempo=tempo, rhythm=rhythm, care=care)
        self._language, self._usual = language, usual_lengths(language)
        self._context = Context(language)
        self._targets = ToneTargets(language, melody.step, melody.curves)
        self._weights = melody.weights.copy()
        self._weights[:, [ONSET, RIME, ENERGY]] *= rhythm
        self._range, self._fitted_range = range, 4 * melody.step
        self._tempo, self._citation = tempo, None
        if forms := melody.citation or stored.shared.citation:
            is_own = melody is not stored.shared and bool(melody.citation)
            with refusing_damage(model):
                self._citation = Citation(forms, language, is_own, care)

    def predict(self, utterance: Utterance) -> None:
        syllables = utterance.syllables
        targets = self._targets.find(syllables)
        with one_blas_thread():
            outputs = (
                make_terms(syllables, self._context.encode(utterance), targets) @ self._weights
            )
        self._set_timing(syllables, outputs)
        pitch = targets + outputs[:, :PITCH_POINTS]
        if self._citation:
            pitch = self._citation.shape(syllables, pitch)
        pitch = squeeze_pitch(pitch / self._fitted_range)
        gaps = [
            s.pause + sum([p.duration for p in after.onset]) for s, after in pairwise(syllables)
        ]
        join_rimes(pitch, np.array(gaps))
        for s, points in zip(syllables, (self._range * pitch).tolist(), strict=True):
            s.pitch, s.pause = points, s.pause / self._tempo
            for phone in s.phones:
                phone.duration /= self._tempo

    def _set_timing(self, syllables: list[Syllable], outputs: np.ndarray) -> None:
        """Set lengths, energy and pauses, at the model's own tempo."""
        factors = np.exp(outputs[:, ONSET : RIME + 1].clip(-_FARTHEST, _FARTHEST))
        lengths = factors * find_usual(syllables, self._language, self._usual)
        columns = lengths.tolist(), outputs[:, ENERGY].tolist(), outputs[:, PAUSE].tolist()
        for s, (onset, rime), energy, pause in zip(syllables, *columns, strict=True):
            share_seconds(s.onset, onset, self._usual)
            share_seconds(s.rime, rime, self._usual)
            s.energy, s.pause = energy, settle_pause(s, pause, self._language)
        if self._citation:
            self._citation.slow(syllables)


def _check_options(**options: object) -> None:
    for name, value in options.items():
        least, most = LIMITS[name]
        if not (isinstance(value, int | float) and least <= value <= most):
            raise InputError(f"targets: the option {name!r} must be from {least} to {most}")
