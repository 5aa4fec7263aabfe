"""`tts voice train`, and the parts of it that must agree with synthesis."""

import json
import shutil

import numpy as np
import pytest
import soundfile

from xiangyin import Synthesizer
from xiangyin_plugins.sound.parametric.frames import (
    BANDS,
    CEPSTRA,
    INPUTS,
    OUTPUTS,
    VERSION_2_INPUTS,
    VOICING,
)
from xiangyin_plugins.sound.parametric.vocoder import LEAD, Vocoder
from xiangyin_plugins.sound.parametric.voice import load_voice
from xiangyin_plugins.toolkit.dsp import LOUDNESS, speech_level

torch = pytest.importorskip("torch")
pytest.importorskip("pyworld")

from xiangyin_plugins.sound.parametric.training import analysis, trainer, transforms  # noqa: E402
from xiangyin_plugins.sound.parametric.training.differentiable import DifferentiableVocoder  # noqa: E402
from xiangyin_plugins.sound.parametric.training.examples import glottal_pulses  # noqa: E402
from xiangyin_plugins.sound.parametric.training.net import Net  # noqa: E402


def manifest(folder):
    return json.loads((folder / "voice.json").read_text("utf-8"))


def test_training_resumes_and_gives_a_voice(
    tts, spoken_corpus, tmp_path, monkeypatch, pitch_errors
):
    save, saved = trainer._save, []

    def interrupt(*arguments):
        save(*arguments)
        raise KeyboardInterrupt

    command = "voice", "train", spoken_corpus[0], "-o", tmp_path / "own", "--steps", 150, "-j", 1
    with monkeypatch.context() as patch:
        patch.setattr(trainer, "_CHECKPOINT_SECONDS", -1)
        patch.setattr(trainer, "_save", interrupt)
        assert tts(*command).status == 130
        saved = list(tmp_path.glob("own.training-*/checkpoint-150.npz"))
    assert saved and not (tmp_path / "own").exists()
    result = tts(*command)
    assert result.status == 0 and "149/149" in result.err and "aligning" not in result.err
    assert [path.name for path in tmp_path.iterdir()] == ["own"]
    assert manifest(tmp_path / "own")["credit"] == "Made by a test."
    errors = pitch_errors(Synthesizer(voice=tmp_path / "own"), "今天天气很好")
    assert np.percentile(errors, 90) < 0.5


def test_starting_from_a_voice_keeps_its_sound_and_its_terms(
    tts, spoken_corpus, tmp_path, monkeypatch, said
):
    corpus, folder, save = spoken_corpus[0], tmp_path / "own", trainer._save
    options = "--start", "embedded", "--borrow", f"taiwan={corpus}", "--licence", "MIT"
    command = "voice", "train", corpus, "-o", folder, "--steps", 10, "-j", 1, *options

    def interrupt_beside_the_discriminator(path, learner, step):
        if step == 5:
            save(path, learner, step)
            raise KeyboardInterrupt

    monkeypatch.setattr(trainer, "_CHECKPOINT_SECONDS", -1)
    monkeypatch.setattr(trainer, "_save", interrupt_beside_the_discriminator)
    assert [tts(*command).status for _ in range(2)] == [130, 0]
    assert manifest(folder)["licence"] == "MIT AND CC-BY-SA-4.0"
    assert manifest(folder)["credit"].startswith("Made by a test.; Synthetic speech")
    front, back = (said("p", vowel, voice=folder).formants() for vowel in "iu")
    assert front[1] > back[1] + 1000


def test_one_run_makes_a_second_voice_with_its_speakers_pitch_and_tract(
    tts, spoken_corpus, tmp_path, said
):
    first, second, lower = tmp_path / "first", tmp_path / "second", tmp_path / "lower"
    shutil.copytree(spoken_corpus[0], lower)
    for path in lower.rglob("*.wav"):  # Played more slowly, it has a lower pitch and formants.
        samples, rate = soundfile.read(path)
        soundfile.write(path, samples, round(0.82 * rate))
    options = "--start", "embedded", "--also", f"{second}=mandarin={lower}", "--steps", 3, "-j", 1
    assert tts("voice", "train", spoken_corpus[0], "-o", first, *options).status == 0
    high, low = Synthesizer(voice=first), Synthesizer(voice=second)
    assert low.base_pitch / high.base_pitch == pytest.approx(0.82, abs=0.02)
    short, long = (said("p", "a", voice=voice).formants()[1] for voice in (first, second))
    assert long / short == pytest.approx(0.82, abs=0.07)
    assert manifest(second)["speaks"] == ["english"]
    for own in high, low:
        assert speech_level(own.speak("今天天气很好").samples) == pytest.approx(LOUDNESS, abs=2)


@pytest.mark.parametrize("version", [2, 3])
def test_training_begins_exactly_where_a_stored_voice_is(repository, version):
    stored = load_voice(repository / f"tests/formats/version-{version}/trained-voice").network
    net = Net(torch.randn(50, CEPSTRA), 2, stored)
    inputs = np.random.default_rng(0).uniform(0, 1, (20, INPUTS)).astype(np.float32)
    inputs[:, VERSION_2_INPUTS - 1] *= version == 3
    wanted = stored.run(inputs[:, : stored.inputs])
    assert np.allclose(net.export(1).run(inputs), wanted, atol=2e-3)


def test_a_speakers_biases_are_folded_into_the_network():
    torch.manual_seed(0)
    net, inputs = Net(torch.randn(50, CEPSTRA), 3), torch.rand(1, 20, INPUTS)
    with torch.no_grad():
        net.speakers.normal_(0, 0.3)
        net.last.weight.normal_(0, 0.05)
        trained = net(inputs, torch.tensor([2]))[0].numpy()
    folded, first, unmoved = (
        net.export(*which).run(inputs[0].numpy()) for which in ([2], [0], [2, 0])
    )
    assert np.allclose(folded, trained, atol=1e-4) and np.array_equal(unmoved, first)
    assert np.abs(folded - first).mean() > 0.1


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--borrow", "somewhere"], "LANG=CORPUS"),
        (["--borrow", "mandarin=nowhere"], "nowhere: no such folder"),
        (["--borrow", "klingon={corpus}"], "klingon"),
        (["--also", "mandarin={corpus}"], "DIR=LANG=CORPUS"),
        (["--also", "{output}=mandarin={corpus}"], "a folder of its own"),
        (["--start", "nobody"], "nobody"),
        (["--start", "{samples}/trained-voice"], "version 1"),
        (["--start", "{samples}/recorded-voice"], "not a trained voice"),
    ],
)
def test_bad_options_are_refused_before_any_work(
    tts, spoken_corpus, repository, tmp_path, options, cause
):
    places = {"corpus": spoken_corpus[0], "samples": repository / "tests/formats/version-1"}
    options = [option.format(**places, output=tmp_path / "v") for option in options]
    assert tts("voice", "train", spoken_corpus[0], "-o", tmp_path / "v", *options).refused(cause)
    assert not list(tmp_path.iterdir())


def test_the_hand_written_gradients_are_right():
    torch.manual_seed(0)

    def values(*shape):
        return torch.randn(*shape, dtype=torch.float64, requires_grad=True)

    window, check = torch.hann_window(16).double(), torch.autograd.gradcheck
    spectra = np.fft.rfft(np.random.default_rng(0).standard_normal((2, 3, 16)))
    assert check(lambda x: transforms.power_spectrogram(x, window, 6, 8), values(2, 40))
    assert check(lambda *x: transforms.filtered(spectra, *x), (values(2, 3, 9), values(2, 3, 9)))
    assert check(lambda x: transforms.overlap_add(x, 6), values(2, 3, 16))


@pytest.mark.parametrize("voicing", [20, -20])
def test_the_two_vocoders_make_the_same_sound(monkeypatch, voicing):
    count, period = 40, 130.3
    outputs = np.random.default_rng(0).normal(0, 0.1, (count, OUTPUTS)).astype(np.float32)
    outputs[:, VOICING] = voicing
    outputs[:, CEPSTRA:VOICING] -= 2
    monkeypatch.setattr(torch, "randint", lambda _, shape: torch.arange(shape[1])[None])
    cycles = np.full(count, 240 / period)
    pulses = torch.tensor(glottal_pulses((np.cumsum(cycles) - cycles) % 1, cycles))[None]
    trained = DifferentiableVocoder(200)(torch.tensor(outputs)[None], torch.zeros(1, count), pulses)

    vocoder, rows = Vocoder(200, BANDS), np.pad(outputs, ((1, 1), (0, 0)), "edge")
    frames, swells = rows[:, : VOICING + 1], np.exp(rows[:, VOICING + 1 :])
    frames[:, CEPSTRA:] = -np.logaddexp(0, -frames[:, CEPSTRA:])
    frames[:, -1] = np.exp(frames[:, -1])
    spoken, times = (
        np.zeros(LEAD + count * 240 + vocoder.tail, np.float32),
        np.arange(1, 73) * period,
    )
    vocoder.add_pulses(spoken, frames, times, np.full(len(times), period))
    vocoder.add_noise(spoken, frames, 0, swells)
    spoken, inside = spoken[LEAD:], slice(1000, 9000)
    assert (trained[0, inside].numpy() - spoken[inside]).std() < 0.01 * spoken[inside].std()


def test_analysis_finds_the_glottal_pulses(tmp_path):
    from xiangyin.audio import write_audio

    cycles = np.cumsum(np.linspace(170, 240, 24_000) / 24_000)
    clicks = np.diff(np.floor(cycles), prepend=0)
    ring = np.exp(-np.arange(200) / 25) * np.sin(2 * np.pi * 900 * np.arange(200) / 24_000)
    sound = np.convolve(clicks, ring)[:24_000] + 0.3 * np.sin(2 * np.pi * cycles)
    write_audio(tmp_path / "a.wav", [0.3 * sound.astype(np.float32)], 24_000)
    frames = analysis.analyse(analysis.Job(tmp_path / "a.wav", 200))
    misses = (frames["phase"] - cycles[::240] + 0.5) % 1 - 0.5
    assert np.abs(misses[5:-5]).max() < 0.1
