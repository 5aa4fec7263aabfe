"""The predictor that works from Chao contours, and its training."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xiangyin import Synthesizer, languages
from xiangyin.files import read_terms
from xiangyin.plugin import load_language, make_stage
from xiangyin_plugins.prosody.pitch.observations import find_held_out, measure_spread
from xiangyin_plugins.prosody.pitch.targets.model import OUTPUTS, read_model
from xiangyin_plugins.prosody.pitch.targets.regression import Sample, fit_ridge
from xiangyin_plugins.toolkit.corpora import read_corpus

TEXT = "今天早上我们在学校门口看见一只小猫，它一直跟着我们走到教室。"
CONTOURS = st.text("12345", min_size=1, max_size=4)


def plan(options="", language="mandarin", text=TEXT, method="targets"):
    return Synthesizer(language, use={"pitch": f"{method}:{options}"}).analyze(text).syllables


def mean_curve(syllables, tone):
    return np.mean([s.pitch for s in syllables if s.tone == tone], 0)


def spread(synthesizer, text):
    utterances = synthesizer.analyze(text).utterances
    return measure_spread([np.array([s.pitch for s in u.syllables]) for u in utterances])


def test_every_language_with_tones_uses_it():
    for language in map(load_language, languages()):
        uses = [step.use for step in language.stages["prosody"] if step.step == "pitch"]
        assert (uses == ["targets"]) == bool(language.tones), language.name


@pytest.mark.parametrize("name", ["mandarin", "cantonese", "lanzhou"])
def test_pitch_moves_as_much_as_a_speakers(synthesizer, running_text, name):
    assert 2.8 < spread(synthesizer(name), running_text) < 4.2


@pytest.mark.parametrize(("name", "low", "levels"), [("cantonese", "21", 4), ("shanghai", "22", 3)])
def test_range_is_the_distance_between_the_levels(running_text, name, low, levels):
    """The model has heard the one language, and not the other."""
    syllables = plan("range=12", name, running_text)
    top, bottom = (np.mean([s.pitch for s in syllables if s.contour == c], 0) for c in ("55", low))
    assert (top.max() - bottom.min()) * 4 / levels == pytest.approx(12, rel=0.15)


def test_tempo_is_a_factor_on_the_speed():
    assert plan("tempo=1.25")[-1].end == pytest.approx(plan()[-1].end / 1.25, rel=0.02)


def test_rhythm_evens_out_the_lengths():
    even, learned = ([s.duration for s in plan(f"rhythm={r}", text="天" * 9)] for r in (0, 1))
    assert np.ptp(even) < 0.015 and np.ptp(learned) > 0.05


@pytest.mark.parametrize("option", ["range=-1", "range=90", "range=wide", "tempo=0", "care=-1"])
def test_a_bad_option_is_refused(tts, option):
    assert tts("analyze", "你好", f"--use=pitch=targets:{option}").refused(option.split("=")[0])


def test_edited_contours_are_followed(tmp_path, running_text):
    """Mandarin's tones are turned over, so what was heard of Mandarin would be wrong."""
    path = tmp_path / "over.yaml"
    path.write_text(
        "version: 1\ntitle: Over\nextends: mandarin\nsandhi: []\n"
        "tones: {1: 22, 2: 42, 3: 353, 4: 15}\n"
    )
    syllables = Synthesizer(path).analyze(running_text).syllables
    level, falling, peaked, rising = (mean_curve(syllables, tone) for tone in (1, 2, 3, 4))
    assert np.ptp(level) < 1 and level.mean() < peaked.mean() - 3
    assert falling[0] > falling[-1] + 2.5 and rising[-1] > rising[0] + 5
    assert peaked.max() > max(peaked[0], peaked[-1]) + 1.5


@settings(max_examples=40, deadline=None)
@given(
    contours=st.lists(CONTOURS, min_size=1, max_size=12),
    lang=st.sampled_from(["mandarin", "lanzhou"]),
)
def test_any_contours_stay_within_a_voice(synthesizer, contours, lang):
    (utterance,) = synthesizer(lang).analyze("天" * len(contours)).utterances
    for s, contour in zip(utterance.syllables, contours, strict=True):
        s.contour = contour
    make_stage("prosody", "pitch.targets", synthesizer(lang).language, range=8).predict(utterance)
    assert np.abs([s.pitch for s in utterance.syllables]).max() < 10
    assert all(0.08 < s.duration < 0.7 for s in utterance.syllables)


def test_a_tone_is_pulled_towards_the_one_before(synthesizer):
    after_high, after_low = (
        synthesizer("jinan").analyze(f"我们#1都说{char}人很好看#4").syllables[5] for char in "好大"
    )
    assert after_high.contour == after_low.contour
    assert after_high.pitch[0] > after_low.pitch[0] + 0.5


def test_checked_syllables_are_short(synthesizer):
    smooth, checked = (
        synthesizer("meixian").analyze(f"他说{char}字很难写").syllables[2] for char in "三杀"
    )
    assert checked.rime_duration < 0.85 * smooth.rime_duration


@pytest.mark.parametrize("name", ["mandarin", "cantonese", "lanzhou"])
def test_a_question_ends_higher(synthesizer, name):
    asked, stated = (synthesizer(name).analyze(f"他明天也去北京{c}").syllables[-1] for c in "？。")
    assert np.mean(asked.pitch) > np.mean(stated.pitch) + 3


def test_the_regression_is_not_misled_by_gaps_and_octave_errors():
    """A fall's end is lost whenever it goes low, as in creak."""
    random = np.random.default_rng(0)
    fall = np.linspace(2, -4, 6)
    outputs = np.zeros((600, OUTPUTS))
    outputs[:, :6] = fall + random.normal(0, 1.5, (600, 1))
    outputs[::30, :6] += 12
    outputs[:, 4:6][outputs[:, 4:6] < -3.5] = np.nan
    sample = Sample(np.ones((600, 1), np.float32), outputs, np.ones(600), np.arange(600) // 10)
    (fitted,) = fit_ridge([sample], np.zeros((1, OUTPUTS)), np.ones(1))
    assert np.nanmean(outputs[:, 5]) > fall[5] + 1.5
    assert fitted[:6] == pytest.approx(fall, abs=0.4)


def test_whole_speakers_are_held_out(spoken_corpus):
    recordings = [
        replace(each, speaker="abcde"[number % 5])
        for number, each in enumerate(read_corpus(spoken_corpus[0]))
    ]
    assert find_held_out(recordings) == {each.name for each in recordings if each.speaker == "d"}


@pytest.fixture(scope="module")
def chengdu_corpus(tmp_path_factory, synthesizer, running_text):
    """Chengdu by a speaker whose first tone rises, though the language file has it level."""
    folder, rows = tmp_path_factory.mktemp("chengdu"), ["file\ttext\tspeaker"]
    speaker = synthesizer("chengdu", sample_rate=16_000)
    for number, text in enumerate(running_text.replace("\n", "").split("。")[:14]):
        analysis = speaker.analyze(text)
        for s in analysis.syllables:
            s.pitch = list(np.add(s.pitch, np.linspace(-3, 3, 6) * (s.tone == 1)))
        speaker.speak(analysis).save(folder / f"{number}.wav")
        rows.append(f"{number}.wav\t{text}\t{'main' if number else 'brief'}")
    (folder / "index.tsv").write_text("\n".join(rows), encoding="utf-8")
    return folder


def test_a_dialects_recordings_help(tts, synthesizer, chengdu_corpus, tmp_path):
    model = tmp_path / "m.npz"
    result = tts("train", "pitch", chengdu_corpus, "--lang", "chengdu", "-o", model, "-j", 1)
    assert result.status == 0 and "left out brief" in result.err
    before, after = (mean_curve(plan(o, "chengdu"), 1) for o in ("", f"model={model}"))
    assert after[-1] - after[0] > before[-1] - before[0] + 2
    trained = Synthesizer("chengdu", use={"pitch": f"targets:model={model}"})
    assert spread(trained, TEXT) > 0.9 * spread(synthesizer("chengdu"), TEXT)
    # It starts from the shipped model, whose languages and terms it keeps.
    assert [s.pitch for s in plan(f"model={model}")] == [s.pitch for s in plan()]
    assert "CC-BY-SA-4.0" in read_terms(model).licence and "no7z" in read_terms(model).credit
    for method in ("learned", "rnn"):
        assert mean_curve(plan(f"model={model}", "chengdu", method=method), 1) == pytest.approx(
            after
        )


def test_training_on_several_languages(tts, spoken_corpus, chengdu_corpus, tmp_path):
    model = tmp_path / "m.npz"
    corpora = spoken_corpus[0], f"chengdu={chengdu_corpus}"
    assert tts("train", "pitch", *corpora, "--start", "none", "-o", model, "-j", 1).status == 0
    assert [melody.tones["1"] for melody in read_model(model).heard] == ["55", "44"]
    assert "no7z" not in read_terms(model).credit
    unheard = plan(f"model={model}", "xian")
    assert (
        np.diff(mean_curve(unheard, 2)).sum() > 1.5 > -1.5 > np.diff(mean_curve(unheard, 3)).sum()
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["cantonese={}", "--method", "patterns"], "one language"),
        (["--method", "patterns", "--start", "none"], "--start"),
        (["--start", "missing.npz"], "missing.npz"),
        (["klingon={}"], "klingon"),
        (["cantonese=missing"], "missing"),
        (["lanzhou={}", "lanzhou-literal={}"], "the same tones"),
    ],
)
def test_bad_training_is_refused_at_once(tts, tmp_path, arguments, cause):
    given = [argument.format(tmp_path) for argument in arguments]
    assert tts("train", "pitch", tmp_path, *given, "-o", tmp_path / "m.npz").refused(cause)
    assert not list(tmp_path.iterdir())
