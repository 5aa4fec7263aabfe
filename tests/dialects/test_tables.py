"""Field tables in the layouts and notations that they are published in."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError
from xiangyin_plugins.toolkit.phonology import split_ipa, standard_ipa
from xiangyin_plugins.tools.dialect_tools.tables.merging import merge_tables
from xiangyin_plugins.tools.dialect_tools.tables.reader import read_table
from xiangyin_plugins.tools.dialect_tools.tables.words import read_words

FOUR = "巴 p-a 阴平44; 爬 pʰ-a 阳平24; 把 p-a 上声53; 怕 pʰ-a 去声21"


@pytest.fixture
def read(tmp_path):
    def call(text, name="table.txt", encoding="utf-8", **options):
        (tmp_path / name).write_text(text, encoding, newline="")
        return read_table(tmp_path / name, **options)

    return call


def shown(table):
    tones = {number: tone.name + tone.contour for number, tone in table.tones.items()}
    rows = sorted(table.rows, key=lambda row: row.tone)
    return "; ".join(f"{r.char} {r.sound.initial}-{r.sound.final} {tones[r.tone]}" for r in rows)


@pytest.mark.parametrize(
    "text",
    [
        "巴\tpa\t阴平\t44\n爬\tpʰa\t阳平\t24\n把\tpa\t上声\t53\n怕\tpʰa\t去声\t21",
        "巴 pa44\n爬 p'a24\n把 pa53\n怕 pha21",
        "巴,pa⁴⁴\r\n爬,p‘a²⁴\r\n把,[pa⁵³]\r\n怕,ｐｈａ２１\r\n",
        "巴\tpa˦˦\n爬\tpʰa˨˦\n把\tpa˥˧\n怕\tpʰa˨˩",
        "某地字表\n\n Tone Value ;CHARACTER;I.P.A.\n44;巴;pa\n24;爬;pʰa\n53;把;pa\n21;怕;pʰa",
        "字號,字,聲母,韻母,調值,調類,備註\n1,巴,p,a,44,陰平,\n2,爬,pʰ,a,24,陽平,\n"
        '3,把,p,a,53,上聲,"一,\n二"\n4,怕,pʰ,a,21,去聲,\n5,罷,,,,,',
        "汉字 (char)\t声母\t韵母\t声调\n巴\tp\ta\t44\n爬\tpʰ\ta\t24\n把\tp\ta\t53\n怕\tpʰ\ta\t21",
        '字,音,调值,注\n巴,pa,44.0,"一\t二"\n爬,pʰa,24.0\n把,pa,53.0\n怕,pʰa,21.0',
        "#a\np[44]巴[53]把\npʰ[24]爬[21]怕",
        "同音字表\na\np　［阴平44］巴 ［上声53］把\npʰ【24】爬\n【21】怕",
        "pa⁴⁴ 巴\npʰa24\t爬\npa 53 把\npʰa [21] 怕",
        "a\t阴平44\t阳平24\t上声53\t去声21\np\t巴\t\t把\npʰ\t\t爬\t\t怕",
    ],
)
def test_layouts(read, text):
    assert shown(read(text)) == FOUR


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
def test_encodings(read, encoding):
    text = "汉字,音标,调值\n巴,pa,44\n爬,pha,24\n把,pa,53\n怕,pha,21\n"
    assert shown(read(text, encoding=encoding)) == FOUR


def test_a_workbook(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    book.active.append(["说明"])
    sheet = book.create_sheet()
    sheet.append([None, "字", "备注", "声母", "韵母", "调值"])
    for row in ("巴 p 44", "爬 pʰ 24", "把 p 53", "怕 pʰ 21"):
        char, initial, value = row.split()
        sheet.append([None, char, None, initial, "a", int(value)])
    book.save(tmp_path / "table.xlsx")
    assert shown(read_table(tmp_path / "table.xlsx")) == FOUR


def test_word_documents(tmp_path):
    docx = pytest.importorskip("docx")
    document = docx.Document()
    grid = document.add_table(5, 2)
    cells = ["字", "读音", "巴", "pa44", "爬", "pʰa24", "把", "pa53", "怕", "pʰa21"]
    for index, text in enumerate(cells):
        grid.cell(*divmod(index, 2)).text = text
    document.save(tmp_path / "grid.docx")
    assert shown(read_table(tmp_path / "grid.docx")) == FOUR

    document = docx.Document()
    document.add_paragraph("ak")
    line = document.add_paragraph("h [5] ")
    line.add_run("學").underline = docx.enum.text.WD_UNDERLINE.DOUBLE
    line.add_run("大~").font.subscript = True
    line.add_run("或").underline = True
    document.save(tmp_path / "list.docx")
    records = [row.record for row in read_table(tmp_path / "list.docx", tones="5=阳入:5").rows]
    assert [(r.char, r.layer, r.examples) for r in records] == [
        ("學", "文", ("大~",)),
        ("或", "白", ()),
    ]


def test_a_damaged_workbook_is_refused(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    openpyxl.Workbook().save(tmp_path / "table.xlsx")
    data = (tmp_path / "table.xlsx").read_bytes()
    (tmp_path / "table.xlsx").write_bytes(data[: len(data) // 2])
    with pytest.raises(InputError, match=r"table\.xlsx"):
        read_table(tmp_path / "table.xlsx")


def test_one_place_of_many(read):
    long = "字\t方言点\t音标\n巴\t甲地\tpa44\n巴\tXi'an\tpa21\n爬\tXi'an\tpʰa24"
    wide = "字,甲地,Xi'an\n巴,pa44,pa21\n爬,,pʰa24"
    for text in (long, wide):
        assert shown(read(text, place="xian")) == "巴 p-a 阴平21; 爬 pʰ-a 阳平24"
    with pytest.raises(InputError, match="pick one with --place: Xi'an, 甲地"):
        read(long)
    with pytest.raises(InputError, match="place '乙地'"):
        read(long, place="乙地")


def test_rime_in_jyutping(read, caplog):
    head = "# Mine\n---\nname: yue\ncolumns:\n  - text\n  - weight\n  - code\n...\n"
    table = read(head + "行\t90%\thaang4\n行\t5%\thong4\n銀行\t\tngan4 hong4\n識\t\tsik1\n")
    assert shown(table) == "識 s-ɪk 陰平55; 行 h-aŋ 陽平21; 行 h-ɔŋ 陽平21"
    assert [(r.record.layer, r.record.examples) for r in table.rows[:2]] == [
        ("", ()),
        ("又", ("銀~",)),
    ]
    assert "read as Jyutping" in caplog.text


def test_a_romanization_of_the_user_s(read, tmp_path):
    spelling = tmp_path / "spelling.txt"
    spelling.write_text("xform/^b(h?)/P$1/  # first\nP p\nPh\tpʰ\n-aa a\n", "utf-8")
    text = "---\nname: x\n...\n巴\tbaa1\n爬\tbhaa2\n把\tbaa3\n怕\tbhaa4\n"
    assert shown(read(text, spelling=str(spelling), tones="1:44, 2:24, 3:53, 4:21")) == FOUR
    spelling.write_text("xform/(/a/\n", "utf-8")
    with pytest.raises(InputError, match=r"spelling\.txt:1: not a valid xform"):
        read(text, spelling=str(spelling))


def test_five_is_a_category_and_not_the_neutral_tone(read):
    rows = "东 tuŋ 1 55,同 tʰuŋ 2 21,懂 tuŋ 3 35,冻 tuŋ 5 33,洞 tuŋ 6 22,督 tuk 7 5,毒 tuk 8 2"
    table = read(rows.replace(",", "\n"))
    assert [tone.name for tone in table.tones.values()] == [
        "阴平",
        "阳平",
        "上声",
        "阴去",
        "阳去",
        "阴入",
        "阳入",
    ]
    assert list(table.tones) == [1, 2, 3, 5, 6, 7, 8]
    assert not any(tone.neutral for tone in table.tones.values())


def test_one_digit_is_a_contour_among_contours(read):
    table = read("东 toŋ53\n同 doŋ13\n督 toʔ5\n毒 doʔ2")
    assert [(t.name, t.contour) for t in table.tones.values()][2:] == [("阴入", "5"), ("阳入", "2")]


def test_any_name_of_a_tone(read):
    table = read("北 pɐk 上陰入 5\n百 pak 下陰入 3\n白 pak 陽入 2\n的 tɪk 輕聲 0\n东 ꜀tʊŋ")
    assert {tone.name: number for number, tone in table.tones.items()} == {
        "阴平": 1, "轻声": 5, "阳入": 8, "上阴入": 9, "下阴入": 10,
    }  # fmt: skip
    assert table.tones[5].neutral


def test_numbers_in_an_unusual_order_are_asked_about(read, tmp_path):
    text = "#漢字\t音標\t解釋\n东\ttuŋ1\n懂\ttuŋ2\n冻\ttuŋ3\n同\ttʰuŋ4\n"
    with pytest.raises(InputError, match='--tones "1=阴平:…,2=上声:…,3=去声:…,4=阳平:…"'):
        read(text, "某地.tsv")
    assert read(text, tones="1=阴平:55,2=上声:35,3=去声:33,4=阳平:21").tones[4].contour == "21"
    tones = {str(n): [value, "", "", name] for n, (value, name) in enumerate(
        [("55", "陰平"), ("35", "上聲"), ("33", "去聲"), ("11", "陽平")], 1)}  # fmt: skip
    (tmp_path / "詳情.json").write_text(json.dumps({"某地": {"聲調": json.dumps(tones)}}), "utf-8")
    assert read(text, "某地.tsv").tones[4].contour == "11"


def test_missing_contours_are_not_passed_over(read, caplog):
    assert len(read("东 tuŋ1\n同 tʰuŋ2\n冻 tuŋ5").tones) == 3
    assert "NOT the dialect's" in caplog.text


def test_a_bad_row_is_reported_and_the_rest_are_used(read, caplog):
    table = read("巴 pa44\n爬 pʰa24\nX pa44\n把 pa53\n罢 p?44\n怕 pʰa21\n□ pa44\n霸 pa")
    assert shown(table) == FOUR
    assert [f"table.txt:{line}:" in caplog.text for line in (3, 5, 8)] == [True] * 3
    assert "no character (□) are left out: 1" in caplog.text


def test_a_word_list_is_no_table(read):
    with pytest.raises(InputError, match="goes with --words"):
        read("天气\ttʰi55 tɕʰi21\n")


def test_layers_and_examples(read):
    text = "字\t音标\t备注\n學\thak55\t文,白.大學\n學\toʔ55\n行\tkiã24-\t～路，行為\n行\thiŋ24=\n"
    found = [(r.record.layer, r.record.examples) for r in read(text).rows]
    assert found == [("文", ("大~",)), ("白", ()), ("白", ("~路", "~為")), ("文", ())]


@pytest.mark.parametrize(
    ("written", "parts"),
    [
        ("ʦ'ɿ", ("tsʰ", "ɿ")),
        ("ʨiᴀ", ("tɕ", "iᴀ")),
        ("t͡ʃhE", ("tʃʰ", "ᴇ")),
        ("ȵiə̃", ("ȵ", "iə̃")),
        ("kwɔŋ", ("kw", "ɔŋ")),
        ("tjen", ("t", "jen")),
        ("pŋ", ("p", "ŋ")),
        ("hm̩ʔ", ("h", "m̩ʔ")),
        ("ŋ", ("", "ŋ")),
        ("ts", None),
        ("p?", None),
    ],
)
def test_initial_and_final(written, parts):
    assert split_ipa(written) == parts


@given(st.text("ptkshʰ'ʦʨmnŋaiuəɿᴀE\u0303\u0329ʔ ?1", max_size=8))
def test_splitting_loses_nothing(ipa):
    parts = split_ipa(ipa)
    assert parts is None or standard_ipa("".join(parts)) == standard_ipa(ipa)


CELLS = (
    '字 音标 声母 韵母 调值 巴 學(文) 大學 □ pa44 pa1 a p 0 44 5 阴平 [1] ① #a ... name: ~ ( " ˥ ꜀'
)


@given(st.lists(st.lists(st.sampled_from(["", *CELLS.split()]), max_size=5), max_size=6))
def test_any_table_is_read_or_refused(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "random.tsv"
    path.write_text("\n".join("\t".join(row) for row in rows), "utf-8")
    for reader in (read_table, read_words):
        try:
            found = reader(path)
        except InputError as error:
            assert "random.tsv" in str(error) and "\n" not in str(error)
        else:
            assert getattr(found, "rows", found)


def test_a_second_survey_is_put_into_the_first_s_notation(read, synthesizer):
    chars = "东同懂冻洞天田点店电刀桃讨到道高靠考告好三南胆蛋担心林紧信进家牙假架下"
    chars += "波婆火货坐知池纸志字都图土兔度分文粉问粪"
    said = [synthesizer("lanzhou").analyze(char).syllables[0] for char in chars]
    first = read("\n".join(f"{s.char} {s.ipa}{s.contour}" for s in said[1:]), "first.txt")
    other = (f"{s.char} {s.ipa.replace('ə', 'e')}{s.contour[::-1]}4" for s in said)
    merged = merge_tables(first, read("\n".join(other), "second.txt"))
    (added,) = merged.rows[len(first.rows) :]
    assert (added.char, "".join(added.sound[:2])) == ("东", standard_ipa(said[0].ipa))
    assert merged.tones[added.tone].contour == said[0].contour


@pytest.mark.parametrize(
    "text",
    [
        "word\tipa\n天气\ttʰi55 tɕʰi21",
        "天气 tʰi⁵³⁻⁵⁵ʨʰi³⁵⁻²¹",
        "Language_ID,Value,Form,Benzi\nHere,x,tʰi⁵³₅₅tɕʰi²¹,天 气",
        "word\tipa\ttones_written\ttones_spoken\n天气\ttʰi tɕʰi\t53 35\t55 21",
    ],
)
def test_word_lists(tmp_path, text):
    (tmp_path / "words.txt").write_text(text, "utf-8")
    (word,) = read_words(tmp_path / "words.txt")
    assert [(*s[:3], s.contour) for s in word.syllables] == [
        ("天", "tʰ", "i", "55"),
        ("气", "tɕʰ", "i", "21"),
    ]


@pytest.mark.parametrize(
    ("name", "options", "rows", "tones"),
    [
        ("layouts/mcpdict-陽春.tsv", {}, 4700, 10),
        ("layouts/xiaoxuetang-南昌.xlsx", {}, 1400, 7),
        ("beidazihui/characters.tsv", {"place": "Xiamen"}, 3600, 7),
    ],
)
def test_published_files(corpora, name, options, rows, tones):
    table = read_table(corpora / "dialects" / name, **options)
    assert len(table.rows) >= rows and len(table.tones) == tones
