"""Hokkien's tone groups and weak syllables. The right values are model-labelled."""

import random
from itertools import pairwise

import pytest

from xiangyin import Break, InputError, Syllable, Synthesizer, Utterance, Word

WEAK = 10


def show_groups(synthesizer, text):
    """The text with a bar after each syllable that keeps its tone, and a dot before a weak one."""
    return "".join(
        f".{s.char}" if s.tone == WEAK else s.char + "|" * (s.tone == s.base_tone)
        for s in synthesizer.analyze(text).syllables
    )


def tones(synthesizer, text):
    return " ".join(str(s.tone) for s in synthesizer.analyze(text).syllables)


@pytest.mark.parametrize("name", ["xiamen", "taiwanese"])
@pytest.mark.parametrize(
    "expected",
    [
        "我明年|欲去臺北|讀冊|",
        "老師|的冊|佇桌頂|",
        "我的朋友|有三本冊|",
        "伊買|的物件|真貴|",
        "你食飽|才去睏|",
        "伊食飽|.矣",
        "這是紅|.的",
        "阿母|咧揣|.你",
        "我會想|.你",
        "你有錢|.無？",
        "我揣無|",
        "伊走|.出.去.矣",
        "伊欲轉去臺南|",
        "莫講|.啦",
        "等|.一.下",
    ],
)
def test_groups_and_unmarked_weak_syllables(synthesizer, name, expected):
    text = expected.replace("|", "").replace(".", "")
    assert show_groups(synthesizer(name), text) == expected.rstrip("？")


@pytest.mark.parametrize("name", ["xiamen", "taiwanese"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("芋仔", "7 2"),
        ("袋{te7}仔{a2}", "7 2"),
        ("kam-á, káu-á, tiàm-á, hî-á, toh-á, hio̍h-á, tik-á", "7 2 1 2 1 2 7 2 1 2 7 2 8 2"),
        ("林--先生", "5 10 10"),
        ("王--先生講", "5 10 10 2"),
        ("āu--ji̍t, āu-ji̍t", "7 10 3 8"),
        ("tsau2--khi3, tsau2-0khi3, tsau2 khi0, 走--khì, tsáu --去", "2 10 2 10 2 10 2 10 2 10"),
        ("Lāu-su ê tsheh tī toh-tíng", "3 1 7 4 3 2 2"),
        ("lau7 su1 ai3 tai5 uan5", "3 1 2 7 5"),
        ("I ē tńg--khì Tâi-lâm", "7 3 2 10 7 5"),
        ("I beh khì", "7 2 3"),
        ("2 ê lâng, tsit ê, sann ê", "3 7 5 8 5 7 5"),
        ("軟軟軟", "1 1 2"),
        ("我#2欲去", "2 2 3"),
    ],
)
def test_tones(synthesizer, name, text, expected):
    assert tones(synthesizer(name), text) == expected


@pytest.mark.parametrize(("name", "rise"), [("xiamen", 5), ("taiwanese", 9)])
def test_the_first_of_three_rises(synthesizer, name, rise):
    speaker = synthesizer(name)
    assert [s.final for s in speaker.analyze("紅紅紅，白白白").syllables] == ["ang"] * 3 + [
        "eh"
    ] * 3
    assert tones(speaker, "紅紅紅，白白白，suí-suí-suí") == f"{rise} 7 5 {rise} 3 8 1 1 2"
    assert "35" not in [s.contour for s in speaker.analyze("電話是3335").syllables[3:6]]


def test_a_weak_syllable_is_short_and_low_or_carries_on(synthesizer):
    speaker = synthesizer("taiwanese")
    host, weak = speaker.analyze("驚--人").syllables
    assert (weak.base_tone, host.pause, host.break_after) == (5, 0, Break.NONE)
    assert max(weak.pitch[2:]) < min(host.pitch)
    assert weak.duration < speaker.analyze("kiann-lâng").syllables[1].duration
    assert [s.contour for s in speaker.analyze("sin--ê, kū--ê, hó--ê").syllables[1::2]] == [
        "44",
        "33",
        "21",
    ]


def test_no_pause_falls_inside_a_group(synthesizer):
    words = [*"我伊欲去買真好的冊佇共講矣", "老師", "明年", "臺北", "三本", "lâng", "beh--ah"]
    speaker, rng = synthesizer("taiwanese"), random.Random(2)
    for _ in range(30):
        syllables = speaker.analyze("".join(rng.choices(words, k=20))).syllables
        for s, following in pairwise(syllables):
            if s.tone not in (s.base_tone, WEAK) or following.tone == WEAK:
                assert s.break_after < Break.PHRASE and not s.pause


def test_any_language_can_declare_groups(tmp_path):
    path = tmp_path / "own.yaml"
    rules = "sandhi: [{if: {from-end: 2+}, then: {contour: 11}, domain: tone-group}]"
    groups = "tone-groups: [{if: {}, next: {char: 天, next: {char: 气}}, then: %s}]"
    path.write_text(f"extends: mandarin\n{rules}\n{groups % 'end'}\n", "utf-8")
    contours = [s.contour for s in Synthesizer(path).analyze("今天天气").syllables]
    assert contours == ["11", "55", "11", "51"]
    path.write_text(f"extends: mandarin\n{rules}\n{groups % 'stop'}\n", "utf-8")
    with pytest.raises(InputError, match=r"own\.yaml:3: unknown result 'stop'"):
        Synthesizer(path)


@pytest.mark.parametrize("break_after", [Break.NONE, Break.SENTENCE])
def test_a_hand_built_utterance_needs_no_punctuation(synthesizer, break_after):
    words = [Word([Syllable("台"), Syllable("灣", break_after=break_after)], "ns")]
    first, last = synthesizer("taiwanese").analyze([Utterance(text="台灣", words=words)]).syllables
    assert first.tone != first.base_tone and last.tone == last.base_tone
