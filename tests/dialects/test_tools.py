import re

import pytest
import soundfile

from xiangyin import Synthesizer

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
    assert soundfile.info("out.wav").duration > 0.5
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
    ],
)
def test_check_finds_faults(tts, tmp_path, body, phrase):
    (tmp_path / "own.yaml").write_text(f"extends: mandarin\n{body}", encoding="utf-8")
    assert tts("dialect", "check", tmp_path / "own.yaml").refused(phrase)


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
    assert draft.speak("今天天气很好").duration > 1
    assert "100.0% right" in tts("dialect", "check", tmp_path / "draft.yaml", "--table", table).out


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
