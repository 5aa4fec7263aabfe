"""How another speaker's envelopes differ from the voice's, so that one network can learn both."""

from typing import NamedTuple

import numpy as np

from xiangyin_plugins.sound.parametric.articulation import FEATURES
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, cosines, warped_grid
from xiangyin_plugins.sound.parametric.timbre import scaling
from xiangyin_plugins.sound.parametric.training.examples import Examples
from xiangyin_plugins.toolkit.dsp import Floats

GRID = warped_grid(96)
"""The frequencies at which envelopes are compared."""

MANNERS = [FEATURES[name] for name in ("closure", "burst", "friction", "breath", "nasal")]
"""The features whose sounds a microphone and a room colour in other ways than they do vowels."""

_FACTORS = np.geomspace(0.74, 1.35, 41)  # between the formants of any two adults
_FORMANTS = 300, 4000  # Hz
_VOWEL = [FEATURES[name] for name in ("height", "backness", "rounding", "apical", "rhotic")]
_WINDOWS = 300
_RIDGE = 20.0  # frames' worth of belief in no effect
_MISSING = 2.0  # nepers below the rest, for a high band that was never recorded


class Likeness(NamedTuple):
    """A speaker's cepstra are about ``the voice's @ matrix + colour + manners @ tints``."""

    factor: float  # on the formants, for the length of the vocal tract
    colour: Floats  # for the glottis and the microphone
    tints: Floats  # a row for each of ``MANNERS``
    heard: Floats  # 1 at each frequency of ``GRID`` that the recordings have, and else 0

    @property
    def matrix(self) -> Floats:
        return scaling(self.factor)

    @property
    def own_tints(self) -> Floats:
        """The tints before the matrix, where the network has to make them."""
        return np.asarray(self.tints @ scaling(1 / self.factor))


SAME = Likeness(
    1.0,
    np.zeros(CEPSTRA, np.float32),
    np.zeros((len(MANNERS), CEPSTRA), np.float32),
    np.ones(len(GRID), np.float32),
)


def fit_likeness(speaker: Examples, voice: Examples) -> Likeness:
    """Compare the speaker's frames with what the voice would do with the same articulation.

    So the two need share no language.
    """
    features, cepstra = _sample(speaker)
    own_features, own_cepstra = _sample(voice)
    expected = _terms(features) @ _regress(_terms(own_features), own_cepstra)
    is_vowel = (features[:, FEATURES["vocalic"]] > 0.9) & (features[:, FEATURES["nasal"]] < 0.3)
    if not is_vowel.any():
        return SAME
    formants = cosines(np.geomspace(*_FORMANTS, CEPSTRA))
    theirs, ours = cepstra[is_vowel] @ formants, expected[is_vowel]

    def misfit(factor: float) -> float:
        errors = theirs - ours @ (scaling(factor) @ formants)
        return float((errors - errors.mean(1, keepdims=True)).var(0).mean())

    factor = float(min(_FACTORS, key=misfit))
    residue = cepstra - expected @ scaling(factor)
    colour = residue[is_vowel].mean(0)
    curve = colour @ cosines(GRID)
    is_missing = (_FORMANTS[1] < GRID) & (curve < np.median(curve) - _MISSING)
    heard = (np.cumsum(is_missing) == 0).astype(np.float32)
    return Likeness(factor, colour, _regress(features[:, MANNERS], residue - colour), heard)


def _sample(examples: Examples) -> tuple[Floats, Floats]:
    """The articulatory features and the cepstra of some frames of speech."""
    frames = examples.distorted(_WINDOWS, np.random.default_rng(0))
    return frames.inputs[frames.weights > 0, : len(FEATURES)], frames.cepstra[frames.weights > 0]


def _terms(features: Floats) -> Floats:
    """The features, the products of those of a vowel, and a constant."""
    vowel = features[:, _VOWEL]
    products = (vowel[:, :, None] * vowel[:, None]).reshape(len(vowel), -1)
    return np.hstack([features, products, np.ones_like(vowel[:, :1])])


def _regress(terms: Floats, targets: Floats) -> Floats:
    gram = terms.T @ terms + _RIDGE * np.eye(terms.shape[1])
    return np.asarray(np.linalg.solve(gram, terms.T @ targets), np.float32)
