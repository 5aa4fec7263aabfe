"""How easily each recorded syllable could be taken for another.

Quick speech swallows sounds, and lends them those of their neighbours. In its own sentence nobody
notices, but in a new one it is misheard. So a linear discriminant learns the speaker's initials and
finals from a sample of the voice, and a syllable is in doubt as far as that mistakes it.
"""

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.sound.units.clips import row_gains
from xiangyin_plugins.sound.units.spectra import measure_spectra
from xiangyin_plugins.toolkit.dsp import Floats, Ints, one_blas_thread
from xiangyin_plugins.toolkit.voices import RecordedVoice

_SAMPLE = 30  # rows of each phone
_ONSET = np.array([-1200, -480, 120, 720])  # samples from the final's start
_FINAL = np.array([0.15, 0.4, 0.65, 0.9])  # shares of its length
_INSET = 200  # samples; a frame that is nearer the syllable's start would hear its old neighbour
_RIDGE = 2.0  # dB squared, added to each variance
_CAUTION = 3.0  # Scores are divided by this, since frames are not independent.
_MOST_DOUBT = 5.0

Doubles = NDArray[np.float64]


class Clarity:
    """Judges a row when it is first asked for, so a voice stores nothing for this."""

    @one_blas_thread()
    def __init__(self, voice: RecordedVoice) -> None:
        self._voice, self._gains = voice, row_gains(voice)
        # With clusters, a row's initial and final are only the first phones of its onset and rime.
        self._doubts = np.full(len(voice.syllables), 0 if len(voice.segments) else np.nan, "f2")
        self._parts = [] if len(voice.segments) else [self._learn("initial"), self._learn("final")]

    @one_blas_thread()
    def doubt(self, rows: Ints) -> Floats:
        """Return minus the log of the chance that each row's two phones are heard right."""
        new = np.unique(rows[np.isnan(self._doubts[rows])])
        if len(new):
            total = np.zeros(len(new))
            for name, phones, weights, biases in self._parts:
                scores = self._measure(name, new) @ weights + biases
                own = scores[
                    np.arange(len(new)), phones.searchsorted(self._voice.syllables[name][new])
                ]
                total += np.minimum(np.logaddexp.reduce(scores, 1) - own, _MOST_DOUBT)
            self._doubts[new] = total
        return np.asarray(self._doubts[rows], np.float32)

    def _learn(self, name: str) -> tuple[str, np.ndarray, Doubles, Doubles]:
        """Return the phones in the field ``name``, and the weights and biases that score each."""
        labels = np.array(self._voice.syllables[name])
        phones, groups = np.unique(labels), []
        for phone in phones:
            rows = np.flatnonzero(labels == phone)
            groups.append(self._measure(name, rows[:: -(-len(rows) // _SAMPLE)]))
        means = np.array([group.mean(0) for group in groups])
        spread = np.concatenate([group - mean for group, mean in zip(groups, means, strict=True)])
        covariance = spread.T @ spread / len(spread) + _RIDGE * np.eye(means.shape[1])
        weights = np.linalg.solve(covariance, means.T) / _CAUTION
        return name, phones, weights, -0.5 * (means * weights.T).sum(1)

    def _measure(self, name: str, rows: Ints) -> Doubles:
        records = self._voice.syllables[rows]
        vowel, length = records["vowel"][:, None], records["length"][:, None]
        places = vowel + (length - vowel) * _FINAL
        if name == "initial":
            places = np.maximum(vowel + _ONSET, _INSET)
        places = places + records["start"][:, None]
        spectra = measure_spectra(self._voice.audio, places, self._gains[rows, None])
        return np.asarray(spectra.reshape(len(rows), -1), np.float64)
