from collections import defaultdict

import numpy as np
import pytest

from xiangyin import Synthesizer
from xiangyin_plugins.prosody.pitch.isodata import isodata, nearest
from xiangyin_plugins.toolkit.dsp import legendre_basis, legendre_coefficients

METHODS = ["contours", "patterns", "rnn", "learned", "targets"]
DIALECTS = ["lanzhou", "xian", "jinan", "chengdu", "tianjin", "shenyang"]
LEAST_STEP = 0.5  # semitones between two Chao levels
TEXT = "今天早上我们在学校门口看见一只小猫，它一直跟着我们走到教室。"


@pytest.mark.parametrize("method", METHODS)
def test_mandarin_tones_keep_their_shapes(method):
    own = Synthesizer(use={"pitch": method})
    high, rising, low, falling = (
        np.array(own.analyze(f"他说{c}字很难#4").syllables[2].pitch) for c in "妈麻马骂"
    )
    assert high.mean() > low.mean() + 2 and falling[0] > falling[-1] + 1.5
    assert rising[-1] - rising.min() > 0.25 and rising.mean() < high.mean() - 1.5
    assert np.ptp(high) < 1 and falling[0] > rising[0] + 2 and low[-1] < rising[-1] - 0.7


def pitches_by_contour(synthesizer, text):
    """For each contour of a full tone, a row of pitch for each syllable that has it."""
    found = defaultdict(list)
    for s in synthesizer.analyze(text).syllables:
        if not synthesizer.language.tones[s.tone].neutral:
            found[s.contour].append(s.pitch)
    return {contour: np.array(rows) for contour, rows in found.items()}


def usual_rise(pitches):
    return np.median(pitches[:, -1] - pitches[:, 0])


@pytest.mark.parametrize("method", METHODS)
def test_the_second_tone_rises_in_running_speech(running_text, method):
    pitches = pitches_by_contour(Synthesizer(use={"pitch": method}), running_text)
    assert usual_rise(pitches["35"]) > 2 * LEAST_STEP


@pytest.mark.parametrize("name", ["mandarin", "taiwan", *DIALECTS])
def test_contours_move_as_written_in_running_speech(synthesizer, running_text, name):
    found = pitches_by_contour(synthesizer(name), running_text)
    assert len(found) >= 4
    for contour, pitches in found.items():
        first, last = int(contour[0]), int(contour[-1])
        if int(min(contour)) < min(first, last):
            assert np.median(pitches[:, -1] - pitches.min(1)) > 2 * LEAST_STEP, contour
        elif first != last:
            assert usual_rise(pitches) / (last - first) > LEAST_STEP, contour


@pytest.mark.parametrize("name", ["mandarin", "taiwan", *(n for n in DIALECTS if n != "tianjin")])
def test_the_level_tone_is_level_in_running_speech(synthesizer, running_text, name):
    found = pitches_by_contour(synthesizer(name), running_text)
    (level,) = (pitches for contour, pitches in found.items() if len(set(contour)) == 1)
    assert abs(usual_rise(level)) < 2 * LEAST_STEP


@pytest.mark.parametrize("method", METHODS)
def test_dialects_keep_their_contours(method):
    syllables = Synthesizer("lanzhou", use={"pitch": method}).analyze("他说骂，他说妈").syllables
    assert syllables[2].pitch[-1] > syllables[2].pitch[0] + 0.7
    assert syllables[5].pitch[0] > syllables[5].pitch[-1] + 0.7


def test_dialects_get_declination_reset_and_lengthening(synthesizer):
    syllables = synthesizer("chengdu").analyze("天天#1天天#2天天#1天天#3天天#1天天#4").syllables
    pitch = [np.mean(s.pitch) for s in syllables]
    assert pitch[7] < min(pitch[0], pitch[8]) - 0.5
    assert syllables[7].phones[-1].duration > 1.2 * syllables[5].phones[-1].duration


def test_the_tempo_is_natural(synthesizer):
    (utterance,) = synthesizer().analyze(TEXT).utterances
    assert 4 < len(utterance.syllables) / utterance.duration < 5


def test_the_basis_is_the_thesis_formula():
    n, x = 9, np.arange(10) / 9
    assert legendre_basis(10)[1] == pytest.approx((12 * n / (n + 2)) ** 0.5 * (x - 0.5), abs=1e-5)
    scale = (180 * n**3 / ((n - 1) * (n + 2) * (n + 3))) ** 0.5
    assert legendre_basis(10)[2] == pytest.approx(scale * (x**2 - x + (n - 1) / (6 * n)), abs=1e-5)
    assert legendre_coefficients(x**3) @ legendre_basis(10) == pytest.approx(x**3, abs=1e-5)


def test_isodata_finds_planted_shapes():
    shapes = np.array([np.linspace(a, b, 6) for a, b in ((4, 4), (-3, 3), (3, -3), (-4, -4))])
    contours = np.repeat(shapes, 50, 0) + np.random.default_rng(0).normal(0, 0.2, (200, 6))
    patterns = isodata(contours, 4)
    assert np.abs(patterns[nearest(shapes, patterns)] - shapes).max() < 0.2


@pytest.mark.parametrize(("widest", "closest", "count"), [(9, 1, 1), (1, 0, 4), (1, 1, 3)])
def test_isodatas_thresholds_decide_how_many_patterns(widest, closest, count):
    """Of three levels, the first split halves the middle one, which only merging can mend."""
    random = np.random.default_rng(0)
    levels = np.repeat([-8.0, 0.0, 8.0], 100) + random.normal(0, 0.3, 300)
    assert len(isodata(np.tile(levels[:, None], 6), 8, widest, closest)) == count


@pytest.mark.parametrize("method", ["patterns", "rnn"])
def test_training_on_recordings(tts, spoken_corpus, tmp_path, method):
    if method == "rnn":
        pytest.importorskip("torch")
    result = tts(
        "train", "pitch", spoken_corpus[0], "--method", method, "-o", tmp_path / "m", "-j", 1
    )
    assert result.status == 0 and ("-> class" in result.out) == (method == "patterns")
    own = Synthesizer(use={"pitch": f"{method}:model={tmp_path / 'm'}"})
    high, low = (np.mean(own.analyze(f"他说{c}字").syllables[2].pitch) for c in "妈马")
    assert high > low + 2.5
