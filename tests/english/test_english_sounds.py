"""The readings of English words, in English and in Chinese."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.pronunciation.english import facts, homographs, notation


def find(synthesizer, text, word=None):
    words = [w for utterance in synthesizer.analyze(text).utterances for w in utterance.words]
    return next(w for w in words if w.text == (word or w.text))


def reading(word):
    return " . ".join(s.reading for s in word.syllables)


def phones(word):
    return " ".join(phone.name for s in word.syllables for phone in s.phones)


@pytest.mark.parametrize(
    ("letters", "expected"),
    [
        ("strengths", "S T R EH1 NG K TH S"),
        ("com-pu-ter", "K AH0 M . P Y UW1 . T ER0"),
        ("hap-py", "HH AE1 . P IY0"),
        ("sing-er", "S IH1 NG . ER0"),
        ("na-tion", "N EY1 . SH AH0 N"),
        ("ca-fé", "K AE0 . F EY1"),
        ("G-P-Us", "JH IY2 . P IY2 . Y UW1 Z"),
        ("NA-SA's", "N AE1 . S AH0 Z"),
        ("e-mo-jis", "IH0 . M OW1 . JH IY0 Z"),
        ("bo-dies", "B AA1 . D IY0 Z"),
        ("thing", "TH IH1 NG"),
        ("vlogged", "V L AA1 G D"),
        ("get-I-D", "G EH1 T . AY2 . D IY1"),
    ],
)
def test_a_word_is_divided_into_syllables(english, letters, expected):
    word = find(english, letters.replace("-", ""))
    assert ("-".join(s.char for s in word.syllables), reading(word)) == (letters, expected)


@given(st.from_regex(r"[A-Za-zéñ]{1,14}('s)?", fullmatch=True))
def test_syllables_keep_the_letters_and_have_one_vowel(english, text):
    syllables = english.analyze(f"a {text}", until="reading").syllables[1:]
    assert syllables and all(sum(c.isdigit() for c in s.reading) <= 1 for s in syllables)
    assert syllables[0].kind != "text" or "".join(s.char for s in syllables) == text


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("They record it.", "record", "R IH0 . K AO1 R D"),
        ("It is a new record.", "record", "R EH1 . K ER0 D"),
        ("Does the shop close early?", "close", "K L OW1 Z"),
        ("It is close to the stairs.", "close", "K L OW1 S"),
        ("I will read it.", "read", "R IY1 D"),
        ("I have never read it.", "read", "R EH1 D"),
        ("They laid lead pipes.", "lead", "L EH1 D"),
        ("He used to sing.", "used", "Y UW1 S T"),
        ("He reads a lot.", "reads", "R IY1 D Z"),
        ("They wounded him.", "wounded", "W UW1 N . D IH0 D"),
        ("He used a pen.", "used", "Y UW1 Z D"),
        ("The US is large.", "US", "Y UW2 . EH1 S"),
        ("GIVE US THE MAT", "US", "AH1 S"),
        ("GIVE US THE MAT", "MAT", "M AE1 T"),
        ("A is for apple.", "A", "EY1"),
    ],
)
def test_the_context_decides(english, text, word, expected):
    assert reading(find(english, text, word)) == expected


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("It is for you.", "for", "F AXR"),
        ("What is it for?", "for", "F AO RX"),
        ("It is {*}for{*} you.", "for", "F AO RX"),
        ("I can go.", "can", "KHH AX N"),
        ("Yes, I can.", "can", "KHH AE N"),
        ("Open the can now.", "can", "KHH AE N"),
        ("A pear.", "A", "AX"),
        ("Eat the pear.", "the", "DH AX"),
        ("Eat the apple.", "the", "DH IY"),
        ("In the hour.", "the", "DH IY"),
        ("I know that he left.", "that", "DH AX T"),
        ("I know that man.", "that", "DH AE T"),
        ("She has two.", "has", "HH AE Z"),
        ("top", "top", "THH AA P"),
        ("stop", "stop", "S T AA P"),
        ("little", "little", "L IH DX AX LX"),
    ],
)
def test_weak_forms_and_allophones(english, text, word, expected):
    assert phones(find(english, text, word)) == expected


def test_allophones_can_be_left_out_and_are_checked(synthesizer, tmp_path):
    assert phones(find(Synthesizer("english", use={"allophones": "none"}), "tall")) == "T AO L"
    path = tmp_path / "own.yaml"
    path.write_text("extends: english\nallophones: {change: {T: DX}, after: vowels}", "utf-8")
    with pytest.raises(InputError, match=r"own\.yaml:2: .*did you mean 'vowel'"):
        Synthesizer(path)


@pytest.mark.parametrize(
    "text",
    [
        "tomato{T AH0 M AA1 T OW2}",
        "tomato{t ah0 m aa1 t ow2}",
        "tomato{/təˈmɑːˌtəʊ/}",
        '<speak><phoneme alphabet="ipa" ph="tə.ˈmɑ.ˌtoʊ">tomato</phoneme></speak>',
        '<speak><phoneme alphabet="x-cmu-arpabet" ph="T AX M AA1 T OW2">tomato</phoneme></speak>',
    ],
)
def test_a_user_gives_a_words_sound(english, text):
    assert reading(find(english, text)) == "T AH0 . M AA1 . T OW2"


def test_a_lexicon_gives_sounds_and_refuses_bad_ones(tmp_path):
    path = tmp_path / "names.txt"
    path.write_text("Nguyen /wɪn/\nSQL sequel\n", "utf-8")
    (utterance,) = Synthesizer("english", lexicon=[path]).analyze("Nguyen's SQL").utterances
    assert [reading(word) for word in utterance.words] == ["W IH1 N Z", "S IY1 . K W AH0 L"]
    path.write_text("cat K AE1 T\ndog D QQ1 G\n", "utf-8")
    with pytest.raises(InputError, match=r"names\.txt:2: .* is not English in ARPAbet"):
        Synthesizer("english", lexicon=[path])


def test_the_tables_hold_only_arpabet():
    listed = [node.words() for node in facts.facts().get("words").mapping().values()]
    listed += [rule.phonemes for rules in homographs._read_rules().values() for rule in rules]
    assert all(notation.parse_reading(" ".join(phonemes)) == phonemes for phonemes in listed)


def test_an_analysis_is_read_back(english):
    dumped = english.analyze("What is it for? Dr. Li's 2 cats.").to_dict()
    assert english.analyze(json.dumps(dumped), format="json").to_dict() == dumped


@pytest.mark.parametrize("language", ["mandarin", "lanzhou", "cantonese"])
def test_marked_english_in_chinese_sounds_as_unmarked_does(synthesizer, language):
    def describe(text):
        syllables = synthesizer(language).analyze(text).syllables
        return [(s.char, s.english, s.reading, s.ipa, s.tone, s.language) for s in syllables]

    words = "hello computer GDP"
    assert describe(f"我说{{@english}}{words}{{@}}了") == describe(f"我说{words}了")


def test_marked_english_in_chinese_is_read_by_english(synthesizer):
    ssml = '<speak>他说<lang xml:lang="en">I have read 2</lang>了</speak>'
    (utterance,) = synthesizer().analyze(ssml).utterances
    assert [word.english for word in utterance.words if word.english][2:] == ["R EH1 D", "T UW1"]
    ssml = '<speak>买<phoneme alphabet="x-cmu-arpabet" ph="K IY1">quay</phoneme></speak>'
    assert find(synthesizer(), ssml, "quay").english == "K IY1"


@pytest.mark.parametrize("word", ["I'll", "I’d", "I'm", "I've"])
def test_a_contraction_of_a_capital_is_one_syllable(synthesizer, word):
    first, second = synthesizer("english").analyze(f"{word} go").syllables
    assert (first.char[0], first.reading.split()[0], second.char) == ("I", "AY1", "go")
