"""The backend that plays voices in Piper's format."""

import json

import numpy as np
import pytest

from xiangyin import InputError, Synthesizer
from xiangyin.audio import resample
from xiangyin.files import installed_voices
from xiangyin_plugins.sound.piper import model
from xiangyin_plugins.toolkit.dsp import LOUDNESS, RATE, speech_level, track_pitch
from xiangyin_plugins.toolkit.phonemes import symbol_table

TEXT = "今天天气很好，我们去公园散步。"
SYMBOLS = list(symbol_table())
PIPERS = SYMBOLS[:157]  # the table of its published voices


@pytest.fixture(scope="module")
def voice(make_voice, tmp_path_factory):
    return make_voice(tmp_path_factory.mktemp("voice"))


@pytest.fixture(scope="module")
def tiny(voice):
    return Synthesizer(voice=voice)


@pytest.fixture
def given(monkeypatch):
    """The symbols that the model is given for each window of a text, without the padding."""
    windows, speak = [], model.Model.speak

    def spy(self, ids, *rest):
        assert set(ids[1::2]) == {0} and (ids[0], ids[-1]) == (1, 2)
        windows.append("".join(SYMBOLS[number] for number in ids[2:-1:2]))
        return speak(self, ids, *rest)

    def say(synthesizer, text):
        assert synthesizer.sample_rate  # The probe is said now.
        windows.clear()
        with monkeypatch.context() as patch:
            patch.setattr(model.Model, "speak", spy)
            synthesizer.speak(text)
        return list(windows)

    return say


def cut(speech, start, end):
    return speech.samples[round(start * speech.sample_rate) : round(end * speech.sample_rate)]


def level(samples):
    return speech_level(resample(samples, 22_050, RATE))


def test_the_model_gets_what_phonemes_writes(tiny, given):
    text = f'<speak>{TEXT}你好吗？他说<lang xml:lang="yue">早晨</lang>了。</speak>'
    tiny.speak(text)  # The blend of two languages has a backend of its own, which says its probe.
    assert given(tiny, text) == Synthesizer().phonemes(text, form="ipa").splitlines()


@pytest.mark.parametrize("rate", [0.5, 1, 2])
def test_the_sound_lies_at_the_timings(tiny, rate):
    speech = tiny.adjusted(rate=rate).speak(TEXT * 2)
    syllables = [s for utterance in speech.utterances for s in utterance.syllables]
    assert sum(s.pause > 0.06 for s in syllables) >= 4
    for s in syllables:
        assert np.abs(cut(speech, s.start, s.start + 0.03)).max() > 0.02
        if s.pause > 0.06:
            assert np.abs(cut(speech, s.end + 0.015, s.end + s.pause - 0.015)).max() < 0.005
    (usual,) = tiny.analyze(TEXT).utterances
    assert syllables[0].duration * rate == pytest.approx(usual.syllables[0].duration, abs=0.02)


@pytest.mark.parametrize("lead", [0, 1, 2])
def test_a_model_that_sounds_its_symbols_early_is_timed_by_the_sound(make_voice, tmp_path, lead):
    speech = Synthesizer(voice=make_voice(tmp_path, lead=lead), rate=0.5).speak("妈妈三")
    hiss = np.flatnonzero(np.abs(np.diff(speech.samples)) > 0.1)[0] / speech.sample_rate
    assert hiss == pytest.approx(speech.utterances[0].syllables[2].start, abs=0.008)


def test_the_lengths_are_the_models(tiny):
    (s,) = tiny.analyze("妈").syllables  # m, and a with two tone letters; 3 frames and 1 for each
    assert [p.duration for p in s.phones] == pytest.approx([0.046, 0.139], abs=0.003)


def test_it_keeps_the_usual_loudness_and_obeys_volume(tiny):
    usual = level(tiny.speak(TEXT).samples)
    assert usual == pytest.approx(LOUDNESS, abs=1.5)
    assert level(tiny.adjusted(volume=0.5).speak(TEXT).samples) == pytest.approx(usual - 6, abs=0.2)
    speech = tiny.speak('<speak>妈<prosody volume="-12dB">妈</prosody></speak>')
    first, second = (cut(speech, s.start, s.start + 0.03) for s in speech.utterances[0].syllables)
    assert np.abs(second[200:]).max() / np.abs(first).max() == pytest.approx(0.25, abs=0.03)


def test_pitch_moves_the_voice_and_not_the_timings(tiny):
    def strongest(speech):
        spectrum = np.abs(np.fft.rfft(speech.samples))
        return spectrum.argmax() * speech.sample_rate / len(speech.samples)

    usual, raised = tiny.speak(TEXT), tiny.adjusted(pitch=4).speak(TEXT)
    assert len(usual.samples) == len(raised.samples)
    assert 12 * np.log2(strongest(raised) / strongest(usual)) == pytest.approx(4, abs=0.1)
    hertz = track_pitch(resample(usual.samples, 22_050, RATE))
    assert tiny.base_pitch == pytest.approx(np.median(hertz[hertz > 0]), rel=0.05)


def test_a_fixed_pause_is_kept_and_not_asked_of_the_model(tiny, given):
    text = '<speak>你好<break time="5s"/>再见</speak>'
    speech = tiny.speak(text)
    s = speech.utterances[0].syllables[1]
    assert s.pause == 5 and not cut(speech, s.end + 0.5, s.end + 4.8).any()
    assert [window[-1] for window in given(tiny, text)] == [",", "."]


def test_a_long_sentence_is_read_in_pieces(tiny, given):
    text = "我们去黄河边散步，" * 14
    windows = given(tiny, text)
    assert len(windows) > 1 and max(map(len, windows)) <= 300
    assert " ".join(windows) == " ".join(Synthesizer().phonemes(text, form="ipa").splitlines())


def test_the_same_text_gives_the_same_samples(tiny, voice):
    first = tiny.speak(TEXT).samples
    tiny.speak("别的话")
    assert np.array_equal(first, Synthesizer(voice=voice.parent).speak(TEXT).samples)


def test_timed_labels_keep_their_times(tiny):
    labels = Synthesizer().labels(TEXT)
    assert tiny.speak(labels, format="lab").duration == pytest.approx(
        int(labels.split()[-2]) / 1e7, abs=0.001
    )


@pytest.mark.parametrize("rate", [0.6, 1, 1.5])
def test_a_graph_that_hides_its_lengths_still_follows_the_rate(make_voice, tmp_path, rate):
    hidden = Synthesizer(voice=make_voice(tmp_path, hides_lengths=True), rate=rate)
    speech = hidden.speak(TEXT)
    last = speech.utterances[0].syllables[-1]
    heard = np.flatnonzero(np.abs(speech.samples) > 0.02)[-1] / speech.sample_rate
    assert heard == pytest.approx(last.end, rel=0.15)


def test_a_symbol_that_was_never_learned_gives_way_with_one_warning(
    make_voice, tmp_path, given, caplog
):
    learned = [symbol for symbol in SYMBOLS if symbol not in "ʂ˥?"]
    synthesizer = Synthesizer(voice=make_voice(tmp_path, symbols=learned))
    (first,), _ = given(synthesizer, "山？"), given(synthesizer, "山")
    assert first[0] in "ʃɕ" and first[1:] == "an˦˦."
    assert len(caplog.records) == 1 and "ʂ as" in caplog.text


def test_another_language_than_the_voices_is_told_once(make_voice, tmp_path, caplog):
    path = make_voice(tmp_path, "xiangyin/lanzhou")
    Synthesizer("lanzhou", voice=path).speak("你好")
    assert not caplog.records
    Synthesizer(voice=path).speak("你好。再见。")
    assert len(caplog.records) == 1 and "learned lanzhou" in caplog.text


def test_our_table_is_known_under_any_name(make_voice, tmp_path, given):
    path = make_voice(tmp_path, "cmn", SYMBOLS)
    assert given(Synthesizer(voice=path), "妈") == ["ma˥˥."]


@pytest.mark.parametrize(
    ("accent", "expected"),
    [
        ("en-us", "ðə lˈɪɾəl kˈɑːɹ ɪz vˈɛɹi nˈɪɹ, sˈɜː."),
        ("en", "ðə lˈɪtəl kˈɑː ɪz vˈɛɹi nˈiə, sˈɜː."),
    ],
)
def test_an_english_voice_gets_espeaks_spelling(make_voice, tmp_path, given, accent, expected):
    english = Synthesizer("english", voice=make_voice(tmp_path, accent, PIPERS))
    assert given(english, "The little car is very near, sir.") == [expected]


def test_an_english_voice_says_english_words_and_refuses_chinese(make_voice, tmp_path, given, tts):
    path = make_voice(tmp_path, "en-us", PIPERS)
    assert given(Synthesizer(voice=path), "Hello world") == ["həlˈoʊ wˈɜːld."]
    for lang in ("mandarin", "english"):
        result = tts("speak", "--voice", path, "-l", lang, "Say 你好", "-o", tmp_path / "out.wav")
        assert result.status == 2 and result.err.count("\n") == 1
        assert "speaks only English" in result.err and not (tmp_path / "out.wav").exists()


def test_speakers_are_picked_by_name_or_id(make_voice, tmp_path):
    path = make_voice(tmp_path, num_speakers=2, speaker_id_map={"mute": 0, "loud": 1})

    def peak(backend):
        return np.abs(Synthesizer(voice=path, backend=backend).speak("你好").samples).max()

    assert peak("piper") == peak("piper:speaker=mute") < 0.02 < peak("piper:speaker=loud")
    assert peak("piper:speaker=1") == peak("piper:speaker=loud")
    with pytest.raises(InputError, match="unknown speaker 'other'"):
        peak("piper:speaker=other")


def test_a_folder_of_voices_gives_it_a_name(make_voice, tmp_path, monkeypatch, tts):
    make_voice(tmp_path / "mine")
    monkeypatch.setenv("XIANGYIN_VOICES", str(tmp_path))
    assert installed_voices()["mine"] == tmp_path / "mine"
    speech = Synthesizer().speak('<speak>你好。<voice name="mine">妈</voice></speak>')
    assert speech.utterances[1].syllables[0].duration == pytest.approx(0.185, abs=0.006)
    assert "a Piper voice" in tts("voice", "info", "mine").out


def test_commercial_mode_reads_the_model_card(make_voice, tmp_path):
    path = make_voice(tmp_path)
    assert Synthesizer(voice=path, commercial=True).speak("好").duration
    (tmp_path / "MODEL_CARD").write_text("## Dataset\n\n* License: CC BY-NC-SA 4.0\n")
    with pytest.raises(InputError, match="non-commercial"):
        Synthesizer(voice=path, commercial=True)


def test_settings_as_editors_save_them(make_voice, tmp_path, tiny):
    path = make_voice(tmp_path)
    settings = json.loads((tmp_path / "tiny.onnx.json").read_text())
    (tmp_path / "tiny.onnx.json").unlink()
    (tmp_path / "config.json").write_text(json.dumps(settings, ensure_ascii=False), "utf-8-sig")
    assert np.array_equal(Synthesizer(voice=path).speak("好").samples, tiny.speak("好").samples)


def rewrite(name, change):
    return lambda folder: (folder / name).write_bytes(change((folder / name).read_bytes()))


@pytest.mark.parametrize(
    ("options", "damage", "cause"),
    [
        ({"espeak": "cmn", "symbols": PIPERS}, None, "espeak-ng's phonemes for 'cmn'"),
        ({"espeak": "uk", "symbols": PIPERS, "phoneme_type": "text"}, None, "'text' phonemes"),
        ({"hop_length": 200}, None, "hop_length of 256"),
        ({"audio": {"sample_rate": 0}}, None, "out of range"),
        ({"phoneme_id_map": {"a": [1]}}, None, "phoneme_id_map has no"),
        ({"phoneme_id_map": {c: [900] for c in SYMBOLS}}, None, "not that of its settings"),
        ({}, rewrite("tiny.onnx", lambda data: data[:900]), "cut short"),
        ({}, rewrite("tiny.onnx", lambda data: b""), "not a Piper model"),
        ({}, rewrite("tiny.onnx.json", lambda data: data[:50]), "truncated or damaged"),
        ({}, rewrite("tiny.onnx.json", lambda data: b"{}"), "not a Piper voice's settings"),
        ({}, lambda folder: (folder / "tiny.onnx.json").unlink(), "as tiny.onnx.json"),
        ({}, lambda folder: (folder / "other.onnx").touch(), "has 2 voices"),
    ],
)
def test_a_voice_that_cannot_be_played_is_refused(
    make_voice, tmp_path, tts, options, damage, cause
):
    make_voice(tmp_path, **options)
    if damage:
        damage(tmp_path)
    result = tts("speak", "--voice", tmp_path, "你好", "-o", tmp_path / "out.wav")
    assert (result.status, result.err.count("\n")) == (2, 1) and cause in result.err
    assert not (tmp_path / "out.wav").exists()


def test_what_is_missing_is_named(voice, tts, tmp_path, monkeypatch):
    def refusal(*options):
        return tts("speak", *options, "好", "-o", tmp_path / "out.wav").err

    assert "needs a Piper voice" in refusal("--backend", "piper")
    assert "no such voice file" in refusal("--voice", "absent.onnx")
    monkeypatch.setattr(model, "find_spec", lambda name: None)
    assert "neural" in refusal("--voice", voice)


def test_a_dataset_and_its_voice_agree(make_voice, spoken_corpus, tmp_path, tts, given, caplog):
    """The trainer copies the table and the name into the voice's settings, as is done here."""
    import yaml

    assert not tts("dataset", spoken_corpus[0], "--for", "piper", "-o", tmp_path / "d").status
    data = yaml.safe_load((tmp_path / "d/train.yaml").read_text("utf-8"))["data"]
    table = json.loads((tmp_path / "d/phonemes.json").read_text("utf-8"))
    make_voice(tmp_path / "d", data["espeak_voice"], phoneme_id_map=table)
    trained = Synthesizer(voice=tmp_path / "d")
    for row in (tmp_path / "d/metadata.csv").read_text("utf-8").splitlines()[:4]:
        _, text, ids = row.split("|")
        assert given(trained, text) == ["".join(SYMBOLS[int(n)] for n in ids.split()[2:-1:2])]
    assert not caplog.records
