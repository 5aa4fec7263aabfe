"""``tts book --cast``: the cast file, and the voices that come of it."""

import shutil

import pytest
import soundfile

from xiangyin.files import installed_voices

STORY = """\
第一章 渡口
“船还开吗？”李梅问。她有些着急。
老张抬起头，说：“开，这就开。”
“多少钱？”
她不懂什么叫“渡资”。
第二章 夜里
“谁在那儿？”
"""
CAST = """\
version: 1
default: {voice: yue-tan, rate: 2}
characters:
  张德福: {voice: embedded, dialect: lanzhou, aliases: [老张]}
  李梅: yue-tan
"""


@pytest.fixture
def book(tts, tmp_path):
    def run(*options, story=STORY, cast=None):
        (tmp_path / "a.txt").write_text(story, encoding="utf-8")
        if cast is not None:
            (tmp_path / "cast.yaml").write_text(cast, encoding="utf-8")
            options = tmp_path / "cast.yaml", *options
        return tts("book", tmp_path / "a.txt", "-o", tmp_path / "out", "-j", 1, "--cast", *options)

    return run


def voices(spoken):
    return {u.text: (u.voice, u.language) for chapter in spoken.values() for u in chapter}


def test_a_cast_file_gives_voices_and_dialects(book, spoken):
    assert book(cast=CAST).status == 0
    heard = voices(spoken)
    assert heard["“船还开吗？”"] == heard["“多少钱？”"] == ("yue-tan", "mandarin")
    assert heard["“开，这就开。”"] == ("embedded", "lanzhou")
    assert heard["李梅问。"] == heard["她不懂什么叫“渡资”。"] == ("", "mandarin")
    assert heard["“谁在那儿？”"] == ("yue-tan", "mandarin")


def test_lines_with_no_stated_speaker_are_listed(book, spoken, tmp_path):
    result = book(cast=CAST)
    assert "line 7: the default voice says '谁在那儿？'" in result.err and "2 of 4" in result.err
    rows = (tmp_path / "out/unattributed.tsv").read_text("utf-8").splitlines()
    assert rows[1:] == ["1\t4\t李梅\t多少钱？", "2\t7\tdefault\t谁在那儿？"]
    assert book(cast=CAST + "lines:\n  谁在: 老张\n  “多少钱？”: narrator\n").status == 0
    assert voices(spoken)["“谁在那儿？”"][1] == "lanzhou" and not voices(spoken)["“多少钱？”"][0]
    assert not (tmp_path / "out/unattributed.tsv").exists()


def test_with_no_file_a_draft_is_written_and_then_obeyed(book, spoken, tmp_path):
    assert "2 made" in book().err and "0 made" in book().err
    assert all(bool(voice) == text.startswith("“") for text, (voice, _) in voices(spoken).items())
    draft = tmp_path / "out/cast.yaml"
    text = draft.read_text("utf-8")
    parts = [line.partition("{")[2].partition(", gender")[0] for line in text.splitlines()[-2:]]
    assert "李梅: {" in text and "老张: {" in text and parts[0] != parts[1]
    draft.write_text(text.replace("老张: {", "老张: {dialect: xian, "), encoding="utf-8")
    assert "1 made" in book().err and voices(spoken)["“开，这就开。”"][1] == "xian"


def test_the_narrator_s_voice_is_given_to_nobody(book, spoken):
    assert book("--voice", "yue-tan").status == 0
    assert not {"", "yue-tan"} & {v for text, (v, _) in voices(spoken).items() if text[0] == "“"}
    assert "cannot be told from the narrator" in book("--dry-run").err


def test_markup_overrules_the_cast(book, spoken):
    story = STORY.replace("“谁在那儿？”", '<voice name="embedded">“谁在那儿？”</voice>')
    result = book(story=story.replace("这就开", "这就开{kai4}"), cast=CAST)
    assert voices(spoken)["“谁在那儿？”"][0] == "embedded" and "谁在" not in result.err
    assert voices(spoken)["“开，这就开。”"] == ("embedded", "lanzhou")


def test_an_opening_mark_goes_with_its_speech(book, spoken):
    assert book(story="李梅念道：“远上寒山石径斜，白云生处有人家。”").status == 0
    assert list(voices(spoken)) == ["李梅念道：", "“远上寒山石径斜，白云生处有人家。”"]


def test_wrapped_english(book, spoken):
    story = (
        '"I have been waiting here for you since the early morning,\n'
        'and nobody came," said Mary. She was tired of the long day\nand of him.\n\n'
        '"Sorry," Tom said.'
    )
    cast = "characters: {Mary: yue-tan, Tom: embedded}"
    assert book("--lang", "english", story=story, cast=cast).status == 0
    assert [voice for voice, _ in voices(spoken).values()] == ["yue-tan", "", "", "embedded", ""]


def test_a_voice_folder_and_a_language_file_of_one_s_own(book, tmp_path):
    shutil.copytree(installed_voices()["yue-tan"], tmp_path / "mine")
    (tmp_path / "home.yaml").write_text("extends: lanzhou\n", encoding="utf-8")
    options = {
        "story": "李梅说：“好。”",
        "cast": "characters: {李梅: {voice: mine, dialect: home.yaml}}",
    }
    assert "1 made" in book("--format", "wav", **options).err
    assert soundfile.read(tmp_path / "out/001 a.wav")[0].std() > 0.02
    (tmp_path / "home.yaml").write_text("extends: xian\n", encoding="utf-8")
    assert "1 made" in book("--format", "wav", **options).err


@pytest.mark.parametrize(
    ("cast", "message"),
    [
        ("", "is empty"),
        ("version: 2", "upgrade Xiangyin"),
        ("character: {}", "cast.yaml:1: unknown key 'character'; did you mean 'characters'"),
        ("characters:\n  李梅: {voice: yuetan}", "cast.yaml:2: unknown voice 'yuetan'; did you"),
        ("characters:\n  李梅: {voice: xian}", "give it as the dialect"),
        ("characters:\n  李梅: {dialect: lanzou}", "cast.yaml:2: unknown language"),
        ("characters:\n  李梅：yue-tan", "write each colon"),
        (
            "characters:\n  甲: {aliases: [丙]}\n  乙: {aliases: 丁、丙}",
            "cast.yaml:3: '丙' is a name",
        ),
        ("characters:\n  甲: {rate: 9}", "cast.yaml:2"),
        ("lines:\n  你好: 甲", "cast.yaml:2: unknown character '甲'"),
    ],
)
def test_a_bad_cast_file_is_refused_before_any_work(book, tmp_path, cast, message):
    assert book(cast=cast).refused(message) and not (tmp_path / "out").exists()


def test_what_the_file_names_in_vain_is_reported(book):
    result = book("--dry-run", cast="characters: {王五: xian}\nlines: {没有这句: 王五}")
    assert "no line is found for 王五" in result.err and "cast.yaml:2: no speech" in result.err
