import json
import shutil
from itertools import pairwise, product

import numpy as np
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.sound.units import description
from xiangyin_plugins.sound.units.borders import END, START
from xiangyin_plugins.sound.units.costs import Costs
from xiangyin_plugins.sound.units.coverage import covering
from xiangyin_plugins.sound.units.edges import quietest
from xiangyin_plugins.sound.units.lattice import Lattice
from xiangyin_plugins.sound.units.search import Index
from xiangyin_plugins.sound.units.viterbi import cheapest
from xiangyin_plugins.toolkit import voices

WORDS = [
    "今天",
    "我们",
    "学习",
    "历史",
    "学校",
    "的",
    "在",
    "公园",
    "老师",
    "很",
    "好",
    "上海",
    "孩子们",
    "他",
]


@pytest.fixture(scope="module")
def concat(recorded_voice):
    return Synthesizer(voice=recorded_voice)


def units(synthesizer, text):
    (utterance,) = synthesizer.analyze(text).utterances
    chars = [s.char for s in utterance.syllables]
    return {"".join(chars[u.first : u.first + u.count]): u for u in utterance.units}


def test_a_sentence_of_the_corpus_is_one_unit(concat, spoken_corpus):
    assert concat.language.backend == "concat"
    for name, utterance in spoken_corpus[1].items():
        (unit,) = concat.analyze(utterance.text).utterances[0].units
        assert unit.source == f"{name}:0"


def test_an_unchanged_unit_is_the_recording_itself(recorded_voice, spoken_corpus):
    folder, truth = spoken_corpus
    speech = Synthesizer(voice=recorded_voice, rate=0.85, sample_rate=16_000).speak(
        truth["s01"].text
    )
    assert speech.utterances[0].units[0].details["psola"] is False
    recorded = soundfile.read(folder / "s01.wav")[0]
    middle = speech.samples[8000:24_000]
    match = np.correlate(recorded, middle) / np.sqrt(
        np.convolve(recorded**2, np.ones(len(middle)), "valid")
    )
    assert match.max() / np.linalg.norm(middle) > 0.95


def test_words_then_the_fallbacks_in_order(concat):
    found = {
        text: unit.details["found"]
        for text, unit in units(concat, "我们学习，金，甜，考，饭").items()
    }
    assert found == {
        "我们": "words",
        "学习": "words",
        "金": "homophone",
        "甜": "homophone",
        "考": "splice",
        "饭": "homophone",
    }
    assert units(concat, "舔")["舔"].details["found"] == "other tone"


def test_a_match_needs_the_same_reading(concat):
    assert "历史" in units(concat, "历史")
    assert "历史" not in units(concat, "历史{li4 shi4}")


def test_substitutions_are_reported(tts, recorded_voice, tmp_path):
    result = tts(
        "speak", "--voice", recorded_voice, "舔，考", "-o", tmp_path / "a.wav", "--explain"
    )
    assert "the voice lacks tian3 (other tone), kao3 (splice)" in result.err
    assert "semitones" in result.err


@pytest.mark.parametrize("sound", ["concat", "psola"])
@pytest.mark.parametrize("name", ["mandarin", "lanzhou"])
def test_pitch_and_joins(recorded_voice, pitch_errors, name, sound):
    own, text = (
        Synthesizer(name, voice=recorded_voice, backend=sound),
        "老师在上海读书，我们住在春天",
    )
    errors = pitch_errors(own, text)
    assert np.median(errors) < 0.15 and np.percentile(errors, 90) < 0.5
    speech = own.speak(text)
    steps = np.abs(np.diff(speech.samples))
    for s in speech.utterances[0].syllables:
        at = round(s.start * speech.sample_rate)
        assert steps[at - 3 : at + 3].max() <= max(
            steps[at - 300 : at - 3].max(), steps[at + 3 : at + 300].max()
        )


def test_a_pin_is_obeyed_or_refused(recorded_voice):
    listing = Synthesizer(voice=recorded_voice, use={"selector": "viterbi:candidates=5"})
    unit = units(listing, "天")["天"]
    other = next(c["source"] for c in unit.details["candidates"] if c["source"] != unit.source)
    assert units(listing.adjusted(pins={0: other}), "天")["天"].source == other
    for source, phrase in (
        ("s00:0", "something else"),
        ("s99:0", "no unit"),
        ("s00:99", "no unit"),
    ):
        with pytest.raises(InputError, match=phrase):
            listing.adjusted(pins={0: source}).analyze("天")


def test_weights_come_from_the_language_file(recorded_voice, tmp_path):
    body = "extends: mandarin\nstages: {selector: {use: viterbi, weights: {%s}}}"
    (tmp_path / "a.yaml").write_text(body % "target: 1")
    (tmp_path / "b.yaml").write_text(body % "pich: 1")
    text = "我们学习历史，老师在公园"
    own, usual = (
        units(Synthesizer(name, voice=recorded_voice), text)
        for name in (tmp_path / "a.yaml", "mandarin")
    )
    assert len(own) >= len(usual)
    # The target's share of the cost is usually a half.
    own_cost, usual_cost = (
        sum(u.details["cost"] for u in found.values()) for found in (own, usual)
    )
    assert own_cost > 1.2 * usual_cost > 0
    with pytest.raises(InputError, match="'pitch'"):
        Synthesizer(tmp_path / "b.yaml", voice=recorded_voice).analyze("好")


@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=3))
def test_viterbi_against_brute_force(synthesizer, recorded_voice, words):
    voice, (utterance,) = (
        voices.recorded_voice(recorded_voice),
        synthesizer().analyze("".join(words)).utterances,
    )
    described = description.Describer(synthesizer().language).describe(utterance)
    costs, index = Costs(voice), Index(voice)
    lattice = Lattice(utterance, described, synthesizer().language, index, costs, singles=3)

    def paths(first):
        if first == len(described):
            return [()]
        return [
            (c, *rest)
            for c in lattice.candidates
            if c.first == first
            for rest in paths(first + c.count)
        ]

    def has_own(candidate):
        return index.singles(*described[candidate.first][:4]).how != "other tone"

    def total(path):
        """Formula 3-5-16 and our additions, term by term."""
        rows = np.array([c.row + n for c in path for n in range(c.count)])
        cost = costs.target(lattice._targets, np.arange(len(rows)), rows).sum()
        cost += costs.other_tone * sum(c.how == "other tone" and has_own(c) for c in path)
        cost += (
            costs.doubt(rows).sum()
            + costs.spill(START, rows[:1])[0]
            + costs.spill(END, rows[-1:])[0]
        )
        for a, b in pairwise(path):
            last, first = rows[b.first - 1 : b.first], rows[b.first : b.first + 1]
            cost += costs.join(inside[b.first])
            if utterance.syllables[b.first - 1].pause:
                cost += costs.spill(END, last)[0] + costs.spill(START, first)[0]
            else:
                cost += costs.right[a.row + a.count - 1] + costs.left[b.row]
                cost += costs.mismatch(last, first)[0, 0]
        return cost

    inside = [place > 0 for word in utterance.words for place in range(len(word.syllables))]
    best = cheapest(lattice.candidates, len(described), lattice.join)
    assert total(best) == pytest.approx(min(map(total, paths(0))), abs=1e-3)


def test_parts_of_words_are_marked():
    def marked(word, pos, role):
        return [i for i, roles in enumerate(description.word_roles(word, pos)) if roles & role]

    assert marked("卫生部", "n", description.SUFFIX) == [2]
    assert marked("王小明", "nr", description.SURNAME) == [0]
    assert marked("一千二百三十五", "m", description.BEGINS) == [0, 2, 4]
    assert marked("高尔夫球场", "n", description.ENDS) == [2, 4]


def test_a_cut_moves_to_the_quietest_sample():
    samples = np.ones(1000, np.float32)
    samples[540:560], samples[549] = 0.1, 0
    assert quietest(samples, 500) == 549


def test_syllable_files_of_any_format_and_textgrids(tts, synthesizer, tmp_path):
    source = tmp_path / "source"
    source.mkdir()
    for (syllable, tone), suffix, rate in zip(
        product(("ma", "ba"), "124"), 2 * ("wav", "flac", "ogg"), 3 * (44_100, 16_000), strict=True
    ):
        speech = synthesizer().adjusted(sample_rate=rate).speak(f"妈{{{syllable}{tone}}}")
        soundfile.write(
            source / f"{syllable}{tone}.{suffix}", np.column_stack(2 * [speech.samples + 0.1]), rate
        )
    (source / "ma1.TextGrid").write_text(
        "".join(synthesizer().export("textgrid", "妈")), encoding="utf-16"
    )
    (source / "da1.wav").write_bytes(b"RIFF")
    result = tts("voice", "build", source, "-o", tmp_path / "voice")
    assert "6 of 7 recordings" in result.err and "da1.wav" in result.err
    voice = voices.recorded_voice(tmp_path / "voice")
    assert voice.manifest["backends"][0] == "psola" and abs(voice.audio.mean()) < 30
    speech = Synthesizer(voice=tmp_path / "voice").speak("妈妈骂马")
    assert speech.duration > 0.8 and speech.samples.std() > 0.02


def test_a_failed_build_leaves_nothing(tts, tmp_path):
    (tmp_path / "source").mkdir()
    (tmp_path / "source" / "ma1.wav").write_bytes(b"RIFF")
    assert tts("voice", "build", tmp_path / "source", "-o", tmp_path / "voice").status == 2
    assert [path.name for path in tmp_path.iterdir()] == ["source"]


def test_truncated_and_newer_voices_are_named(tts, recorded_voice, tmp_path):
    short, newer = (shutil.copytree(recorded_voice, tmp_path / name) for name in "ab")
    (short / "audio.bin").write_bytes(b"\0" * 100)
    manifest = json.loads((newer / "voice.json").read_text("utf-8"))
    (newer / "voice.json").write_text(json.dumps(manifest | {"version": 3}))
    assert tts("speak", "--voice", short, "好", "-o", tmp_path / "a.wav").refused(
        "audio.bin", "truncated"
    )
    assert tts("speak", "--voice", newer, "好", "-o", tmp_path / "a.wav").refused("newer")


def test_info_says_what_is_missing(tts, recorded_voice):
    out = tts("voice", "info", recorded_voice).out
    assert "credit: Made by a test." in out and "20 recordings" in out and "missing: a " in out
    assert "CosyVoice2" in tts("voice", "info", "embedded").out
    assert "Yue Tan" in tts("voice", "info", "yue-tan").out


@pytest.mark.parametrize("name", ["mine", "mandarin"])
def test_info_measures_a_voice_by_its_own_language(tts, spoken_corpus, tmp_path, name):
    corpus, file, voice = tmp_path / "corpus", tmp_path / "a.yaml", tmp_path / "voice"
    shutil.copytree(spoken_corpus[0], corpus)
    rows = (corpus / "index.tsv").read_text("utf-8").splitlines(keepends=True)
    (corpus / "index.tsv").write_text("".join(rows[:5]), "utf-8")
    file.write_text(f"name: {name}\nextends: lanzhou")
    (tmp_path / "other.yaml").write_text("[no, language]")
    assert tts("voice", "build", corpus, "--lang", file, "-o", voice, "-j", "1").status == 0
    out = tts("voice", "info", voice).out
    assert f"language: {name}" in out and out == tts("voice", "info", voice, "--lang", file).out
    if name == "mine":
        file.unlink()
        out = tts("voice", "info", voice).out
        assert "4 recordings" in out and "--lang" in out and "mandarin" not in out


def test_script_picks_few_sentences(tts, tmp_path):
    (tmp_path / "text.txt").write_text("天。今天。今天下雨。下雪。雪。", encoding="utf-8")
    result = tts("voice", "script", tmp_path / "text.txt", "--lang", "lanzhou", "--no-tones")
    assert (
        result.out.split() in (["今天下雨。", "下雪。"], ["今天下雨。", "雪。"])
        and "lacks" in result.err
    )


@given(st.lists(st.frozensets(st.sampled_from("abcdefgh"))))
def test_a_covering_is_whole_and_has_nothing_spare(sets):
    chosen, everything = [sets[index] for index in covering(sets)], frozenset().union(*sets)
    assert frozenset().union(*chosen) == everything
    assert all(
        frozenset().union(*chosen[:i], *chosen[i + 1 :]) != everything for i in range(len(chosen))
    )


def test_the_embedded_voice_says_what_cannot_even_be_spliced(concat):
    speech = concat.speak("他是二哥")
    (utterance,) = speech.utterances
    assert any("no 'er' [ɚ]" in warning for warning in utterance.warnings)
    levels = [
        speech.samples[round(s.start * 24_000) : round(s.end * 24_000)].std()
        for s in utterance.syllables
    ]
    assert 0.5 < levels[2] / np.median(levels) < 2
