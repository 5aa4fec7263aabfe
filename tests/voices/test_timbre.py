"""The man's voice, the size of the vocal tract, and choosing a voice by gender."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, cosines
from xiangyin_plugins.sound.parametric.sharpening import colour_of
from xiangyin_plugins.sound.parametric.timbre import scaling
from xiangyin_plugins.toolkit.dsp import speech_level

TEXT = "明天早上我们一起去爬山"


@given(st.floats(0.72, 1.6), st.floats(400, 4000))
def test_scaling_moves_a_formant_by_its_factor(factor, hertz):
    grid = np.arange(100.0, 8000, 5)
    moved = colour_of([(hertz, hertz / 6, 12.0)]) @ scaling(factor) @ cosines(grid)
    assert grid[moved.argmax()] == pytest.approx(factor * hertz, rel=0.03)


def test_scaling_by_one_changes_nothing():
    assert np.allclose(scaling(1), np.eye(CEPSTRA), atol=1e-5)


@pytest.mark.parametrize("vowel", "aɛ")
def test_the_man_has_a_mans_pitch_and_formants(synthesizer, said, vowel):
    assert 90 < synthesizer(voice="male").base_pitch < 150
    woman, man = (said("p", vowel, voice=voice).formants() for voice in ("embedded", "male"))
    assert 0.75 < np.sqrt(np.prod(man) / np.prod(woman)) < 0.92


@pytest.mark.parametrize("size", [0.85, 1.15])
def test_the_tract_moves_the_formants_and_not_the_level(said, synthesizer, size):
    backend = f"parametric:tract={size}"
    usual, resized = (
        said("p", "a").formants(),
        said("p", "a", backend=backend).formants(5800 / size),
    )
    assert resized[1] / usual[1] == pytest.approx(1 / size, rel=0.07)
    levels = [speech_level(synthesizer(backend=b).speak(TEXT).samples) for b in (None, backend)]
    assert levels[1] == pytest.approx(levels[0], abs=1)


@pytest.mark.parametrize("size", ["0", "3", "nan", "small"])
def test_an_impossible_tract_is_refused(size):
    with pytest.raises(InputError, match="tract"):
        Synthesizer(backend=f"parametric:tract={size}").speak("好")


def test_a_derived_voice_is_a_voice_like_any_other(tts, tmp_path, synthesizer, pitch_errors, said):
    child = tmp_path / "child"
    assert tts("voice", "derive", "male", "--tract", 0.7, "--pitch", 16, "-o", child).status == 0
    own = Synthesizer(voice=child)
    assert own.base_pitch == pytest.approx(
        synthesizer(voice="male").base_pitch * 2 ** (16 / 12), 0.01
    )
    assert np.percentile(pitch_errors(own, TEXT), 90) < 0.5
    assert (
        said("p", "a", voice=child).formants()[1] > 1.2 * said("p", "a", voice="male").formants()[1]
    )
    manifest = json.loads((child / "voice.json").read_text("utf-8"))
    assert manifest["licence"] == "CC-BY-SA-4.0" and manifest["speaks"] == ["english"]
    assert Synthesizer(voice=child, backend="psola").speak("好").samples.std() > 0.02


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nobody"], "nobody"),
        (["embedded", "--tract", "2"], "vocal tract"),
        (["embedded", "--pitch", "40"], "--pitch"),
        (["{samples}/trained-voice"], "version 1"),
        (["{samples}/recorded-voice"], "not a trained voice"),
    ],
)
def test_what_cannot_be_derived_leaves_nothing(tts, repository, tmp_path, arguments, cause):
    arguments = [word.format(samples=repository / "tests/formats/version-1") for word in arguments]
    assert tts("voice", "derive", *arguments, "-o", tmp_path / "v").refused(cause)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("own", "attributes", "chosen"),
    [
        ("embedded", 'gender="male"', "male"),
        ("embedded", 'gender="Male" name="Microsoft Kangkang"', "male"),
        ("embedded", 'gender="male" name="yue-tan"', "yue-tan"),
        ("embedded", 'gender="female"', ""),
        ("yue-tan", 'gender="female"', ""),
        ("male", 'gender="male"', ""),
        ("male", 'gender="female"', "embedded"),
    ],
)
def test_ssml_picks_a_voice_by_gender(synthesizer, own, attributes, chosen):
    text = f"<speak><voice {attributes}>你好</voice></speak>"
    (utterance,) = synthesizer(voice=own).analyze(text, format="ssml").utterances
    assert (utterance.voice, utterance.warnings) == (chosen, [])


def test_a_gender_that_no_voice_has_is_named(synthesizer, caplog):
    text = '<speak><voice gender="neutral">你好</voice></speak>'
    (utterance,) = synthesizer().analyze(text, format="ssml").utterances
    assert not utterance.voice and "'neutral'" in caplog.text + "".join(utterance.warnings)


def test_a_glottal_stop_is_closed_only_before_a_pause(synthesizer):
    speech = synthesizer("shanghai").speak("白马。白。")
    joined, alone = (utterance.syllables[0] for utterance in speech.utterances)

    def fall(s):
        end, length = (round(t * speech.sample_rate) for t in (s.end, s.rime_duration))
        rime = speech.samples[end - length : end]
        return 20 * np.log10(rime[: length // 2].std() / rime[-length // 5 :].std())

    assert joined.ipa.endswith("ʔ") and fall(joined) < 8 and fall(alone) > 15
