import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError


def texts(analysis):
    return [utterance.text for utterance in analysis.utterances]


def words(analysis):
    return [word.text for utterance in analysis.utterances for word in utterance.words]


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("甲。乙！丙？丁", ["甲。", "乙！", "丙？", "丁"]),
        ("“甲！”乙。\r\n\r\n丙", ["“甲！”", "乙。", "丙"]),
        ("甲3.5乙.丙", ["甲3.5乙.", "丙"]),
        ("甲a.cn/?b=1乙", ["甲a.cn/?b=1乙"]),
        ("甲...乙……丙", ["甲...乙……丙"]),
        ("甲#4。乙#4", ["甲。", "乙"]),
        ("甲#3？乙#4。", ["甲？乙。"]),
    ],
)
def test_sentences(toy, text, sentences):
    assert texts(toy().analyze(text)) == sentences


def test_sentence_kinds(toy):
    assert [u.kind for u in toy().analyze("甲。乙？丙！”丁").utterances] == list("dqed")


def test_a_very_long_sentence_is_cut_but_does_not_end(toy):
    analysis = toy().analyze("甲乙丙丁，" * 200 + "甲" * 12000)
    assert max(len(u.syllables) for u in analysis.utterances) <= 5000
    assert len(analysis.syllables) == 12800
    assert analysis.prosody.count("#4") == 1


def test_breaks_are_kept_and_leave_offsets_alone(toy):
    analysis = toy().analyze("甲#2乙丙{#1}3")
    assert analysis.prosody == "甲#2乙丙#13#4"
    assert [s.offset for s in analysis.syllables] == [0, 3, 4, 9]
    assert words(analysis) == ["甲", "乙丙", "3"]


def test_text_marked_to_its_end_has_every_break_fixed(toy):
    assert all(s.break_fixed for s in toy().analyze("甲乙#1丙丁#4。").syllables)
    assert not toy().analyze("甲乙#1丙丁。").syllables[0].break_fixed


def test_readings_cover_the_text_before_them(toy):
    syllables = toy().analyze("甲乙丙{o7 mo1!}AB{a1 a7 o1}").syllables
    assert [s.reading for s in syllables] == ["ma1", "o7", "mo1", "a1", "a7", "o1"]
    assert [s.tone_fixed for s in syllables[1:3]] == [False, True]


def test_braces_that_are_no_mark_are_text(toy):
    assert toy().analyze("甲{ab}").normalized == "甲{ab}"


def test_words_can_be_cut_and_joined(toy):
    assert words(toy().analyze("甲{/}乙丙丁")) == ["甲", "乙丙", "丁"]
    assert words(toy().analyze("甲乙{+}丙丁")) == ["甲乙丙丁"]


def test_emphasis(toy):
    assert [s.style.emphasis for s in toy().analyze("甲{*}乙{*}丙").syllables] == [0, 2, 0]


def test_languages_can_be_mixed(synthesizer):
    analysis = synthesizer().analyze("水，{@lanzhou}水{@}水。")
    assert [s.initial for s in analysis.syllables] == ["sh", "f", "sh"]
    assert analysis.prosody == "水#3，水#2水#4。"


def test_an_unknown_language_in_the_text_is_refused(synthesizer):
    with pytest.raises(InputError, match="did you mean 'lanzhou'"):
        synthesizer().analyze("{@lanzou}水")


PIECES = ["甲", "乙", "a", "。", "，", "“", "\n", " ", "#", "{", "}"]
MARKS = ["#0", "#1", "#3", "#4", "{o7}", "{/}", "{+}", "{*}", "{@}"]


@given(pieces=st.lists(st.sampled_from(PIECES + MARKS), max_size=25))
def test_no_mix_of_marks_loses_or_moves_a_character(toy, pieces):
    text = "".join(pieces)
    syllables = [s for s in toy().analyze(text).syllables if set(s.char) & set("甲乙")]
    assert [s.offset for s in syllables] == [i for i, char in enumerate(text) if char in "甲乙"]
