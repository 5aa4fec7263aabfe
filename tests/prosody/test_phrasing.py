import re
from itertools import pairwise

import pytest

from xiangyin import Break, Synthesizer
from xiangyin_plugins.prosody.phrasing.ngrams import PAUSE, SHIPPED, load_pauses
from xiangyin_plugins.prosody.phrasing.syntax import PUNCTUATED, adjacent_degrees
from xiangyin_plugins.prosody.phrasing.tokens import tokens

METHODS = ["combined", "maxent", "tbl", "maxent-tree", "maxent-tree:prune=true", "rules"]


@pytest.fixture(scope="module", params=METHODS)
def phraser(request):
    return Synthesizer(use={"phrasing": request.param})


def test_the_thesis_sentence(phraser):
    prosody = phraser.analyze("五名死者包括一名妇女和两名儿童").prosody
    assert re.search("妇女#[23]和", prosody) or re.search("死者#[23]包括", prosody)
    assert len(re.findall("#[23]", prosody)) <= 3 and "#1" in prosody
    assert all(word in prosody for word in ("五名", "死者", "包括", "一名", "妇女", "两名", "儿童"))


def test_a_long_clause_gets_breaths(phraser):
    syllables = phraser.analyze("小船顺着河水慢慢向前漂去" * 250).syllables
    ends = [-1, *(i for i, s in enumerate(syllables) if s.break_after >= Break.INTONATION)]
    assert len(syllables) == 3000 and max(b - a for a, b in pairwise(ends)) <= 23
    assert len(ends) < 3000 / 6  # A breath after every word would be no phrasing.
    assert min(syllables[end].pause for end in ends[1:]) >= 0.05


def test_marks_and_punctuation_hold(phraser):
    prosody = phraser.analyze("我们#0今天，去北#2京").prosody
    assert re.search("我们今天#[23]，", prosody) and "北#2京" in prosody


def test_the_trigram_model_is_a_distribution():
    model = load_pauses(SHIPPED)
    words = [gram for gram in model.logs if " " not in gram]
    for history in ([PAUSE, "他"], ["是", "一个"], ["x9", "x9"]):
        total = sum(2.718281828 ** model.log([*history, word]) for word in words)
        assert total == pytest.approx(1, abs=0.002)


@pytest.mark.parametrize("method", ["tbl", "maxent", "maxent-tree", "combined"])
def test_training_learns_a_corpus_habit(tts, tmp_path, method):
    pytest.importorskip("torch" if method == "combined" else "scipy")
    nouns = ["老师", "学生", "医生", "工人", "农民", "孩子", "记者", "司机"]
    lines = [f"{a}#1喜欢#2的#1{b}#4。\n" for a in nouns for b in nouns] * 4
    (tmp_path / "marked.txt").write_text("".join(lines), encoding="utf-8")
    result = tts(
        "train", "phrasing", tmp_path / "marked.txt", "--method", method, "-o", tmp_path / "m"
    )
    assert result.status == 0
    assert ("if 0:POS=v->PAUSE=2\n" in result.out) == (method == "tbl")
    own = Synthesizer(use={"phrasing": f"{method}:model={tmp_path / 'm'}"})
    assert own.analyze("警察喜欢的商人").prosody.endswith("喜欢#2的#1商人#4")


def test_training_needs_marks(tts, tmp_path):
    (tmp_path / "plain.txt").write_text("没有标记。\n" * 20, encoding="utf-8")
    assert tts(
        "train", "phrasing", tmp_path / "plain.txt", "--method", "tbl", "-o", tmp_path / "m"
    ).refused("#1")
    assert tts("train", "pauses", tmp_path / "plain.txt", "-o", tmp_path / "m").status == 0
    own = Synthesizer(use={"phrasing": f"rules:model={tmp_path / 'm'}"})
    assert own.analyze("没有标记").prosody == "没有#1标记#4"


@pytest.mark.parametrize("marked", ["老师学生，医生工人农民", "老师学生医生，工人农民"])
def test_pauses_are_learned_from_punctuation(tts, tmp_path, marked):
    (tmp_path / "plain.txt").write_text(f"{marked}。\n" * 20, encoding="utf-8")
    assert tts("train", "pauses", tmp_path / "plain.txt", "-o", tmp_path / "m").status == 0
    own = Synthesizer(use={"phrasing": f"rules:model={tmp_path / 'm'}"})
    prosody = own.analyze(marked.replace("，", "")).prosody
    assert prosody.replace("#1", "") == marked.replace("，", "#2") + "#4"


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("全年社会消费品零售总额达到48.8万亿元比上年同期明显增长", "四十八点八万亿"),
        ("全国农村居民人均可支配收入继续保持较快增长", "人均"),
        ("该项指标比去年同期上升了23.75%并且仍在扩大", "百分之二十三点七五"),
        ("各地区上半年的完成情况详见表3所列的各项数据", "表三"),
        ("会议由来自阿根廷布宜诺斯艾利斯的代表主持召开", "布宜诺斯艾利斯"),
        ("他们打算在下个月把internationalization的工作全部做完", "internationalization"),
    ],
)
def test_no_pause_cuts_a_word_a_number_or_a_name(method, text, unit):
    prosody = Synthesizer(use={"phrasing": method}).analyze(text).utterances[0].prosody
    assert unit in prosody.replace("#1", "")


def test_a_long_number_pauses_only_after_its_groups(synthesizer):
    prosody = synthesizer().analyze("总额为3567823491265元").utterances[0].prosody
    assert set(re.findall("(.)#[23]", prosody)) <= set("额为万亿") and re.search(
        "[万亿]#[23]", prosody
    )


def test_the_adjacent_degree_follows_the_syntax(synthesizer):
    words = tokens(synthesizer().analyze("年轻的老师喜欢学生，学生也喜欢他").utterances[0])
    assert [word.text for word in words[:5]] == ["年轻", "的", "老师", "喜欢", "学生"]
    particle, modifier, subject, verb, comma = adjacent_degrees(words)[:5]
    assert particle < modifier < verb < subject < comma == PUNCTUATED
