"""Past a limit the refusal is one line; what only looks large is read."""

import pytest

from xiangyin import Synthesizer


@pytest.mark.parametrize(
    ("text", "phrase"),
    [("好" * 10_000_001, "characters"), ("好" + "7" * 10_001, "at offset 1")],
    ids=["text", "digits"],
)
def test_text(tts, text, phrase):
    assert tts("labels", stdin=text.encode()).refused(phrase)


def test_a_lexicon(tts, tmp_path):
    (tmp_path / "words.txt").write_text("好 hao3\n" * 500_001, encoding="utf-8")
    assert tts("labels", "--lexicon", tmp_path / "words.txt", "好").refused("words.txt", "lines")


def test_a_class_is_opened_once_however_often_it_is_named(tmp_path):
    classes = "".join(f"  c{n}: {f'$c{n - 1} ' * 300}\n" for n in range(1, 5))
    rule = "conversion: [{if: {final: $c4}, then: {tone: 1}}]"
    (tmp_path / "a.yaml").write_text(f"extends: mandarin\nclasses:\n  c0: a\n{classes}{rule}")
    assert Synthesizer(tmp_path / "a.yaml").analyze("马").syllables[0].tone == 1
