import shutil

import numpy as np
import pytest

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.sound.parametric import backend
from xiangyin_plugins.sound.parametric.voice import EMBEDDED

TEXT = "今天天气很好，我们一块儿去公园散步吧"


def level(speech, start, end):
    samples = speech.samples[round(start * speech.sample_rate) : round(end * speech.sample_rate)]
    return 10 * np.log10(np.mean(samples**2) + 1e-12)


@pytest.mark.parametrize("name", ["mandarin", "lanzhou"])
@pytest.mark.parametrize("sound", ["parametric", "psola", "concat"])
def test_pitch_follows_the_plan(pitch_errors, name, sound):
    errors = pitch_errors(Synthesizer(name, backend=sound), TEXT)
    assert np.median(errors) < 0.15 and np.percentile(errors, 90) < 0.5


def test_pitch_can_be_moved(pitch_errors):
    errors = pitch_errors(Synthesizer(pitch=-9, rate=0.7), TEXT)
    assert np.median(errors) < 0.15 and np.percentile(errors, 90) < 0.5


def test_the_sound_is_clean_steady_and_repeatable(synthesizer):
    speech = synthesizer().speak(TEXT)
    assert speech.sample_rate >= 22_050 and 0.2 < np.abs(speech.samples).max() < 0.85
    assert abs(speech.samples.mean()) < 1e-3
    assert np.array_equal(speech.samples, Synthesizer().speak(TEXT).samples)
    syllables = speech.utterances[0].syllables
    assert np.std([level(speech, s.start, s.end) for s in syllables]) < 4
    assert level(speech, 0, 0.08) < -90
    pauses = [
        level(speech, s.end + 0.07, s.end + s.pause - 0.02) for s in syllables if s.pause > 0.12
    ]
    assert pauses and max(pauses) < -90


def test_blocks_leave_no_seam(synthesizer, monkeypatch):
    whole = synthesizer().speak(TEXT).samples
    monkeypatch.setattr(backend, "_BLOCK", 50)
    assert np.abs(synthesizer().speak(TEXT).samples - whole).max() < 2e-3


def test_the_voice_is_small():
    assert sum(path.stat().st_size for path in EMBEDDED.iterdir()) < 5_000_000


def test_a_damaged_voice_is_named(tmp_path):
    voice = shutil.copytree(EMBEDDED, tmp_path / "voice")
    (voice / "model.npz").write_bytes((voice / "model.npz").read_bytes()[:9999])
    with pytest.raises(InputError, match=r"model\.npz: truncated"):
        Synthesizer(voice=voice).speak("好")
