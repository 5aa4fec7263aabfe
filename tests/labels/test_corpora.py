"""Corpora in other tools' layouts, and their TextGrids."""

import json
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin_plugins.toolkit.alignment._matching import match_phones
from xiangyin_plugins.toolkit.corpora import read_corpus
from xiangyin_plugins.toolkit.phonology import ipa_segments

TEXT, PINYIN = "今天我是一个女儿", "jin1 tian1 wo3 shi4 yi2 ge5 nv3 er2"
# As the Montreal Forced Aligner's Mandarin model writes each of our phones.
FINER = "tɕ,i˥ n,tʰ,j e˥ n,w o˨˩˦,ʂ,ʐ̩˥˩,ʔ i˧˥,k,ə,ɲ,y˨˩˦,ʔ o˧˥ ɻ"


@pytest.fixture(scope="module")
def speech(synthesizer):
    return synthesizer(rate=0.8).speak(TEXT)


def phone_times(speech):
    for s in speech.utterances[0].syllables:
        middle = s.start + s.phones[0].duration
        yield from [(s.start, middle), (middle, s.end)][: len(s.phones)]


def textgrid(speech, phones):
    """Praat's short form, with each phone's labels spread over its true time."""
    rows = []
    for (start, end), labels in zip(phone_times(speech), phones.split(","), strict=True):
        step = (end - start) / len(labels.split())
        rows += [
            f'{start + n * step} {start + (n + 1) * step} "{x}"'
            for n, x in enumerate(labels.split())
        ]
    head = f'"ooTextFile short" "TextGrid" 0 9 <exists> 1 "IntervalTier" "phones" 0 9 {len(rows)}'
    return "\n".join([head, *rows])


def make(folder, speech, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        speech.save(path) if content is None else path.write_text(content, encoding="utf-8")
    return folder


def starts(path):
    rows = (line.split() for line in path.read_text("utf-8").splitlines())
    return [int(start) / 1e7 for start, _, name in rows if name not in ("sil", "pau")]


@pytest.mark.parametrize("layout", ["beside", "speakers", "csmsc"])
def test_align_takes_the_times_of_a_textgrid(tts, speech, tmp_path, layout):
    grid, words = textgrid(speech, FINER), "今天 我 是 一个 女儿"
    files = {
        "beside": {"c/a.wav": None, "c/a.lab": words, "c/a.TextGrid": grid},
        "speakers": {"c/s1/a.wav": None, "c/s1/a.lab": words, "g/s1/a.TextGrid": grid},
        "csmsc": {
            "c/Wave/a.wav": None,
            "c/ProsodyLabeling/1.txt": f"a\t{TEXT}#4\n\t{PINYIN}\n",
            "c/PhoneLabeling/a.interval": textgrid(
                speech, "j,in1,t,ian1,uo3,sh,iii4,i2,g,e5,n,v3,er2"
            ),
        },
    }[layout]
    make(tmp_path, speech, files)
    more = ["--textgrids", tmp_path / "g"] * (layout == "speakers")
    result = tts("align", tmp_path / "c", "-o", tmp_path / "out", "--states", "-j", 1, *more)
    assert result.status == 0 and "aligning" not in result.err
    expected = [start for start, _ in phone_times(speech)]
    assert starts(tmp_path / "out/mono/a.lab") == pytest.approx(expected, abs=0.0051)
    mono, states, full = (
        [line.split() for line in (tmp_path / "out" / name).read_text("utf-8").splitlines()]
        for name in ("mono/a.lab", "full/a.lab", "full.mlf")
    )
    assert int(mono[-1][1]) / 1e7 == pytest.approx(speech.duration, abs=0.011)
    # The MLF has phones, which HERest wants, although the labels have states.
    assert [row[:2] for row in full[2:-1]] == [row[:2] for row in mono]
    assert [f"{row[2]}[2]" for row in full[2:-1]] == [row[2] for row in states[::5]]


def test_a_textgrid_of_other_speech_gives_way_to_the_aligner(tts, speech, tmp_path):
    other = textgrid(speech, "m a,p a,l a,x w a,m a,p a,l a,f a,m a,p a,l a,f a,m a")
    make(tmp_path, speech, {"c/a.wav": None, "c/a.lab": TEXT, "c/a.TextGrid": other})
    result = tts("align", tmp_path / "c", "-o", tmp_path / "out", "-j", 1)
    assert "a.TextGrid: no tier" in result.err and "the aligner times a" in result.err
    assert len(starts(tmp_path / "out/mono/a.lab")) == FINER.count(",") + 1


@given(st.data())
def test_phones_are_found_in_their_own_letters(synthesizer, data):
    language = synthesizer().language
    simple = [s for s in language.finals.values() if len(s.ipa) == len(ipa_segments(s.ipa))]
    pair = st.tuples(st.sampled_from(list(language.initials.values())), st.sampled_from(simple))
    phones = [spec for each in data.draw(st.lists(pair, min_size=1, max_size=8)) for spec in each]
    groups = [list(spec.ipa) if spec.is_final else [spec.ipa] for spec in phones]
    firsts = [sum(map(len, groups[:index])) for index in range(len(groups))]
    assert match_phones(phones, [label for group in groups for label in group]) == firsts


@pytest.mark.parametrize(
    "files",
    [
        {"wavs/a.wav": None, "metadata.csv": "a|今天,我是一个女儿|今天,我是一个女儿\n"},
        {"a.wav": None, "wav.scp": "a a.wav\n", "text": "a\t今天, 我 是 一个 女儿\n"},
        {
            "data/A11_0.wav": None,
            "data/A11_0.wav.trn": f"今天, 我 是 一个 女儿\n{PINYIN}\nj in1 t ian1\n",
            "dev/A11_0.wav": None,
            "dev/A11_0.wav.trn": "../data/A11_0.wav.trn\n",
        },
    ],
    ids=["LJSpeech", "Kaldi", "THCHS-30"],
)
def test_layouts(speech, tmp_path, files):
    (recording,) = read_corpus(make(tmp_path, speech, files))
    assert recording.transcript.text.replace(", ", ",") == "今天,我是一个女儿"
    assert recording.path.is_file() and not recording.fault
    if (tmp_path / "dev").is_dir():
        (linked,) = read_corpus(tmp_path / "dev")
        assert " ".join(linked.transcript.readings) == PINYIN and linked.speaker == "A11"


def test_kaldis_commands_are_never_run(speech, tmp_path):
    scp = f"a wav/a.wav\nb touch {tmp_path}/ran |\n"
    files = {"wav/a.wav": None, "data/train/wav.scp": scp, "data/train/text": "a 好\nb 好\nc 好\n"}
    a, b, c = read_corpus(make(tmp_path, speech, files) / "data/train")
    assert a.path.is_file() and "never run" in b.fault and b.place.endswith("wav.scp:2")
    assert "has no 'c'" in c.fault and not (tmp_path / "ran").exists()


def test_a_voice_is_of_one_speaker(tts, speech, tmp_path):
    names = ["SSB00050001", "SSB00090001", "SSB00090002"]
    said = " ".join(f"{char} {reading}" for char, reading in zip(TEXT, PINYIN.split(), strict=True))
    files = {f"train/wav/{name[:7]}/{name}.wav": None for name in names}
    files |= {f"train/wav/{name[:7]}/{name}.TextGrid": textgrid(speech, FINER) for name in names}
    files["train/content.txt"] = "".join(f"{name}.wav\t{said}\n" for name in names)
    corpus, voice = make(tmp_path / "c", speech, files), tmp_path / "voice"
    build = "voice", "build", corpus, "-o", voice, "-j", 1
    assert tts(*build).refused("2 speakers", "--speaker", "SSB0005, SSB0009")
    assert tts(*build, "--speaker", "SSB009").refused("SSB0009")
    for speaker, expected in ("SSB0009", names[1:]), ("all", names):
        assert tts(*build, "--speaker", speaker).status == 0
        assert json.loads((voice / "voice.json").read_bytes())["recordings"] == expected
        shutil.rmtree(voice)
    pytest.importorskip("torch")
    train = "voice", "train", corpus, "-o", voice, "-j", 1, "--steps", 2, "--start", "embedded"
    assert tts(*train).refused("2 speakers")
    result = tts(*train, "--speaker", "SSB0009")
    assert "trained on 2 of 2" in result.err and "aligning" not in result.err
