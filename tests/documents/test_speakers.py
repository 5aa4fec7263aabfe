"""Who says each quotation. A case has the speaker in ⟦ ⟧ before each one that is speech."""

import random
import re

import pytest

from xiangyin_plugins.tools.batch.book.cast.attribution import attribute_speech


def add_labels(paragraph):
    text = paragraph.text
    for speech in reversed(paragraph.speeches):
        text = f"{text[: speech.start]}⟦{speech.speaker}⟧{text[speech.start :]}"
    return text


def label(case, **aliases):
    texts = re.sub("⟦[^⟧]*⟧", "", case).split("|")
    (story,), _ = attribute_speech([texts], aliases, {}, lambda _: "")
    return "|".join(map(add_labels, story))


@pytest.mark.parametrize(
    "case",
    [
        "李梅说：⟦李梅⟧“走吧。”",
        "⟦李梅⟧“走吧。”李梅小声说。",
        "⟦李梅⟧“走吧，”李梅说，⟦李梅⟧“天黑了。”",
        "⟦李梅⟧“走吧”，李梅说。",
        "李梅看了看王强，转身对赵刚说：⟦李梅⟧“走吧。”王强笑道：⟦王强⟧“好。”",
        "站在门口的王阿姨笑眯眯地说：⟦王阿姨⟧“来了？”",
        "王强听见李梅说：⟦李梅⟧“走吧。”",
        "⟦王强⟧“谁？”身后传来王强的声音。",
        "⟦林晚⟧“嗯。”林晚把包放下。",
        "苏念脚步一顿，没有回头。苏念耸肩道：⟦苏念⟧“那又怎样？”",
        "王强一愣，迟疑道：⟦王强⟧“甲。”李梅抬头，迟疑道：⟦李梅⟧“乙。”赵刚不动，迟疑道：⟦赵刚⟧“丙。”",
        "王强想了想，说：|⟦王强⟧“好。”",
        "⟦老周⟧“我来吧。”|老周说着，站了起来。",
        "王强走了进来。李梅抬起头。⟦王强⟧“我回来了。”他说。",
        "他的母亲叹了口气：⟦母亲⟧“去吧。”",
        "狐狸问：⟦狐狸⟧“你好吗？”",
        "张三：⟦张三⟧“走吧。”|李四：⟦李四⟧“好。”",
        "曹操问曰：⟦曹操⟧“何人？”吕布曰：⟦吕布⟧“是我。”操大笑曰：⟦曹操⟧“善。”",
        "阿芳話：⟦阿芳⟧「未呀。」",
        '⟦Mary⟧"Come in," said Mary. ⟦Mary⟧"Sit down."',
        '⟦Mr Hale⟧"Well," Mr. Hale said to Tom, ⟦Mr Hale⟧"go on."',
        'Mary, as Tom had feared, turned and asked, ⟦Mary⟧"Why?"',
        'Tom looked at Mary. ⟦Mary⟧"Why?" she asked.',
        'Maya nodded. ⟦Maya⟧"You are late."',
        '⟦the old man⟧"Who is it?" cried the old man.',
        '⟦i⟧"Seven," I answered.',
        'Tom Hale came in.|⟦Tom Hale⟧"Good day," said Hale.',
    ],
)
def test_a_speaker_before_after_or_inside(case):
    assert label(case) == case


@pytest.mark.parametrize(
    "case",
    [
        "王强问：⟦王强⟧“去吗？”|⟦李梅⟧“去。”李梅说。|⟦王强⟧“几点？”|⟦李梅⟧“八点。”",
        "王强对李梅说：⟦王强⟧“去吗？”|⟦李梅⟧“去。”|⟦王强⟧“几点？”",
        "⟦王强⟧“去吗？”|⟦李梅⟧“去。”李梅说。|⟦王强⟧“好。”王强说。",
        "王强说：⟦王强⟧“第一件事。|⟦王强⟧“第二件事。”|⟦⟧“知道了。”",
        "王强说：⟦王强⟧“第一件事。|⟦王强⟧第二件事。”",
        "王强说：⟦王强⟧“甲。”李梅说：⟦李梅⟧“乙。”|* * *|⟦⟧“有人吗？”",
        '⟦Tom⟧"Ready?" asked Tom.|⟦Mary⟧"No," said Mary.|⟦Tom⟧"Why?"|⟦Mary⟧"My hat."',
    ],
)
def test_turns(case):
    assert label(case) == case


@pytest.mark.parametrize(
    "marks", ["“”", "「」", "『』", '""', "‘’", "＂＂", "«»", "„“", "﹁﹂", "““", "””"]
)
def test_every_style_of_mark(marks):
    case = "李梅说：⟦李梅⟧{0}走吧。{1}王强说：⟦王强⟧{0}好。{1}".format(*marks)
    assert label(case) == case


@pytest.mark.parametrize(
    "case",
    [
        "李梅说：⟦李梅⟧“他说‘不去’，又说“再看看”。”",
        "⟦Tom⟧'It's the boys' room, isn't it?' said Tom.",
        "Give 'em the 5\" nail, and the dog's bone.",
        "他不懂什么叫“内卷”，也没读过“红楼梦”。",
        "“朋友”这个词很重。",
        "牌子上写着：“禁止入内。”",
        "俗话说：“骄兵必败。”",
        "“砰！”门关上了。",
        "老师让我们用“虽然……但是……”造句。",
        'He called it "a mistake." The sign read "Keep Out."',
        '"Hamlet" is long, and her so-called "friends" left.',
    ],
)
def test_what_is_quoted_but_not_said(case):
    assert label(case) == case


def test_aliases_and_short_names():
    case = "宝二爷笑道：⟦贾宝玉⟧“甲。”寶玉又道：⟦贾宝玉⟧「乙。」"
    assert label(case, 贾宝玉="贾宝玉", 宝二爷="贾宝玉") == case
    case = '⟦Elizabeth Bennet⟧"No," said Lizzy.|⟦Elizabeth Bennet⟧"Never," Elizabeth added.'
    names = dict.fromkeys(["Elizabeth Bennet", "Lizzy"], "Elizabeth Bennet")
    assert label(case, **names) == case


def test_any_jumble_is_taken():
    pieces = [
        *"“”‘’「」\"'：，。|他的说曰 ,.",
        "王强",
        "said ",
        "Tom ",
        "the ",
        "Mr. ",
        "听见",
        "by ",
    ]
    chance = random.Random(3)
    for _ in range(300):
        text = "".join(chance.choices(pieces, k=chance.randrange(1, 25)))
        assert re.sub("⟦[^⟧]*⟧", "", label(text)) == text
