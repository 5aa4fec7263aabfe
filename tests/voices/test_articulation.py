"""Any IPA is voiced with no recipe, and recipes still have the last word."""

import csv
import unicodedata

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import Synthesizer
from xiangyin_plugins.sound.parametric.articulation import FEATURES, STEPS, course
from xiangyin_plugins.toolkit.phonology import ipa_segments

SIGNS = "ptkbdgʔmnŋȵfvszɕʑʂxɣhɦlɬjwiyuɯeøəɤoɛœɔæɐaɑɿʮɚʰ\u0303\u0329ː"


@given(st.text(SIGNS, max_size=6), st.booleans())
def test_a_course_stays_within_the_features_range(ipa, is_final):
    rows = course(ipa, is_final)
    assert (rows is None) == (not ipa_segments(ipa))
    if rows is not None:
        assert rows.shape == (STEPS, len(FEATURES)) and np.abs(rows).max() <= 1.001


@pytest.mark.parametrize(
    ("ipa", "expected"),
    [
        ("tɕʰ", [("affricate", True)]),
        ("ʦʻ", [("affricate", True)]),
        ("kv", [("stop", False), ("fricative", False)]),
        ("kʷʰ", [("stop", True), ("glide", False)]),
        ("kʰʷ", [("stop", True), ("glide", False)]),
        ("dɦ", [("stop", True)]),
        ("ᵐb", [("nasal", False), ("stop", False)]),
    ],
)
def test_clusters_are_parsed(ipa, expected):
    assert [(segment.manner, segment.aspirated) for segment in ipa_segments(ipa)] == expected


def test_vowels_lie_where_the_ipa_puts_them(said):
    formants = {vowel: said("p", vowel).formants() for vowel in "ieɛaɔouyøɯ"}
    for series in ("ieɛa", "uoɔa", "yø"):
        assert sorted(series, key=lambda vowel: formants[vowel][0]) == list(series)
    for series in ("aɛei", "uɯi", "uyi", "oøe"):
        assert sorted(series, key=lambda vowel: formants[vowel][1]) == list(series)


WEAK_BAR = pytest.mark.xfail(
    strict=True, reason="known failure: the embedded voice hums only 6 dB more in dʑ than in tɕ"
)


@pytest.mark.parametrize(
    ("voiced", "voiceless"),
    ["bp", "dt", "gk", "vf", "zs", pytest.param("dʑ", "tɕ", marks=WEAK_BAR)],
)
def test_voiced_obstruents_have_a_voice_bar(said, voiced, voiceless):
    hum, none = (
        said(initial, "a").level(0, 0.35, 0.75, high=400) for initial in (voiced, voiceless)
    )
    assert hum > none + 8


@pytest.mark.parametrize("coda", "ptkʔ")
def test_a_checked_syllable_is_short_and_ends_in_a_closure(said, coda):
    checked, plain = (
        said("m", f"{{ipa: a{coda}, classes: open}}"),
        said("m", "{ipa: a, classes: open}"),
    )
    assert checked.syllable.phones[1].duration < 0.8 * plain.syllable.phones[1].duration
    assert checked.level(1, 0.8, 1, low=500) < checked.level(1, 0.1, 0.45, low=500) - 20


def test_a_final_m_is_a_murmur(said):
    closed = said("t", "am")
    assert closed.level(1, 0.75, 1, low=700) < closed.level(1, 0.1, 0.4, low=700) - 12
    assert closed.level(1, 0.75, 1, high=400) > closed.level(1, 0.1, 0.4, high=400) - 8


@pytest.mark.parametrize(
    ("final", "extra"),
    [("{ipa: ɔ, voice: i}", ""), ("ɔ", "sounds: {ɔ: i}")],
    ids=["voice", "sounds"],
)
def test_a_users_recipe_comes_before_the_ipa(said, final, extra):
    assert said("p", final, extra).formants()[1] > said("p", "ɔ").formants()[1] + 1000


def test_a_fallback_recipe_does_not(said):
    fallback = said("p", "ɔ", "sounds: {ɔ: i}\nfallback-recipes: true")
    assert np.array_equal(fallback.speech.samples, said("p", "ɔ").speech.samples)


def test_each_field_of_a_recipe_is_heard(said):
    def final(fields):
        return said("p", f"{{ipa: ɔ, voice: {{{fields}}}}}")

    plain = final("from: a")
    assert final("from: a, gain: -12").level(1) == pytest.approx(plain.level(1) - 12, abs=0.5)
    assert final("from: a, nasal: 1").level(1, high=350) > plain.level(1, high=350) + 4
    assert final("from: ia, span: [0, 0]").formants()[1] > plain.formants()[1] + 500
    assert final("from: a, mix: {from: i, share: 0.5}").formants()[0] < plain.formants()[0] - 100
    buzz, hiss = (
        said(f"{{ipa: ɬ, voice: {{from: s, voiced: {v}}}}}", "a") for v in ("true", "false")
    )
    assert buzz.level(0, high=400) > hiss.level(0, high=400) + 8


@pytest.mark.parametrize("ipa", ["aʘ", "aж"])
def test_a_phone_with_an_unknown_letter_needs_a_recipe(said, tts, tmp_path, ipa):
    assert said("p", f"{{ipa: {ipa}, voice: a}}").level(1) > -20
    (tmp_path / "x.yaml").write_text(f"extends: mandarin\nfinals: {{a: {ipa}}}", "utf-8")
    result = tts("speak", "--lang", tmp_path / "x.yaml", "他", "-o", tmp_path / "a.wav")
    assert result.refused(f"[{ipa}]", "recipe")


def test_every_phone_of_the_field_tables_is_voiced(corpora, tmp_path):
    """Slips of the typist aside: a phone counts if some table has it in five rows."""
    counts = {"聲母": {}, "韻母": {}}
    for path in (corpora / "dialects/xiaoxuetang/dialects").glob("*.csv"):
        rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
        for column, found in counts.items():
            cells, sizes = np.unique([row[column] for row in rows], return_counts=True)
            found |= dict.fromkeys(cells[sizes >= 5].tolist())
    initials, finals = ([c for c in found if any(map(is_letter, c))] for found in counts.values())
    assert len(initials) > 80 and len(finals) > 700
    unknown = {c for ipa in initials + finals for c in ipa if is_letter(c) and not ipa_segments(c)}
    assert not unknown
    lines = ["extends: mandarin", "sounds: {inherit: false}", "initials:"]
    lines += [f"  I{n}: {{ipa: '{ipa}'}}" for n, ipa in enumerate(initials)] + ["finals:"]
    lines += [f"  F{n}: {{ipa: '{ipa}'}}" for n, ipa in enumerate(finals)]
    (tmp_path / "all.yaml").write_text("\n".join(lines), encoding="utf-8")
    synthesizer = Synthesizer(tmp_path / "all.yaml")
    for n, ipa in enumerate(finals):
        analysis = synthesizer.analyze("妈")
        initial, final = analysis.syllables[0].phones
        initial.name, final.name = f"I{n % len(initials)}", f"F{n}"
        peak = np.abs(synthesizer.speak(analysis).samples).max()
        has_voice = any(segment.voiced for segment in ipa_segments(ipa))
        assert 0.02 * has_voice <= peak < 1, (initials[n % len(initials)], ipa)


def is_letter(char):
    return unicodedata.category(char) in ("Ll", "Lu") or char == "ʔ"
