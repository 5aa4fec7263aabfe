"""``tts phonemes``, and the tones of mono labels."""

import json
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError, Synthesizer, languages
from xiangyin.plugin import load_language
from xiangyin_plugins.toolkit.phonemes import symbol_ids, symbol_table
from xiangyin_plugins.toolkit.phonemes._symbols import spell_sound


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ([], "n i35 h ao214 #4\n"),
        (["--tone-numbers"], "n i2 h ao3 #4\n"),
        (["--ipa"], "ni˧˥xau˨˩˦.\n"),
        (["--ids"], "26 21 165 167 36 14 33 164 163 166 10\n"),
    ],
)
def test_each_form_has_the_tones_after_sandhi(tts, options, expected):
    assert tts("phonemes", *options, "你好").out == expected


def test_python_gives_the_same(tts, synthesizer):
    text, lanzhou = "主要是水。你去吗？", synthesizer("lanzhou")
    for form, options in {"text": [], "ipa": ["--ipa"], "ids": ["--ids"]}.items():
        assert (
            lanzhou.phonemes(text, form=form)
            == tts("phonemes", "-l", "lanzhou", *options, text).out
        )
    first = lanzhou.phonemes(text, form="ids").splitlines()[0]
    ipa = lanzhou.phonemes("主要是水。", form="ipa")
    assert symbol_ids(ipa) == list(map(int, first.split()))


def test_a_contour_that_only_sandhi_gives_is_written(synthesizer):
    shanghai = synthesizer("shanghai")
    spoken = [s.contour for s in shanghai.analyze("上海人").syllables]
    assert set(spoken) - {tone.contour for tone in shanghai.language.tones.values()}
    finals = shanghai.phonemes("上海人").split()[1::2]
    assert all(map(str.endswith, finals, spoken))


def test_breaks_moods_and_neutral_tones(synthesizer):
    mandarin, text = synthesizer("mandarin"), "他#1八#2三#3一吗？"
    tokens = mandarin.phonemes(text).split()
    assert [t for t in tokens if t[0] in "#?"] == ["#1", "#2", "#3", "#4", "?"]
    ipa = mandarin.phonemes(text, form="ipa")
    assert ipa.startswith("tʰa˥˥ pa˥˥/san˥˥, i") and ipa[-2] == "?" and ipa[-3] in "꜌꜋꜊꜉꜈"


def test_english_has_stress_and_words(synthesizer):
    english = synthesizer("english")
    assert english.phonemes("a banana") == "AX0 #0 B AX0 N AE1 N AX0 #4\n"
    assert english.phonemes("a banana 妈", form="ipa").startswith("ə bənˈænə")
    assert english.phonemes("a banana 妈", form="ipa").endswith("ma˥˥.\n")


@pytest.mark.parametrize("name", languages())
def test_the_table_has_every_built_in_sound(name):
    spelled = [spell_sound(spec.ipa) for spec in load_language(name).phones.values()]
    assert all(spelled) and "(" not in "".join(spelled)


@given(st.text(max_size=8))
def test_any_sound_can_be_written_and_survives_the_tools(ipa):
    spelled = spell_sound(ipa)
    assert len(symbol_ids(spelled)) == len(spelled) and not set(spelled) & set("_^$ ,./|")
    assert spelled == spelled.lower()


def test_a_users_own_letters_stay_apart(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text(
        "extends: mandarin\ninitials:\n  m: {ipa: ꬺ}\n  n: {ipa: ᶇ}\n  j: {ipa: ʨ}\n"
        "finals:\n  a: {ipa: ã, label: a1}\ntones:\n  1: {contour: 4342}\n",
        "utf-8",
    )
    mine = Synthesizer(path)
    assert mine.phonemes("妈", form="ipa") == unicodedata.normalize("NFD", "(43834)ã˦˧˦˨.\n")
    assert mine.phonemes("拿", form="ipa").startswith("(7559)a")
    assert mine.phonemes("鸡", form="ipa").startswith("tɕi")
    assert mine.phonemes("妈") == "m a1_4342 #4\n"


def test_lines_keep_their_places(tts):
    text = "你好。再见\r\n\r\n……\r\n妈".encode()
    assert tts("phonemes", "--lines", "--ipa", stdin=text).out.split("\n")[1:] == [
        "",
        "",
        "ma˥˥.",
        "",
    ]
    ipa, ids = (tts("phonemes", "--lines", form, stdin=text).out for form in ("--ipa", "--ids"))
    assert [" ".join(map(str, symbol_ids(line))) for line in ipa.splitlines()] == ids.splitlines()


def test_the_table_is_printed(tts):
    assert json.loads(tts("phonemes", "--symbols").out) == dict(symbol_table())


@pytest.mark.parametrize(
    "arguments",
    [
        ["--ipa", "--ids", "好"],
        ["--ipa", "--tone-numbers", "好"],
        ["。"],
        ["--lines", "--ssml", "好"],
    ],
)
def test_mistakes_get_one_line(tts, arguments):
    result = tts("phonemes", *arguments)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)


def test_unknown_forms_and_symbols_are_refused(synthesizer):
    with pytest.raises(InputError, match="form"):
        synthesizer("mandarin").phonemes("好", form="sampa")
    with pytest.raises(InputError, match="好"):
        symbol_ids("好")


def test_mono_labels_take_tones_only_when_asked(tts, synthesizer):
    plain, toned = (tts("labels", "--mono", *more, "你好").out for more in ([], ["--tones"]))
    assert plain.split()[2::3] == ["sil", "n", "i", "h", "ao", "sil"]
    assert toned.split()[2::3] == ["sil", "n", "i2", "h", "ao3", "sil"]
    assert toned.split()[1::3] == plain.split()[1::3]
    assert synthesizer("mandarin").labels("你好", mono=True, tones=True) == toned
    assert tts("labels", "--tones", "你好").status == 2
