"""Whatever the page can show has Chinese, and names the page's fields and not flags."""

import ast
import json
import re
from pathlib import Path

import pytest

from xiangyin import InputError, Synthesizer, languages
from xiangyin.plugin import load_language

expect = pytest.importorskip("playwright.sync_api").expect
ROOT = Path(__file__).parents[3]
PAGE = ROOT / "plugins/xiangyin_plugins/tools/servers/http/workbench/page"
# The modules whose errors and warnings a text, a table or a recording can cause.
SOURCES = """
    core/xiangyin/_limits.py core/xiangyin/_synthesis/flow.py core/xiangyin/_files/decoding.py
    formats/ssml/*.py formats/encodings/*.py text/layout/markup.py text/layout/prose.py
    pronunciation/jyutping/reader.py pronunciation/english/reader.py
    sound/units/selector.py sound/units/lattice.py
    toolkit/phonology/_native.py toolkit/pictures/*.py toolkit/archives/*.py
    tools/dialect_tools/tables/*.py tools/dialect_tools/drafts/*.py
    tools/dialect_tools/learning.py tools/dialect_tools/scaffold.py
    tools/servers/speech.py tools/servers/http/a*.py tools/servers/http/guard.py
    tools/servers/http/requests.py tools/servers/http/workbench/**/*.py
"""
TELLERS = {"InputError", "NothingToSay", "ValueError", "warn", "warning", "fail", "refusal"}
TEXTS = [
    "姓曾的单先生说，这里的小孩儿一不做二不休，看一看盆盆和桌子。",
    "我们用iPhone打WiFi，第1名是13800138000，共35.5%，行。",
    "他长得很高，你先走吧，还没有还钱，东西都给我了吗？☃",
    "The record of NASA is read to a zorblat.",
]


def read_words(name):
    return json.loads((PAGE / f"words/{name}.json").read_text("utf-8"))


def fill_template(node):
    """A message as its source writes it, with a 7 for each value."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return re.sub("%[sdr]", "7", node.value)
    return "".join(map(fill_template, node.values)) if isinstance(node, ast.JoinedStr) else "7"


def find_messages():
    for pattern in SOURCES.split():
        root = ROOT if pattern.startswith("core") else ROOT / "plugins/xiangyin_plugins"
        paths = list(root.glob(pattern))
        assert paths, pattern
        for node in (node for path in paths for node in ast.walk(ast.parse(path.read_bytes()))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in TELLERS:
                yield from (fill_template(a) for a in node.args[:2] if " " in fill_template(a))


def find_explanations():
    for name in languages():
        source = load_language(name).source
        for key in ("conversion", "sandhi", "tone-groups"):
            names = (rule.get("name").text() for rule in source.get(key).items())
            yield from (f"rule {name!r} (7)" for name in names if name)
    for name in ("mandarin", "lanzhou", "cantonese", "taiwanese", "shanghai", "taiwan", "english"):
        words = {} if name in ("mandarin", "taiwan", "english") else {"words": "dialect"}
        for utterance in Synthesizer(name, use=words).analyze("\n".join(TEXTS)).utterances:
            yield from utterance.warnings
            yield from (note for s in utterance.syllables for note in s.notes)


def find_refusals():
    for name, text in [
        ("mandarin", "行{hang9}"),
        ("shanghai", "行{hang9}"),
        ("mandarin", "{@lanzou}好"),
        ("mandarin", "<speak>好</b>"),
        ("mandarin", "<speak>好 & 好</speak>"),
        ("mandarin", '<speak><emphasis level="7">好</emphasis></speak>'),
        ("mandarin", '<speak><say-as interpret-as="7">1</say-as><voice name="7"/></speak>'),
    ]:
        try:
            yield from (w for u in Synthesizer(name).analyze(text).utterances for w in u.warnings)
        except InputError as error:
            yield str(error)


def explain(page, messages):
    script = "async (all) => all.map((await import('./page/common/strings.js')).explain)"
    return page.evaluate(script, messages)


def test_every_message_has_chinese_and_none_names_a_flag(open_page):
    messages = sorted({*find_messages(), *find_explanations(), *find_refusals()})
    assert len(messages) > 400
    chinese = " ".join(text for part in read_words("server.zh").values() for text in part.values())
    names = {*re.findall("[a-z]+", chinese), *languages()}

    def is_english(text):
        """Whether it has words besides readings, files, quotations, names and lists of choices."""
        text = re.sub(r"'[^']*'|“[a-z]+”|<\w+>|[\w.-]+\.(yaml|txt|tsv|npz)|\w+[0-9]", "", text)
        text = re.sub(r"^[^：]{1,16}：|(可选|请用|请试试).*", "", text)
        words = set(re.findall(r"\b[a-z]{4,}\b", text))
        return words - names or (words and not re.search("[\u4e00-\u9fff]", text))

    translated = explain(open_page("zh"), messages)
    assert not [text for text in translated if is_english(text)]
    shown = [*translated, *explain(open_page("en"), messages)]
    assert not [text for text in shown if re.search("--(?!allow-host|share-lang)[a-z]{3}", text)]


def test_both_languages_have_each_of_the_pages_own_words():
    english, chinese = read_words("page.en"), read_words("page.zh")
    assert english.keys() == chinese.keys()
    assert {key for key, text in chinese.items() if text.isascii()} == {
        *("plain", "titled", "otherTongue")
    }
    source = "".join(
        path.read_text("utf-8") for path in PAGE.rglob("*.[jh][st]*") if path.suffix != ".json"
    )
    calls = r'data-(?:say|label)="|\b(?:say|status|Refusal)\("|\b(?:saying|tell|label)\([^,\n]+, "'
    used = set(re.findall(rf'(?:{calls})(\w+)"', source))
    assert len(used) > 100 and not used - english.keys()


def test_menus_errors_and_explanations_follow_the_pages_language(open_page):
    page = open_page("zh")
    page.wait_for_menus()
    page.set_viewport_size({"width": 360, "height": 700})
    page.select_option("#language", "lanzhou")
    assert page.inner_text("#language option:checked") == "兰州话"
    page.speak("雨水☃")
    assert page.inner_text(".pane .warning") == "跳过了读不出的内容：'☃'（位置 2）"
    page.open_syllable(0)
    assert "规则“上声在上声之前”" in page.text_content("#why")
    page.click("#cancel")
    page.fill("#text", "行{hang9}")
    page.click("#speak")
    expect(page.locator("#error")).to_have_text("位置 0 的标记：'hang9' 不是拼音音节")
    page.click("#translate")
    expect(page.locator("#error")).to_have_text(
        "markup at offset 0: 'hang9' is not a pinyin syllable"
    )
