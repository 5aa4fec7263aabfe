"""What the workbench's dialog is offered, and what its choices do to a text or a language."""

import json

import pytest

from xiangyin import InputError, Synthesizer

pytest.importorskip("pydantic")
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.workbench.corrections import corrector
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Changes, Kept
from xiangyin_plugins.tools.servers.http.workbench.dialects.folder import open_dialect
from xiangyin_plugins.tools.servers.http.workbench.requests import CorrectionRequest

TEXT = "他们在银行里看书，这个不行。我们去学校，小孩儿有35个。"


@pytest.fixture(scope="module")
def catalogue():
    return Catalogue([], [], [])


def run(task, catalogue, language, text, offset, **fields):
    request = CorrectionRequest(input=text, offset=offset, language=language, **fields)
    (answer,) = task(catalogue, request)
    return json.loads(answer)


def say(catalogue, changes, text):
    with open_dialect(catalogue, changes) as (changed, name):
        said = changed.synthesizer(language=name).analyze(text).syllables
    return [(s.ipa, s.base_tone, s.contour, s.break_after) for s in said]


@pytest.mark.parametrize(
    ("language", "readings"),
    [
        ("mandarin", ["hang2", "xing2"]),
        ("cantonese", ["hong4", "haang4", "hang4"]),
        ("xiamen", ["hang5", "kiann5", "hing5"]),
        ("changsha", ["xan2", "ɕin2"]),
    ],
)
def test_known_readings_are_in_the_languages_notation(catalogue, language, readings):
    offer = run(corrector.describe_syllable, catalogue, language, "银行", 1)
    listed = [choice["reading"] for choice in offer["readings"]]
    assert listed[0] == offer["present"] == readings[0] and set(readings) <= set(listed)


@pytest.mark.parametrize("language", ["mandarin", "lanzhou", "shanghai", "cantonese", "meixian"])
def test_the_present_reading_changes_nothing(catalogue, language):
    synthesizer = catalogue.synthesizer(language=language)
    before = synthesizer.analyze(TEXT).syllables
    for index in range(0, len(before), 3):
        s = before[index]
        nth = sum(other.offset == s.offset for other in before[:index])
        place = catalogue, language, TEXT, s.offset
        present = run(corrector.describe_syllable, *place, nth=nth)["present"]
        text = run(corrector.correct_syllable, *place, nth=nth, reading=present)["text"]
        after = synthesizer.analyze(text).syllables
        assert [(s.ipa, s.base_tone) for s in after] == [(s.ipa, s.base_tone) for s in before], text


def test_a_new_reading_does_not_tip_its_neighbour_into_ipa(catalogue):
    place = catalogue, "shanghai", "铺张{pu1 zhang1}", 1
    text = run(corrector.correct_syllable, *place, reading="tsã5")["text"]
    assert [s.ipa for s in Synthesizer("shanghai").analyze(text).syllables] == ["pʰu", "tsã"]
    assert [s.reading for s in Synthesizer().analyze(text).syllables] == ["pu1", "zhang1"]


@pytest.mark.parametrize("reading", ["hang9", "hang", "xing2}好{hao3", "a1 b2", "☃", "[ʘa1]"])
def test_a_wrong_reading_is_refused(catalogue, reading):
    with pytest.raises(InputError, match="is not a reading"):
        run(corrector.correct_syllable, catalogue, "mandarin", "银行", 1, reading=reading)


def test_a_kept_character_is_a_word_by_itself_unless_it_is_kept_for_all(catalogue):
    def keep(scope):
        place = catalogue, "changsha", "行", 0
        kept = run(corrector.correct_syllable, *place, reading="ma1", scope=scope)["kept"]
        said = say(catalogue, Changes(language="changsha", kept=[kept]), "行，行人，银行")
        return [ipa == "ma" for ipa, *_ in said]

    assert keep("word") == [True, False, False, False, False]
    assert keep("character") == [True, True, False, False, False]


def test_an_english_word_is_kept(catalogue):
    place = catalogue, "english", "A tomato.", 4
    kept = run(corrector.correct_syllable, *place, reading="T AH0 M AA1 T OW2", scope="word")
    assert say(catalogue, Changes(language="english", kept=[kept["kept"]]), "Tomato")[1][0] == "mɑ"


@pytest.mark.parametrize(
    "language", ["mandarin", "lanzhou-literal", "shanghai", "xiamen", "taiyuan"]
)
def test_kept_words_leave_the_others_alone(catalogue, language):
    kept = [Kept(word="我们"), Kept(word="的"), Kept(word="鹦鹉", readings=["ying1", "wu3"])]
    changed = say(catalogue, Changes(language=language, kept=kept), TEXT)
    assert changed == say(catalogue, Changes(language=language), TEXT)


def test_a_language_that_overrules_its_dictionary_still_does(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text("extends: xiamen\nreadings: {行: m a 1}\n", "utf-8")
    changes = Changes(language="own", kept=[Kept(word="学生", readings=["la1", "la1"])])
    said = say(Catalogue([str(path)], [], []), changes, "银行，学生")
    assert [ipa for ipa, *_ in said[1:]] == ["ma", "la", "la"]
