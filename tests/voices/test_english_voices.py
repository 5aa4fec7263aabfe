"""Voices, predictors and alignment in a language of consonants and vowels, with no tones."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest

from xiangyin import InputError, Synthesizer
from xiangyin._cli.main import run
from xiangyin.plugin import Writing
from xiangyin_plugins.toolkit.alignment import Aligner, from_textgrid
from xiangyin_plugins.toolkit.corpora import Workers, read_corpus
from xiangyin_plugins.toolkit.voices import recorded_voice as open_voice

STORED = Path(__file__).parents[1] / "formats"
SENTENCES = """The strong wind broke three branches, and they fell across the street.
Please bring six glasses of fresh water to the table.
My brother plays the trumpet every Thursday night.
She asked for a blanket, because the room was cold.
Most children enjoy stories about dragons and ships.
We should leave before the last train goes.
A small brown dog jumped over the garden fence.
Thank you for calling, have a pleasant evening.
He usually walks to work when the weather is good.
These yellow flowers grow near the old church.
Put the books back on the top shelf.
Our teacher explained the problem twice."""
ENGLISH = "--lang", "english"


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    """A folder, and each recording's true utterance. The last has a stretch of Mandarin."""
    folder, random, truth = tmp_path_factory.mktemp("english"), np.random.default_rng(0), {}
    speaker = Synthesizer("english", rate=0.85, pitch=-2, sample_rate=16_000)
    for number, text in enumerate([*SENTENCES.split("\n"), "They live in 兰州 now."]):
        speech = speaker.speak(text)
        speech.samples += random.normal(0, 0.001, len(speech.samples)).astype(np.float32)
        speech.save(folder / f"s{number:02}.wav")
        (folder / f"s{number:02}.txt").write_text(text, "utf-8")
        truth[f"s{number:02}"] = speech.utterances[0]
    return folder, truth


@pytest.fixture(scope="module")
def voice(corpus, tmp_path_factory):
    folder = tmp_path_factory.mktemp("voices") / "english"
    assert run(["voice", "build", str(corpus[0]), "-o", str(folder), "-j", "1", *ENGLISH]) == 0
    return folder


def recordings(folder):
    return read_corpus(folder, writing=Writing(division="spaces"))


def phone_ends(utterance):
    return np.concatenate(
        [s.start + np.cumsum([p.duration for p in s.phones]) for s in utterance.syllables]
    )


def write_grid(path, intervals):
    rows = "".join(f'{start}\n{end}\n"{label}"\n' for start, end, label in intervals)
    path.write_text(f'"IntervalTier"\n"tier"\n0\n9\n{len(intervals)}\n{rows}', "utf-8")
    return path


def test_the_aligner_finds_each_phone(corpus, synthesizer):
    folder, truth = corpus
    with Workers(1) as workers:
        results = list(Aligner(synthesizer("english"), workers).align(recordings(folder)))
    assert not any(result.fault for result in results)
    errors = [phone_ends(r.utterances[0]) - phone_ends(truth[r.recording.name]) for r in results]
    assert np.mean(np.abs(np.concatenate(errors)) < 0.025) > 0.85
    assert np.abs(errors[-1]).mean() < 0.04


def test_align_writes_states_and_reads_its_own_textgrids(corpus, tts, tmp_path):
    first, second = tmp_path / "a", tmp_path / "b"
    assert tts("align", corpus[0], "-o", first, "--states", "-j", 1, *ENGLISH).status == 0
    again = tts("align", corpus[0], "-o", second, "--textgrids", first / "textgrid", *ENGLISH)
    assert again.status == 0 and "warning" not in again.err
    for name in corpus[1]:
        mono = (first / "mono" / f"{name}.lab").read_text().splitlines()
        assert (second / "mono" / f"{name}.lab").read_text().splitlines()[:-1] == mono[:-1]
        assert len((first / "full" / f"{name}.lab").read_text().splitlines()) == 5 * len(mono)
        assert {line.split()[2] for line in mono} <= {*(first / "phones.list").read_text().split()}


def test_a_textgrid_may_add_and_drop_phones(corpus, synthesizer, tmp_path):
    """ "Put the books back on the top shelf", with an extra W, and no S or second DH."""
    labels = "P W UH1 T DH AH0 B UH1 K B AE1 K AA1 N AH0 T AA1 P SH EH1 L F"
    grid = write_grid(
        tmp_path / "a", [(n / 20, (n + 1) / 20, x) for n, x in enumerate(labels.split())]
    )
    timed = from_textgrid(recordings(corpus[0])[10], grid, synthesizer("english"))
    starts = [s.start for s in timed.utterances[0].syllables]
    assert starts == pytest.approx([0, 0.2, 0.3, 0.45, 0.6, 0.7, 0.75, 0.9], abs=0.011)


def test_a_textgrid_of_words_is_enough(corpus, synthesizer, tmp_path):
    words = corpus[1]["s11"].words
    spans = [(w.syllables[0].start, w.syllables[-1].end, w.text) for w in words]
    grid = write_grid(tmp_path / "a", spans)
    timed = from_textgrid(recordings(corpus[0])[11], grid, synthesizer("english"))
    assert np.abs(phone_ends(timed.utterances[0]) - phone_ends(corpus[1]["s11"])).max() < 0.02


@pytest.mark.parametrize(
    ("name", "content", "text"),
    [
        ("a.txt", "Play the\nmp3", "Play the\nmp3"),
        ("a.lab", "có ở đây", "có ở đây"),
        ("metadata.csv", 'a|Dr. Li, "2"|Doctor Li, "two"', 'Doctor Li, "two"'),
        ("index.tsv", "a.wav\tB2", "B2"),
        ("index.tsv", 'a.wav\t"Stop," he said.', '"Stop," he said.'),
    ],
)
def test_a_transcript_in_letters_is_all_text(tmp_path, name, content, text):
    (tmp_path / "a.wav").touch()
    (tmp_path / name).write_text(content, "utf-8")
    assert recordings(tmp_path)[0].transcript[:2] == (text, ())


def test_labels_do_not_take_a_line_of_english_for_pinyin(tts):
    result = tts("labels", "--mono", "--no-times", "Gate\nB2", *ENGLISH)
    assert " ".join(result.out.split()).count("B IY THH UW") == 1


@pytest.mark.parametrize("method", ["targets", "learned", "rnn", "patterns"])
def test_the_predictors_time_every_phone(synthesizer, method):
    own = Synthesizer("english", use={"pitch": method})
    long, short = (
        own.analyze(f"The {word} is here.").syllables[1] for word in ("strengths", "sea")
    )
    assert min(phone.duration for phone in long.phones) >= 0.02
    assert long.duration > 1.5 * short.duration


@pytest.mark.parametrize("method", ["targets", "rnn", "patterns"])
def test_pitch_is_learned_from_stress(corpus, tts, tmp_path, method):
    pytest.importorskip("torch" if method == "rnn" else "numpy")
    model = tmp_path / "pitch.npz"
    result = tts("train", "pitch", corpus[0], "-o", model, "--method", method, "-j", 1, *ENGLISH)
    assert result.status == 0 and "s12.txt: left out, since not all is english" in result.err
    own = Synthesizer("english", use={"pitch": f"{method}:model={model}"})
    syllables = own.analyze(SENTENCES).syllables
    stressed, weak = (
        np.mean([s.rime_duration for s in syllables if s.lexical_stress == level])
        for level in (1, 0)
    )
    assert stressed > weak and np.isfinite([s.pitch for s in syllables]).all()


def loudness(speech):
    """The level of each vowel."""
    spans = (
        (s.end - s.rime_duration, s.nucleus[0].duration)
        for utterance in speech.utterances
        for s in utterance.syllables
    )
    rate = speech.sample_rate
    return [speech.samples[int(start * rate) :][: int(size * rate)].std() for start, size in spans]


@pytest.mark.parametrize(
    "settings",
    [
        {"backend": "psola"},
        {"backend": "concat"},
        {"voice": STORED / "version-1" / "trained-voice"},
        {"voice": STORED / "version-1" / "recorded-voice"},
    ],
)
def test_chinese_voices_say_clusters(settings):
    speech = Synthesizer("english", **settings).speak("Strange texts, in 兰州.")
    assert min(loudness(speech)) > 0.005 and len(speech.utterances[0].warnings) < 8


def test_psola_keeps_a_voiceless_coda_voiceless():
    speech = Synthesizer("english", backend="psola").speak("mass")
    (s,) = speech.utterances[0].syllables
    coda = speech.samples[int((s.end - 0.8 * s.coda[0].duration) * 24_000) : int(s.end * 24_000)]
    assert np.mean(np.diff(np.sign(coda)) != 0) > 0.25


def test_a_recorded_voice_repeats_its_sentence_and_splices_new_syllables(voice):
    own = Synthesizer("english", voice=voice)
    (known,) = own.speak("Put the books back on the top shelf.").utterances
    assert [(u.source, u.as_recorded) for u in known.units] == [("s10:0", True)]
    speech = own.speak("Splendid frogs drift.")
    (new,) = speech.utterances
    assert "splice" in [unit.source for unit in new.units] and not new.warnings
    assert min(loudness(speech)) > 0.01
    assert own.speak("In 兰州.").utterances[0].warnings


def test_a_recorded_voice_knows_its_phones(voice, synthesizer, tts, recorded_voice):
    phones = synthesizer("english").language.phones
    stored = open_voice(voice)
    (row,) = stored.rows_saying([phones[name] for name in ["S", "T", "R", "IY", "T"]])
    assert stored.source(row).startswith("s00:") and stored.manifest["version"] == 2
    assert stored.segments["voiced"][stored.segments_of(row)][[0, 3]].tolist() == [False, True]
    assert open_voice(recorded_voice).manifest["version"] == 1
    assert "phones of english: " in tts("voice", "info", voice).out


def test_a_voice_without_its_segments_is_refused(voice, tmp_path):
    copy = shutil.copytree(voice, tmp_path / "copy")
    (copy / "segments.bin").unlink()
    with pytest.raises(InputError, match=r"segments\.bin"):
        Synthesizer("english", voice=copy).speak("Hello")


def test_a_script_covers_pairs_of_phones(tts, tmp_path):
    (tmp_path / "a.txt").write_text(
        "The cat sat.\n\nThe cat sat on mats.\n\nThe cat sat on it.\n\nSat."
    )
    result = tts("voice", "script", tmp_path / "a.txt", *ENGLISH)
    assert "on mats" in result.out and "The cat sat.\n" not in result.out
    assert "pairs of phones; the text lacks P B" in result.err


def test_a_voice_trained_on_english_says_that_it_speaks_it(corpus, tts, tmp_path):
    pytest.importorskip("torch")
    pytest.importorskip("pyworld")
    options = "--steps", 2, "--start", "embedded", "-j", 1
    assert tts("voice", "train", corpus[0], "-o", tmp_path / "v", *options, *ENGLISH).status == 0
    assert json.loads((tmp_path / "v/voice.json").read_text("utf-8"))["speaks"] == ["english"]
    assert min(loudness(Synthesizer("english", voice=tmp_path / "v").speak("Strong tea"))) > 0.005
