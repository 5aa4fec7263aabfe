"""Any text gives finite audio or a clear refusal, in every language and backend."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xiangyin import InputError, languages

PIECES = "好 银行 一 不 儿 嗯 呣 欸 𠮷 々 〇 ， 。 … 3 0 .5 % - / : km $ A x é"
PIECES += " {yi1} {/} {*} #2 #4 \n \u200d"
TEXTS = st.lists(
    st.sampled_from(PIECES.split(" "))
    | st.characters()
    | st.characters(min_codepoint=0x3400, max_codepoint=0x9FFF),
    max_size=14,
).map("".join)


@pytest.mark.parametrize("sound", ["parametric", "psola", "concat", "recorded"])
@pytest.mark.parametrize("language", languages())
@settings(max_examples=20)
@given(text=TEXTS, rate=st.sampled_from([0.25, 1, 4]))
def test_any_text(synthesizer, recorded_voice, language, sound, text, rate):
    options = {"voice": recorded_voice} if sound == "recorded" else {"backend": sound}
    own = synthesizer(language, **options).adjusted(rate=rate)
    try:
        speech = own.speak(text)
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert np.isfinite(speech.samples).all() and 0 < np.abs(speech.samples).max() < 1
        assert own.labels(text)
