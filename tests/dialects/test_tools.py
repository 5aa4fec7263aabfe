import re

import pytest
import soundfile

from xiangyin import Synthesizer
from xiangyin.plugin import make_stage

CHARS = "猪主住除书树安爱按恩欧昂八七一出黑北白学直马妈麻骂天田甜店"
CHARS += "他大打答路你我好人山三四十是知字次吃茶沙"


@pytest.fixture
def table(tmp_path, synthesizer):
    """A survey of Xi'an, with one character that follows no rule."""
    names = {1: "阴平", 2: "阳平", 3: "上声", 4: "去声"}
    said = [synthesizer("xian").analyze(char).syllables[0] for char in CHARS]
    rows = [f"{s.char}\t{s.ipa}\t{names[s.base_tone]}\t{s.contour}\n" for s in said]
    path = tmp_path / "survey.tsv"
    path.write_text(
        "char\tipa\ttone_category\ttone_value\n" + "".join(rows) + "貓\tmi\t阳平\t24\n", "utf-8"
    )
    return path


def test_new_installs_and_speaks(tts, install, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert tts("dialect", "new", "tian-shui").status == 0
    installed = install(tmp_path / "xiangyin-tian-shui")
    installed("speak", "--lang", "tian-shui", "你好", "-o", "out.wav")
    assert soundfile.info("out.wav").duration > 0.5 and soundfile.read("out.wav")[0].std() > 0.02
    assert "2 passed" in installed("xiangyin-tian-shui", module="pytest")
    assert tts("dialect", "new", "tian-shui").refused("exists")
    assert tts("dialect", "new", "../x").refused("lower-case")


def test_check_lists_the_misses(tts, table):
    out = tts("dialect", "check", "xian", "--table", table).out
    assert "貓\tsaid mau 2\trecorded mi 2\tline 51" in out
    assert "50 characters: 98.0% right in initial and final, 100.0% in tone" in out


@pytest.mark.parametrize(
    ("body", "phrase"),
    [
        ("conversion: {if: {final: an}, then: {final: AN}}", "'AN', which is not declared"),
        (
            "conversion: {if: {initial: f, final: ian}, then: {tone: 1}}",
            "own.yaml:2: this rule is dead",
        ),
        ("sandhi: {if: {tone: 9}, then: {tone: 1}}", "own.yaml:2: this rule is dead"),
        ("initials: {b: ʘ}", "cannot be voiced"),
        (
            "sandhi: {if: {place: final}, then: {tone: 1}}",
            "no place 'final'; choose from first, last, middle, only",
        ),
        ("sandhi: {if: {kind: noun}, then: {tone: 1}}", "no kind 'noun'; choose from address, "),
        ("sandhi: {if: {tone: 1}, next: {pos: verb}, then: {tone: 2}}", "no pos 'verb'"),
        ("sandhi: {if: {tone: 1 7}, then: {tone: 2}}", "no tone '7'; choose from 1, 2, 3, 4, 5"),
        ("sandhi: {if: {tone: 1}, unless: {final: ui}, then: {tone: 2}}", "no final 'ui'"),
        ("sandhi: {if: {pinyin: lü4}, then: {tone: 2}}", "no pinyin 'lü4'; write a Mandarin"),
        ("conversion: {if: {final: uei ui}, then: {tone: 1}}", "no final 'ui'; choose from a, ai"),
        ("conversion: {unless: {old-tone: 6}, then: {tone: 1}}", "no old-tone '6'"),
    ],
)
def test_check_finds_faults(tts, tmp_path, body, phrase):
    (tmp_path / "own.yaml").write_text(f"extends: mandarin\n{body}", encoding="utf-8")
    assert tts("dialect", "check", tmp_path / "own.yaml").refused(phrase)


def test_a_file_with_an_unknown_place_still_speaks_with_a_warning(tts, tmp_path):
    body = "extends: mandarin\nsandhi: {if: {place: final}, then: {tone: 1}}"
    (tmp_path / "own.yaml").write_text(body, encoding="utf-8")
    result = tts("speak", "--lang", tmp_path / "own.yaml", "你好", "-o", tmp_path / "a.wav")
    assert result.status == 0 and "own.yaml:2: this rule is dead" in result.err


def test_a_rule_may_name_a_part_of_speech_from_the_lexicon(tts, tmp_path):
    body = "lexicon: {尕娃: ga3 wa2 /pet}\nsandhi: {if: {pos: pet}, then: {tone: 1}}"
    (tmp_path / "own.yaml").write_text(f"extends: mandarin\n{body}", encoding="utf-8")
    assert "no rule is dead" in tts("dialect", "check", tmp_path / "own.yaml").out


def test_the_listed_kinds_and_tags_are_those_that_occur(synthesizer, repository):
    tables = (repository / "tests" / "text").glob("*.tsv")
    mandarin = synthesizer()
    analysis = mandarin.analyze("".join(t.read_text("utf-8") for t in tables), until="segmenter")
    kinds = make_stage("normalizer", "chinese", mandarin.language).kinds
    tags = make_stage("segmenter", "jieba", mandarin.language).tags
    assert len({s.kind for s in analysis.syllables}) > len(kinds) / 2
    assert {s.kind for s in analysis.syllables} <= {*kinds, "given"}
    assert {word.pos for u in analysis.utterances for word in u.words} <= set(tags)


def test_learn_gives_a_dialect_that_speaks(tts, table, tmp_path):
    result = tts("dialect", "learn", "--table", table, "-o", tmp_path / "draft.yaml")
    assert "cross-validated" in result.err
    draft = Synthesizer(tmp_path / "draft.yaml")
    # Only the last is in the table.
    assert [s.ipa + s.contour for s in draft.analyze("朱，班，猫").syllables] == [
        "pfu21",
        "pæ̃21",
        "mi24",
    ]
    speech = draft.speak("今天天气很好")
    assert speech.duration > 1 and speech.samples.std() > 0.02
    out = tts("dialect", "check", tmp_path / "draft.yaml", "--table", table).out
    assert "100.0% right" in out
    # 答 has both tones in Mandarin, so the draft takes its row for the other reading.
    assert set(re.findall(r"(.)\tsaid", out)) <= {"答"}


def test_a_table_with_tone_values_alone(tts, table, tmp_path):
    rows = [line.split("\t") for line in table.read_text("utf-8").splitlines()[1:]]
    table.write_text(
        "".join(f"{r[0]},{r[1]},{r[3]}\r\n" for r in rows), encoding="utf-16", newline=""
    )
    out = tts("dialect", "learn", "--table", table).out
    assert re.findall(r"contour: (\d+)", out) == ["21", "24", "53", "44"]


def test_a_wrong_table_is_refused(tts, tmp_path):
    (tmp_path / "t.tsv").write_text("hello world\n", encoding="utf-8")
    assert tts("dialect", "learn", "--table", tmp_path / "t.tsv").refused("t.tsv:1")
