import json
import re

import pytest
import soundfile

from xiangyin import languages

BUILT_IN = [
    "chengdu",
    "jinan",
    "lanzhou",
    "lanzhou-literal",
    "mandarin",
    "shenyang",
    "taiwan",
    "tianjin",
    "xian",
]


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_file_is_sound(tts, name):
    assert name in languages()
    assert "no rule is dead" in tts("dialect", "check", name).out


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("xian", "飞机，八，猪", "fei24 tɕi21 pa21 pfu21"),
        ("jinan", "飞机，电视，安", "fei23 tɕi213 tiæ̃23 ʂʅ21 ŋæ̃213"),
        ("chengdu", "吃饭，月，老", "tsʰɿ31 fan13 ye31 nau53"),
        ("tianjin", "飞机，汽车，电视", "fei13 tɕi21 tɕʰi45 tsʰɤ21 tiɛn21 sɿ53"),
        ("shenyang", "雨水，好人", "y35 suei213 xau21 in35"),
    ],
)
def test_sounds_tones_and_sandhi(synthesizer, name, text, expected):
    assert (
        " ".join(s.ipa + s.contour for s in synthesizer(name).analyze(text).syllables) == expected
    )


def test_taiwan(synthesizer):
    syllables = synthesizer("taiwan").analyze("垃圾和星期，和平，哪兒").syllables
    assert " ".join(s.reading for s in syllables) == "le4 se4 han4 xing1 qi2 he2 ping2 na3 er2"


def test_a_text_can_mix_languages(synthesizer):
    speech = synthesizer().speak("猪，{@lanzhou}猪{@}，猪")
    assert [u.syllables[0].ipa for u in speech.utterances] == ["tʂu", "pfu", "tʂu"]


@pytest.mark.parametrize(
    ("name", "sounds", "tones"),
    [
        ("lanzhou", 93, 91),
        ("xian", 92.5, 94),
        ("jinan", 96.5, 94),
        ("chengdu", 94, 95),
        ("tianjin", 96, 96),
        ("shenyang", 94, 93),
    ],
)
def test_sounds_and_tone_categories_in_the_field_tables(tts, corpora, name, sounds, tones):
    """Each floor is above what Mandarin's own readings score on that table."""
    out = tts("dialect", "check", name, "--table", corpora / "dialects" / f"{name}.tsv").out
    assert float(re.search(r"([\d.]+)% right in initial", out)[1]) >= sounds
    assert float(re.search(r"([\d.]+)% in tone", out)[1]) >= tones


def test_cantonese_needs_no_pinyin(cantonese, tmp_path):
    record = json.loads(cantonese("analyze", "--json", "--lang", "cantonese", "我食咗3碗飯"))
    found = [(s["pinyin"], s["final"], s["contour"]) for s in record["syllables"]]
    assert found[:2] == [("ngo5", "o", "23"), ("sik6", "ik", "22")] and found[3][0] == "saam1"
    for backend in ("parametric", "psola"):
        cantonese(
            "speak",
            "--lang",
            "cantonese",
            "--backend",
            backend,
            "我食咗飯",
            "-o",
            tmp_path / "a.wav",
        )
        assert abs(soundfile.read(tmp_path / "a.wav")[0]).max() > 0.1
    assert "no rule is dead" in cantonese("dialect", "check", "cantonese")


def test_cantonese_speaks_with_its_own_recordings(cantonese, corpora, tmp_path):
    source = corpora / "speech" / "syllables-cantonese"
    wanted = ("ngo", "sik", "zo", "faan", "sai", "ngai", "zik", "fo")
    rows = [f"{source}/audio/{s}{tone}.opus\t{s}{tone}\n" for s in wanted for tone in range(1, 7)]
    (tmp_path / "index.tsv").write_text("file\tjyutping\n" + "".join(rows), encoding="utf-8")
    cantonese("voice", "build", tmp_path, "--lang", "cantonese", "-o", tmp_path / "voice")
    out = cantonese(
        "analyze", "--explain", "--lang", "cantonese", "--voice", tmp_path / "voice", "我食咗飯"
    )
    assert "sik6:0" in out
    cantonese(
        "speak",
        "--lang",
        "cantonese",
        "--voice",
        tmp_path / "voice",
        "我食咗飯",
        "-o",
        tmp_path / "a.wav",
    )
    assert abs(soundfile.read(tmp_path / "a.wav")[0]).max() > 0.1
