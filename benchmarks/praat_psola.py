"""Our PSOLA beside Praat's, on the same units and the same plan."""

import logging
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import parselmouth
import typer
from intelligibility import measure
from parselmouth.praat import call

from xiangyin import Syllable, Synthesizer, Utterance
from xiangyin.files import read_text
from xiangyin.plugin import Register, hookimpl, pitch_track
from xiangyin_plugins.sound.units.backend import Joiner
from xiangyin_plugins.sound.units.clips import Clip
from xiangyin_plugins.sound.units.cutting import MARGIN


class Praat(Joiner):
    """Takes the clips that our backend would, and has Praat stretch each phone evenly."""

    def render(self, utterance: Utterance) -> Iterator[np.ndarray]:
        yield np.zeros(round(utterance.pause_before * self.sample_rate))
        for unit in utterance.units:
            for step, s in enumerate(utterance.syllables[unit.first : unit.first + unit.count]):
                yield self._reshaped(self.clip(unit, step, utterance.syllables), s, utterance)
                yield np.zeros(round(s.pause * self.sample_rate))

    def _reshaped(self, clip: Clip, s: Syllable, utterance: Utterance) -> np.ndarray:
        rate = self.sample_rate
        edges = np.array([MARGIN, *(phone[-1].end for phone in clip.phones)])
        sound = parselmouth.Sound(clip.samples[MARGIN : edges[-1]] * clip.gain, rate)
        source = (edges - MARGIN) / rate
        target = np.cumsum([0, *(phone.duration for phone in s.phones)])
        work = call(sound, "To Manipulation", 0.01, 90, 600)
        lengths = call("Create DurationTier", "d", 0, source[-1])
        for n, factor in enumerate(np.diff(target) / np.maximum(np.diff(source), 1e-3)):
            for time in (source[n] + 1e-4, source[n + 1] - 1e-4):
                call(lengths, "Add point", time, factor)
        pitch, times = call("Create PitchTier", "p", 0, source[-1]), np.linspace(0, target[-1], 20)
        planned = pitch_track(utterance, times + s.start - utterance.start)
        for time, value in zip(np.interp(times, target, source), planned, strict=True):
            call(pitch, "Add point", time, self.base_pitch * 2 ** (value / 12))
        call([work, lengths], "Replace duration tier")
        call([work, pitch], "Replace pitch tier")
        size = round(s.duration * rate)
        out = np.pad(call(work, "Get resynthesis (overlap-add)").values[0], (0, size))[:size]
        fade = np.minimum(np.minimum(np.arange(size), np.arange(size)[::-1]) / 60, 1)
        return out * fade * 10 ** (s.energy / 20)


class Plugin:
    @hookimpl
    def register_backends(self, register: Register) -> None:
        register("praat", Praat)


def pitch_error(synthesizer: Synthesizer, texts: list[str]) -> float:
    """The median distance in semitones from the plan, by Praat's tracker."""
    errors = []
    for speech in map(synthesizer.speak, texts):
        track = parselmouth.Sound(speech.samples, speech.sample_rate).to_pitch(0.005, 75, 600)
        times, hertz = track.xs(), track.selected_array["frequency"]
        kept = (hertz > 0) & (times < speech.utterances[0].duration)
        heard = 12 * np.log2(hertz[kept] / synthesizer.base_pitch)
        errors += np.abs(heard - pitch_track(speech.utterances[0], times[kept])).tolist()
    return float(np.median(errors))


def main(sentences: Path, voice: Path) -> None:
    logging.disable()
    texts = read_text(sentences).strip().split("\n")
    for backend in ("psola", "praat"):
        synthesizer = Synthesizer(voice=voice, backend=backend, plugins=[Plugin()])
        measure(synthesizer, texts)
        print(f"{backend}: {pitch_error(synthesizer, texts):.2f} semitones from the plan")


if __name__ == "__main__":
    typer.run(main)
