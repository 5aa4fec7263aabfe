"""Chapters with markup in them, timings, and M4B."""

import json
import shutil
import subprocess

import pytest
import soundfile

from xiangyin_plugins.tools.batch.book import recording
from xiangyin_plugins.tools.batch.book.chapters import read_book

NOVEL = "第一章 出发\n天亮了。\n第二章 到达=终点\n天黑了。\n"
needs_ffmpeg = pytest.mark.skipif(not shutil.which("ffprobe"), reason="ffmpeg is not installed")


@pytest.fixture
def novel(tmp_path):
    (tmp_path / "河边.txt").write_text(NOVEL, encoding="utf-8")
    return tmp_path / "河边.txt"


def probe(path):
    command = ["ffprobe", "-v", "error", "-of", "json", "-show_chapters", "-show_streams"]
    done = subprocess.run([*command, "-show_format", path], capture_output=True, check=True)
    return json.loads(done.stdout)


@pytest.mark.parametrize(
    "inner",
    [
        "<p>第一章 出发</p><p>天亮了。</p><p>第二章 到达</p><p>天黑了。</p>",
        "<p><s>第一章 出发</s><s>天亮了。</s></p><p><s>第二章 到达</s><s>天黑了。</s></p>",
        "\n  第一章 出发\n  天亮了。\n  第二章 到达\n  天黑了。\n",
        '第一章 出发<break time="1s"/>天亮了。<break/>第二章 到达<break time="1s"/>天黑了。',
        '<mark name="第一章 出发"/>天亮了。<mark name="第二章 到达"/>天黑了。',
    ],
)
def test_the_chapters_of_ssml(synthesizer, inner):
    about = '<meta name="title" content="河边"/><metadata><dc:creator>佚名</dc:creator></metadata>'
    book = read_book(synthesizer().read(f"<speak>{about}{inner}</speak>"), "无名")
    assert (book.title, book.author) == ("河边", "佚名")
    assert [chapter.title for chapter in book.chapters] == ["第一章 出发", "第二章 到达"]
    last = [synthesizer().analyze(chapter.spans).utterances[-1].text for chapter in book.chapters]
    assert last == ["天亮了。", "天黑了。"]


BODY = (
    '<voice name="yue-tan">{0}第一章 行{{hang2}}{1}{0}天亮了。{1}'
    "{0}第二章 到达{1}{0}黑。{1}</voice>{0}完了。{1}"
)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", BODY.format("", "\n")),
        ("a.md", BODY.format("", "\n\n")),
        ("a.html", BODY.format("<p>", "</p>")),
        ("a.epub", BODY.format("<p>", "</p>")),
        ("a.xml", f"<speak>{BODY.format('<p>', '</p>')}</speak>"),
    ],
    ids=lambda value: value[:6],
)
def test_marks_and_tags_work_in_and_across_chapters(tts, tmp_path, epub, spoken, name, text):
    (tmp_path / name).write_bytes(epub(text) if name == "a.epub" else text.encode())
    assert tts("book", tmp_path / name, "-o", tmp_path / "out", "-j", 1).status == 0
    assert list(spoken) == ["001 第一章 行", "002 第二章 到达"]
    first, second = spoken.values()
    assert first[0].syllables[-1].reading == "hang2"
    assert [u.voice for u in (*first, *second)] == ["yue-tan"] * 4 + [""]


def test_timings_are_written_and_can_be_added_later(tts, novel, tmp_path, monkeypatch):
    command = "book", novel, "-o", tmp_path / "out", "-j", 1, "--format", "wav"
    assert tts(*command, "--timings", "json").status == 0
    timed = json.loads((tmp_path / "out/001 第一章 出发.json").read_bytes())
    audio = soundfile.info(tmp_path / "out/001 第一章 出发.wav")
    assert timed["duration"] == pytest.approx(audio.duration, abs=0.002)
    monkeypatch.delattr(recording, "_speak")
    assert "0 made" in tts(*command, "--timings", "json,SRT", "--timings", ".lrc").err
    assert "天亮了。" in (tmp_path / "out/001 第一章 出发.srt").read_text("utf-8")
    title, text, end = (tmp_path / "out/001 第一章 出发.lrc").read_text("utf-8").splitlines()
    assert title == "[00:00.10]第一章 出发" and text[10:] == "天亮了。" and end[10:] == ""
    assert float(text[4:9]) == pytest.approx(timed["sentences"][1]["start"], abs=0.006)


def test_a_title_has_no_markup(synthesizer):
    text = "# 第一章 **重**逢\n\n甲。\n\n# 第二章 {*}别{*}离#1\n\n乙。"
    chapters = read_book(synthesizer().read(text, format="md"), "").chapters
    assert [chapter.title for chapter in chapters] == ["第一章 重逢", "第二章 别离"]


def test_a_dry_run_lists_the_chapters(tts, novel, tmp_path):
    result = tts("book", novel, "-o", tmp_path / "out", "--dry-run")
    assert result.out == "001 第一章 出发\n002 第二章 到达=终点\n"
    assert not list((tmp_path / "out").iterdir())


@needs_ffmpeg
def test_an_m4b_has_chapters_a_cover_and_subtitles(tts, novel, tmp_path):
    out = tmp_path / "out"
    command = "book", novel, "-o", out, "-j", 1, "--format", "m4b", "--timings", "srt,lrc,vtt"
    assert "2 made" in tts(*command, "--author", "佚名").err
    assert sorted(p.suffix for p in out.glob("河边.*")) == [".lrc", ".m4b", ".srt", ".vtt"]
    found = probe(out / "河边.m4b")
    first, second = found["chapters"]
    assert [c["tags"]["title"] for c in (first, second)] == ["第一章 出发", "第二章 到达=终点"]
    audio = next(stream for stream in found["streams"] if stream["codec_name"] == "aac")
    assert float(second["end_time"]) == pytest.approx(float(audio["duration"]), abs=0.01)
    assert any(stream["disposition"]["attached_pic"] for stream in found["streams"])
    assert (found["format"]["tags"]["title"], found["format"]["tags"]["artist"]) == ("河边", "佚名")

    decode = ["ffmpeg", "-v", "error", "-i", out / "河边.m4b", tmp_path / "a.wav"]
    subprocess.run(decode, check=True)
    samples, rate = soundfile.read(tmp_path / "a.wav")
    number, times, text = (out / "河边.srt").read_text("utf-8").split("\n\n")[2].split("\n")
    start, chapter = float(times[6:12].replace(",", ".")), float(second["start_time"])
    heard = chapter + (abs(samples[int(chapter * rate) :]) > 0.02).argmax() / rate
    assert number == "3" and text.startswith("第二章") and heard == pytest.approx(start, abs=0.12)
    stamp = (out / "河边.lrc").read_text("utf-8").partition("]第二章")[0][-5:]
    assert float(stamp) == pytest.approx(start, abs=0.011)
    assert times.replace(",", ".") in (out / "河边.vtt").read_text("utf-8")

    assert "0 made" in tts(*command).err  # Only a tag has changed.
    novel.write_text(f"序\n从前。\n{NOVEL}", encoding="utf-8")
    assert "1 made, 2 already" in tts(*command).err
    assert len(probe(out / "河边.m4b")["chapters"]) == 3
    shutil.rmtree(out / ".chapters")
    assert "0 made" in tts(*command).err


@needs_ffmpeg
def test_an_epub_s_cover_is_used(tts, epub, tmp_path):
    picture = b"P6 48 64 255\n" + bytes(48 * 64 * 3)
    package = (
        '<package><metadata><meta name="cover" content="p"/></metadata><manifest>'
        '<item id="p" href="a%20b.ppm" media-type="image/x-portable-pixmap"/>'
        '<item id="t" href="t.xhtml"/></manifest><spine><itemref idref="t"/></spine></package>'
    )
    more = {"OPS/book.opf": package, "OPS/a b.ppm": picture, "OPS/t.xhtml": "<p>好。</p>"}
    (tmp_path / "a.epub").write_bytes(epub(more=more))
    assert tts("book", tmp_path / "a.epub", "-o", tmp_path, "--format", "m4b").status == 0
    sizes = [(s.get("width"), s.get("height")) for s in probe(tmp_path / "a.m4b")["streams"]]
    assert (48, 64) in sizes


@needs_ffmpeg
def test_no_m4b_is_written_from_bad_input(tts, novel, tmp_path):
    command = "book", novel, "-o", tmp_path / "out", "-j", 1, "--format", "m4b"
    assert tts(*command, "--cover", novel).refused("河边.txt", "not a picture")
    assert not (tmp_path / "out").exists()
    novel.write_text(NOVEL.replace("天黑了", "天{@nope}黑了"), encoding="utf-8")
    assert "1 of 2 chapters failed" in tts(*command).err
    assert not list((tmp_path / "out").glob("*.m4b"))


def test_what_cannot_be_done_is_refused_at_once(tts, novel, tmp_path, monkeypatch):
    command = "book", novel, "-o", tmp_path / "out"
    monkeypatch.setenv("PATH", str(tmp_path))
    assert tts(*command, "--format", "m4b").refused("needs ffmpeg")
    assert tts(*command, "--format", "m4b", "--timings", "json").refused("srt, vtt, lrc")
    assert tts(*command, "--timings", "ass").refused("--timings", "'ass'")
    assert tts(*command, "--cover", novel).refused("--format m4b")
    assert not (tmp_path / "out").exists()
