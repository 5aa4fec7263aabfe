"""Files as version 3 of their formats has them. They are never made again."""

from pathlib import Path

import numpy as np
import pytest

from xiangyin import Synthesizer

VOICE = Path(__file__).with_name("version-3") / "trained-voice"


def test_trained_voice_follows_the_pitch(pitch_errors):
    assert np.percentile(pitch_errors(Synthesizer(voice=VOICE), "我们来了"), 90) < 0.5


@pytest.mark.parametrize(
    ("language", "text", "phone", "low", "high"),
    [
        ("mandarin", "他", 1, 600, 1300),
        ("mandarin", "衣", 0, 200, 500),
        ("mandarin", "三", 0, 5000, 11_000),
        ("english", "she", 0, 2500, 6500),
        ("english", "mass", 2, 5000, 11_000),
    ],
)
def test_trained_voice_reads_its_inputs_as_it_learned_them(language, text, phone, low, high):
    """The centre of each sound's spectrum is where it was."""
    speech = Synthesizer(language, voice=VOICE).speak(text)
    (syllable,) = speech.utterances[0].syllables
    start = syllable.start + sum(p.duration for p in syllable.phones[:phone])
    times = start + syllable.phones[phone].duration * np.array([0.3, 0.7])
    samples = speech.samples[slice(*np.rint(times * speech.sample_rate).astype(int))]
    power = np.abs(np.fft.rfft(samples * np.hanning(len(samples)))) ** 2
    assert low < power @ np.fft.rfftfreq(len(samples), 1 / speech.sample_rate) / power.sum() < high
