"""The shipped voices are whole: their sounds measure right, and a recogniser understands them."""

import shutil

import numpy as np
import pytest

from xiangyin import Synthesizer
from xiangyin.files import installed_voices, load_model, read_terms, save_model
from xiangyin_plugins.sound.parametric.voice import EMBEDDED, FORMAT, VERSION
from xiangyin_plugins.toolkit.dsp import LOUDNESS, speech_level

VOICES = ["embedded", "male", "yue-tan"]
# Yue Tan recorded only words, and within a sentence her voice is noisier than they are.
NOISY = pytest.mark.xfail(
    strict=True, reason="known failure: too much noise in closures and vowels"
)
CLEAN_VOICES = ["embedded", "male", pytest.param("yue-tan", marks=NOISY)]
SENTENCES = [
    "这条河的水比去年干净多了。",
    "请在星期五以前把报告交给经理。",
    "他从小就喜欢研究天上的星星。",
    "附近新开了一家卖面条的饭馆。",
    "飞机因为大雾推迟了两个小时。",
]


def test_they_are_small_and_say_that_their_source_is_synthetic():
    folders = [EMBEDDED, *(installed_voices()[name] for name in VOICES[1:])]
    assert sum(path.stat().st_size for folder in folders for path in folder.iterdir()) < 10_000_000
    assert all("Synthetic" in read_terms(folder).credit for folder in folders)


def test_the_second_is_picked_by_name(tts, synthesizer):
    assert (
        "yue-tan" in tts("voice", "list").out and "Yue Tan" in tts("voice", "info", "yue-tan").out
    )
    own = synthesizer(voice="yue-tan")
    assert own.base_pitch > synthesizer().base_pitch + 30
    marked = synthesizer().speak('<speak><voice name="yue-tan">你好</voice></speak>', format="ssml")
    assert np.array_equal(marked.samples, own.speak("你好").samples)


def test_a_users_voice_of_the_same_name_comes_first(tmp_path, monkeypatch, synthesizer):
    shutil.copytree(EMBEDDED, tmp_path / "yue-tan")
    with monkeypatch.context() as patch:
        patch.setenv("XIANGYIN_VOICES", str(tmp_path))
        assert Synthesizer(voice="yue-tan").base_pitch == synthesizer().base_pitch
    monkeypatch.chdir(tmp_path)
    assert Synthesizer(voice="yue-tan").base_pitch == synthesizer().base_pitch


@pytest.mark.parametrize("voice", VOICES)
def test_pitch_and_loudness_are_right(synthesizer, pitch_errors, voice):
    own = synthesizer(voice=voice)
    assert np.percentile(pitch_errors(own, SENTENCES[0]), 90) < 0.5
    samples = own.speak("".join(SENTENCES)).samples
    assert 0.04 < samples.std() < 0.15 and np.abs(samples).max() < 0.95
    levels = [speech_level(own.speak(text).samples) for text in SENTENCES]
    assert np.mean(levels) == pytest.approx(LOUDNESS, abs=1)


@pytest.mark.parametrize("voice", VOICES)
def test_a_later_sentence_starts_without_a_thump(synthesizer, voice):
    speech = synthesizer(voice=voice).speak("好。八个人。")
    start = round(speech.utterances[1].start * speech.sample_rate)
    assert np.abs(speech.samples[start : start + 240]).max() < 0.01


@pytest.mark.parametrize("voice", VOICES)
def test_the_corner_vowels_are_apart(said, voice):
    i, a, u = (said("p", vowel, voice=voice).formants() for vowel in "iau")
    assert a[0] > max(i[0], u[0]) + 300 and i[1] > a[1] + 600 and a[1] > u[1] + 200


@pytest.mark.parametrize("voice", CLEAN_VOICES)
def test_a_stop_has_a_closure_and_a_burst(said, voice):
    stop = said("{ipa: k, classes: stop}", "a", voice=voice)
    closure, burst = (stop.level(0, *span, low=1000) for span in ((0.25, 0.55), (0.65, 1)))
    assert closure < stop.level(1, low=1000) - 25 and burst > closure + 15


@pytest.mark.parametrize("voice", CLEAN_VOICES)
def test_a_sibilant_hisses(said, voice):
    own = said("{ipa: s, classes: fricative}", "a", voice=voice)
    assert own.level(0, low=5000) > own.level(0, low=400, high=3000) + 10
    assert own.level(1, low=5000) < own.level(1, low=400, high=3000) - 20


@pytest.fixture(scope="module")
def misheard():
    """The share of a synthesizer's syllables that Whisper base does not find, tones aside."""
    transformers = pytest.importorskip("transformers")
    from difflib import SequenceMatcher

    from pypinyin import lazy_pinyin

    processor = transformers.WhisperProcessor.from_pretrained("openai/whisper-base")
    model = transformers.WhisperForConditionalGeneration.from_pretrained("openai/whisper-base")

    def share(voice):
        own = Synthesizer(voice=voice, sample_rate=16_000)
        audio = own.speak("".join(SENTENCES)).samples
        features = processor(audio, sampling_rate=16_000, return_tensors="pt").input_features
        tokens = model.generate(features, language="zh", task="transcribe", max_new_tokens=120)
        heard = processor.batch_decode(tokens, skip_special_tokens=True)[0]
        wanted, found = (lazy_pinyin(text, errors="ignore") for text in ("".join(SENTENCES), heard))
        blocks = SequenceMatcher(None, wanted, found, autojunk=False).get_matching_blocks()
        return 1 - sum(block.size for block in blocks) / len(wanted)

    return share


@pytest.mark.parametrize("voice", VOICES)
def test_a_recogniser_understands_them(misheard, voice):
    assert misheard(voice) < 0.08


def test_it_would_not_understand_a_voice_with_two_features_swapped(misheard, tmp_path):
    folder = shutil.copytree(EMBEDDED, tmp_path / "broken")
    meta, arrays = load_model(folder / "model.npz", FORMAT, VERSION)
    by_frame = arrays["in"].reshape(2, -1, arrays["in"].shape[1]).copy()
    by_frame[:, [2, 3]] = by_frame[:, [3, 2]]
    arrays["in"] = by_frame.reshape(arrays["in"].shape)
    save_model(folder / "model.npz", FORMAT, VERSION, meta, arrays)
    assert misheard(folder) > 0.16
