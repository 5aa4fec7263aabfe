import json

import pytest
import soundfile

from xiangyin_plugins.tools.batch.book.chapters import read_book

NOVEL = "河边\n\n第一章 出发\n天亮了。\n第二章 到/达?\n天黑了。\n第三回合他赢了。\n尾声\n完了。\n"
FILES = ["001 第一章 出发.mp3", "002 第二章 到 达.mp3", "003 尾声.mp3"]


@pytest.fixture
def novel(tmp_path):
    (tmp_path / "河边.txt").write_text(NOVEL, encoding="gb18030")
    return tmp_path / "河边.txt"


@pytest.fixture
def chapters(synthesizer):
    def find(text, format=""):
        book = read_book(synthesizer().read(text, format=format), "无名")
        return {c.title: "".join(s.text for s in c.spans).replace("\n", "") for c in book.chapters}

    return find


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_file_for_each_chapter_and_a_playlist(tts, novel, tmp_path, jobs):
    out = tmp_path / "out"
    result = tts("book", novel, "-o", out, "-j", jobs)
    assert result.status == 0 and "3/3" in result.err
    assert sorted(path.name for path in out.glob("*.mp3")) == FILES
    playlist = (out / "playlist.m3u8").read_text("utf-8").splitlines()
    assert [line for line in playlist if not line.startswith("#")] == FILES
    assert all(1 < soundfile.info(out / name).duration < 8 for name in FILES)
    assert all(soundfile.read(out / name)[0].std() > 0.02 for name in FILES)


@pytest.mark.parametrize("format", ["mp3", "flac", "ogg", "opus", "wav"])
def test_titles_are_in_the_tags(tts, novel, tmp_path, format):
    assert (
        tts("book", novel, "-o", tmp_path, "--format", format, "--author", "佚名", "-j", 1).status
        == 0
    )
    path = tmp_path / f"003 尾声.{format}"
    if format == "wav":
        with soundfile.SoundFile(path) as sound:
            tags = sound.copy_metadata()
    else:
        tags = {k: v[0] for k, v in pytest.importorskip("mutagen").File(path, easy=True).items()}
    assert [tags[k] for k in ("title", "album", "artist", "tracknumber")] == [
        "尾声",
        "河边",
        "佚名",
        "3",
    ]


def test_a_second_run_makes_only_what_is_missing_or_changed(tts, novel, tmp_path):
    out = tmp_path / "out"

    def again(*options):
        return tts("book", novel, "-o", out, "-j", 1, *options).err

    assert "3 made" in again() and "0 made, 3 already" in again()
    (out / FILES[2]).write_bytes(b"cut short")
    novel.write_text(NOVEL.replace("天亮了", "天已经亮了"), encoding="utf-8")
    assert "2 made, 1 already" in again() and "3 made" in again("--rate", 1.2)
    assert json.loads((out / "book.json").read_bytes())["version"] == 1


def test_a_bad_mark_costs_only_its_chapter(tts, novel, tmp_path):
    novel.write_text(NOVEL.replace("天黑了", "天{@nope}黑了"), encoding="utf-8")
    result = tts("book", novel, "-o", tmp_path / "out", "-j", 1)
    assert result.status == 2 and "第二章" in result.err and "1 of 3 chapters failed" in result.err
    assert sorted(path.name for path in (tmp_path / "out").glob("*.mp3")) == FILES[::2]


def test_an_epub_s_contents_say_where_chapters_start(chapters, epub):
    pages = "<p>甲。</p><p id='b'>乙。</p>", "<p>还是乙。</p>", "<p>丙。</p>"
    book = epub(*pages, contents=[(0, "", "上"), (0, "b", "中"), (2, "", "下")])
    assert chapters(book) == {"上": "甲。", "中": "乙。还是乙。", "下": "丙。"}
    assert chapters(epub("<h1>上</h1>甲。", "<h2>下</h2>乙。")) == {"上": "上甲。", "下": "下乙。"}


def test_headings_do_so_in_other_documents(chapters):
    text = "# 书名\n## 春\n甲。\n### 小节\n乙。\n## 夏\n丙。\n```\n## 代码\n```"
    assert chapters(text, "md") == {"春": "书名春甲。小节乙。", "夏": "夏丙。## 代码"}


def test_a_table_of_contents_and_a_volume_are_no_chapters(chapters):
    text = "第一章 春\n第二章 夏\n\n第一卷 上\n第一章 春\n甲。\n第二章 夏\n乙。"
    assert chapters(text) == {"第一章 春": "第一卷 上第一章 春甲。", "第二章 夏": "第二章 夏乙。"}


def test_a_text_without_chapters_is_cut_into_parts(chapters):
    text = "今天天气很好。\n" * 4000
    parts = chapters(text)
    assert list(parts) == ["无名 1", "无名 2", "无名 3"]
    assert "".join(parts.values()) == text.replace("\n", "")


def test_a_book_with_no_words_is_refused(tts, tmp_path):
    (tmp_path / "a.txt").write_text("\n……\n", encoding="utf-8")
    assert tts("book", tmp_path / "a.txt", "-o", tmp_path / "out").refused("nothing to say")
