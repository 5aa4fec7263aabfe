"""What users have stored still opens, and still does what it was made to do."""

import json
import shutil

import numpy as np
import pytest

from xiangyin import Synthesizer
from xiangyin.files import Terms, read_terms
from xiangyin_plugins.tools.batch.book.cast.castfile import Part, read_cast


@pytest.fixture
def using(samples, options):
    return lambda name: Synthesizer(**options(samples / name))


def test_language_file_and_lexicon(samples):
    own = Synthesizer(samples / "language.yaml")
    said = [(s.ipa, s.contour) for s in own.analyze("主爱，住，银行").syllables]
    assert said == [("pfu", "44"), ("ŋɛ", "51"), ("tʂu", "51"), ("in", "35"), ("ɕiŋ", "35")]
    assert own.analyze("WHO").normalized == "世卫组织" and own.speak("主爱").duration > 0.4


def test_analysis(samples):
    text = (samples / "analysis.json").read_text("utf-8")
    spoken = Synthesizer().speak(text, format="json").utterances[0].syllables
    stored = json.loads(text)["syllables"]
    assert [(s.ipa, s.tone) for s in spoken] == [(s["ipa"], s["tone"]) for s in stored]
    assert spoken[-1].end == pytest.approx(stored[-1]["end"])


def test_batch_manifest(samples, tts, tmp_path):
    folder = shutil.copytree(samples / "batch", tmp_path / "out")
    (tmp_path / "list.tsv").write_text("b\t再见", encoding="utf-8")
    assert tts("batch", tmp_path / "list.tsv", "-o", folder, "-j", 1).status == 0
    old = (samples / "batch" / "manifest.jsonl").read_text("utf-8")
    assert (folder / "manifest.jsonl").read_text("utf-8").endswith(old)


def test_normalizer(using):
    assert using("normalizer.npz").analyze("甲乙350丙丁").normalized == "甲乙三五零丙丁"


def test_polyphones(using):
    own = using("polyphones.npz")
    readings = [own.analyze(text).syllables[1].reading for text in ("甲行", "乙行", "银行")]
    assert readings == ["hang2", "xing2", "hang2"]


@pytest.mark.parametrize("method", ["combined", "maxent-tree", "tbl"])
def test_phrasing(using, method):
    assert using(f"phrasing-{method}.npz").analyze("医生喜欢的工人。").prosody == (
        "医生#1喜欢#2的#1工人#4。"
    )


def test_pauses(using):
    own, text = using("pauses.npz"), "医生喜欢的工人司机喜欢的孩子"
    assert own.analyze("老师喜欢的学生").prosody.startswith("老师#")
    assert own.analyze(text).prosody == "医生#2喜欢的#1工人#1司机#2喜欢的#1孩子#4"


def test_stress(using):
    syllables = using("stress.npz").analyze("你们#1参加#1比赛#4").syllables
    assert [s.accent % 2 for s in syllables] == [1, 1, 0, 0, 0, 0]


@pytest.mark.parametrize("method", ["patterns", "rnn"])
def test_pitch(using, method):
    own = using(f"pitch-{method}.npz")
    high, low = (np.mean(own.analyze(f"他说{c}字").syllables[2].pitch) for c in "妈马")
    assert high > low + 3


def test_recorded_voice(using, pitch_errors):
    own = using("recorded-voice")
    assert [unit.source for unit in own.analyze("你好").utterances[0].units] == ["hello:0"]
    assert np.percentile(pitch_errors(own, "好你"), 90) < 0.5


def test_trained_voice(using, pitch_errors):
    assert np.percentile(pitch_errors(using("trained-voice"), "我们来了"), 90) < 0.5


@pytest.fixture
def later(samples):
    """Version 1 of the formats that came later. These are never made again either."""
    return samples.with_name("version-1-later")


def test_english(later):
    own = Synthesizer(use={"normalizer": f"chinese:english={later / 'english.npz'}"})
    assert own.analyze("tomato").utterances[0].words[0].english == "T AH0 M AA1 T OW2"


def test_terms(later):
    assert read_terms(later / "english.npz") == Terms("CC0-1.0", "a sample")


def test_book_record(later, tts, tmp_path):
    folder = shutil.copytree(later / "book", tmp_path / "out")
    (tmp_path / "a.txt").write_text("第一章 走\n走。\n第二章 停\n停。", encoding="utf-8")
    assert tts("book", tmp_path / "a.txt", "-o", folder, "-j", 1).status == 0
    old, new = (json.loads((f / "book.json").read_bytes()) for f in (later / "book", folder))
    assert old["files"].items() < new["files"].items()


def test_cast_file(later):
    cast = read_cast(later / "cast.yaml")
    assert cast.characters == {"张德福": Part("embedded", "lanzhou", -5, 0.9, "male")}
    assert (cast.narrator, cast.default) == (Part(rate=1.1), Part("yue-tan", "xian"))
    assert cast.aliases[cast.lines["再见"].text()] == "张德福"


def test_citation_forms(later):
    own = Synthesizer(use={"pitch": f"learned:model={later / 'pitch-citation.npz'}"})
    (syllable,) = own.analyze("骂").syllables
    assert syllable.pitch[0] - syllable.pitch[-1] > 7


@pytest.mark.parametrize(
    ("name", "heights"),
    [
        ("mandarin", [4.8, 4.9, 3.5, -0.4, -4.1, -5.7, -0.8, -4.2, -3.3]),
        ("lanzhou", [4.5, -1.1, 1.6, 0.7, -0.8, 0.1, -1.7, 0.6, -3.2]),
    ],
)
def test_targets(later, options, name, heights):
    """It has heard Mandarin alone. Its terms must keep their order and their meaning."""
    own = Synthesizer(name, **options(later / "pitch-targets.npz"))
    syllables = own.analyze("他说#1这匹马#2跑得#1很快#4").syllables
    assert [np.mean(s.pitch) for s in syllables] == pytest.approx(heights, abs=0.5)
    assert syllables[5].duration > 2 * syllables[6].duration


def test_maxent_phrasing(later, options):
    own = Synthesizer(**options(later / "phrasing-maxent.npz"))
    assert own.analyze("医生喜欢的工人。").prosody == "医生#1喜欢#2的#1工人#4。"


def test_segmenter_words(later, options):
    own = Synthesizer(**options(later / "words.npz"))
    assert [word.text for word in own.analyze("喝枣茶").utterances[0].words] == ["喝枣茶"]
