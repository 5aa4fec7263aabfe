"""A corpus's own readings: a column of IPA, or of the language's romanization."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin_plugins.toolkit.alignment._script import analyse
from xiangyin_plugins.toolkit.corpora import read_corpus
from xiangyin_plugins.toolkit.corpora._ipa import parse_ipa


@pytest.fixture
def read(tmp_path, synthesizer):
    def call(language, *rows, column="ipa"):
        lines = [f"file\ttext\t{column}", *(f"{n}.wav\t{row}" for n, row in enumerate(rows))]
        (tmp_path / "index.tsv").write_text("\n".join(lines), encoding="utf-8")
        utterances = analyse(read_corpus(tmp_path)[0], synthesizer(language))
        return [(s.ipa, s.tone, s.contour) for u in utterances for s in u.syllables]

    return call


@pytest.mark.parametrize(
    "ipa",
    ["hak2 ka24", "hak²ka²⁴", "/hak˨.ka˨˦/", "h-ak_2 k-a_24 。", "h a k 2 k a 24", "hak¹⁻² ka²⁴"],
)
def test_contours_are_as_spoken_and_leave_the_categories(read, ipa):
    assert read("meixian", f"客家\t{ipa}") == [("hak", 7, "2"), ("ka", 1, "24")]


def test_ipa_overrules_the_text(read):
    assert read("mandarin", "银行\tin35 ɕiŋ51") == [("in", 2, "35"), ("ɕiŋ", 4, "51")]


def test_a_lone_digit_is_a_number_unless_the_column_has_contours(read):
    assert read("mandarin", "好\txau4") == [("xau", 4, "51")]
    assert read("mandarin", "好\txau4", "妈\tma55") == [("xau", 3, "4")]


def test_without_tones_the_text_gives_them(read):
    assert read("mandarin", "老师\tnɑʊ sɿ") == [("nau", 3, "211"), ("sɿ", 1, "55")]


def test_ipa_needs_no_text_and_may_have_erhua(read):
    assert read("taiwanese", "\tlaŋ24") == [("laŋ", 5, "24")]
    assert len(read("mandarin", "小孩儿\tɕiau21 xaɚ35")) == 2


@pytest.mark.parametrize("ipa", ["ni35", "ni3 xau9", "ni35 xau67", "你 好"])
def test_ipa_that_does_not_fit_gives_way_to_the_text(read, caplog, ipa):
    assert read("mandarin", f"你好\t{ipa}") == [("ni", 2, "35"), ("xau", 3, "214")]
    assert "index.tsv:2: " in caplog.text and "the text is read" in caplog.text


def test_a_romanization_is_not_taken_for_pinyin(read):
    assert read("cantonese", "\tdoeng3 maa5", column="jyutping") == [
        ("tœŋ", 3, "33"),
        ("ma", 5, "23"),
    ]
    assert read("taiwanese", "食\ttsiah8", column="reading")[0][:2] == ("tsiaʔ", 8)


def test_the_aligner_tries_a_polyphone_in_a_language_with_tone_groups(synthesizer):
    from xiangyin_plugins.toolkit.alignment._script import Readings

    speaker = synthesizer("xiamen")
    assert len(Readings(speaker).slots(speaker.analyze("銀行真長。").utterances)) == 4


def test_a_title_may_stand_above_the_header(tmp_path):
    (tmp_path / "index.tsv").write_text("录音\nFile\tIPA\na.wav\tma55\n", encoding="utf-8")
    assert [r.transcript.readings for r in read_corpus(tmp_path)] == [("[ma⁵⁵]",)]


@given(st.text("aŋʰ1509²˥ -_./⁻，", max_size=20), st.booleans())
def test_any_cell_gives_readings_in_brackets(cell, contours):
    assert all(r[0] + r[-1] == "[]" and " " not in r for r in parse_ipa(cell, contours))
