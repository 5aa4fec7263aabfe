import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import Synthesizer
from xiangyin_plugins.text.segmenter.dictionary import mended


def words(synthesizer, text):
    return [word.text for word in synthesizer.analyze(text).utterances[0].words]


STRADDLED = pytest.mark.xfail(strict=True, reason="Jieba's guess 吃手 straddles the word's start")


@pytest.mark.parametrize("text", ["新疆的手抓饭", pytest.param("中午吃手抓饭", marks=STRADDLED)])
def test_a_dictionary_word_that_jieba_cuts_is_whole(synthesizer, text):
    assert "手抓饭" in words(synthesizer(), text)


def test_a_function_word_is_not_joined_by_chance():
    tagged = [("其中", "r"), ("的", "uj")]
    assert list(mended(tagged, frozenset(["其中的"]))) == tagged


@given(st.lists(st.tuples(st.text("甲乙丙", min_size=1, max_size=3), st.sampled_from("nvu"))))
def test_mending_keeps_the_text(tagged):
    found = mended(tagged, frozenset(["甲乙", "乙丙甲", "丙丙丙丙"]))
    assert "".join(word for word, _ in found) == "".join(word for word, _ in tagged)


def test_the_list_is_rebuilt(tts, tmp_path):
    pytest.importorskip("pypinyin_dict")
    assert tts("train", "words", "-o", tmp_path / "words.npz").status == 0
    own = Synthesizer(use={"segmenter": f"jieba:model={tmp_path / 'words.npz'}"})
    assert "手抓饭" in words(own, "新疆的手抓饭")
