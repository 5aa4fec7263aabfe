"""Lanzhou's own sounds, measured in the audio. benchmarks/segments.py prints the same measures."""

import importlib.util

import numpy as np
import pytest

pytest.importorskip("parselmouth")


@pytest.fixture(scope="module")
def segments(repository):
    spec = importlib.util.spec_from_file_location("segments", repository / "benchmarks/segments.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.mark.parametrize("char", "猪出")
def test_pf_is_a_closure_and_then_flat_friction(segments, char):
    own, retroflex, plain = (
        segments.consonant(*pair)
        for pair in (("lanzhou", char), ("mandarin", char), ("lanzhou", "夫"))
    )
    assert own["closure"] < own["friction"] - 15
    assert own["closure"] < plain["closure"] - 10
    assert own["friction"] < retroflex["friction"] - 6
    assert abs(own["sibilance"] - plain["sibilance"]) < 6


def test_aspiration_lengthens_pf(segments):
    assert (
        segments.consonant("lanzhou", "出")["ms"] > 1.3 * segments.consonant("lanzhou", "猪")["ms"]
    )


def test_v_is_voiced_friction(segments):
    own, glide, plain = (
        segments.consonant(*pair)
        for pair in (("lanzhou", "挖"), ("mandarin", "挖"), ("lanzhou", "发"))
    )
    assert own["voiced"] > 0.8 > 0.5 > plain["voiced"]
    assert own["hiss"] > glide["hiss"] + 15


@pytest.mark.parametrize("char", "该高")
def test_monophthongs_do_not_glide(segments, char):
    assert (
        segments.vowel("lanzhou", char)["glide"] < 0.5 * segments.vowel("mandarin", char)["glide"]
    )


def test_an_is_a_nasal_vowel(segments):
    own, closed, oral = (
        segments.vowel(*pair) for pair in (("lanzhou", "单"), ("mandarin", "单"), ("lanzhou", "呆"))
    )
    assert own["late openness"] > closed["late openness"] + 5  # The mouth does not close.
    assert own["nasality"] > oral["nasality"] + 10


def test_the_four_tones_have_their_shapes(segments):
    falling, steep, level, rising = (segments.tone("lanzhou", char) for char in "妈麻马骂")
    assert steep[0] - steep[-1] > 1.4 * (falling[0] - falling[-1]) > 3
    assert (
        np.ptp(level) < 0.75
        and rising[-1] - rising[0] > 2
        and rising[0] + 1.5 < level[0] < falling[0] - 1.5
    )
