import numpy as np
import pytest

from xiangyin import Synthesizer


class Said:
    """One syllable of a made-up dialect, spoken on a level pitch between two others."""

    def __init__(self, folder, initial, final, extra="", **options):
        language = folder / "made-up.yaml"
        language.write_text(
            f"extends: mandarin\ninitials: {{m: {initial}}}\nfinals: {{ao: {final}}}\n{extra}",
            encoding="utf-8",
        )
        synthesizer = Synthesizer(language, **options)
        analysis = synthesizer.analyze("我们说他#0猫#0大的时候#4")
        for syllable in analysis.syllables:
            syllable.pitch, syllable.energy = [0.0], 0.0
        self.speech = synthesizer.speak(analysis)
        self.syllable = self.speech.utterances[0].syllables[4]

    def samples(self, phone, start=0.25, end=0.75):
        """A stretch of the initial (0) or the final (1), between fractions of its length."""
        phones = self.syllable.phones
        times = self.syllable.start + phone * phones[0].duration
        times += phones[phone].duration * np.array([start, end])
        first, last = np.rint(times * self.speech.sample_rate).astype(int)
        return self.speech.samples[first:last]

    def level(self, phone, start=0.25, end=0.75, low=0, high=12_000):
        samples = self.samples(phone, start, end)
        power = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), 8192)) ** 2 / len(samples)
        hertz = np.fft.rfftfreq(8192, 1 / self.speech.sample_rate)
        return 10 * np.log10(power[(hertz >= low) & (hertz < high)].sum() + 1e-9)

    def formants(self, ceiling=5800):
        """Praat's first two formants in the middle of the final."""
        parselmouth = pytest.importorskip("parselmouth")
        sound = parselmouth.Sound(self.speech.samples, self.speech.sample_rate)
        track = sound.to_formant_burg(0.005, 5, ceiling)
        times = self.syllable.end - self.syllable.phones[1].duration * np.linspace(0.35, 0.65, 7)
        return [np.median([track.get_value_at_time(n, time) for time in times]) for n in (1, 2)]


@pytest.fixture
def said(tmp_path):
    """Speak a syllable from its two phones, each as a language file would give it."""
    return lambda *phones, **options: Said(tmp_path, *phones, **options)
