"""The real model. These need the extra ``neural``, and its voices in XIANGYIN_KOKORO_VOICES."""

import io
import json
import os
import subprocess
import sys

import numpy as np
import pytest
import soundfile

from xiangyin import Synthesizer
from xiangyin_plugins.sound.neural.files import model_files
from xiangyin_plugins.toolkit.dsp import LOUDNESS, decibels, speech_level, track_pitch

onnx = pytest.importorskip("onnx")
pytest.importorskip("onnxruntime")
pytest.importorskip("huggingface_hub")
needs_voices = pytest.mark.skipif(
    not os.environ.get("XIANGYIN_KOKORO_VOICES"), reason="XIANGYIN_KOKORO_VOICES is not set"
)


def is_male(audio):
    """The embedded voice is far higher."""
    hertz = track_pitch(soundfile.read(audio, dtype="float32")[0])
    return np.median(hertz[hertz > 0]) < 180


def sounding(speech):
    """The seconds at which the sound starts and ends."""
    levels = decibels(speech.samples)
    return np.flatnonzero(levels > levels.max() - 30)[[0, -1]] / 100


CREAKS = pytest.mark.xfail(
    strict=True, reason="known failure: Kokoro creaks or loses its voice in a deep final fall"
)


@needs_voices
@pytest.mark.parametrize("language", ["mandarin", pytest.param("lanzhou", marks=CREAKS)])
def test_it_follows_our_pitch(synthesizer, pitch_errors, language):
    errors = pitch_errors(synthesizer(language, backend="neural"), "我们明年来买羊毛")
    assert np.median(errors) < 0.3


@needs_voices
def test_the_sound_lies_where_the_timings_say(synthesizer):
    ssml = '<speak>妈妈用Python<break time="1s"/><prosody rate="70%">买马</prosody></speak>'
    own = synthesizer(backend="neural")
    chunks, speech = list(own.stream(ssml, format="ssml")), own.speak(ssml, format="ssml")
    syllables = speech.utterances[0].syllables
    assert sounding(speech) == pytest.approx([syllables[0].start, syllables[-1].end], abs=0.08)
    end = syllables[-3].end
    pause = speech.samples[round((end + 0.1) * 24_000) : round((end + 0.9) * 24_000)]
    assert np.abs(pause).max() < 0.01 and len(chunks) > 1


@needs_voices
@CREAKS
def test_a_male_voice_is_picked_by_name_and_follows_the_pitch_control():
    low, high = (
        track_pitch(Synthesizer(voice="zm_yunyang", pitch=pitch).speak("妈妈").samples)
        for pitch in (0, 5)
    )
    low, high = np.median(low[low > 0]), np.median(high[high > 0])
    assert low < 180 and 12 * np.log2(high / low) == pytest.approx(5, abs=0.7)


@needs_voices
def test_the_models_melody_reaches_the_labels(synthesizer):
    own, text = synthesizer(backend="neural:melody=model"), "今天天气很好"
    speech, labels = own.speak(text), own.labels(text)
    assert labels != synthesizer(backend="neural:melody=ours").labels(text)
    assert int(labels.split()[-2]) / 1e7 == pytest.approx(speech.duration, abs=0.006)


def test_a_dialect_cannot_take_the_models_melody(tts, tmp_path):
    options = "--lang", "lanzhou", "--backend", "neural:melody=model", "-o", tmp_path / "a.wav"
    assert tts("speak", *options, "好").refused("lanzhou", "tones")


@needs_voices
def test_a_language_file_picks_it(tts, tmp_path):
    (tmp_path / "own.yaml").write_text("extends: xian\nbackend: neural", "utf-8")
    output = "-o", tmp_path / "a.wav", "--timings", tmp_path / "a.json"
    assert tts("speak", "--lang", tmp_path / "own.yaml", "你好", *output).status == 0
    assert json.loads((tmp_path / "a.json").read_bytes())
    assert (
        Synthesizer(tmp_path / "own.yaml").base_pitch == Synthesizer(voice="zf_xiaoxiao").base_pitch
    )


@needs_voices
@pytest.mark.parametrize(
    ("command", "name", "content", "output"),
    [
        ("batch -j 1", "a.tsv", "a\t妈妈", "out"),
        ("book -j 1", "a.txt", "妈妈", "out"),
        ("dub", "a.srt", "1\n00:00:00,000 --> 00:00:02,000\n妈妈\n", "out.wav"),
    ],
)
def test_long_work_takes_its_voices(tts, tmp_path, command, name, content, output):
    (tmp_path / name).write_text(content, "utf-8")
    options = "-o", tmp_path / output, "--voice", "zm_yunyang"
    assert tts(*command.split(), tmp_path / name, *options).status == 0
    (made,) = [*tmp_path.rglob("*.wav"), *tmp_path.rglob("*.mp3")]
    assert is_male(made)


@needs_voices
def test_the_server_takes_its_voices():
    pytest.importorskip("httpx")
    testclient = pytest.importorskip("fastapi.testclient")
    from xiangyin_plugins.tools.servers.catalogue import Catalogue
    from xiangyin_plugins.tools.servers.http.app import create_app
    from xiangyin_plugins.tools.servers.workers.pool import Workers

    body = {"input": "妈妈", "voice": "zm_yunyang", "response_format": "wav"}
    with Workers(Catalogue([], [], []), 1) as workers:
        client = testclient.TestClient(create_app(workers), base_url="http://127.0.0.1")
        assert is_male(io.BytesIO(client.post("/v1/audio/speech", json=body).content))


@needs_voices
@pytest.mark.parametrize("fault", ["another graph", "cut short"])
def test_another_graph_is_refused(tts, tmp_path, fault):
    graph, tokenizer = model_files(None, False)
    (tmp_path / "tokenizer.json").write_bytes(tokenizer.read_bytes())
    other = onnx.helper.make_model(onnx.helper.make_graph([], "empty", [], []))
    with graph.open("rb") as real:
        content = real.read(1_000_000) if fault == "cut short" else other.SerializeToString()
    (tmp_path / "model.onnx").write_bytes(content)
    result = tts("speak", "--backend", f"neural:folder={tmp_path}", "好", "-o", tmp_path / "a.wav")
    assert result.refused("model.onnx", "not the graph") and not (tmp_path / "a.wav").exists()


def test_offline_with_nothing_cached_one_line_says_what_to_do(tmp_path):
    env = {key: value for key, value in os.environ.items() if "XIANGYIN_KOKORO" not in key}
    env |= {"HF_HUB_CACHE": str(tmp_path), "HF_HUB_OFFLINE": "1"}
    command = [
        sys.executable,
        "-m",
        "xiangyin",
        "speak",
        "--backend",
        "neural",
        "好",
        "-o",
        "a.wav",
    ]
    done = subprocess.run(command, env=env, cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "connect to the network" in done.stderr and "XIANGYIN_KOKORO" in done.stderr


@needs_voices
def test_english_has_its_own_voice_and_a_question_rises(synthesizer):
    own = synthesizer("english", backend="neural")
    assert own.base_pitch == Synthesizer("english", voice="af_heart").base_pitch
    hertz = track_pitch(own.speak("Are you leaving tomorrow?").samples)
    hertz = hertz[hertz > 0]
    assert np.median(hertz[-10:]) > 1.2 * np.median(hertz[-45:-25])


@needs_voices
def test_the_default_voice_has_the_stated_loudness(synthesizer):
    speech = synthesizer(backend="neural").speak("我们明年来买羊毛")
    assert speech_level(speech.samples) == pytest.approx(LOUDNESS, abs=1.5)
