"""How well each contour would explain each recorded syllable: analysis by synthesis.

A recording's pitch is taken to be the predictor's plan, stretched to the speaker's range, plus what
is the speaker's own: a level, a slope through each phrase, and a height for each recording. Since
the plan has the declination, stress and coarticulation, a contour that fits is free of them.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xiangyin import Break
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.dsp import Ints
from xiangyin_plugins.tools.dialect_tools.tuning.evidence import Evidence
from xiangyin_plugins.tools.dialect_tools.tuning.pitch import Numbers
from xiangyin_plugins.tools.dialect_tools.tuning.planner import FLAT, RANGE, Planner

Mask = NDArray[np.bool_]

LEVEL = RANGE / 4  # planned semitones between two Chao levels
_BENT = (
    "212 213 214 215 312 313 314 323 324 325 412 413 423 424 434 435 523 534 "  # dipping
    "131 231 232 241 242 243 341 342 343 351 352 353 354 451 452 453 454 "  # peaking
    "112 113 114 223 224 225 334 335 445 221 331 332 441 442 443 551 552 553 "  # level at first
    "211 311 411 422 533 355 244"  # level at last
)
CONTOURS = (*"12345", *(a + b for a, b in product("12345", repeat=2)), *_BENT.split())
_FREEDOM, _DIMENSIONS = 4, 2.5  # of Student's t; a syllable's points hold about 2.5 free numbers
_LEAST_NOISE = 0.5  # semitones, for speech that is steadier than a person's
_SHRINK = 2.0  # syllables' worth of belief that a recording is as high as the others
_STRETCHES = 0.3, 2.2


@dataclass(slots=True)
class Scale:
    """From planned to recorded semitones."""

    stretch: float = 1.0
    shift: float = 0.0


class Likeness(NamedTuple):
    correlation: float
    spread: float  # the recordings' deviation over the plan's


class Scores:
    """``loss[token, contour]`` is a negative log likelihood, given the neighbours' contours."""

    def __init__(self, evidence: Evidence, language: Language) -> None:
        tokens = evidence.tokens
        own = [t.syllable.contour for t in tokens] + [t.contour for t in language.tones.values()]
        self._known = sorted(set(own) - {""})
        self.contours = list(dict.fromkeys([*CONTOURS, *self._known]))
        self.index = {contour: n for n, contour in enumerate(self.contours)}
        self._utterances = evidence.utterances
        self.probe(language)
        self._pitch, self._weight = evidence.pitch, evidence.weight
        self.heard = evidence.weight.mean(1)
        self._share = evidence.weight / np.maximum(evidence.weight.sum(1, keepdims=True), 1e-9)
        self._takes = np.array([token.take for token in tokens])
        self._slope = _place_in_phrase(evidence)
        # A word that is said often is one fact about its tones, and not many.
        counts = Counter((token.word, token.place) for token in tokens)
        self.novelty = np.array([counts[t.word, t.place] ** -0.3 for t in tokens])
        self.scale, self.noise = Scale(), 1.0
        self.loss = np.zeros(self._probes.shape[:2])
        self._target, self._context = self._pitch, np.zeros_like(self._pitch)

    def probe(self, language: Language) -> None:
        """Have this language's predictor plan every token with every contour."""
        self.planner = Planner(language, self._utterances)
        self._probes = self.planner.probe(self.contours, self._known)
        self._flat = self._probes[:, self.index[FLAT]]

    def start(self, chosen: Ints) -> None:
        """Guess the scale from the spread of the pitch, which holds however wrong the tones are."""
        planned = self._pick(chosen)
        (mean, spread), (plan_mean, plan_spread) = map(self._moments, (self._pitch, planned))
        stretch = float(np.clip(0.85 * spread / max(plan_spread, 0.6 * LEVEL), *_STRETCHES))
        self.scale = Scale(stretch, mean - stretch * plan_mean)
        self._target = self._pitch - self._find_heights(self._pitch - mean, 4 * _SHRINK)
        self._context = np.zeros_like(planned)
        self.noise = max(0.6 * spread, _LEAST_NOISE)
        self.loss = self._find_loss(self.scale)

    def rescale(self, judge: Callable[[Numbers], float]) -> None:
        """Stretch and shift Chao's levels to where ``judge`` gives the least for the losses.

        The intonation keeps its size meanwhile, so that it has no say in the range of the tones.
        """
        now, tones = self.scale, self._probes - self._flat[:, None]
        left = self._target - now.shift - now.stretch * (self._context + self._flat)
        # A squared error, expanded so that each trial is cheap.
        mean, square = ((self._share * left**power).sum(1)[:, None] for power in (1, 2))
        tone_mean, tone_square, cross = (
            np.einsum("nck,nk->nc", *pair)
            for pair in ((tones, self._share), (tones**2, self._share), (tones, self._share * left))
        )

        def find_loss(stretch: float, shift: float) -> Numbers:
            errors = square - 2 * shift * mean + shift**2
            errors = errors + stretch * (stretch * tone_square - 2 * (cross - shift * tone_mean))
            return self._to_loss(np.maximum(errors, 0))

        trials = (
            (float(stretch), float(levels * stretch * LEVEL))
            for stretch in np.clip(now.stretch * np.geomspace(0.62, 1.4, 8), *_STRETCHES)
            for levels in np.linspace(-1.2, 1.2, 9)
        )
        stretch, shift = min(trials, key=lambda trial: judge(find_loss(*trial)))
        self.scale, self.loss = Scale(stretch, now.shift + shift), find_loss(stretch, shift)

    def update(self, chosen: Ints) -> None:
        """Plan the tokens with these contours, and fit the speaker's own habits to what is left."""
        planned = self.planner.plan([self.contours[n] for n in chosen])[0]
        self._context = planned - self._pick(chosen)
        ones = np.ones_like(planned)
        terms = np.stack([planned, ones, self._flat - self._flat.mean(), self._slope * ones], -1)
        prior = np.diag([20.0, 1e-6, 200.0, 20.0])
        expected = np.array([self.scale.stretch, self.scale.shift, 0, 0])
        heights, trust, fitted = np.zeros((len(planned), 1)), np.ones((len(planned), 1)), expected
        for _ in range(4):  # Robust least squares, by reweighting.
            rows = (terms * (self._weight * trust)[..., None]).reshape(-1, len(prior)).T
            left = rows @ terms.reshape(-1, len(prior)) + prior
            fitted = np.linalg.solve(
                left, rows @ (self._pitch - heights).ravel() + prior @ expected
            )
            residual = self._pitch - terms @ fitted
            heights = self._find_heights(residual, _SHRINK, trust)
            errors = (self._share * (residual - heights) ** 2).sum(1)
            self.noise = max(float(np.sqrt(np.median(errors[self.heard > 0]))), _LEAST_NOISE)
            trust = 1 / (1 + _DIMENSIONS * errors[:, None] / (_FREEDOM * self.noise**2))
        self.scale = Scale(float(np.clip(fitted[0], *_STRETCHES)), float(fitted[1]))
        self._target = self._pitch - heights - terms[..., 2:] @ fitted[2:]
        self.loss = self._find_loss(self.scale)

    def find_distance(self, rows: Mask, first: Ints | int, second: Ints | int) -> float:
        """How far apart two choices of contours sound on these tokens, in Chao levels."""
        apart = (self._pick(first) - self._pick(second))[rows] ** 2
        return float(np.sqrt(np.average(apart, weights=self._weight[rows] + 1e-9))) / LEVEL

    def find_levels(self) -> Numbers:
        """Each token's pitch as Chao levels, without what the plan puts down to its context."""
        low, high = (self._probes[:, self.index[level]] for level in ("11", "55"))
        step = np.maximum((high - low).mean(1, keepdims=True) / 4, LEVEL / 4)
        planned = (self._target - self.scale.shift) / self.scale.stretch - self._context
        return np.asarray(3 + (planned - self._flat) / step)

    def compare(self, chosen: Ints) -> Likeness:
        """The recorded pitch beside the plan, each from the mean of its recording."""
        planned = self.planner.plan([self.contours[n] for n in chosen])[0]
        both = [each - self._find_means(each) for each in (self._pitch, planned)]
        (aa, ab), (_, bb) = np.cov([b.ravel() for b in both], aweights=self._weight.ravel()) + 1e-9
        return Likeness(float(ab / np.sqrt(aa * bb)), float(np.sqrt(aa / bb)))

    def _pick(self, chosen: Ints | int) -> Numbers:
        return np.asarray(self._probes[np.arange(len(self._probes)), chosen])

    def _moments(self, pitch: Numbers) -> tuple[float, float]:
        mean = float(np.average(pitch, weights=self._weight))
        return mean, float(np.sqrt(np.average((pitch - mean) ** 2, weights=self._weight)))

    def _find_means(self, pitch: Numbers) -> Numbers:
        """Each token's recording's mean. Short ones share a mean, since theirs is their tones'."""
        takes = np.where(np.bincount(self._takes)[self._takes] > 3, self._takes + 1, 0)
        sums, counts = (np.bincount(takes, x.sum(1)) for x in (self._weight * pitch, self._weight))
        return np.asarray(sums[takes, None] / counts[takes, None])

    def _find_heights(
        self, residual: Numbers, shrink: float, trust: Numbers | float = 1
    ) -> Numbers:
        """Each token's recording's height, by its other tokens, so that no tone explains itself."""
        weights = (self._weight * trust).mean(1)
        own = weights * (self._share * residual).sum(1)
        sums, counts = (np.bincount(self._takes, x)[self._takes] - x for x in (own, weights))
        return np.asarray((sums / (counts + shrink * np.mean(trust)))[:, None])

    def _find_loss(self, scale: Scale) -> Numbers:
        wanted = self._target - scale.shift - scale.stretch * self._context
        missed = wanted[:, None] - scale.stretch * self._probes
        return self._to_loss(np.einsum("nck,nck,nk->nc", missed, missed, self._share))

    def _to_loss(self, errors: Numbers) -> Numbers:
        errors = errors / self.noise**2
        loss = (_FREEDOM + _DIMENSIONS) / 2 * np.log1p(_DIMENSIONS * errors / _FREEDOM)
        return np.asarray(loss * self.heard[:, None])


def _place_in_phrase(evidence: Evidence) -> Numbers:
    """From 1 to -1 through each intonation phrase; less in a short one, which tones tilt."""
    places: list[float] = []
    for utterance in evidence.utterances:
        for phrase in utterance.groups(Break.INTONATION):
            count = sum(len(word.syllables) for word in phrase)
            places += list(np.linspace(1, -1, count) * np.clip((count - 2) / 6, 0, 1))
    return np.array(places)[:, None]
