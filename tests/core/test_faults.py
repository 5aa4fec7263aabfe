"""A stage's bug costs only the token or the sentence at which it strikes."""

import numpy as np
import pytest

from xiangyin import InputError, Synthesizer
from xiangyin.plugin import Token, hookimpl

pytestmark = pytest.mark.faulty


class Fragile:
    """Every kind of stage, each of which fails at one word."""

    sample_rate, base_pitch = 16000, 200.0

    def __init__(self, language):
        pass

    def normalize(self, text, say_as=""):
        if "bug" in text:
            raise IndexError("off the end")
        return [Token(text, text)]

    def predict(self, utterance):
        if "坏" in utterance.text:
            raise KeyError("坏")

    def render(self, utterance):
        self.predict(utterance)
        yield np.full(round(utterance.duration * 16000), 0.5, np.float32)


class Plugin:
    @hookimpl
    def register_normalizers(self, register):
        register("fragile", Fragile)

    @hookimpl
    def register_prosody_predictors(self, register):
        register("mood.fragile", Fragile)

    @hookimpl
    def register_backends(self, register):
        register("fragile", Fragile)


def using(stage):
    return Synthesizer(plugins=[Plugin()], use={stage: "fragile"})


def test_in_the_normalizer_it_costs_a_token(caplog):
    assert using("normalizer").analyze("你好。\n这个bug很小。").normalized == "你好。这个很小。"
    assert "'bug' at offset 6 (line 2), on a fault (IndexError: off the end)" in caplog.text


def test_in_a_later_step_it_costs_a_sentence(caplog):
    assert using("mood").analyze("你好。坏了。再见。").normalized == "你好。再见。"
    assert "'坏了。' at offset 3, on a fault (KeyError" in caplog.text


def test_in_the_backend_the_sentence_is_silent_and_the_times_hold(caplog):
    speech = using("backend").speak("坏了。你好。")
    cut = round(speech.utterances[1].start * 16000)
    assert 0 < cut < len(speech.samples)
    assert not speech.samples[:cut].any() and speech.samples[cut:].all()
    assert "'坏了。' at offset 0" in caplog.text


@pytest.mark.parametrize("stage", ["mood", "backend"])
def test_if_it_costs_every_sentence_it_is_raised(stage, caplog):
    with pytest.raises(KeyError):
        using(stage).speak("坏了。又坏了。")
    assert not caplog.text


def test_debugging_raises_it_at_once(monkeypatch):
    monkeypatch.setenv("XIANGYIN_DEBUG", "1")
    with pytest.raises(KeyError):
        using("mood").analyze("你好。坏了。")


@pytest.mark.parametrize("text", ["你好。行{hnag2}。", "你好。{@nope}再见。"])
def test_a_mistake_in_a_mark_is_still_an_error(synthesizer, text):
    with pytest.raises(InputError):
        synthesizer().speak(text)
