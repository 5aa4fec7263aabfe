"""The joins and the reshaping of units, on made-up vowels whose pitch and level are known."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xiangyin import Synthesizer
from xiangyin_plugins.sound.units.borders import END, START, Borders
from xiangyin_plugins.sound.units.clips import CONTEXT, Piece, Source
from xiangyin_plugins.sound.units.joins import join_strands
from xiangyin_plugins.sound.units.neighbours import Neighbours, find_neighbours
from xiangyin_plugins.sound.units.strands import Placed, Strand
from xiangyin_plugins.toolkit import voices
from xiangyin_plugins.toolkit.dsp import HOP, RATE, decibels, track_pitch

SIZE = 6000
TOTAL = SIZE + 2 * CONTEXT


def vowel(hertz, level=0.1, phase=0.0):
    cycles = hertz * np.arange(TOTAL) / RATE + phase
    wave = sum(np.cos(2 * np.pi * n * cycles) / n for n in range(1, int(5000 / hertz)))
    marks = np.rint(np.arange(0, TOTAL - 1, RATE / hertz)).astype(np.intp)
    return Source((level * wave).astype(np.float32), [marks])


def strand(source, start, length=SIZE, as_recorded=True):
    piece = Piece(source, CONTEXT, CONTEXT + SIZE, voiced=bool(source.marks))
    return Strand([Placed(piece, start, start + length)], as_recorded)


def join(*strands, hertz=200):
    return join_strands(strands, 0, strands[-1].end, lambda times: 0 * times + RATE / hertz)


def test_a_step_in_pitch_and_level_becomes_a_glide():
    out = join(strand(vowel(180, 0.05), 0), strand(vowel(220, 0.1, 0.4), SIZE))
    pitch, levels = 12 * np.log2(track_pitch(out, 200)[5:-10]), decibels(out)[5:-10]
    assert np.abs(np.diff(pitch)).max() < 0.7 and np.abs(np.diff(levels)).max() < 1.8
    assert 2 ** (pitch[[0, -1]] / 12) == pytest.approx([180, 220], rel=0.01)
    assert levels[-1] - levels[0] == pytest.approx(6, abs=0.7)


@given(st.floats(0, 1))
@settings(max_examples=15)
def test_two_voices_are_joined_in_phase(phase):
    out = join(strand(vowel(200), 0), strand(vowel(200, phase=phase), SIZE))
    assert np.ptp(decibels(out)[5:-10]) < 0.5


def test_the_cut_avoids_what_an_old_neighbour_left():
    hiss = np.random.default_rng(0).normal(0, 0.01, TOTAL).astype(np.float32)
    spoiled = np.where(np.arange(TOTAL) < CONTEXT + 2 * HOP, vowel(200).samples, hiss)
    out = join(strand(Source(hiss, []), 0), strand(Source(spoiled, []), SIZE))
    assert np.abs(out).max() < 0.05


def test_a_lone_unit_is_its_recording():
    source = vowel(173)
    inner = slice(2 * HOP, SIZE - 8 * HOP)
    assert join(strand(source, 0))[inner] == pytest.approx(
        source.samples[CONTEXT:][inner], abs=0.02
    )


@given(st.integers(100, 400), st.floats(0.7, 1.4), st.integers(SIZE // 2, 3 * SIZE))
@settings(max_examples=15)
def test_a_reshaped_vowel_has_the_planned_pitch_and_length(hertz, factor, length):
    out = join(strand(vowel(hertz), 0, length, as_recorded=False), hertz=hertz * factor)
    assert len(out) == length
    assert np.median(track_pitch(out, hertz * factor)) == pytest.approx(hertz * factor, rel=0.01)


def test_stretched_noise_does_not_hum():
    hiss = np.random.default_rng(0).normal(0, 0.05, TOTAL).astype(np.float32)
    out = join(strand(Source(hiss, []), 0, 3 * SIZE, as_recorded=False))
    assert np.mean(track_pitch(out) > 0) < 0.1


@given(st.lists(st.integers(1, 400), min_size=1, max_size=5))
@settings(max_examples=25)
def test_strands_of_any_shortness_fill_their_time(lengths):
    starts = np.cumsum([0, *lengths]).tolist()
    out = join(*(strand(vowel(200), *span, False) for span in zip(starts, lengths, strict=False)))
    assert len(out) == starts[-1] and np.abs(out).max() < 1


def test_old_neighbours_join_at_little_cost(recorded_voice):
    voice = voices.recorded_voice(recorded_voice)
    borders, rows = Borders(voice), np.arange(4)
    apart = borders.mismatch(rows, rows + 1)
    assert np.diag(apart).mean() < np.median(apart) / 4
    assert borders.spill(START, rows)[0] == 0 < borders.spill(END, rows)[0]


def test_a_vowel_from_before_a_nasal_suits_only_a_nasal(recorded_voice, synthesizer):
    voice = voices.recorded_voice(recorded_voice)
    row = np.array([voice.row("s12:0")])  # the 他 of 他们

    def unlikeness(text):
        (utterance,) = synthesizer().analyze(text).utterances
        wanted = find_neighbours(utterance, synthesizer().language)
        return Neighbours(voice).unlikeness(wanted[:1], row)[0]

    assert 0 == unlikeness("他妈") < unlikeness("他那") < unlikeness("他爸")


def test_concat_says_once_that_it_needs_a_recorded_voice(tts, recorded_voice, tmp_path):
    def warnings(*options):
        return tts("speak", *options, "你好。我们好。", "-o", tmp_path / "a.wav").err

    assert warnings("--backend", "concat").count("concat and psola sound the same") == 1
    assert "the same" not in warnings("--backend", "concat", "--voice", recorded_voice)


def test_markup_sets_the_volume_inside_a_unit(recorded_voice):
    own = Synthesizer(voice=recorded_voice, rate=0.85)
    plain, marked = (
        own.speak(f"<speak>这个问题{words}。</speak>", format="ssml")
        for words in ("很难回答", '很难<prosody volume="-12dB">回答</prosody>')
    )

    def contrast(speech):
        levels = [
            speech.samples[round(s.start * RATE) : round(s.end * RATE)].std()
            for s in speech.utterances[0].syllables
        ]
        return 20 * np.log10(levels[-1] / levels[2])

    assert contrast(marked) - contrast(plain) == pytest.approx(-12, abs=2)
