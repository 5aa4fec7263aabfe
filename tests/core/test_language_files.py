import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError, Synthesizer


def steps(synthesizer, kind):
    return [(step.step, step.use) for step in synthesizer.language.stages[kind]]


def test_tables_merge_key_by_key(toy):
    language = toy("tones: {1: 31}\nfinals: {o: null, e: ə}").language
    assert {number: tone.contour for number, tone in language.tones.items()} == {1: "31", 7: "13"}
    assert list(language.finals) == ["a", "e"]
    assert (language.name, language.ancestors) == ("child", ("toy",))


def test_a_table_can_start_afresh(toy):
    assert list(toy("finals: {inherit: false, e: ə}").language.finals) == ["e"]


def test_a_list_replaces_unless_it_names_inherit(toy, tmp_path):
    (tmp_path / "more.yaml").write_text("sandhi: [one]")
    for given_, merged in ("[two]", ["two"]), ("[two, inherit]", ["two", "one"]):
        source = toy(f"include: more.yaml\nsandhi: {given_}").language.source
        assert source.get("sandhi").words() == merged


def test_steps_take_options_and_a_place_in_the_chain(toy):
    synthesizer = toy("stages:\n  prosody:\n    first: {use: again, before: pitch, length: 0.3}")
    assert steps(synthesizer, "prosody") == [("first", "again"), ("pitch", "toy")]
    assert synthesizer.analyze("甲", until="first").syllables[0].duration == pytest.approx(0.6)


def test_use_swaps_a_step_with_options(toy):
    synthesizer = toy(use={"pitch": "again:length=0.25"})
    assert synthesizer.analyze("甲").syllables[0].duration == pytest.approx(0.5)


def test_phone_names_are_safe_and_unique(toy):
    language = toy("initials: {pf': pfʰ, a: ʔ, ŋ: ŋ, sil: s}").language
    assert [spec.name for spec in language.initials.values()] == ["m", "pfh", "aa", "U14b", "sill"]
    assert language.initials["pf'"].spelling == "pf'"


def test_recipes_come_from_ipa_unless_given(toy):
    finals = toy(
        "sounds: {a: {from: a, share: 3}, n: n, -n: {from: an, span: [0.6, 1]}}\n"
        "finals: {An: ãːn, x: {ipa: a, voice: [o]}}"
    ).language.finals
    parts = [(part.source, part.share, part.nasal) for part in finals["An"].recipe]
    assert parts == [("a", 0.75, 1), ("an", 0.25, 0)]
    assert [part.source for part in finals["x"].recipe] == ["o"]
    assert finals["o"].recipe == ()


BOMB = "sandhi:\n- &a0 [x, x, x]\n" + "".join(
    f"- &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
)


@pytest.mark.parametrize(
    ("child", "cause"),
    [
        ("tone: {1: 55}", "child.yaml:2: unknown key 'tone'; did you mean 'tones'"),
        ("tones:\n  1: {contur: 55}", "child.yaml:3: .*did you mean 'contour'"),
        ("tones: {1: 60}", "child.yaml:2: a contour is"),
        ("stages: {segmentor: toy}", "did you mean 'segmenter'"),
        ("stages: {segmenter: toi}", "child.yaml:2: unknown segmenter 'toi'; did you mean 'toy'"),
        ("stages: {segmenter: {use: toy, lenght: 1}}", "child.yaml:2: .*did you mean 'length'"),
        ("stages: {segmenter: {use: toy, length: long}}", "must be a number"),
        ("backend: humm", "child.yaml:2: .*did you mean 'hum'"),
        ("version: 2\nnovelty: 1", "child.yaml:2: version 2 is newer"),
        ("include: child.yaml", "child.yaml:2: a cycle"),
        ("include: gone.yaml", "child.yaml:2: no such file"),
        ("title: a\ntitle: b", "child.yaml:3: the key 'title' is given twice"),
        ("tones:\n\t1: 55", "child.yaml:3: .*not tabs"),
        ("title: !!python/name:os.getcwd ''", "tags are not allowed"),
        ("sandhi: " + "[" * 50 + "]" * 50, "nested more than 32"),
        ("sandhi: " + "[" * 500_000, "nest"),
        ("sandhi: &a [*a]", "no finished anchor"),
        (BOMB, "with aliases expanded"),
        ("#" * 3_000_000, "larger than 2 MB"),
    ],
    ids=lambda value: value[:30],
)
def test_a_fault_is_named_with_its_place(toy, child, cause):
    with pytest.raises(InputError, match=cause) as caught:
        toy(child)
    assert "\n" not in str(caught.value)


def test_a_cycle_of_extends(tmp_path):
    (tmp_path / "a.yaml").write_text("extends: b.yaml")
    (tmp_path / "b.yaml").write_text("extends: a.yaml")
    with pytest.raises(InputError, match=r"a\.yaml -> b\.yaml -> a\.yaml"):
        Synthesizer(tmp_path / "a.yaml")


KEYS = "stages g2p prosody use before backend tones finals initials erhua sounds voice from span"
WORDS = st.sampled_from([*KEYS.split(), "lexicon", "inherit", "ipa", "toy", "a", "1", "55", "~"])
VALUES = st.recursive(
    WORDS,
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda items: f"[{', '.join(items)}]")
        | st.dictionaries(WORDS, inner, max_size=3).map(
            lambda pairs: "{" + ", ".join(f"{key}: {value}" for key, value in pairs.items()) + "}"
        )
    ),
)


@given(key=WORDS, value=VALUES)
def test_any_file_loads_or_is_refused_in_one_line(toy, key, value):
    try:
        assert toy(f"{key}: {value}").language.finals
    except InputError as error:
        assert ".yaml" in str(error) and "\n" not in str(error)
