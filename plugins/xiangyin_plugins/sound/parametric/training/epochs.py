"""Training examples: the corpus as one stream, each time in a new order and at a new tempo.

Slow recordings are compressed towards the tempo of sentences, vowels more than consonants. Some
are joined with no silence between, so that the network cannot count on one being near.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from xiangyin.plugin import Language
from xiangyin_plugins.sound.parametric.frames import OUTPUTS, controls
from xiangyin_plugins.sound.parametric.training.dataset import LEVEL, PITCH, Dataset
from xiangyin_plugins.sound.parametric.voice import Recorded
from xiangyin_plugins.toolkit.dsp import STEP, Floats

WINDOW = 256  # frames in one example
_RECORDINGS = 1500  # laid out at a time
_FINAL, _INITIAL = 16.0, 9.0  # frames, on average, in sentences
_JOINED = 0.35  # of the recordings
_SEAM = 6  # frames on each side of such a join, which count for less, being unnatural


class Examples(NamedTuple):
    """Windows of ``WINDOW`` frames: the network's inputs, its targets, and each frame's weight."""

    knots: Floats
    controls: Floats
    targets: Floats
    weights: Floats


class Epochs:
    """Draws training examples from a dataset, differently on each pass."""

    def __init__(
        self, dataset: Dataset, phones: Mapping[int, Recorded], language: Language
    ) -> None:
        self._frames, states = dataset.frames, dataset.states
        self._states, phone, token = states, states["phone"], states["token"]
        finals = np.array([spec.is_final for spec in language.phones.values()] + [False])
        self._final, self._silent = finals[phone], phone < 0
        first_knots, shares = np.zeros(len(finals)), np.zeros((len(finals), 8))
        for index, recorded in phones.items():
            first_knots[index] = recorded.knot
            shares[index, : len(recorded.shares)] = recorded.shares
        self._knots = first_knots[phone] + states["state"]
        self._whole = np.bincount(token, states["length"])[token]
        self._usual = shares[phone, states["state"]] * self._whole
        usual = np.where(self._final, _FINAL, _INITIAL)
        means = [
            self._whole[kind].mean() if kind.any() else 1
            for kind in (self._final, ~self._final & ~self._silent)
        ]
        self._tempo = np.minimum(usual / np.where(self._final, *means), 1)
        self._level = self._levels()
        self._edges = np.flatnonzero(np.diff(states["recording"], prepend=-1, append=-1))

    def draw(self, random: np.random.Generator) -> Iterator[Examples]:
        """One pass over the corpus."""
        order = random.permutation(len(self._edges) - 1)
        for some in np.array_split(order, math.ceil(len(order) / _RECORDINGS)):
            yield self._stream(some, random)

    def _levels(self) -> np.ndarray:
        """How much louder each final is than that phone usually is."""
        states = self._states
        totals = np.concatenate([[0], np.cumsum(10 ** (self._frames[:, LEVEL].astype(float) / 10))])
        power = totals[states["start"] + states["length"]] - totals[states["start"]]
        level = np.bincount(states["token"], power)[states["token"]] / np.maximum(self._whole, 1)
        level = 10 * np.log10(level + 1e-9)
        phone = states["phone"] + 1
        usual = np.bincount(phone, level) / np.maximum(np.bincount(phone), 1)
        return np.where(self._final, level - usual[phone], 0)

    def _stream(self, recordings: np.ndarray, random: np.random.Generator) -> Examples:
        """Lay these recordings end to end at random tempos, and cut them into windows."""
        firsts, ends = self._edges[recordings], self._edges[recordings + 1]
        chosen = np.concatenate([np.arange(*edges) for edges in zip(firsts, ends, strict=True)])
        states, silent = self._states[chosen], self._silent[chosen]
        token = np.cumsum(np.diff(states["token"], prepend=-1) != 0)
        # Each phone gets a random tempo, and its states move part way to their usual shares.
        speed = self._tempo[chosen] ** random.uniform(0.3, 1.3, token[-1] + 1)[token]
        speed *= np.exp(random.normal(0, 0.1, token[-1] + 1))[token]
        evened = random.uniform(0, 1, token[-1] + 1)[token]
        lengths = (evened * self._usual[chosen] + (1 - evened) * states["length"]) * speed
        lengths[silent] = np.maximum(states["length"][silent], 3)
        # At a seam, the silences that close one recording and open the next shrink to nothing.
        closing = np.cumsum(ends - firsts)[:-1] - 1
        seams = closing[random.random(len(closing)) < _JOINED]
        lengths[seams] = lengths[seams + 1] = 1e-6
        # Find the state that each new frame falls in, and how far through it.
        edges = np.cumsum(lengths)
        count = max(int(edges[-1]) // WINDOW, 1) * WINDOW
        times = (np.arange(count) + 0.5) % edges[-1]
        at = np.searchsorted(edges, times)
        through = np.clip(1 - (edges[at] - times) / lengths[at], 0, 0.999)
        rows = self._rows(states["start"][at] + through * states["length"][at] - 0.5)
        weights = np.where(silent[at], 0.3 * (states["length"][at] > 0), 1.0)
        near = edges[seams].astype(int)[:, None] + np.arange(-_SEAM, _SEAM)
        weights[np.clip(near, 0, count - 1)] = 0.1
        seconds = np.where(silent, 0, self._whole[chosen] * STEP)[at]
        inputs = controls(rows[:, PITCH], seconds, self._level[chosen][at], states["neutral"][at])
        knots = np.where(silent[at], 0, self._knots[chosen][at] + through)
        arrays = knots, inputs, rows[:, :OUTPUTS], weights
        return Examples(*(a.astype(np.float32).reshape(-1, WINDOW, *a.shape[1:]) for a in arrays))

    def _rows(self, places: np.ndarray) -> Floats:
        """Return the corpus's frames at fractional places, by linear interpolation."""
        places = np.clip(places, 0, len(self._frames) - 1.001)
        index = places.astype(np.intp)
        below, above = (self._frames[i].astype(np.float32) for i in (index, index + 1))
        return np.asarray(below + (above - below) * (places - index).astype(np.float32)[:, None])
