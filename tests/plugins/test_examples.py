"""The example backend and selector, installed as a third party would install them."""

import json

import numpy as np
import pytest
import soundfile


def median_pitch(path):
    parselmouth = pytest.importorskip("parselmouth")
    hertz = parselmouth.Sound(str(path)).to_pitch(0.005, 75, 600).selected_array["frequency"]
    return np.median(hertz[hertz > 0])


def test_the_backend_follows_the_plan(install, repository, synthesizer, tmp_path):
    tts, path = install(repository / "examples" / "buzz"), tmp_path / "a.wav"
    text = "今天天气很好。我们走吧！"
    tts("speak", "--backend", "buzz", text, "-o", path)
    planned = synthesizer().analyze(text)
    assert soundfile.info(path).duration == pytest.approx(
        sum(utterance.duration for utterance in planned.utterances)
    )
    semitones = np.median([s.pitch for s in planned.syllables])
    assert 12 * np.log2(median_pitch(path) / 160) == pytest.approx(semitones, abs=1)


def test_the_selector_reads_a_recorded_voice(install, repository, recorded_voice, tmp_path):
    tts = install(repository / "examples" / "closest")
    options = "--voice", recorded_voice, "--use", "selector=closest", "历史舔"
    (utterance,) = json.loads(tts("analyze", "--json", *options))["sentences"]
    sources = [unit["source"] for unit in utterance["units"]]
    assert sources[0].startswith("s") and ":" in sources[0] and len(set(sources)) == 3
    tts("speak", *options, "-o", tmp_path / "a.wav")
    samples, rate = soundfile.read(tmp_path / "a.wav")
    assert len(samples) > 0.6 * rate and samples.std() > 0.02
