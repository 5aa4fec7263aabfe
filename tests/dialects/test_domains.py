"""Sandhi rules that see a whole domain."""

import pytest

from xiangyin import InputError, Synthesizer


@pytest.fixture
def contours(tmp_path):
    def call(rule, text):
        (tmp_path / "own.yaml").write_text(f"extends: mandarin\nsandhi: [{rule}]", "utf-8")
        said = Synthesizer(tmp_path / "own.yaml").analyze(text).syllables
        return " ".join(s.contour for s in said)

    return call


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ("{if: {first-tone: 4}, then: {contour: 11}}", "大妈#1妈大#4", "11 11 55 51"),
        ("{if: {last-tone: 4, position: 1}, then: {contour: 11}}", "大妈#1妈大#4", "51 55 11 51"),
        (
            "{if: {length: 3+, from-end: 2}, then: {tone: 2}}",
            "妈妈{ma1}#1大大大#4",
            "55 55 51 35 51",
        ),
        (
            "{if: {length: 4}, then: {contour: 11}, domain: phrase}",
            "大#1大#2大大#1大大#4",
            "51 51 11 11 11 11",
        ),
        ("{if: {coda: n ŋ}, then: {contour: 11}}", "山，大，东", "11 51 11"),
        ("{if: {}, then: {contour: [11, 22, 33]}}", "大#1大大#1大大大大#4", "33 11 33 11 22 22 33"),
        ("{if: {}, then: {tone: {1: 2, 2: 4, 4: 1}}}", "妈，麻，马，骂", "35 51 214 55"),
    ],
)
def test_keys_and_changes(contours, rule, text, expected):
    assert contours(rule, text) == expected


@pytest.mark.parametrize(
    ("then", "phrase"),
    [
        ("{tone: {1: 9}}", "tone '9'"),
        ("{contour: {9: 11}}", "tone '9'"),
        ("{contour: [11, 6]}", "1 to 5"),
    ],
)
def test_a_wrong_change_is_refused(contours, then, phrase):
    with pytest.raises(InputError, match=f"own.yaml:2: .*{phrase}"):
        contours(f"{{if: {{}}, then: {then}}}", "大")
