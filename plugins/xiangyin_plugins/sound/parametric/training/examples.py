"""Windows of a corpus to train on, either as recorded or with their timing distorted.

Distortion holds one part of a final and hurries the rest, so that the middle of [ai] becomes a
steady [ɛ], and the start of [an] a nasal vowel. That is how the network meets the vowels of
dialects in a corpus that has none.
"""

from typing import NamedTuple

import numpy as np

from xiangyin_plugins.sound.parametric.articulation import FEATURES, STEPS
from xiangyin_plugins.sound.parametric.frames import NEPER, ONSET
from xiangyin_plugins.sound.parametric.training.analysis import FULL_SCALE
from xiangyin_plugins.sound.parametric.training.dataset import Dataset
from xiangyin_plugins.sound.parametric.training.invention import invented_course
from xiangyin_plugins.sound.parametric.training.labels import Labels
from xiangyin_plugins.sound.parametric.vocoder import pulse_train
from xiangyin_plugins.toolkit.dsp import HOP, Floats, Ints

WINDOW = 128  # frames in one example
_SOURCE = 4 * WINDOW  # frames that a distorted window may draw on
_HELD = 0.3  # of the finals
_HURRIED = 0.06  # a frame's length outside the held part, against that inside
_USUAL_FINAL = 14  # frames in sentences; slower speech is compressed towards this
_FLOWING = 0.8  # of that tempo


class Frames(NamedTuple):
    """Windows of the network's inputs, and what it should give for them."""

    inputs: Floats
    cepstra: Floats  # without the gain that synthesis adds
    voiced: Floats
    weights: Floats
    gain: Floats  # nepers that synthesis adds
    phases: Floats  # of the glottis at each frame's start, in cycles
    cycles: Floats  # of the glottis in each frame


class _Timing(NamedTuple):
    """Where in the corpus each frame of some windows comes from."""

    frames: Ints
    offsets: np.ndarray  # from their middles, -0.5 to 0.5
    phases: np.ndarray
    cycles: np.ndarray


class Examples:
    """Draws windows from one speaker's dataset."""

    def __init__(self, dataset: Dataset, is_lent: bool = False) -> None:
        self.labels = labels = Labels(dataset)
        self._frames, self._is_lent = dataset.frames, is_lent
        self._cepstra, self._voiced = dataset.frames["cepstra"], dataset.frames["voiced"]
        self.base_pitch = dataset.base_pitch
        self._tempo = min(_USUAL_FINAL / labels.mean_final, 1)

    def recorded(self, count: int, random: np.random.Generator) -> tuple[Frames, Floats]:
        """Return ``count`` windows as recorded, and their samples, faded as synthesis would."""
        timing = self._as_recorded(count, random)
        gate = np.exp(self.labels.fade[timing.frames].ravel() * NEPER)
        fine = np.interp((np.arange(gate.size * HOP) + 0.5) / HOP - 0.5, np.arange(gate.size), gate)
        samples = self._frames["samples"][timing.frames].ravel()
        samples = samples * (fine / FULL_SCALE).astype(np.float32)
        return self._gather(*timing), samples.reshape(count, -1)

    def distorted(self, count: int, random: np.random.Generator) -> Frames:
        """Return ``count`` windows whose phones have new lengths and inner timing."""
        return self._gather(*self._retimed(count, random))

    def flowing(self, count: int, random: np.random.Generator) -> Frames:
        """Return ``count`` windows at the tempo of sentences: as recorded, unless that is slow."""
        return self._gather(*self._in_tempo(count, random))

    def invented(self, count: int, random: np.random.Generator) -> Frames:
        """Return ``count`` flowing windows with the recorded melody, but other dialects' phones.

        Nothing says how they should sound, so only the discriminator judges them.
        """
        timing = self._in_tempo(count, random)
        made, labels = self._gather(*timing), self.labels
        for inputs, window in zip(made.inputs, timing.frames, strict=True):
            tokens = labels.token[window]
            for token in np.unique(tokens[labels.phone[window] >= 0]):
                inside = np.flatnonzero(tokens == token)
                first = window[inside[0]]
                rows = invented_course(labels.is_final[first], random)
                rows = labels.courses[labels.phone[first]] if rows is None else rows
                steps = (np.arange(len(inside)) + 0.5) / len(inside) * STEPS
                inputs[inside, : len(FEATURES)] = rows[steps.astype(np.intp)]
        return made._replace(weights=np.zeros_like(made.weights))

    def _in_tempo(self, count: int, random: np.random.Generator) -> _Timing:
        is_slow = self._tempo < _FLOWING
        return (self._retimed if is_slow else self._as_recorded)(count, random)

    def _as_recorded(self, count: int, random: np.random.Generator) -> _Timing:
        frames = self._windows(count, WINDOW, random)
        phases, cycles = (self._frames[name][frames] for name in ("phase", "cycles"))
        return _Timing(frames, np.zeros(frames.shape), phases, cycles)

    def _retimed(self, count: int, random: np.random.Generator) -> _Timing:
        source = self._windows(count, _SOURCE, random)
        lengths = self._new_lengths(source.ravel(), random)
        edges = np.cumsum(lengths)
        times = (edges - lengths)[::_SOURCE, None] + np.arange(WINDOW) + 0.5
        at = np.minimum(np.searchsorted(edges, times), len(edges) - 1)
        offsets = np.clip(0.5 - (edges[at] - times) / lengths[at], -0.5, 0.5)
        frames = source.ravel()[at]
        cycles = self._frames["cycles"][frames]
        return _Timing(frames, offsets, running_phases(cycles), cycles)

    def _windows(self, count: int, size: int, random: np.random.Generator) -> Ints:
        starts = random.integers(len(self._frames), size=(count, 1))
        return np.asarray((starts + np.arange(size)) % len(self._frames))

    def _new_lengths(self, frames: Ints, random: np.random.Generator) -> np.ndarray:
        """Return the length, in frames, to which each of these frames is stretched."""
        labels = self.labels
        token = np.cumsum(np.diff(labels.token[frames], prepend=-1) != 0) - 1

        def by_token(low: float, high: float) -> np.ndarray:
            return np.asarray(random.uniform(low, high, token[-1] + 1)[token])

        is_final = labels.is_final[frames]
        is_outside = np.abs(labels.through[frames] - by_token(0.15, 0.7)) > by_token(0.08, 0.3)
        lengths = labels.evening[frames] ** np.minimum(by_token(0.3, 1.5), 1)
        lengths *= np.where(is_final & is_outside & (by_token(0, 1) < _HELD), _HURRIED, 1)
        lengths *= (np.bincount(token) / np.bincount(token, lengths))[token]
        slowing = self._tempo * np.exp(by_token(-0.2, 0.6))
        return np.asarray(lengths * np.where(is_final, slowing, np.exp(by_token(-0.15, 0.4))))

    def _gather(
        self, frames: Ints, offsets: np.ndarray, phases: np.ndarray, cycles: np.ndarray
    ) -> Frames:
        """Collect the inputs and targets at ``offsets`` from the middles of these frames."""
        labels = self.labels
        articulation, controls = labels.articulation(frames, offsets), labels.controls[frames]
        syllable = labels.syllable[frames]
        controls[..., ONSET] = np.diff(syllable, prepend=syllable[:, :1]) != 0
        beside = np.clip(frames + np.sign(offsets).astype(np.intp), 0, len(self._frames) - 1)
        beside = np.where(labels.phone[beside] < 0, frames, beside)
        cepstra = self._cepstra[frames].astype(np.float32)
        cepstra += (self._cepstra[beside] - cepstra) * np.abs(offsets)[..., None]
        cepstra[..., 0] -= labels.level[frames] * NEPER
        weights = (labels.phone[frames] >= 0).astype(np.float32)
        if self._is_lent:  # The closure of a syllable said alone is only that room's noise.
            is_voiceless = ~labels.is_final[frames] & (articulation[..., FEATURES["voiced"]] < 0.5)
            weights[is_voiceless & ~labels.is_medial[frames]] = 0
        gain = (labels.level[frames] + labels.fade[frames]) * NEPER
        inputs = np.concatenate([articulation, controls], -1)
        arrays = inputs, cepstra, self._voiced[frames], weights, gain, phases, cycles
        return Frames(*(np.asarray(array, np.float32) for array in arrays))


def running_phases(cycles: np.ndarray) -> Floats:
    """The phase at the start of each frame of each window, for a glottis that never skips."""
    return np.asarray((np.cumsum(cycles, -1, np.float64) - cycles) % 1, np.float32)


def glottal_pulses(phases: np.ndarray, cycles: np.ndarray) -> Floats:
    """The glottal pulses of frames that start at these phases and last for these cycles."""
    cycles = np.maximum(cycles, 0.1)  # The silence that pads a recording has none.
    whole = np.arange(1, np.ceil(cycles.max()) + 1)
    places = (whole - phases[:, None]) / cycles[:, None]
    frame, pulse = np.nonzero(places < 1)
    times = (frame + places[frame, pulse]) * HOP
    return pulse_train(times, np.sqrt(HOP / cycles[frame]), len(cycles) + 1)[:-1]
