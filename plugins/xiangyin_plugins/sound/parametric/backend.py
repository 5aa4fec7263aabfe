"""The ``parametric`` backend: plan, network, vocoder."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xiangyin import Utterance
from xiangyin.files import read_manifest
from xiangyin.plugin import Language, pitch_track
from xiangyin_plugins.sound.parametric import inventory as column
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, STACK, controls, cosines, warped_grid
from xiangyin_plugins.sound.parametric.inventory import STEPS, Inventory
from xiangyin_plugins.sound.parametric.vocoder import DELAY, Vocoder
from xiangyin_plugins.sound.parametric.voice import EMBEDDED, load_voice
from xiangyin_plugins.toolkit.dsp import (
    HOP,
    NASALITY,
    RATE,
    STEP,
    VOICE_BAR,
    Floats,
    decibels_at,
    frame_times,
)

_CARE = 1.4  # Each phone is articulated like one this much longer.
_BLOCK = 600  # frames made at a time
_NEPER = np.log(10) / 20  # nepers in a decibel
_FADE = np.array([-4, -9, -18, -40, -120])  # dB in the first frames of a silence
_AFTER = 0.08  # seconds of a closing silence that the network is given
_PITCH_LIMITS = 30, 2000  # Hz
_FRICTION = np.array([-3, -0.7, -0.15, -0.1, -0.1], np.float32)  # log aperiodicity by band
_FORCE = 99  # outweighs the network's voicing wherever the inventory has a say


class _Plan(NamedTuple):
    """What to say, with a row for each frame."""

    rows: Floats  # of the inventory
    controls: Floats
    gain: Floats  # dB
    pitch: NDArray[np.float64]  # Hz


class Parametric:
    """Speaks with a trained voice: its network gives the frames that the vocoder sounds.

    Args:
        sharpness: a factor that deepens the formants, which training flattens.
    """

    sample_rate = RATE
    delay = DELAY  # samples from a pulse's planned time to its start

    def __init__(self, language: Language, sharpness: float = 1.2) -> None:
        voice = load_voice(language.voice)
        self._language, self._voice = language, voice
        self.base_pitch = voice.base_pitch
        self.inventory = Inventory(language, voice.phones)
        self._tones, self._network = language.tones, voice.network
        self._vocoder = Vocoder(voice.base_pitch)
        sharpness = min(max(sharpness, 0.5), 2)
        self._lifter = np.interp(np.arange(CEPSTRA), [1, 5], [1, sharpness]).astype(np.float32)
        grid = warped_grid(2 * CEPSTRA)
        self._nasality, self._voice_bar = _filter(NASALITY), _filter(VOICE_BAR)
        self._envelope = 2 * cosines(grid)
        self._widths = np.gradient(grid).astype(np.float32)

    def render(self, utterance: Utterance) -> Iterator[Floats]:
        plan = self._plan(utterance)
        count = len(plan.pitch)
        cycles = np.concatenate([[0], np.cumsum(plan.pitch * STEP)])
        ringing = np.zeros(self._vocoder.tail, np.float32)
        remaining = round(utterance.duration * RATE)
        for first in range(0, count, _BLOCK):
            end = min(first + _BLOCK, count)
            frames = self._frames(plan, first, end)
            pulses = np.arange(np.ceil(cycles[first]), cycles[end])
            places = np.interp(pulses, cycles[first : end + 1], np.arange(end - first + 1))
            periods = RATE / plan.pitch[np.minimum(first + places.astype(np.intp), end - 1)]
            out = np.concatenate([ringing, np.zeros((end - first) * HOP, np.float32)])
            self._vocoder.add_pulses(out, frames, places * HOP, periods)
            self._vocoder.add_noise(out, frames, first)
            out, ringing = np.split(out, [(end - first) * HOP])
            if end == count:
                out = out[:remaining]
                out[-HOP:] *= np.linspace(1, 0, len(out[-HOP:]), dtype=np.float32)
            remaining -= len(out)
            yield out
        if remaining:
            yield np.zeros(remaining, np.float32)

    def faults(self) -> Iterator[str]:
        """For ``tts dialect check``: the phones that the voice cannot say."""
        for name, spec in self._language.phones.items():
            if not spec.plain and not self.inventory.can_voice(name):
                yield (
                    f"{self._language.path}: [{spec.ipa}] cannot be voiced; give "
                    f"{spec.spelling!r} a 'voice' recipe"
                )

    def describe(self) -> dict[str, object]:
        """For ``tts voice info``: the manifest, with a line on the phones."""
        counts = " ".join(f"{phone.name}:{phone.count}" for phone in self._voice.phones.values())
        summary = f"a trained voice; its phones and their counts: {counts}"
        return read_manifest(self._language.voice or EMBEDDED) | {"summary": summary}

    def _plan(self, utterance: Utterance) -> _Plan:
        """Lay the utterance's phones, pitch and energy out on frames."""
        # A stretch is its first inventory row (0 for silence), seconds, dB, and tone's neutrality.
        stretches = [(0, utterance.pause_before, 0.0, False)]
        for s in utterance.syllables:
            neutral = self._tones[s.tone].neutral
            for phone in s.phones:
                stretches.append(
                    (self.inventory.first_row(phone.name), phone.duration, s.energy, neutral)
                )
            if s.pause:
                stretches.append((0, s.pause, 0.0, False))
        table = np.array([*stretches, (0, 1.0, 0.0, False)])
        unheard = max(stretches[-1][1] - _AFTER, 0) if not stretches[-1][0] else 0
        count = math.ceil(round((utterance.duration - unheard) * RATE) / (HOP * STACK)) * STACK
        times, ends = frame_times(count) + 1e-6, table[:, 1].cumsum()
        which = np.searchsorted(ends, times)
        first_rows, seconds, energy, neutral = table[which].T
        elapsed = times - ends[which] + seconds
        rows = self.inventory.rows[(first_rows + elapsed / seconds * STEPS).astype(np.intp)]
        pitch = pitch_track(utterance, times)
        pitch[1:-1] = (pitch[:-2] + 2 * pitch[1:-1] + pitch[2:]) / 4
        # A silence fades from the energy before it; an opening one is silent throughout.
        fade = _FADE[
            np.where(which, np.minimum(elapsed / STEP, len(_FADE) - 1), -1).astype(np.intp)
        ]
        before = table[which - 1, 2]
        gain = np.where(first_rows > 0, energy + rows[:, column.GAIN], fade + before)
        inputs = controls(pitch, seconds * rows[:, column.STRETCH] * _CARE, 0 * pitch, neutral)
        hertz = np.clip(self.base_pitch * 2 ** (pitch / 12), *_PITCH_LIMITS)
        return _Plan(rows, inputs, np.maximum(gain, -120), hertz)

    def _frames(self, plan: _Plan, first: int, end: int) -> Floats:
        """The vocoder's frames from ``first`` to ``end``, and one more at each side."""
        network = self._network
        margin = network.reach + STACK
        low, high = max(first - margin, 0), min(end + margin, len(plan.rows))
        rows = plan.rows[low:high]
        phones = network.embed(rows[:, column.KNOT])
        blend = rows[:, column.BLEND, None]
        if blend.any():
            phones += (network.embed(rows[:, column.OTHER_KNOT]) - phones) * blend
        wanted = np.clip(np.arange(first - 1, end + 1), 0, len(plan.rows) - 1)
        frames = network.run(phones, plan.controls[low:high])[wanted - low]
        rows, cepstra = plan.rows[wanted], frames[:, :CEPSTRA]
        # Sharpening and nasality must not change a frame's power, so it is measured and restored.
        power = np.exp(cepstra @ self._envelope) @ self._widths
        cepstra *= self._lifter
        cepstra += rows[:, column.NASAL, None] * self._nasality
        sharpened = np.exp(cepstra @ self._envelope) @ self._widths
        cepstra[:, 0] += 0.5 * np.log(power / sharpened) + plan.gain[wanted] * _NEPER
        buzzing = rows[:, column.VOICED] == column.VOICE_ADDED
        if buzzing.any():
            cepstra[buzzing] += self._voice_bar
            frames[buzzing, CEPSTRA:-1] = _FRICTION
        np.minimum(frames[:, CEPSTRA:-1], 0, out=frames[:, CEPSTRA:-1])
        frames[:, -1] = np.clip(0.5 + frames[:, -1] / 2 + _FORCE * rows[:, column.VOICED], 0, 1)
        return frames


def _filter(peaks: Sequence[tuple[float, float, float]]) -> Floats:
    """The cepstra that add these peaks to an envelope."""
    grid = warped_grid(2 * CEPSTRA)
    cepstra = 2 * cosines(grid) @ decibels_at(grid, peaks) * _NEPER / len(grid)
    cepstra[0] /= 2
    return np.asarray(cepstra, np.float32)
