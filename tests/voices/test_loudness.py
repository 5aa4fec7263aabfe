import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import Synthesizer
from xiangyin_plugins.toolkit.dsp import HOP, LOUDNESS, RATE, speech_level

TONE = np.sin(2 * np.pi * 200 * np.arange(RATE // 2) / RATE).astype(np.float32)


@given(st.floats(-60, 0), st.integers(0, 50))
def test_the_level_follows_gain_and_ignores_pauses(gain, frames):
    pause = 0.01 * TONE[: frames * HOP]
    samples = np.concatenate([pause, TONE, pause]) * 10 ** (gain / 20)
    assert speech_level(samples) == pytest.approx(gain - 3.01, abs=0.01)


def test_weak_speech_counts_towards_the_level():
    assert speech_level(np.append(TONE, 0.1 * TONE)) == pytest.approx(-5.98, abs=0.01)


@pytest.mark.parametrize("size", [0, 10, RATE])
def test_silence_has_a_level(size):
    assert speech_level(np.zeros(size, np.float32)) == -100


@pytest.mark.parametrize("backend", ["concat", "psola"])
def test_a_recorded_voice_has_the_stated_loudness(recorded_voice, backend):
    own = Synthesizer(voice=recorded_voice, backend=backend)
    texts = "老师在上海读书。", "我们明天去学校。", "孩子们想买苹果。", "这条公路很好走。"
    clips = [own.speak(text).samples for text in texts]
    assert np.mean([speech_level(clip) for clip in clips]) == pytest.approx(LOUDNESS, abs=1.5)
    assert max(np.abs(clip).max() for clip in clips) < 0.95


def test_rendered_syllables_are_as_loud_as_their_voice(synthesizer):
    own, rendered = (
        speech_level(synthesizer(backend=backend).speak("老师在上海读书，我们明天去学校。").samples)
        for backend in ("parametric", "psola")
    )
    assert rendered == pytest.approx(own, abs=1)
