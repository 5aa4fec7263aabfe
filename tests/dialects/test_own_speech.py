"""Readings in a dialect's own syllables, and its own words."""

import json

import pytest

from xiangyin import InputError, Synthesizer


def sounds(synthesizer, text, **options):
    return " ".join(s.ipa + s.contour for s in synthesizer.analyze(text, **options).syllables)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("cantonese", "他{keoi5}", "kʰɵy23"),
        ("cantonese", "他{kʰɵy5}", "kʰɵy23"),
        ("cantonese", "他{pa1}，他{[pa1]}", "pʰɐ55 pa55"),
        ("cantonese", "行{hang2}，一行{yi1 hang2}", "hɐŋ25 jɐt55 hɔŋ21"),
        ("xiamen", "甲乙{tāi-ha̍k}，甲乙{tai7 hak8}", "tai21 hak5 tai21 hak5"),
        ("xiamen", "甲乙{tai7! hak8}", "tai22 hak5"),
        ("shanghai", "甲乙{ʦ'ɿ1 ȵiŋ6}", "tsʰɿ55 ȵiŋ21"),
        ("shanghai", "甲乙{tsʰɿ³³ ȵiŋ˦˦}", "tsʰɿ33 ȵiŋ44"),
        ("shanghai", "长{zhang3}", "tsã35"),
        ("lanzhou", "甲{pfʰu2}，丁{zhu1}，甲{[ka442]}", "pfʰu51 pfu53 ka442"),
        ("mandarin", "甲{ka1}，甲{[ka1]}", "kʰa55 ka55"),
    ],
)
def test_inline_readings(synthesizer, name, text, expected):
    assert sounds(synthesizer(name), text) == expected


def test_a_lexicon_and_ssml(tmp_path):
    (tmp_path / "own.txt").write_text("甲乙\ttsʰɿ³³ȵiŋ⁴⁴\n丙\t[ka5]\n", "utf-8")
    shanghai = Synthesizer("shanghai", lexicon=[tmp_path / "own.txt"])
    assert sounds(shanghai, "甲乙，丙") == "tsʰɿ33 ȵiŋ44 ka35"
    ssml = '<speak><phoneme alphabet="ipa" ph="ŋu22.ȵi44">丁丁</phoneme></speak>'
    assert sounds(shanghai, ssml, format="ssml") == "ŋu22 ȵi44"


def test_ipa_that_the_language_lacks_gets_its_nearest_sounds(synthesizer):
    (utterance,) = synthesizer("cantonese").analyze("他{kʰøy13}").utterances
    assert utterance.syllables[0].ipa == "kʰɵy" and "said as [kʰɵy]" in utterance.warnings[0]


@pytest.mark.parametrize("name", ["cantonese", "xiamen", "lanzhou"])
def test_a_reading_in_no_notation_is_refused(synthesizer, name):
    with pytest.raises(InputError, match="'xqz1' is not"):
        synthesizer(name).analyze("他{xqz1}")


def test_a_native_reading_survives_a_dump(synthesizer):
    lanzhou = synthesizer("lanzhou")
    dumped = json.dumps(lanzhou.analyze("甲{tʂu1}", until="syllables").to_dict())
    assert sounds(lanzhou, dumped, format="json") == "tʂu53"


def test_dialect_words(tts):
    text = "今天太阳大，太阳能和馒头{man2 tou5}是什麼？"
    plain, own = (
        json.loads(tts("analyze", "--json", "--lang", "lanzhou", *flag, text).out)
        for flag in ([], ["--dialect-words"])
    )
    assert plain["normalized"] == text.replace("{man2 tou5}", "")
    assert own["normalized"] == "今个日头大，太阳能和馒头是啥？"
    assert [s["written"] for s in own["syllables"][:4]] == ["今天", "", "太阳", ""]
    assert "lists no dialect words" in tts("analyze", "--dialect-words", "什么").err


def test_every_dialect_word_is_spoken_for_its_standard_one(synthesizer):
    lanzhou = Synthesizer("lanzhou", use={"words": "dialect"})
    for standard, entry in lanzhou.language.source.get("dialect-words").mapping().items():
        assert lanzhou.analyze(standard).normalized == entry.words()[0]


def test_a_language_file_can_always_use_its_words(tmp_path):
    body = "extends: shanghai\nstages: {g2p: {words: {use: dialect, before: reading}}}\n"
    (tmp_path / "own.yaml").write_text(body + "dialect-words: {我们: 阿拉 aʔ7 la1}", "utf-8")
    assert sounds(Synthesizer(tmp_path / "own.yaml"), "我们") == "aʔ33 la44"
