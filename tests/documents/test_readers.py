import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError

ONE, TWO = "他去银行取了200元。", "Wi-Fi坏了，明天再说！"
TEXTS = {
    "md": f"---\ntitle: 标题\n---\n他去[银行](a.html)取了**200**元。\n\n{TWO}\n",
    "html": f"<title>标题</title><style>p{{a:b}}</style><p>他去银\n<b>行</b>取了200元。<p>{TWO}",
    "srt": f"1\n00:00:01,000 --> 00:00:02,000\n<i>他去银</i>\n行取了200元。\n\n"
    f"2\n0:0:3,0 --> 0:0:4,0\n{TWO}",
    "vtt": f"WEBVTT\n\nSTYLE\n::cue {{}}\n\n甲\n00:01.000 --> 00:02.000 line:0\n<v 小王>{ONE}\n\n"
    f"NOTE 备注\n\n乙\n00:03.000 --> 00:04.000\n{TWO}\n",
    "ass": "[Script Info]\nTitle: 标题\n[Events]\nComment: 0,0:00:00.00,0:00:01.00,A,,0,0,0,,备注\n"
    f"Dialogue: 0,0:00:03.00,0:00:04.00,A,,0,0,0,,{TWO}\n"
    "Dialogue: 0,0:00:03.00,0:00:04.00,A,,0,0,0,,{\\p1}m 0 0 l 9 9\n"
    "Dialogue: 0,0:00:01.00,0:00:02.00,A,小王,0,0,0,,{\\an8}他去银\\N行取了200元。\n",
    "lrc": f"[ti:标题]\n[00:03.00]{TWO}\n[00:01.00]<00:01.00>他去<00:01.50>银行取了200元。\n",
}


def run(text, properties=""):
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}<w:t>{text}</w:t></w:r>"


@pytest.fixture
def files(epub, docx):
    paragraphs = f"<w:p>{run('他去银')}{run('行取了200元。')}</w:p><w:p>{run(TWO)}</w:p>"
    packed = {"epub": epub(f"<p>{ONE}</p>", f"<p>{TWO}</p>"), "docx": docx(paragraphs)}
    return {name: text.encode() for name, text in TEXTS.items()} | packed


@pytest.mark.parametrize("format", [*TEXTS, "epub", "docx"])
def test_the_same_words_give_the_same_speech(synthesizer, files, tmp_path, tts, format):
    path = tmp_path / f"a.{format.upper()}"
    path.write_bytes(files[format])
    plain = f"{ONE}\n{TWO}"
    assert np.array_equal(synthesizer().speak(path).samples, synthesizer().speak(plain).samples)
    assert tts("labels", "-f", path).out == synthesizer().labels(plain)
    analysis = json.loads(tts("analyze", "--json", "--from", format, stdin=files[format]).out)
    written = [s for s in analysis["syllables"] if s["kind"] == "text"]
    assert "".join(s["char"] for s in written).startswith("他去银行取了")
    assert all(analysis["text"][s["offset"]] == s["char"] for s in written)


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("<script>甲</script><nav>首页</nav><p hidden>乙<p style='display:none'>丙<p>丁", "丁"),
        ("<style>.ad,#x{display:none}</style><div class='a ad'>甲</div>乙<!-- 丙 -->", "乙"),
        ("<ol start=3><li>甲<li value=7><p>乙</p><ul><li>丙</ul><li>丁</ol>", "三甲|七乙|丙|八丁"),
        ("<ol reversed><li>甲<li>乙</ol><ol type=a><li>丙</ol>", "二甲|一乙|A丙"),
        ("<table><tr><th>名<th>数<tr><td><td><p>1<td>2</table>完", "名数|一二|完"),
        ("<a href='http://a.cn'>这里</a><img alt='图'>&lt;3&nbsp;米", "这里小于三米"),
        ("10<sup>8</sup>和H<sub>2</sub>O<sup><a>[1]</a></sup>", "十的八次方和H二O"),
        (
            "<math><mfrac><mn>1</mn><msup><mi>x</mi><mn>2</mn></msup></mfrac></math>",
            "x的平方分之一",
        ),
        ("<pre><code>x = 1</code></pre><pre>床前明月光\n疑是地上霜</pre>", "床前明月光|疑是地上霜"),
        ("<h1>标题</h2>正文<![if IE]>行{@x}", "标题|正文行艾特x"),
    ],
)
def test_html(said, page, expected):
    assert said(page, "html") == expected


@pytest.mark.parametrize(
    ("ruby", "readings"),
    [
        ("<ruby>行<rp>(</rp><rt>háng</rt><rp>)</rp></ruby>走", "hang2 zou3"),
        ("<ruby>单<rt>shan4<rb>于<rt>yú</ruby>", "shan4 yu2"),
        ("<ruby>长行<rt>zhǎngháng</rt></ruby>", "zhang3 hang2"),
        ("<ruby>行<rt>ㄏㄤˊ</rt>了<rt>˙ㄌㄜ</rt></ruby>", "hang2 le5"),
        ("<ruby>行<rt>hang</rt></ruby>", "hang2"),
        ("<ruby>东京<rt>とうきょう</rt></ruby>", "dong1 jing1"),
    ],
)
def test_ruby_is_the_reading(synthesizer, ruby, readings):
    syllables = synthesizer().analyze(ruby, format="html").syllables
    assert [s.reading for s in syllables] == readings.split()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("5. 甲\n1. 乙\n   - [x] 丙", "五甲|六乙|丙"),
        ("名 | 数\n---|---\n苹果 | 3", "名数|苹果三"),
        ("见[这里][a]![图](b.png)\n\n[a]: http://a.cn", "见这里"),
        ("标题\n===\n**重点：**2*3*4", "标题|重点二乘三乘四"),
        ("<think>\n甲\n\n乙\n</think>\n\n丙", "丙"),
        ("$$\na\n- b\n$$", "a减b"),
        ("    缩进的段落。\n\n~~~\ncode()\n~~~\n\n    code()", "缩进的段落"),
        ("---\n\n甲\n\n---\n乙", "甲|乙"),
        ("`{@x}`和List<T>", "艾特x和List小于T"),
    ],
)
def test_markdown(said, text, expected):
    assert said(text, "markdown") == expected


def test_markdown_takes_marks(synthesizer):
    assert synthesizer().analyze("# 行{hang2}", format="md").syllables[0].reading == "hang2"


def test_code_is_skipped_with_a_note_unless_asked_for(tts):
    text = "如下：\n\n```\nhello\n```\n".encode()
    skipped, read = (tts("analyze", "--from", "md", *flag, stdin=text) for flag in ([], ["--code"]))
    assert "hello" not in skipped.out and "(line 4); --code reads them" in skipped.err
    assert "hello" in read.out and not read.err


def test_word_s_numbers_are_said_as_shown(said, docx):
    levels = [("chineseCounting", "第%1条"), ("decimal", "(%2)"), ("bullet", "·")]
    numbering = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="{11 - 10 * bool(n)}"/><w:numFmt w:val="{format}"/>'
        f'<w:lvlText w:val="{text}"/></w:lvl>'
        for n, (format, text) in enumerate(levels)
    )
    numbering = f'<w:abstractNum w:abstractNumId="0">{numbering}</w:abstractNum>'
    numbering += '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    body = "".join(
        f'<w:p><w:pPr><w:numPr><w:ilvl w:val="{n}"/><w:numId w:val="1"/></w:numPr></w:pPr>'
        f"{run('好')}</w:p>"
        for n in (0, 1, 1, 2, 0, 1)
    )
    assert said(docx(body, numbering), "docx") == "第十一条好|一好|二好|好|第十二条好|一好"


def test_word_s_changes_fields_ruby_and_formulas(synthesizer, docx):
    body = (
        f"<w:p><w:del><w:r><w:delText>删</w:delText></w:r></w:del><w:ins>{run('增')}</w:ins>"
        f"{run('隐', '<w:vanish/>')}<w:r><w:instrText>HYPERLINK x</w:instrText></w:r>"
        f"<w:r><w:ruby><w:rt>{run('háng')}</w:rt><w:rubyBase>{run('行')}</w:rubyBase></w:ruby></w:r>"
        "<m:oMath><m:f><m:num><m:r><m:t>1</m:t></m:r></m:num>"
        "<m:den><m:r><m:t>3</m:t></m:r></m:den></m:f></m:oMath></w:p>"
    )
    analysis = synthesizer().analyze(docx(body))
    assert analysis.normalized == "增行三分之一" and analysis.syllables[1].reading == "hang2"


def test_a_document_that_python_docx_wrote(said, tmp_path):
    document = pytest.importorskip("docx").Document()
    document.add_heading("标题")
    document.add_paragraph("甲", "List Number")
    document.add_paragraph("乙", "List Number")
    for cell, text in zip(document.add_table(2, 2)._cells, "一二三四", strict=True):
        cell.text = text
    document.save(tmp_path / "a.docx")
    assert said(tmp_path / "a.docx", "") == "标题|一甲|二乙|一二|三四"


def test_a_book_that_ebooklib_wrote(said, tmp_path):
    epub = pytest.importorskip("ebooklib.epub")
    book = epub.EpubBook()
    pages = [epub.EpubHtml(title=t, file_name=f"{t}.xhtml", content=f"<p>{t}</p>") for t in "甲乙"]
    for item in (*pages, epub.EpubNcx(), epub.EpubNav()):
        book.add_item(item)
    book.toc, book.spine = pages, ["nav", *reversed(pages)]
    epub.write_epub(tmp_path / "a.epub", book)
    assert said(tmp_path / "a.epub", "") == "乙|甲"


def test_a_page_in_the_encoding_that_it_declares(said):
    assert said('<meta charset="gb2312"><p>镕'.encode("gbk"), "html") == "镕"


def test_a_stray_byte_costs_no_novel(said, caplog):
    line = "今天天气很好，我们去公园散步。\n".encode("gbk")
    assert len(said(line * 50 + b"\xff" + line * 50, "text").split("|")) == 100
    assert ":51: skipped bytes" in caplog.text


@pytest.mark.parametrize(
    ("name", "data", "phrases"),
    [
        ("a.pdf", b"%PDF-1.7\n1 0 obj", ["PDF", "does not read"]),
        ("a.txt", b"{\\rtf1 hello}", ["RTF"]),
        ("a.docx", b"\xd0\xcf\x11\xe0" + bytes(99), ["DOC"]),
        ("a.epub", "只是文字".encode(), ["not an EPUB"]),
        ("a.srt", "只是文字".encode(), ["no cues"]),
        (
            "a.srt",
            "1\n0:0:1,0 --> 0:0:2,0\n好\n\n2\n00:00:03,000 --> soon\n坏".encode(),
            ["line 6"],
        ),
        ("a.ass", "[Events]\nDialogue: 0,soon,later,A,,0,0,0,,好".encode(), ["line 2"]),
        ("a.html", b"<div>" * 600, ["nested"]),
        ("a.md", b"> " * 200 + b"deep", ["nested"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_named(tts, tmp_path, name, data, phrases):
    (tmp_path / name).write_bytes(data)
    assert tts("speak", "-f", tmp_path / name, "-o", tmp_path / "a.wav").refused(name, *phrases)
    assert not (tmp_path / "a.wav").exists()


def test_limits_on_archives(synthesizer, epub, docx):
    locked = '<encryption><CipherReference URI="OPS/第%201.xhtml"/></encryption>'
    for data, cause in [
        (epub(" " * (65 << 20)), "unpacks to more than 64 MB"),
        (epub("好", more={"META-INF/encryption.xml": locked}), "DRM"),
        (docx("<w:p>" * 200 + "</w:p>" * 200), "nested"),
        (docx("&a;", head='<!DOCTYPE d [<!ENTITY a SYSTEM "a.txt">]>'), "entity"),
    ]:
        with pytest.raises(InputError, match=cause):
            synthesizer().analyze(data)


def test_nothing_that_a_document_points_to_is_opened(said, epub, tmp_path):
    secret = tmp_path / "secret.html"
    secret.write_text("秘密", encoding="utf-8")
    assert said(f'好<iframe src="{secret}"></iframe><object data="{secret}"/>', "html") == "好"
    items = f'<item id="a" href="第%201.xhtml"/><item id="b" href="../../../..{secret}"/>'
    spine = '<itemref idref="a"/><itemref idref="b"/>'
    package = f"<package><manifest>{items}</manifest><spine>{spine}</spine></package>"
    assert said(epub("好", more={"OPS/book.opf": package}), "epub") == "好"


@given(format=st.sampled_from([*TEXTS, "epub", "docx"]), random=st.randoms())
def test_a_damaged_document_is_read_or_refused_in_one_line(synthesizer, files, format, random):
    data = bytearray(files[format])
    for _ in range(3):
        at = random.randrange(len(data))
        data[at : at + random.randrange(4)] = random.choice([b"", b"<", b"\n", b":", b"\xff"])
    try:
        assert all(s.phones for s in synthesizer().analyze(bytes(data), format=format).syllables)
    except InputError as error:
        assert "\n" not in str(error)


@pytest.mark.parametrize(("title", "encoding"), [("出发的日子", "GBK"), ("出發的日子", "Big5")])
def test_an_epub_whose_contents_are_in_a_legacy_encoding(synthesizer, epub, title, encoding):
    point = f"<navLabel><text>{title}</text></navLabel><content src='第%201.xhtml'/>"
    ncx = f"<ncx><navMap><navPoint>{point}</navPoint></navMap></ncx>"
    declared = f'<?xml version="1.0" encoding="{encoding}"?>{ncx}'.encode(encoding)
    spans = synthesizer().read(
        epub("<p>天亮了。</p>", more={"OPS/toc.ncx": declared}), format="epub"
    )
    assert title in [span.label for span in spans]
