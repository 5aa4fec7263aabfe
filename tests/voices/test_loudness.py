import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin_plugins.toolkit.dsp import HOP, RATE, speech_level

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
