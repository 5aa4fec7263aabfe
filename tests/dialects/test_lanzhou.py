import json

import pytest


def parts(synthesizer, text):
    return [f"{s.initial} {s.final}".strip() for s in synthesizer.analyze(text).syllables]


def contours(synthesizer, text):
    return " ".join(s.contour for s in synthesizer.analyze(text).syllables)


def test_the_contract(tts):
    record = json.loads(tts("analyze", "--json", "--lang", "lanzhou", "主要").out)
    assert (record["text"], record["normalized"], record["prosody"]) == ("主要", "主要", "主要#4")
    first = {
        "char": "主",
        "offset": 0,
        "pinyin": "zhu3",
        "initial": "pf",
        "final": "u",
        "ipa": "pfu",
    }
    first |= {"base_tone": 3, "tone": 3, "contour": "33", "erhua": False}
    assert record["syllables"][0].items() >= first.items()


SYLLABLES = """主 pf u|处 pf' u|泥 n' i|白 b e|春 pf' eN|水 f ei|软 v An|我 v e|南 l An
星 x ieN|东 d ueN|用 veN|荣 veN|买 m E|好 h auo
小 x iauo|口 k oiu|六 l ieu|快 k uE|羊 iaA|光 g uaA|二 er|街 g E"""


@pytest.mark.parametrize("case", SYLLABLES.replace("\n", "|").split("|"))
def test_syllables(synthesizer, case):
    char, expected = case.split(" ", 1)
    assert parts(synthesizer("lanzhou"), char) == [expected]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[("天", "53"), ("人", "51"), ("马", "33"), ("大", "13")],
        *[("八", "13"), ("月", "13"), ("白", "51"), ("國", "13")],  # entering tones
        *[("雨水", "51 33"), ("大门", "33 51"), ("电视", "33 13"), ("羊毛", "33 51")],
        *[
            ("展览馆", "51 51 33"),
            ("电视剧", "33 33 51"),
            ("男同学", "33 33 51"),
            ("大雨伞", "33 51 33"),
        ],
        *[("房子", "51 13"), ("包子", "53 21"), ("筷子", "13 53"), ("大，门", "13 51")],
    ],
)
def test_tones_and_sandhi(synthesizer, text, expected):
    assert contours(synthesizer("lanzhou"), text) == expected


def test_literal_follows_the_paper(synthesizer):
    literal = synthesizer("lanzhou-literal")
    assert parts(literal, "买，包，妹，被，扫，软，南") == [
        "m e",
        "b e",
        "m e",
        "b e",
        "s e",
        "z An",
        "n An",
    ]
    assert literal.analyze("软").syllables[0].ipa == "zɛ̃"
    assert contours(literal, "雨水") == "51 33"


def test_explain_names_rules_and_entries(tts):
    out = tts("analyze", "--explain", "--lang", "lanzhou", "雨水去").out
    assert "rule 'labiodentals before u, which is lost' (conversion.yaml:" in out
    assert "rule '上声 before 上声'" in out and "entry 去" in out


def test_the_2004_variant(synthesizer, repository):
    variant = synthesizer(repository / "examples" / "lanzhou-2004.yaml")
    assert contours(variant, "下雨，看病，当中，左手") == "11 442 22 13 33 31 53 442"
    assert parts(variant, "猪") == ["pf u"]
