"""Regular verse is phrased by its metre, and prose is not."""

import random

import pytest

from xiangyin import Synthesizer, TextStream

COUPLET = "远上寒山石径斜，白云生处有人家。"
METRED = "远上#1寒山#2石径斜#3，白云#1生处#2有人家#4。"


def is_metred(synthesizer, text):
    return any(s.break_fixed for s in synthesizer().analyze(text, until="segmenter").syllables[:2])


@pytest.mark.parametrize("language", ["mandarin", "lanzhou", "shanghai"])
def test_in_any_dialect(synthesizer, language):
    assert synthesizer(language).analyze(COUPLET).prosody == METRED


@pytest.mark.parametrize(
    ("text", "prosody"),
    [
        ("遠上寒山石徑斜", "遠上#1寒山#2石徑斜#4"),
        ("锄禾日当午\n汗滴禾下土", "锄禾#2日当午#4汗滴#2禾下土#4"),
        ("床前明月光 疑是地上霜", "床前#2明月光#3 疑是#2地上霜#4"),
        (
            "蒹葭苍苍，白露为霜。所谓伊人，在水一方。",
            "蒹葭#1苍苍#3，白露#1为霜#4。所谓#1伊人#3，在水#1一方#4。",
        ),
        (f"他念道：“{COUPLET}”", f"“{METRED}”"),
        (COUPLET.replace("斜", "斜{xia2}"), METRED),
        (f"<speak><s>{COUPLET}</s></speak>", METRED),
    ],
)
def test_however_it_is_written(synthesizer, text, prosody):
    assert synthesizer().analyze(text).prosody.endswith(prosody)


def test_words_follow_the_metre(synthesizer):
    words = [word.text for word in synthesizer().analyze(COUPLET).utterances[0].words]
    assert "山石" not in words and "径斜" not in words


@pytest.mark.parametrize(
    "text",
    [
        "今天天气真不错，我们出去走走吧。",
        "他把门关上，然后就走了。",
        "北京大学、清华大学、复旦大学、南京大学。",
        "如果下雨，比赛取消。",
        "他的手机没电了\n我们只好先回去",
    ],
)
def test_prose_that_happens_to_fit(synthesizer, text):
    assert not is_metred(synthesizer, text)


def test_a_stanza_in_everyday_words(synthesizer):
    rhyme = "我们大家爱劳动，你们他们也参加。这个问题很重要，我们一起解决它。"
    assert "我们#1大家#2爱劳动#3" in synthesizer().analyze(rhyme).prosody


def test_the_user_has_the_last_word(synthesizer):
    assert "寒山石#2径斜" in synthesizer().analyze("远上#1寒{#0}山{#0}石#2径{#0}斜。").prosody
    plain = Synthesizer(use={"layout": "prose:verse=false"})
    assert not plain.analyze(COUPLET, until="segmenter").syllables[0].break_fixed


def test_a_line_is_not_held_when_no_more_is_ready(synthesizer):
    def pieces():
        yield from ("锄禾日当午，\n", "")
        pytest.fail("it waited")

    assert next(synthesizer().utterances(TextStream(pieces()))).text == "锄禾日当午，"


def test_no_text_is_lost(synthesizer):
    parts = ["远上寒山石径斜", "床前明月光", "蒹葭苍苍", "，", "。", "\n", "“", "<break/>", "{*}"]
    chance = random.Random(2)
    for _ in range(30):
        text = "".join(chance.choices(parts, k=10))
        said = synthesizer().analyze(text, until="segmenter").syllables
        assert [s.char for s in said] == [c for c in text if c.isalpha() and not c.isascii()]


def test_training(tts, tmp_path):
    poems, prose, model = tmp_path / "poems.txt", tmp_path / "prose.txt", tmp_path / "verse.npz"
    poems.write_text("甲乙丙丁戊，戊丁丙乙甲。", encoding="utf-8")
    prose.write_text("远上寒山石径斜", encoding="utf-8")
    assert tts("train", "verse", poems, "--text", prose, "-o", model).status == 0
    use = f"layout=prose:model={model}"
    assert "乙甲#2丙戊丁#4" in tts("analyze", "--json", "--use", use, "乙甲丙戊丁").out
    assert tts("train", "verse", prose, "--text", prose, "-o", model).refused("no regular verse")
