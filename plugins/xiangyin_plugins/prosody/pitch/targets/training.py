"""Fits the model by ridge regression, which needs only numpy and has no random start.

Each estimate is drawn towards a prior: a target towards its Chao contour, and a language's weights
towards those that all share. So a few recordings change a little, and many change much.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xiangyin import Break, Syllable
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.citation import learn_forms
from xiangyin_plugins.prosody.pitch.lengths import find_usual
from xiangyin_plugins.prosody.pitch.observations import SPREAD, SYLLABLE, Observed, measure_spread
from xiangyin_plugins.prosody.pitch.targets.context import COLUMNS, Context
from xiangyin_plugins.prosody.pitch.targets.model import (
    ONSET,
    OUTPUTS,
    RIME,
    Melody,
    Model,
)
from xiangyin_plugins.prosody.pitch.targets.regression import Sample, fit_ridge
from xiangyin_plugins.prosody.pitch.targets.terms import TERMS, TONE_TERMS, make_terms
from xiangyin_plugins.prosody.pitch.targets.tones import ToneTargets, name_target
from xiangyin_plugins.toolkit.dsp import Floats, one_blas_thread
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, tone_system, usual_lengths

# The strength of each prior, as a number of syllables.
_TARGET_PRIOR = 8
_PRIORS = np.repeat([30.0, 100.0, 1000.0], [COLUMNS, TONE_TERMS, TERMS - COLUMNS - TONE_TERMS])
_LANGUAGE_PRIOR = 5  # a factor on those, for what one language adds to the shared weights

_USUAL_STEP = 2.0  # semitones between Chao levels, where the recordings cannot tell
_LEAST_STEP = 0.25
_RARE = 0.05  # of the syllables; a rarer contour does not count in measuring the step
_MOST_WIDENING = 2.0  # Beyond this factor, restoring the variance would only amplify errors.
_LONGEST_PAUSE = 0.5  # seconds; a longer one is a hesitation


class _Heard:
    """One language's sentences, as arrays with a row for each syllable."""

    def __init__(self, language: Language, observed: Sequence[Observed]) -> None:
        self.language = language
        self.forms = learn_forms([one for one in observed if one.is_word], language)
        sentences = [one for one in observed if not one.is_word] or observed
        context, usual = Context(language), usual_lengths(language)
        self._contexts = [context.encode(one.utterance, one.utterance.kind) for one in sentences]
        self._syllables = [one.utterance.syllables for one in sentences]
        self._usual = np.concatenate([find_usual(row, language, usual) for row in self._syllables])
        self._sentence = np.repeat(np.arange(len(sentences)), [len(s) for s in self._syllables])
        self._outputs = np.column_stack(
            [
                np.concatenate([one.pitch for one in sentences]),
                np.log(np.concatenate([one.lengths for one in sentences]) / self._usual.clip(1e-3)),
                np.concatenate([one.energy for one in sentences]),
                np.concatenate([one.pause for one in sentences]).clip(0, _LONGEST_PAUSE),
            ]
        )
        # A speaker counts by the root of how much they said, so that none drowns the others.
        speakers = [one.speaker for one in sentences for _ in one.pause]
        counts = Counter(speakers)
        shares = np.array([counts[speaker] ** -0.5 for speaker in speakers])
        self._shares = shares / shares.mean()
        spread = np.average([one.spread for one in sentences for _ in one.pause], 0, self._shares)
        self._spread = max(float(spread), SPREAD)  # A flat reader is no reason to be flat.

    def fit_targets(self, prior: Melody) -> Melody:
        """Return the ``prior`` with each target as it was heard, apart from its contexts."""
        names, which = np.unique(
            [name_target(s) for row in self._syllables for s in row], return_inverse=True
        )
        written = ToneTargets(self.language, prior.step, prior.curves)
        curves = np.array([written.find_curve(name) for name in names])
        terms = np.hstack(
            [np.eye(len(names), dtype=np.float32)[which], np.concatenate(self._contexts)]
        )
        outputs = self._outputs.copy()
        outputs[:, :PITCH_POINTS] -= curves[which]
        start = np.vstack([np.zeros((len(names), OUTPUTS)), prior.weights[:COLUMNS]])
        strengths = np.concatenate([[_TARGET_PRIOR] * len(names), _PRIORS[:COLUMNS]])
        fitted = fit_ridge([Sample(terms, outputs, self._shares, self._sentence)], start, strengths)
        change = fitted[: len(names), :PITCH_POINTS]
        heard = (curves + change).astype(float).round(2).tolist()
        return replace(
            prior,
            tones=tone_system(self.language),
            curves=prior.curves | dict(zip(names.tolist(), heard, strict=True)),
            citation=self.forms or (prior.citation if prior.tones else None),
        )

    def make_sample(self, melody: Melody) -> Sample:
        """Return the terms, and what the weights should add to the melody's targets."""
        targets = ToneTargets(self.language, melody.step, melody.curves)
        curves = [targets.find(row) for row in self._syllables]
        terms = list(map(make_terms, self._syllables, self._contexts, curves))
        outputs = self._outputs.copy()
        outputs[:, :PITCH_POINTS] -= np.concatenate(curves)
        return Sample(np.concatenate(terms), outputs, self._shares, self._sentence)

    def calibrate(self, melody: Melody) -> tuple[float, float, float]:
        """Return the melody's ``step``, and what ``_restore`` must give back.

        That is a factor on the pitch for the speakers' variance, and a log factor on the lengths
        for the usual tempo.
        """
        outputs = self.make_sample(melody).terms @ melody.weights
        syllables = [s for row in self._syllables for s in row]
        pitch = ToneTargets(self.language, melody.step, melody.curves).find(syllables)
        pitch += outputs[:, :PITCH_POINTS]
        spread = measure_spread(np.split(pitch, np.flatnonzero(np.diff(self._sentence)) + 1))
        widening = min(self._spread / max(spread, 0.1), _MOST_WIDENING)
        seconds = self._usual * np.exp(outputs[:, [ONSET, RIME]])
        slowing = np.log(SYLLABLE / seconds.sum(1).mean())
        return self._measure_step(syllables, pitch) or melody.step, widening, float(slowing)

    def _measure_step(self, syllables: Sequence[Syllable], pitch: Floats) -> float:
        """Semitones a Chao level, from the extremes of the tones' means; 0 if they cannot tell."""
        by_contour = defaultdict(list)
        for s, points in zip(syllables, pitch, strict=True):
            if s.contour and not self.language.tone(s.tone).neutral:
                by_contour[s.contour].append(points)
        common = {c: rows for c, rows in by_contour.items() if len(rows) >= _RARE * len(pitch)}
        levels = [int(digit) for contour in common for digit in contour]
        if len(common) < 2 or np.ptp(levels) < 2:
            return 0
        means = [np.mean(rows, 0) for rows in common.values()]
        return max(float(np.ptp(means) / np.ptp(levels)), _LEAST_STEP)


@one_blas_thread()
def train_targets(
    corpora: Sequence[tuple[Language, Sequence[Observed]]], start: Model | None
) -> Model:
    """Learn a melody for each language. The others are ``start``'s, or else learned from all."""
    languages = [_Heard(language, observed) for language, observed in corpora]
    blank = Melody(weights=np.zeros((TERMS, OUTPUTS), np.float32), step=_USUAL_STEP, range=0)
    priors = [start.find_melody(each.language) if start else blank for each in languages]
    melodies = [each.fit_targets(prior) for each, prior in zip(languages, priors, strict=True)]
    samples = [each.make_sample(melody) for each, melody in zip(languages, melodies, strict=True)]
    if start:
        shared = start.shared
    else:
        shared = _fit_shared(languages, samples, blank)
        priors = [shared] * len(languages)
    heard = []
    for each, melody, sample, prior in zip(languages, melodies, samples, priors, strict=True):
        weights = fit_ridge([sample], prior.weights, _LANGUAGE_PRIOR * _PRIORS)
        fitted = replace(melody, weights=weights)
        heard.append(_restore(fitted, *each.calibrate(fitted)))
    renewed = [melody.tones for melody in heard]
    kept = [melody for melody in (start.heard if start else ()) if melody.tones not in renewed]
    return Model(shared, [*heard, *kept])


def _fit_shared(languages: Sequence[_Heard], samples: Sequence[Sample], blank: Melody) -> Melody:
    """Fit the melody of the languages that were not heard. Each that was counts the same."""
    size = np.mean([len(sample.terms) for sample in samples])
    even = [one._replace(shares=one.shares * size / len(one.terms)) for one in samples]
    forms = next((each.forms for each in languages if each.forms), None)
    shared = replace(blank, weights=fit_ridge(even, blank.weights, _PRIORS), citation=forms)
    _, widening, slowing = np.mean([each.calibrate(shared) for each in languages], 0).tolist()
    return _restore(shared, shared.step, widening, slowing)


def _restore(melody: Melody, step: float, widening: float, slowing: float) -> Melody:
    """Give back what regression loses: the variance of pitch, and the mean of the lengths."""
    weights = melody.weights.copy()
    weights[: len(Break), [ONSET, RIME]] += slowing  # Every syllable has one of the first input's.
    return replace(
        melody, weights=weights, step=round(step, 3), range=round(4 * step * widening, 1)
    )
