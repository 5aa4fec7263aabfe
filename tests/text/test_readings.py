import pytest

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.toolkit.chinese import numbered, split


def spoken(synthesizer, text):
    syllables = synthesizer.analyze(text).syllables
    return " ".join(f"{s.reading[:-1]}{'r' * s.erhua}{s.tone}" for s in syllables)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("小老虎", "xiao3 lao2 hu3"),
        ("我很好", "wo3 hen2 hao3"),
        ("好，好", "hao3 hao3"),
        ("第一天", "di4 yi1 tian1"),
        ("十一个", "shi2 yi1 ge4"),
        ("1981年1月", "yi1 jiu3 ba1 yi1 nian2 yi1 yue4"),
        ("一起", "yi4 qi3"),
        ("统一思想", "tong3 yi1 si1 xiang3"),
        ("不是", "bu2 shi4"),
        ("朋友", "peng2 you5"),
        ("头发", "tou2 fa5"),
        ("玩儿", "wanr2"),
        ("女儿", "nv3 er2"),
        ("瓶盖儿", "ping2 gair4"),
        ("容祖儿", "rong2 zu3 er2"),
        ("王先生", "wang2 xian1 sheng5"),
        ("会计咳嗽", "kuai4 ji4 ke2 sou5"),
        ("很别扭", "hen3 bie4 niu5"),
        ("老李#2买酒", "lao2 li3 mai2 jiu3"),
        ("我儿子", "wo3 er2 zi5"),
        ("重庆厦门", "chong2 qing4 xia4 men2"),
        ("他姓单", "ta1 xing4 shan4"),
        ("頭髮乾了", "tou2 fa5 gan1 le5"),
        ("看著乾隆的著作", "kan4 zhe5 qian2 long2 de5 zhu4 zuo4"),
    ],
)
def test_as_spoken(synthesizer, text, expected):
    assert spoken(synthesizer(), text) == expected


def test_conversation_weakens_more_words(synthesizer):
    casual = Synthesizer(use={"colloquial": "lists:casual=true"})
    assert (spoken(synthesizer(), "知道"), spoken(casual, "知道")) == ("zhi1 dao4", "zhi1 dao5")


def test_erhua_has_no_entry_but_stays_in_the_text(synthesizer):
    analysis = synthesizer().analyze("去玩儿吧")
    assert [s.char for s in analysis.syllables] == ["去", "玩", "吧"]
    assert analysis.normalized == "去玩儿吧" and analysis.syllables[1].ipa == "uaɻ"


def test_the_user_has_the_last_word(tmp_path):
    (tmp_path / "words.txt").write_text("银行 yin2 xing2\n", encoding="utf-8")
    own = Synthesizer(lexicon=tmp_path / "words.txt")
    assert spoken(own, "银行") == "yin2 xing2"
    assert spoken(own, "银行{hang4}") == "yin2 hang4"
    assert spoken(own, "你{ni3!}好") == "ni3 hao3"
    assert "很#3好" in own.analyze("天气很#3好").prosody


def test_a_wrong_reading_names_its_line(tmp_path):
    (tmp_path / "words.txt").write_text("好 hao3\n坏 hwai4\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"words.txt:2.*hwai4"):
        Synthesizer(lexicon=tmp_path / "words.txt").analyze("坏")


def test_spellings_of_pinyin():
    assert {numbered(form) for form in ("lǜ", "lü4", "LU:4", "lv4")} == {"lv4"}
    assert split("jūn")[1:4] == ("j", "vn", 1) and split("wanr2").erhua and not split("bv1")


def test_pypinyin_can_stand_in():
    assert spoken(Synthesizer(use={"reading": "pypinyin"}), "銀行不要") == "yin2 hang2 bu2 yao4"
