import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import Synthesizer
from xiangyin_plugins.text.normalizer.normalizer import ChineseNormalizer
from xiangyin_plugins.text.normalizer.numbers import number

CASES = """
985高校 九八五高校|985名教师 九百八十五名教师|以3-1获胜 以三比一获胜|需要3-5天 需要三到五天
3-1=2 三减一等于二|工龄26年 工龄二十六年|他生于98年 他生于九八年|第2名 第二名
2个人 两个人|2000元 两千元|12000人 一万两千人|1002 一千零二|0.05 零点零五|-3.5 负三点五|1/3 三分之一
10%-20% 百分之十到百分之二十|5‰ 千分之五|2024/3/5 二零二四年三月五日
2019-2020赛季 二零一九到二零二零赛季
8:05 八点零五分|2:00 两点|9:00-17:30 九点到十七点三十分|比分108:99 比分一百零八比九十九
$1,200.50 一千二百点五美元|¥3万 三万元|5m/s 五米每秒|20-25℃ 二十到二十五摄氏度|3元/斤 三元每斤
010-62751234 零幺零六二七五幺二三四|京A12345 京A幺二三四五|v2.10.1 v二点十点一
１２３个 一百二十三个
3月1日~5日 三月一日到五日|①苹果 一苹果|**重点** 重点|www.abc.cn www点abc点cn
1.5e3 一点五乘十的三次方|2^3 二的三次方|256GB 二百五十六GB|H1N1和PM2.5 H一N一和PM二点五
北纬39°54'27" 北纬三十九度五十四分二十七秒|-10℃到-5℃ 零下十摄氏度到零下五摄氏度|221BC 公元前二二一年
沪B88K21 沪B八八K二幺|G1234次 G幺二三四次|1米75 一米七五|85折 八五折|90后 九零后|3·15晚会 三一五晚会
用时1:23:45 用时一小时二十三分四十五秒|No.1 第一|2/3/4号线 二三四号线|a1b22c333d a一b二二c三三三d
1990s的歌 一九九零年代的歌|等30s 等三十秒|第1/2节 第一二节
""".replace("\n", "|").strip("|")


def bare(analysis):
    return "".join(filter(str.isalnum, analysis.normalized))


@pytest.mark.parametrize("case", CASES.split("|"))
def test_says(synthesizer, case):
    written, spoken = case.split()
    assert bare(synthesizer().analyze(written)).replace("幺", "一") == spoken.replace("幺", "一")


def test_one_is_yao_on_the_telephone_only(synthesizer):
    assert bare(synthesizer().analyze("拨打110，1911年")) == "拨打幺幺零一九一一年"


def test_markdown_is_not_read(synthesizer):
    text = "## 标题\n1. 见[说明](https://a.example/b)\n- `乙`\n---"
    assert bare(synthesizer().analyze(text)) == "标题一见说明乙"


def test_acronyms_are_spelled_and_words_are_read(synthesizer):
    readings = [s.reading for s in synthesizer().analyze("GDP和hello和bandit").syllables]
    assert readings == ["ji4", "di4", "pi4", "he2", "ha1", "lou2", "he2", "ban1", "di4", "te5"]


def test_offsets_point_at_the_source_token(synthesizer):
    syllables = synthesizer().analyze("买 25kg米").syllables
    assert [(s.char, s.offset) for s in syllables] == [
        *[("买", 0), ("二", 2), ("十", 2), ("五", 2), ("千", 2), ("克", 2), ("米", 6)]
    ]


def test_what_is_skipped_is_named(tts):
    result = tts("analyze", "好😀привет啊")
    assert result.status == 0 and "'😀привет' at offset 1" in result.err


def value_of(words):
    for name, size in (("亿", 10**8), ("万", 10**4), ("千", 1000), ("百", 100), ("十", 10)):
        if name in words:
            count, _, rest = words.rpartition(name)
            return value_of(count or "一") * size + value_of(rest.lstrip("零") or "零")
    return "零一二三四五六七八九".index(words.replace("两", "二"))


@given(st.lists(st.sampled_from("0001259"), min_size=1, max_size=16).map("".join))
def test_a_number_can_be_read_back(written):
    spoken = number(written)
    assert value_of(spoken) == int(written)
    assert "零零" not in spoken


@given(
    st.lists(
        st.sampled_from([*"0129.,:-/%$~+年第 aZ℃²[](*", "km", "http://", "①"]) | st.characters()
    ),
    st.sampled_from(["", "", "digits", "date:ymd", "time", "ordinal", "characters"]),
)
def test_tokens_cover_any_text(synthesizer, pieces, say_as):
    text = "".join(pieces)
    tokens = list(ChineseNormalizer(synthesizer().language).normalize(text, say_as))
    assert "".join(token.text for token in tokens) == text
    assert not any(char.isascii() and char.isdigit() for token in tokens for char in token.spoken)


def test_training_on_more_examples(tts, tmp_path):
    pytest.importorskip("scipy")
    (tmp_path / "more.txt").write_text("digits\t" + "|".join(9 * ["甲乙{350}丙丁"]), "utf-8")
    assert tts("train", "normalizer", tmp_path / "more.txt", "-o", tmp_path / "m.npz").status == 0
    own = Synthesizer(use={"normalizer": f"chinese:model={tmp_path / 'm.npz'}"})
    assert bare(own.analyze("甲乙350丙丁")) == "甲乙三五零丙丁"
    assert bare(Synthesizer().analyze("甲乙350丙丁")) == "甲乙三百五十丙丁"


def test_accents_read_the_same_composed_or_not(synthesizer):
    composed, apart = (synthesizer().analyze(t).syllables for t in ("Zürich", "Zu\u0308rich"))
    assert len(composed) >= 2 and [s.reading for s in composed] == [s.reading for s in apart]
