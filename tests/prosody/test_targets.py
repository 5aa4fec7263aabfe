"""The predictor that works from Chao contours."""

import numpy as np
import pytest

from xiangyin import Synthesizer

TEXT = "今天早上我们在学校门口看见一只小猫，它一直跟着我们走到教室。"


def plan(options="", language="mandarin", text=TEXT):
    return Synthesizer(language, use={"pitch": f"targets:{options}"}).analyze(text).syllables


def test_range_is_the_distance_between_the_levels(running_text):
    for wanted in (6, 12):
        syllables = plan(f"range={wanted}", "cantonese", running_text)
        high, low = (
            np.mean([s.pitch for s in syllables if s.contour == contour])
            for contour in ("55", "22")
        )
        assert (high - low) * 4 / 3 == pytest.approx(wanted, rel=0.15)


def test_tempo_is_a_factor_on_the_speed():
    assert plan("tempo=1.25")[-1].end == pytest.approx(plan()[-1].end / 1.25, rel=0.02)


@pytest.mark.parametrize("option", ["range=-1", "range=90", "tempo=0", "tempo=fast"])
def test_a_bad_option_is_refused(tts, option):
    assert tts("analyze", "你好", f"--use=pitch=targets:{option}").refused(option.split("=")[0])
