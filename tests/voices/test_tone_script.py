"""``tts voice script --tones``."""

import json
from itertools import product

import pytest


@pytest.mark.parametrize(("language", "tones"), [("lanzhou", "1234"), ("xiamen", "1234578")])
def test_it_has_every_tone_and_pair_in_its_first_round(tts, language, tones):
    script = json.loads(tts("voice", "script", "--tones", "--json", "--lang", language).out)
    kinds = ["".join(map(str, prompt["tones"])) for prompt in script["prompts"]]
    wanted = {*tones, *map("".join, product(tones, tones))}
    assert wanted <= set(kinds[: len(set(kinds))]) and not script["missing"]
    assert min(map(kinds.count, wanted)) >= 2 and len(kinds) < 180
    assert all(len(p["ipa"]) == len(p["contours"]) == len(p["text"]) for p in script["prompts"])


def test_own_words_are_used_and_gaps_are_named(tts, tmp_path):
    (tmp_path / "words.txt").write_text("# mine\n天\n飞机\tplane\n图书馆\n", encoding="utf-8")
    result = tts("voice", "script", "--tones", "--words", tmp_path / "words.txt")
    assert result.out == "天\n飞机\n" and "no word has 2 3 4" in result.err


def test_what_cannot_be_listed_is_refused(tts, tmp_path):
    assert tts("voice", "script").refused("--tones")
    assert tts("voice", "script", "--tones", "--lang", "english").refused("no tones")
    assert tts("voice", "script", tmp_path / "a.txt", "--json").refused("no text")
