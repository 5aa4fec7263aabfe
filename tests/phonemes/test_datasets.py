"""``tts dataset``. Each folder is read here in the way that its tool reads it."""

import csv
import json
import runpy
import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile
import yaml
from hypothesis import given
from hypothesis import strategies as st

from xiangyin.audio import read_audio
from xiangyin_plugins.formats.datasets.model import Example
from xiangyin_plugins.formats.datasets.split import hold_out
from xiangyin_plugins.toolkit.dsp import LOUDNESS, RATE, speech_level
from xiangyin_plugins.toolkit.phonemes import symbol_ids


def lines(path):
    return Path(path).read_text("utf-8").splitlines()


def report(folder):
    return {
        row["name"]: row for row in csv.DictReader(lines(folder / "report.tsv"), delimiter="\t")
    }


def audio_format(path):
    info = soundfile.info(path)
    return info.samplerate, info.channels, info.subtype


@pytest.fixture
def make(tts, tmp_path):
    def run(corpus, tool, *options):
        result = tts("dataset", corpus, "--for", tool, "-o", tmp_path / tool, "-j", 1, *options)
        assert result.status == 0, result.err
        return tmp_path / tool

    return run


@pytest.fixture
def corpus_of(tmp_path):
    """A corpus of hums in stereo, from rows of text, seconds and speaker."""

    def write(*rows):
        folder, index = tmp_path / "corpus", "file\ttext\tspeaker\n"
        folder.mkdir(exist_ok=True)
        for number, (text, seconds, speaker) in enumerate(rows):
            hum = 0.01 * np.sin(np.arange(round(seconds * 8000)) / 6)
            soundfile.write(folder / f"r{number}.flac", np.c_[hum, hum], 8000)
            index += f"r{number}.flac\t{text}\t{speaker}\n"
        (folder / "index.tsv").write_text(index, "utf-8")
        return folder

    return write


def test_piper(make, spoken_corpus, synthesizer):
    folder = make(spoken_corpus[0], "piper", "--lang", "lanzhou")
    settings = yaml.safe_load((folder / "train.yaml").read_text("utf-8"))
    data = settings["data"]
    table = json.loads(Path(data["phonemes_path"]).read_text("utf-8"))
    rows, held = (
        list(csv.reader(lines(p), delimiter="|")) for p in (data["csv_path"], folder / "test.csv")
    )
    assert len(held) == 1 and {row[0][:-4] for row in rows + held} == set(spoken_corpus[1])
    for name, text, ids in rows + held:
        ipa = synthesizer("lanzhou").phonemes(text, form="ipa").strip()
        assert list(map(int, ids.split())) == [1, 0, *(n for c in ipa for n in (*table[c], 0)), 2]
        path = Path(data["audio_dir"], name)
        assert audio_format(path) == (settings["model"]["sample_rate"], 1, "PCM_16")
        assert speech_level(read_audio(path, RATE)[0]) == pytest.approx(LOUDNESS, abs=1)
    assert int(len(rows) * data["validation_split"]) == 1 and data["batch_size"] < len(rows)
    assert "θ" not in table and data["espeak_voice"] == "xiangyin/lanzhou"


def test_vits_and_matcha(make, spoken_corpus, synthesizer):
    folder = make(spoken_corpus[0], "vits", "--held-out", 3, "--sample-rate", 16_000)
    symbols = runpy.run_path(str(folder / "symbols.py"))["symbols"]
    config = json.loads((folder / "config.json").read_text("ascii"))
    data = config["data"]
    training, validation = lines(data["training_files"]), lines(data["validation_files"])
    assert (len(training), len(validation)) == (17, 3) and config["symbols"] == symbols
    for path, ipa in (line.split("|") for line in training + validation):
        text = spoken_corpus[1][Path(path).stem].text
        assert ipa == synthesizer("mandarin").phonemes(text, form="ipa").strip()
        assert [symbols.index(c) for c in ipa] == symbol_ids(ipa) and len(ipa) <= data[
            "max_text_len"
        ]
        assert audio_format(path) == (data["sampling_rate"], 1, "PCM_16") == (16_000, 1, "PCM_16")
    matcha = yaml.safe_load((folder / "matcha.yaml").read_text("ascii"))
    assert (matcha["train_filelist_path"], matcha["n_spks"]) == (data["training_files"], 1)


def test_mfa(make, corpus_of):
    corpus = corpus_of(("好，银行。", 2, "a/b"), ("好#1马，Don't 2个", 2, "c"), ("好！", 1, "c"))
    folder = make(corpus, "mfa")
    entries = [line.split("\t") for line in lines(folder / "dictionary.txt")]
    dictionary = dict(entries)
    assert len(dictionary) == len(entries)
    assert (dictionary["好"], dictionary["银行"]) == ("h ao3", "in2 h ang2")
    labs = sorted((folder / "corpus").glob("*/*.lab"))
    assert [f"{p.parent.name}/{p.stem}" for p in labs] == ["a_b/r0", "c/r1", "c/r2"]
    words = lines(labs[1])[0].split()
    assert (words[0], dictionary[words[0]]) == ("好_2", "h ao2") and "dont" in words
    assert {word for lab in labs for word in lines(lab)[0].split()} == set(dictionary)
    assert audio_format(labs[0].with_suffix(".wav")) == (16_000, 1, "PCM_16")
    assert soundfile.info(labs[0].with_suffix(".wav")).duration == 2  # so its times still hold
    assert ["ao2", "ao3"] in yaml.safe_load((folder / "phone_groups.yaml").read_text())


def test_given_readings_are_kept(make, corpus_of):
    corpus = corpus_of(("行", 1, ""))
    (corpus / "index.tsv").write_text("file\ttext\tpinyin\nr0.flac\t行\thang2\n", "utf-8")
    assert lines(make(corpus, "mfa") / "dictionary.txt") == ["行\th ang2"]


def test_speakers_are_kept_apart(make, corpus_of):
    corpus = corpus_of(('他说"好|坏', 2, "乙"), ("你好", 1, "甲"), ("再见", 1, "乙"))
    piper = make(corpus, "piper", "--held-out", 0)
    rows = list(csv.reader(lines(piper / "metadata.csv"), delimiter="|"))
    assert [(len(row), row[1]) for row in rows] == [(4, "乙"), (4, "甲"), (4, "乙")]
    vits = make(corpus, "vits", "--held-out", 0)
    assert [line.split("|")[1] for line in lines(vits / "train.txt")] == ["0", "1", "0"]
    config = json.loads((vits / "config.json").read_text())
    assert (config["speakers"], config["data"]["n_speakers"]) == (["乙", "甲"], 2)
    assert len(lines(make(corpus, "vits", "--speaker", "甲") / "train.txt")[0].split("|")) == 2


def test_silence_is_trimmed(make, corpus_of):
    corpus = corpus_of(("你好", 1, ""))
    soundfile.write(
        corpus / "r0.flac", np.pad(soundfile.read(corpus / "r0.flac")[0][:, 0], 16_000), 8000
    )
    assert soundfile.info(make(corpus, "vits") / "wavs/r0.wav").duration == pytest.approx(
        1.3, abs=0.04
    )


def test_what_would_spoil_training_is_left_out_with_its_cause(make, corpus_of):
    rows = [("你好", 1), ("我们去黄河边散步", 0.5), ("你好", 31), ("……", 1), ("好", 1), ("好", 1)]
    corpus = corpus_of(*((*row, "") for row in [*rows, ("你好한국", 2), ("再见", 13)]))
    (corpus / "r4.flac").write_bytes(b"not audio")
    soundfile.write(corpus / "r5.flac", np.zeros(8000), 8000)
    folder = make(corpus, "vits", "--held-out", 0)
    causes = ["", "too short", "31 s", "nothing to say", "not readable", "silent", "한국", "11.6 s"]
    for row, cause in zip(report(folder).values(), causes, strict=True):
        assert cause in row["cause"] and (row["status"] == "training") == (cause in ("", "11.6 s"))
    assert sorted(path.name for path in (folder / "wavs").iterdir()) == ["r0.wav", "r7.wav"]


def test_a_second_run_keeps_the_training_but_not_its_cache(make, corpus_of, tmp_path):
    def cache(*options):
        text = (make(corpus, "piper", *options) / "train.yaml").read_text("utf-8")
        return yaml.safe_load(text)["data"]["cache_dir"]

    corpus = corpus_of(("行", 1, ""))
    first = cache()
    (tmp_path / "piper/model.onnx").write_text("trained")
    (tmp_path / "words.txt").write_text("行 hang2\n", "utf-8")
    assert first == cache() != cache("--lexicon", tmp_path / "words.txt")
    assert (tmp_path / "piper/model.onnx").read_text() == "trained"


def test_mistakes_get_one_line_and_write_nothing(tts, make, corpus_of, tmp_path):
    def refusal(corpus, tool, output, *options):
        result = tts("dataset", corpus, "--for", tool, "-o", output, *options)
        assert result.status == 2 and not (tmp_path / "new").exists()
        return result.err.splitlines()[-1]

    corpus, new = corpus_of(("你好", 1, "")), tmp_path / "new"
    assert "unknown tool" in refusal(corpus, "tacotron", new)
    assert "not for mfa" in refusal(corpus, "mfa", new, "--held-out", 1)
    assert "holds recordings" in refusal(corpus, "piper", corpus)
    assert "holds other files" in refusal(corpus, "piper", make(corpus, "vits"))
    shutil.copy(corpus / "index.tsv", corpus / "r0.flac")
    assert "index.tsv:2" in refusal(corpus, "piper", new)


@given(
    st.lists(st.tuples(st.text("abc", min_size=1, max_size=3), st.sampled_from("xy")), min_size=1),
    st.integers(0, 9),
)
def test_the_split_leaks_no_sentence_and_loses_no_speaker(rows, count):
    examples = [Example(None, speaker, "", ipa=ipa) for ipa, speaker in rows]
    hold_out(examples, count)
    held, training = ([e for e in examples if e.is_held_out == side] for side in (True, False))
    assert not {e.ipa for e in held} & {e.ipa for e in training}
    assert {e.speaker for e in training} == {speaker for _, speaker in rows}
    assert len(held) <= count or (count and len({e.ipa for e in held}) == 1)
