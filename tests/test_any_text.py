"""Any text with a word in it gives speech, in every language and backend."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xiangyin import languages

LISTED = "好 银行 一 不 儿 嗯 呣 欸 A x é computer WiFi Wi-Fi GDP don't getURL"
WORDS = st.sampled_from(LISTED.split())
LATIN = st.from_regex(r"[A-Za-z]{1,12}", fullmatch=True)
COMMON = st.characters(codec="gb2312", min_codepoint=0x4E00, max_codepoint=0x9FA5)
PIECES = "𠮷 々 〇 ， 。 … 3 0 .5 % - / : km $ ² × ( ) [ ] ** \\frac ^ < > | &amp;"
PIECES += " {yi1} {/} {*} #2 #4 \n \u200d"
NOISE = st.lists(st.sampled_from(PIECES.split(" ")) | st.characters(), max_size=6).map("".join)
TEXTS = st.lists(st.tuples(WORDS | LATIN | COMMON, NOISE).map("".join), min_size=1, max_size=4)


@pytest.mark.parametrize("sound", ["parametric", "psola", "concat", "recorded"])
@pytest.mark.parametrize("language", languages())
@settings(max_examples=20)
@given(text=TEXTS.map("".join), rate=st.sampled_from([0.25, 1, 4]))
def test_a_text_with_a_word_is_spoken(synthesizer, recorded_voice, language, sound, text, rate):
    options = {"voice": recorded_voice} if sound == "recorded" else {"backend": sound}
    speaker = synthesizer(language, **options).adjusted(rate=rate)
    samples = speaker.speak(text).samples
    assert np.isfinite(samples).all() and 0.02 < np.abs(samples).max() < 1
    phones = {line.split()[-1] for line in speaker.labels(text, mono=True).splitlines()}
    assert phones - {"sil", "pau"} and speaker.labels(text)


@settings(max_examples=600)
@given(before=NOISE, words=TEXTS.map("".join))
def test_no_noise_costs_a_character(synthesizer, before, words):
    text = f"{before}甲{words}乙"
    said = [s.char for s in synthesizer().analyze(text).syllables]
    assert said.count("甲") >= text.count("甲") and said.count("乙") >= text.count("乙")
