"""The network's inputs for each frame of a corpus, measured to be like those of synthesis."""

import numpy as np

from xiangyin_plugins.sound.parametric.articulation import FEATURES, STEPS, phone_course, posture
from xiangyin_plugins.sound.parametric.frames import controls, fades, smoothed
from xiangyin_plugins.sound.parametric.training.dataset import Dataset
from xiangyin_plugins.toolkit.dsp import STEP, Floats, Ints
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS

_ENOUGH_MEDIAL = 15  # states of a phone, for its shares to be measured on medial ones alone
_FAST_FINAL, _SLOW_FINAL = 13, 26  # frames
_GLIDE = 1.5  # frames at each end of a rime that have no pitch point, as in ``pitch_track``
_UNRELEASED = 6  # frames of a pause that are taken as the closure of a stop before it


class Labels:
    """What is said in a dataset, mostly as arrays with a value for each frame.

    Attributes:
        phone: the phone's index in the language, or -1 for silence.
        token, syllable: the running numbers of the phone and the syllable.
        through: how far the phone has come, from 0 to 1, by the aligner's states.
        advance: how far it moves in this frame.
        evening: the factor on the frame's length that would make its phone move evenly.
        is_final: whether the phone is a final or a vowel.
        is_medial: whether it has no silence beside it.
        mean_final: the mean length of a final, in frames.
        courses: the course of each phone, with that of silence last.
        controls: as ``frames.controls`` gives them.
        level, fade: the dB that synthesis adds to the network's sound, for energy and in pauses.
    """

    def __init__(self, dataset: Dataset) -> None:
        states, specs = dataset.states, dataset.language.phones.values()
        state = np.repeat(np.arange(len(states)), states["length"])
        self.phone, self.token = states["phone"][state], states["token"][state]
        self.syllable = states["syllable"][state]
        self.is_medial = states["medial"][state]
        self.is_final = np.array([*(spec.is_final for spec in specs), False])[self.phone]
        silence = np.tile(posture(silence=1), (STEPS, 1))
        self.mean_final = self.is_final.sum() / len(np.unique(self.token[self.is_final]))
        haste = float(np.interp(self.mean_final, (_FAST_FINAL, _SLOW_FINAL), (1, 0)))
        courses = [phone_course(dataset.language, spec, haste) for spec in specs]
        self.courses = np.array([silence if c is None else c for c in (*courses, None)])
        self._lengths = np.bincount(self.token)
        starts, shares = _state_shares(states)
        elapsed = np.arange(len(state)) - (np.cumsum(states["length"]) - states["length"])[state]
        self.advance = (shares / np.maximum(states["length"], 1))[state]
        self.through = starts[state] + (elapsed + 0.5) * self.advance
        self.evening = np.where(self.phone < 0, 1, self.advance * self._lengths[self.token])
        self._voicing = self._token_means(dataset.frames["voiced"])[self.token]
        level = self._levels(dataset.frames["level"].astype(np.float32))
        self.level, self.fade = smoothed(level), fades(self.phone < 0)
        seconds = np.where(self.phone < 0, 0, self._lengths[self.token] * STEP)
        pitch = self._stylised(dataset.frames["pitch"].astype(np.float32))
        self.controls = controls(pitch, seconds, level, states["role"][state], self.syllable)
        self._close_final_stops()

    def articulation(self, frames: Ints, offsets: np.ndarray | float = 0.0) -> Floats:
        """The features at these frames, ``offsets`` (from -0.5 to 0.5) from their middles.

        Voicing is as measured. So creak and devoicing are learned as sounds of their own, and a
        voiced sound that is asked for comes out clear.
        """
        through = self.through[frames] + offsets * self.advance[frames]
        steps = np.clip(through * STEPS, 0, STEPS - 1).astype(np.intp)
        rows = self.courses[self.phone[frames], steps]
        voiced, measured = rows[..., FEATURES["voiced"]], self._voicing[frames]
        is_added = (measured == 1) & (self.phone[frames] >= 0) & ~self.is_final[frames]
        rows[..., FEATURES["voiced"]] = np.where(is_added, 1, voiced * measured)
        return np.asarray(rows)

    def _token_means(self, values: np.ndarray) -> np.ndarray:
        return np.asarray(np.bincount(self.token, values) / np.maximum(self._lengths, 1))

    def _levels(self, decibels: Floats) -> np.ndarray:
        """How much louder each syllable's final is than usual. A pause keeps the last level."""
        level = 10 * np.log10(self._token_means(10 ** (decibels / 10)) + 1e-9)[self.token]
        phone = self.phone + 1
        level -= (np.bincount(phone, level) / np.maximum(np.bincount(phone), 1))[phone]
        by_syllable = np.zeros(self.syllable[-1] + 1)
        by_syllable[self.syllable[self.is_final]] = level[self.is_final]
        return np.asarray(by_syllable[np.maximum.accumulate(self.syllable * (self.phone >= 0))])

    def _stylised(self, pitch: Floats) -> np.ndarray:
        """The pitch as a plan would give it: straight lines through a few points of each rime."""
        vocalic = np.flatnonzero(self.is_final)
        syllables, firsts = np.unique(self.syllable[vocalic], return_index=True)
        starts, ends = vocalic[firsts], np.searchsorted(self.syllable, syllables, "right")
        spans = np.maximum(ends - starts - 2 * _GLIDE, 0)[:, None]
        knots = starts[:, None] + _GLIDE + spans * np.linspace(0, 1, PITCH_POINTS)
        middles = np.arange(len(pitch)) + 0.5
        points = np.interp(knots.ravel(), middles, smoothed(pitch))
        return smoothed(np.interp(middles, knots.ravel(), points))

    def _close_final_stops(self) -> None:
        """Move a stop coda into the pause after it, since the aligner hears it as silence."""
        is_closed = self.courses[:, :, FEATURES["voiced"]] < 0.5
        pauses = np.flatnonzero((self.phone[1:] < 0) & self.is_final[:-1]) + 1
        for pause in pauses[is_closed[self.phone[pauses - 1], -1]]:
            phone, token = self.phone[pause - 1], self.token[pause - 1]
            final = slice(pause - self._lengths[token], pause)
            closure = slice(pause, pause + _UNRELEASED)
            vowel = 1 - is_closed[phone].mean()
            self.through[final] *= vowel
            self.advance[final] *= vowel
            self.advance[closure] = (1 - vowel) / _UNRELEASED
            self.through[closure] = vowel + np.cumsum(self.advance[closure])
            self.phone[closure], self.fade[closure] = phone, 0
            self.controls[closure] = self.controls[pause - 1]


def _state_shares(states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return where in its phone each state usually starts, and its usual share of the phone."""
    starts, shares = np.zeros(len(states)), np.zeros(len(states))
    for phone in np.unique(states["phone"]):
        chosen = states["phone"] == phone
        # Beside a silence, a closure cannot be told from it, and a vowel trails off.
        medial = chosen & states["medial"]
        some = states[medial if medial.sum() >= _ENOUGH_MEDIAL else chosen]
        lengths = some["length"].reshape(-1, some["state"].max() + 1)
        usual = (lengths / lengths.sum(1, keepdims=True)).mean(0)
        shares[chosen] = usual[states["state"][chosen]]
        starts[chosen] = (np.cumsum(usual) - usual)[states["state"][chosen]]
    return starts, shares
