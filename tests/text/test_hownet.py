from collections import Counter

import pytest

from xiangyin import Synthesizer
from xiangyin_plugins.pronunciation.hownet.evidence import STEPS
from xiangyin_plugins.pronunciation.hownet.examples import listed_phrases, parse_phrase
from xiangyin_plugins.pronunciation.hownet.knowledge import read_hownet
from xiangyin_plugins.pronunciation.hownet.patterns import drawn_phrases
from xiangyin_plugins.pronunciation.hownet.semantics import Semantics
from xiangyin_plugins.pronunciation.hownet.senses import usages
from xiangyin_plugins.pronunciation.hownet.similarity import Bank, Sememes, window_similarity

TREE = """0 entity|实体 0\n1 thing|万物 0\n2 place|场所 1\n3 human|人 1
4 event|事件 4\n5 walk|走 4
"""
RECORDS = """NO.=1\nW_C=行\nG_C=N\nE_C=洋~,商~\nY_C=hang2\nW_E=firm\nDEF=place|场所,#human|人

NO.=2\nW_C=行\nG_C=V\nE_C=\nY_C=xing2\nDEF=walk|走

NO.=3\nW_C=粮行\nG_C=N\nDEF=place|场所

NO.=4\nW_C=蛇行\nG_C=V\nDEF={walk|走}
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "whole.dat").write_text(TREE, encoding="gb18030")
    (tmp_path / "records.txt").write_text(RECORDS, encoding="utf-16")
    return tmp_path


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("这对所有人来说都是件好事", "好事", "hao3 shi4"),
        ("他是个好事之徒", "好事", "hao4 shi4"),
        ("你必须把事实澄清", "澄清", "cheng2 qing1"),
        ("不把这桶水澄清不能拿去用", "澄清", "deng4 qing1"),
        ("他把头转向了右侧", "转向", "zhuan3 xiang4"),
        ("她一到这栋楼就有点转向", "转向", "zhuan4 xiang4"),
        ("他为大家做了一件好事", "好事", "hao3 shi4"),
        ("公司出面澄清了流言", "澄清", "cheng2 qing1"),
        ("等浑浊的泥水澄清以后再倒出来", "澄清", "deng4 qing1"),
        ("那个大妈很好事，总爱打探别人的私事", "好事", "hao4 shi4"),
        ("我在小巷里走得有些转向", "转向", "zhuan4 xiang4"),
        pytest.param(
            "药液要澄清了再服用",
            "澄清",
            "deng4 qing1",
            marks=pytest.mark.xfail(strict=True, reason="要澄清 outweighs the cue 药液"),
        ),
        ("有些企业转向了海外", "转向", "zhuan3 xiang4"),
        ("石油公司澄清了此事", "澄清", "cheng2 qing1"),
        ("多读书总是好事", "好事", "hao3 shi4"),
        ("工厂从国内转向了海外市场", "转向", "zhuan3 xiang4"),
    ],
)
def test_polyphonic_words(synthesizer, text, word, expected):
    start = text.index(word)
    syllables = synthesizer().analyze(text).syllables
    assert " ".join(s.reading for s in syllables if 0 <= s.offset - start < 2) == expected


@pytest.mark.parametrize("text", ["小猫抓了鱼。", "邻居搬了新房子。", "老板签了字。"])
def test_a_sentence_as_long_as_a_verse_keeps_its_particle(synthesizer, text):
    assert synthesizer().analyze(text).syllables[3].reading == "le5"


def test_explain_names_the_deciding_step(tts):
    assert "word list (银行)" in tts("analyze", "--explain", "去银行").out
    # The context model reads these two by itself, so the steps decide only in its absence.
    cascade = "analyze", "--explain", "--use", "reading=hownet:steps=list+pos+semantics"
    assert "semantic similarity (澄清 near 水)" in tts(*cascade, "把水澄清").out
    assert "part-of-speech rule (STRU)" in tts(*cascade, "他跑得很快").out


def test_the_three_similarities(folder):
    hownet = read_hownet(folder)
    sememes = Sememes(hownet)
    assert sememes.similarity("场所", "人") == pytest.approx(1.6 / 3.6)
    assert sememes.similarity("场所", "走") == 0
    firm, shop = hownet.senses["行"][0], hownet.senses["粮行"][0]
    assert firm.definition == (("", "场所"), ("#", "人")) and firm.examples == ("洋行", "商行")
    # One of the firm's two relations is matched, and the shop's only one.
    assert Bank([shop, firm], sememes).similarity(firm).tolist() == [0.75, 1]
    assert window_similarity([{"a": 1.0}, {"a": 0.5, "b": 0.9}, {}]) == pytest.approx(
        {"a": 0.5, "b": 0.3}
    )


def test_the_four_steps_on_original_records(folder):
    semantics = Semantics(read_hownet(folder), {})
    assert semantics.new_word("洋行", 1, "N") == "hang2"  # by an example
    assert semantics.new_word("粮行", 1, "N") == "hang2"  # by similarity
    assert semantics.new_word("蛇行", 1, "V") == "xing2"
    assert semantics.cue("行", "蛇行") == {"xing2": 0.9}


@pytest.mark.parametrize("layout", ["open", "2000"])
def test_a_named_folder_is_used(corpora, layout):
    own = Synthesizer(use={"reading": f"hownet:folder={corpora / 'hownet' / layout}"})
    assert own.analyze("先把河水澄清").syllables[-2].reading == "deng4"
    assert own.analyze("先把流言澄清").syllables[-2].reading == "cheng2"


def test_a_missing_folder_or_step_is_refused(tts, tmp_path):
    assert tts("analyze", "--use", f"reading=hownet:folder={tmp_path}", "好").refused("HowNet")
    assert tts("analyze", "--use", "reading=hownet:steps=lists", "好").refused("'list'")


def test_training_on_own_examples(tts, tmp_path, folder):
    pytest.importorskip("pypinyin_dict")
    rows = tmp_path / "rows.tsv"
    rows.write_text(30 * "甲▁行▁乙\thang2\n丙▁行▁丁\txing2\n", encoding="utf-8")
    assert (
        tts("train", "polyphones", rows, "--hownet", folder, "-o", tmp_path / "m.npz").status == 0
    )
    own = Synthesizer(use={"reading": f"hownet:model={tmp_path / 'm.npz'}"})
    assert [own.analyze(t).syllables[1].reading for t in ("甲行乙", "丙行丁")] == ["hang2", "xing2"]


USUAL = {
    "好事": "这当然是一件好事",
    "澄清": "当事人澄清了这个说法",
    "转向": "大家的目光转向了门口",
    "地道": "他们从地道里撤了出去",
    "大意": "请说出这一段的大意",
    "朝阳": "我家的卧室朝阳",
    "同行": "他得到了同行的认可",
    "长得": "这孩子长得真快",
    "便宜": "这里的菜很便宜",
    "倒车": "倒车的时候要看后面",
    "精神": "要学习他的这种精神",
    "温和": "他说话的语气很温和",
    "孙子": "她每天接孙子放学",
}


@pytest.mark.parametrize("word", [word for word in usages() if len(word) > 1])
def test_the_usual_reading_survives_a_cue(synthesizer, word):
    def reading(text):
        start = text.rindex(word)
        said = synthesizer().analyze(text, until="reading").syllables
        return "-".join(s.reading for s in said if 0 <= s.offset - start < len(word))

    usual, *rare = usages()[word]
    texts = [f"说到{cue}，{USUAL[word]}" for usage in rare for cue in usage.company]
    assert {text for text in [USUAL[word], *texts] if reading(text) != usual.reading} == set()


def test_a_later_step_is_named_only_if_it_decided(running_text, repository):
    """The word list comes first, and is named wherever it has the reading."""
    table = (repository / "tests" / "text" / "reported-inputs.tsv").read_text("utf-8")
    reported = (line.split("\t")[1] for line in table.splitlines() if line.startswith("reading"))
    text = running_text + "先把河水澄清。他去银行还钱。" + "。".join(reported)

    def read(steps):
        own = Synthesizer(use={"reading": f"hownet:steps={steps}"})
        return own.analyze(text, until="reading").syllables

    named = Counter()
    for step in ("pos", "semantics"):
        others = "+".join(other for other in (*STEPS, "context") if other != step)
        for whole, without in zip(read("list+pos+semantics+context"), read(others), strict=True):
            if STEPS[step] in whole.notes[0]:
                named[step] += 1
                assert whole.reading != without.reading, whole.char
    assert named["semantics"]


def test_no_reported_input_is_among_the_examples(repository):
    """Five characters around each reading in doubt, or all of a shorter input."""
    examples = [*listed_phrases("phrases"), *listed_phrases("terms")]
    learned = " ".join(e.text for e in (*examples, *map(parse_phrase, drawn_phrases())))
    table = (repository / "tests" / "text" / "reported-inputs.tsv").read_text("utf-8")
    for kind, text, expected, *_ in (line.split("\t") for line in table.splitlines()):
        chars = "".join(filter(str.isalnum, text))
        if kind == "reading" and len(chars) == len(expected.split()):
            for index in (i for i, reading in enumerate(expected.split()) if reading != "*"):
                start = max(min(index - 2, len(chars) - 5), 0)
                assert chars[start : start + 5] not in learned
