"""Tags of SSML in text of other formats."""

import random

import pytest

INNER = (
    '他说<break time="2s"/><voice name="yue-tan">你好</voice>，<prosody rate="50%">慢</prosody>'
    '<sub alias="世卫">WHO</sub>的<phoneme ph="hang2">行</phoneme><mark name="m"/>'
    '<lang xml:lang="lanzhou">雨水</lang><say-as interpret-as="digits">12</say-as>。'
)


def heard(analysis):
    return [
        (u.voice, s.char, s.reading, s.language, s.marks, round(s.start, 3))
        for u in analysis.utterances
        for s in u.syllables
    ]


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_they_mean_what_they_do_in_ssml(synthesizer, caplog, format):
    wanted = heard(synthesizer().analyze(f"<speak>{INNER}</speak>"))
    assert heard(synthesizer().analyze(INNER, format=format)) == wanted
    assert not caplog.messages


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("text", "甲。\n<voice name=“yue-tan”>\n乙。\n\n丙。\n</voice>\n丁。"),
        ("text", "甲。<VOICE\n  name=yue-tan>乙。\n丙。</VOICE>丁。"),
        ("md", '甲。\n\n<voice name="yue-tan">\n# 乙\n\n丙。</voice>\n\n丁。'),
        ("html", '<p>甲。</p><voice name="yue-tan"><p>乙。</p><p>丙。</voice></p><p>丁。</p>'),
    ],
)
def test_a_voice_holds_across_paragraphs(synthesizer, format, text):
    utterances = synthesizer().analyze(text, format=format).utterances
    assert [(u.text[0], u.voice) for u in utterances] == [
        ("甲", ""),
        ("乙", "yue-tan"),
        ("丙", "yue-tan"),
        ("丁", ""),
    ]


@pytest.mark.parametrize(
    ("tagged", "warning"),
    [
        ('<voice name="nobody">好</voice>', "unknown voice 'nobody'"),
        ("<voice>好</voice>", "names no voice"),
        ('<voice name="yue-tan">好', "never closed"),
        ('<break time="long"/>好', "expected something like 500ms"),
        ("<phoneme>好</phoneme>", "needs the attribute ph"),
        ('<mstts:express-as style="sad">好</mstts:express-as>', "not supported"),
        ('<pause length="2"/>好', "<pause> is left out"),
        ("<whisper>好</whisper>", "<whisper> is left out"),
    ],
)
def test_nothing_is_dropped_in_silence(synthesizer, caplog, tagged, warning):
    assert synthesizer().analyze(f"你{tagged}").normalized == "你好"
    assert len(caplog.messages) == 1 and warning in caplog.messages[0]


@pytest.mark.parametrize(
    "text",
    [
        '用`<voice name="yue-tan">`换人',
        '```\n<voice name="yue-tan">\n```\n换人',
        "用<voice>标签换人",
        '<speak>&lt;voice name="yue-tan"&gt;换人</speak>',
    ],
)
def test_a_tag_that_is_only_shown_does_nothing(synthesizer, text):
    assert {u.voice for u in synthesizer().analyze(text).utterances} == {""}


def test_a_whole_document_that_is_read_as_text_is_named(synthesizer, caplog):
    synthesizer().analyze('<speak><sub alias="好">你</sub></speak>', format="text")
    assert caplog.messages == ["this SSML is read as text; use --from ssml"]


def test_a_break_at_the_end_of_a_wrapped_line_is_kept(synthesizer):
    analysis = synthesizer(line_ends="join").analyze('你好<break time="2s"/>\n世界。')
    assert analysis.syllables[1].pause == 2


@pytest.mark.parametrize("after", ["**世界**", "{@lanzhou}世界", "<b>世界</b>"])
def test_a_break_before_other_markup_is_kept(synthesizer, after):
    assert synthesizer().analyze(f'你好<break time="2s"/>{after}').syllables[1].pause == 2


def test_an_epub_s_own_phonemes(synthesizer):
    page = '<body ssml:alphabet="x-pinyin">这<span ssml:ph="hang2">行</span>吗</body>'
    assert synthesizer().analyze(page, format="html").syllables[1].reading == "hang2"


def test_spaces_beside_tags_stay(synthesizer):
    page = '<p>The <sub alias="big">x</sub> red <emphasis>dog</emphasis> ran</p>'
    assert synthesizer("english").analyze(page, format="html").normalized == "The big red dog ran"


def test_no_jumble_of_tags_loses_text(synthesizer):
    tags = '<voice name="yue-tan">|</voice>|<prosody rate="x">|</prosody>|<break/>|<speak>|<p>'
    pieces, chance = [*tags.split("|"), "</p>", "</speak>", "\n", "好", "好。"], random.Random(1)
    for _ in range(40):
        text = "好" + "".join(chance.choices(pieces, k=12))
        assert len(synthesizer().analyze(text, until="segmenter").syllables) == text.count("好")
