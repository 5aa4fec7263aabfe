"""What ``tts dialect learn`` makes of a table."""

import json
import re
import zlib

import pytest
import yaml

from xiangyin import Synthesizer
from xiangyin._cli.main import run
from xiangyin.files import read_terms
from xiangyin_plugins.tools.dialect_tools import learning
from xiangyin_plugins.tools.dialect_tools.drafts.induction import apply_rules, induce

CODES = [bytes([row, cell]) for row in range(0xB0, 0xD7) for cell in range(0xA1, 0xFF)]
EVERYDAY = [code.decode("gb2312") for code in CODES]
SMALL = """字 音标 调类 调值 备注
學 hak 陽入 5 文，大~
學 oʔ 陽入 5 白
大 tai 陽去 22 文
大 tua 陽去 22 白
我 gua 上 53
面 bin 陽去 22
麵 mĩ 陽去 22
條 tiau 陽平 35
見 kian 陰去 21
桌 toʔ 陰入 32
子 tsu 上 53
花 hue 陰平 55
兒 li 陽平 35
老 lo 上 53
虎 hɔ 上 53
長 tŋ 陽平 35 chang2
長 tiɔŋ 上 53 zhang3
𠮶 ko 陰去 21
"""


def sounds(synthesizer, text):
    return " ".join(s.ipa + s.contour for s in synthesizer.analyze(text).syllables)


def survey(speaker, texts):
    """Rows that record how a built-in language says each text."""
    said = ((text, speaker.analyze(text, until="sandhi").syllables) for text in texts)
    return "".join(f"{t}\t{' '.join(s.ipa + s.contour for s in found)}\n" for t, found in said)


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    (folder / "table.txt").write_text(SMALL, "utf-8")
    arguments = ["--table", folder / "table.txt", "-o", folder / "draft.yaml"]
    assert run(["dialect", "learn", *map(str, arguments)]) == 0
    return Synthesizer(folder / "draft.yaml")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("大學", "tai22 hak5"),
        ("大学", "tai22 hak5"),
        ("我{/}學。", "gua53 oʔ5"),
        ("面条，见面", "mĩ22 tiau35 kian21 bin22"),
        ("麵，面", "mĩ22 bin22"),
        ("长大，长条", "tiɔŋ53 tai22 tŋ35 tiau35"),
        ("我𠮶", "gua53 ko21"),
        ("桌子，花儿，老虎", "toʔ32 tsu53 hue55 li35 lo53 hɔ53"),
    ],
)
def test_a_draft_is_true_to_its_table(small, text, expected):
    assert sounds(small, text) == expected


def test_explain_tells_recorded_from_predicted(small):
    recorded, predicted = ("; ".join(s.notes) for s in small.analyze("我，你").syllables)
    assert "recorded" in recorded and "predicted" not in recorded and "predicted" in predicted


def test_a_draft_can_be_edited_and_extended(small, tmp_path):
    body = f"extends: {small.language.path}\nhomophones: {{g ɔ 3: 我}}\nreadings: {{子: t ua 1}}"
    (tmp_path / "own.yaml").write_text(body, "utf-8")
    assert sounds(Synthesizer(tmp_path / "own.yaml"), "我，桌子") == "gɔ53 toʔ32 tua55"


def test_variants_of_a_character_keep_their_own_readings(small, tmp_path):
    body = f"extends: {small.language.path}\nhomophones: {{g ɔ 3: 峰, t ua 1: 峯}}"
    (tmp_path / "own.yaml").write_text(body, "utf-8")
    assert sounds(Synthesizer(tmp_path / "own.yaml"), "峰，峯") == "gɔ53 tua55"


@pytest.mark.parametrize(
    ("body", "phrase"),
    [
        ("homophones: {g ɔ: 我}", "expected an initial, a final and a tone"),
        ("homophones: {g ɔ 3: 我(literary)}", "'literary' is not 文, 白, 又, pinyin"),
        ("homophones: {g ɔ 3: 我 me}", "expected characters"),
        ("conversion: [inherit, {if: {mc-tone: 轻}, then: {tone: 1}}]", "no mc-tone '轻'"),
    ],
)
def test_a_wrong_edit_is_named(tts, small, tmp_path, body, phrase):
    (tmp_path / "own.yaml").write_text(f"extends: {small.language.path}\n{body}", "utf-8")
    assert tts("dialect", "check", tmp_path / "own.yaml").refused("own.yaml:2", phrase)


def test_a_draft_that_fails_its_check_is_not_written(tts, tmp_path, monkeypatch):
    monkeypatch.setattr(learning, "faults", lambda language: iter(["[ʘ] cannot be voiced"]))
    (tmp_path / "t.txt").write_text(SMALL, "utf-8")
    result = tts("dialect", "learn", "--table", tmp_path / "t.txt", "-o", tmp_path / "d.yaml")
    assert result.status == 2 and "fails the check" in result.err
    assert not (tmp_path / "d.yaml").exists()


def test_the_table_is_never_overwritten(tts, tmp_path):
    (tmp_path / "t.txt").write_text(SMALL, "utf-8")
    result = tts("dialect", "learn", "--table", tmp_path / "t.txt", "-o", tmp_path / "t.txt")
    assert result.refused("is an input too")


def test_unrecorded_characters_follow_from_their_history(tts, synthesizer, tmp_path):
    """Cantonese comes from a dictionary that the model of etyma has not seen."""
    cantonese = synthesizer("cantonese")
    (tmp_path / "t.tsv").write_text(survey(cantonese, EVERYDAY[::3]), "utf-8")
    result = tts("dialect", "learn", "--table", tmp_path / "t.tsv", "--json")
    learned = json.loads(result.out)
    assert not learned["misses"] and "most worth asking" in learned["report"][-1]
    (tmp_path / "d.yaml").write_text(learned["draft"], "utf-8")
    draft, others = Synthesizer(tmp_path / "d.yaml"), EVERYDAY[1::12]
    pairs = [(sounds(draft, char), sounds(cantonese, char)) for char in others]
    assert sum(a[-2:] == b[-2:] for a, b in pairs) > 0.85 * len(pairs)
    assert sum(a[:-2] == b[:-2] for a, b in pairs) > 0.8 * len(pairs)


@pytest.mark.parametrize("name", ["shanghai", "xiamen"])
def test_sandhi_from_a_word_list(tts, synthesizer, running_text, tmp_path, name):
    speaker = synthesizer(name)
    analysis = speaker.analyze(running_text)
    words = sorted({w.text for u in analysis.utterances for w in u.words if len(w.text) == 2})
    chars = sorted({*EVERYDAY[::9], *"".join(words)})
    pairs = zip(EVERYDAY[::9], EVERYDAY[900::9], strict=False)
    (tmp_path / "t.tsv").write_text(survey(speaker, chars), "utf-8")
    joined = survey(speaker, [f"{a}{{+}}{b}" for a, b in pairs]).replace("{+}", "")
    (tmp_path / "w.tsv").write_text(joined, "utf-8")
    arguments = "--table", tmp_path / "t.tsv", "--words", tmp_path / "w.tsv"
    result = tts("dialect", "learn", *arguments, "-o", tmp_path / "d.yaml")
    near, before = re.search(r"([\d.]+)% within .* \(([\d.]+)%", result.err).groups()
    assert float(near) > 90 > 70 > float(before)
    draft = Synthesizer(tmp_path / "d.yaml")
    same = [
        re.findall(r"\d+", sounds(draft, w)) == re.findall(r"\d+", sounds(speaker, w))
        for w in words
    ]
    assert sum(same) > 0.75 * len(same)
    assert sounds(draft, "天") == sounds(speaker, "天")


def test_learn_and_check_take_a_place_tones_and_a_spelling(tts, tmp_path):
    table, spelling, draft = (tmp_path / name for name in ("t.csv", "s.txt", "d.yaml"))
    table.write_text("字,甲地,乙地\n巴,bo1,baa1\n爬,bho2,bhaa2\n", "utf-8")
    spelling.write_text("b p\nbh pʰ\n-aa a\n", "utf-8")
    options = "--table", table, "--place", "乙地", "--tones", "1:44,2:24", "--spelling", spelling
    assert tts("dialect", "learn", *options, "-o", draft).status == 0
    assert sounds(Synthesizer(draft), "巴，爬") == "pa44 pʰa24"
    assert tts("dialect", "check", draft, *options).out.count("100.0%") == 2


def test_a_short_draft_without_sandhi(tts, synthesizer, tmp_path):
    speaker, chars = synthesizer("xiamen"), EVERYDAY[::9]
    words = [f"{a}{{+}}{b}" for a, b in zip(chars, chars[100:], strict=False)]
    (tmp_path / "t.tsv").write_text(survey(speaker, chars), "utf-8")
    (tmp_path / "w.tsv").write_text(survey(speaker, words).replace("{+}", ""), "utf-8")
    learn = "dialect", "learn", "--table", tmp_path / "t.tsv", "--words", tmp_path / "w.tsv"
    whole, short = (
        yaml.safe_load(tts(*learn, *flags).out)
        for flags in ((), ("--exceptions-only", "--no-sandhi"))
    )
    assert whole["sandhi"] and not short["sandhi"]
    assert whole["conversion"] == short["conversion"]
    assert len(short["homophones"]) < len(whole["homophones"])


def test_rules_override_in_order():
    examples = [{"a": a, "b": b} for a in "xyz" for b in "pq" for _ in range(4)]
    wanted = [
        "3" if (e["a"], e["b"]) == ("y", "q") else "1" if e["a"] == "z" else "2" for e in examples
    ]
    rules, labels = induce(examples, wanted, ["1"] * 24, [("a",), ("a", "b")], least_gain=3)
    assert labels == wanted == [apply_rules(rules, example, "1") for example in examples]
    assert len(rules) <= 3


@pytest.mark.parametrize("number", ["126", "226", "313"])
def test_published_tables_learn_and_speak(tts, corpora, number):
    table = corpora / "dialects" / "xiaoxuetang" / "dialects" / f"{number}.csv"
    learned = json.loads(tts("dialect", "learn", "--table", table, "--json").out)
    assert not learned["misses"] and "passes its check and speaks" in learned["report"][1]


def test_training_the_history(tts, synthesizer, running_text, tmp_path):
    pytest.importorskip("tshet_uinh")
    chars = [char for char in EVERYDAY if zlib.crc32(char.encode()) % 6 == 0]
    tables = [tmp_path / f"{name}.tsv" for name in ("meixian", "changsha", "xiamen")]
    for path in tables:
        path.write_text(survey(synthesizer(path.stem), chars), "utf-8")
    (tmp_path / "text.txt").write_text(running_text, "utf-8")
    model, options = tmp_path / "model.npz", ("--text", tmp_path / "text.txt", "--licence", "MIT")
    assert (
        tts(
            "train", "history", *tables, *options, "-o", model, "--classes", tmp_path / "c.npz"
        ).status
        == 0
    )
    assert read_terms(model).licence == read_terms(tmp_path / "c.npz").licence == "MIT"
    result = tts("dialect", "learn", "--table", tables[0], "--model", model)
    assert float(re.search(r"cross-validated .*?([\d.]+)% in tone", result.err)[1]) > 85
