"""Full tones and a careful tempo in short utterances and at phrase ends."""

import importlib.util

import numpy as np
import pytest

from xiangyin import Synthesizer
from xiangyin.files import load_model

LEARNED = ["patterns", "rnn", "learned", "targets"]


@pytest.fixture(scope="module")
def tones(repository):
    pytest.importorskip("parselmouth")
    spec = importlib.util.spec_from_file_location("tones", repository / "benchmarks/tones.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.mark.parametrize("voice", ["embedded", "yue-tan"])
def test_a_character_alone_has_its_full_tone_in_the_audio(synthesizer, tones, voice):
    rise, fall, gap = tones.shapes(synthesizer(voice=voice), tones.CHARACTERS)
    assert rise > 3.5 and fall > 6 and gap > 5


def test_so_has_the_end_of_a_word(synthesizer, tones):
    rise, fall, gap = tones.shapes(synthesizer(), tones.WORDS)
    assert rise > 2.5 and fall > 5 and gap > 4


@pytest.mark.parametrize("method", LEARNED)
def test_a_phrase_end_has_more_of_its_shape_than_the_middle(method):
    syllables = Synthesizer(use={"pitch": method}).analyze("这里的人都喜欢这里的人。").syllables
    middle, end = (s.pitch[-1] - min(s.pitch) for s in (syllables[3], syllables[-1]))
    assert end > max(middle, 2)


@pytest.mark.parametrize("name", ["mandarin", "lanzhou"])
def test_the_tempo_quickens_with_the_length(synthesizer, name):
    lengths = [
        np.mean([s.duration for s in synthesizer(name).analyze("天" * count).syllables])
        for count in (1, 2, 4, 8)
    ]
    assert lengths == sorted(lengths, reverse=True) and lengths[0] > 1.5 * lengths[-1]


def test_a_dialects_character_spans_its_chao_levels(synthesizer):
    (steep,), (rising,) = (synthesizer("lanzhou").analyze(char).syllables for char in "麻骂")
    assert (steep.contour, rising.contour) == ("51", "13")
    assert steep.pitch[0] - steep.pitch[-1] > 7 and rising.pitch[-1] - rising.pitch[0] > 3.5


@pytest.mark.parametrize("method", LEARNED)
def test_care_turns_it_off(method):
    careful, plain = (
        Synthesizer(use={"pitch": f"{method}:care={care}"}).analyze("骂").syllables[0]
        for care in (1, 0)
    )
    assert np.ptp(careful.pitch) > np.ptp(plain.pitch) + 1 and careful.duration > plain.duration


def test_the_forms_are_learned_from_a_corpus_of_words(tts, synthesizer, spoken_corpus, tmp_path):
    """The words are spoken with tones that no shipped model has: 2 falls, and 4 rises."""
    words, rows = tmp_path / "words", ["file\ttext"]
    words.mkdir()
    for number, char in enumerate("麻来人红年文林龙南明名迷骂大利路面问乱浪亮慢那绿"):
        analysis = synthesizer().analyze(char)
        (syllable,) = analysis.syllables
        syllable.pitch = [3.0, -3.0] if syllable.tone == 2 else [-3.0, 3.0]
        synthesizer().speak(analysis).save(words / f"{number}.wav")
        rows.append(f"{number}.wav\t{char}")
    (words / "index.tsv").write_text("\n".join(rows), encoding="utf-8")
    model = tmp_path / "m.npz"
    options = "--method", "patterns", "-o", model, "-j", 1
    assert tts("train", "pitch", spoken_corpus[0], words, *options).status == 0
    (syllable,) = Synthesizer(use={"pitch": f"patterns:model={model}"}).analyze("河").syllables
    assert syllable.pitch[0] > syllable.pitch[-1] + 4
    assert tts("train", "pitch", spoken_corpus[0], *options).status == 0
    assert load_model(model, "prosody-patterns", 1)[0]["citation"] is None
