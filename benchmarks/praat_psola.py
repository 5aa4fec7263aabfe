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


class Praat(Joiner):
    """Takes the clips that our backend would, and has Praat stretch each phone evenly."""

    def render(self, utterance: Utterance) -> Iterator[np.ndarray]:
        yield np.zeros(round(utterance.pause_before * self.sample_rate))
        for unit in utterance.units:
            syllables = utterance.syllables[unit.first : unit.first + unit.count]
            for clip, s in zip(self.clips(unit, utterance.syllables), syllables, strict=True):
                yield self._reshaped(clip, s, utterance)
                yield np.zeros(round(s.pause * self.sample_rate))

    def _reshaped(self, clip: Clip, s: Syllable, utterance: Utterance) -> np.ndarray:
        rate = self.sample_rate
        phones = [
            np.concatenate([p.source.samples[p.start : p.end] * p.gain for p in pieces])
            for pieces in clip
        ]
        sound = parselmouth.Sound(np.concatenate(phones), rate)
        source = np.cumsum([0, *map(len, phones)]) / rate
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
