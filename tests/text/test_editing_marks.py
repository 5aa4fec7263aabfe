"""Readings that are for one language, and changing marks by the grammar that reads them."""

from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import Synthesizer
from xiangyin.plugin import Writing
from xiangyin_plugins.toolkit.notation import MarkedText

speaker = cache(Synthesizer)


def readings(text, language="mandarin"):
    return " ".join(s.reading for s in speaker(language).analyze(text).syllables)


@pytest.mark.parametrize(
    ("text", "mandarin", "cantonese"),
    [
        ("银行{haang4 @cantonese}", "yin2 hang2", "ngan4 haang4"),
        ("银行{xing2 @mandarin}{hang4 @cantonese}", "yin2 xing2", "ngan4 hang4"),
        ("行{hang2}{hang4 @cantonese}{hang1 @xiamen}", "hang2", "hang4"),
        ("银{ngan2 @cantonese}行{yin3 xing2 @mandarin}", "yin3 xing2", "ngan2 hong4"),
    ],
)
def test_a_reading_may_be_for_one_language(text, mandarin, cantonese):
    assert (readings(text), readings(text, "cantonese")) == (mandarin, cantonese)


def test_it_holds_in_a_language_that_extends_that_one_with_the_same_sounds(tmp_path):
    (path := tmp_path / "own.yaml").write_text("extends: lanzhou\ntones: {1: 44}\n")
    assert readings("银行{xing2 @lanzhou}", path) == "yin2 xing2"
    assert readings("银行{xing2 @mandarin}", path) == "yin2 hang2"


def test_so_may_a_words_phones_but_other_braces_stay_text():
    assert readings("read{R EH1 D @english}", "english") == "R EH1 D"
    assert "home" in speaker("english").analyze("go{back @home}").normalized


PIECES = ["{hang2}", "{yin2 hang2}", "{hang4 @cantonese}", "{/}", "{+}", "#1", "{#2}", "{*}", "，"]
CELLS = st.lists(st.sampled_from(PIECES), max_size=1).map(lambda marks: "银行" + "".join(marks))


@given(st.lists(CELLS, min_size=1, max_size=4).map("".join), st.data())
def test_an_edit_changes_one_syllable_and_nothing_else(text, data):
    before = speaker().analyze(text)
    index = data.draw(st.integers(0, len(before.syllables) - 2))
    marked = MarkedText(text, Writing(), ["mandarin"])
    assert str(marked) == text
    place = marked.place(before.syllables[index].offset)
    assert marked.offset(place) == before.syllables[index].offset
    marked.set_readings(place, place + 1, ["ma3"], data.draw(st.sampled_from(["", "mandarin"])))
    marked.set_level(place + 1, "3")
    after = speaker().analyze(str(marked))
    assert after.normalized == before.normalized
    assert (after.syllables[index].reading, after.syllables[index].break_after) == ("ma3", 3)
    assert MarkedText(str(marked), Writing(), ["mandarin"]).reading(place) == "ma3"
    for number, (old, new) in enumerate(zip(before.syllables, after.syllables, strict=True)):
        assert number == index or not old.reading_fixed or old.reading == new.reading
