import pytest

from xiangyin import InputError, Synthesizer


@pytest.fixture
def language(tmp_path):
    def make(body):
        (tmp_path / "own.yaml").write_text(f"extends: mandarin\n{body}", encoding="utf-8")
        return Synthesizer(tmp_path / "own.yaml")

    return make


def tones(synthesizer, text):
    return "".join(str(s.tone) for s in synthesizer.analyze(text).syllables)


def test_rules_run_in_order_and_can_look_back(language):
    own = language(
        """conversion:
          - {if: {initial: zh}, then: {initial: z, final: {iii: ii}}}
          - {if: {initial: z}, unless: {old-initial: zh}, then: {initial: c}}
          - {if: {char: 行hang2}, then: {tone: 4}}"""
    )
    assert [s.ipa for s in own.analyze("知，资").syllables] == ["tsɿ", "tsʰɿ"]
    assert tones(own, "银行，行走") == "2423"


def test_words_overrule_characters_and_characters_rules(language):
    own = language("conversion: {then: {tone: 1}}\nreadings: {马: 4, 马路: 'b a 2, 3'}\nsandhi: []")
    assert tones(own, "路，馬，马路") == "1423"
    assert own.analyze("马路").syllables[0].initial == "b"


@pytest.mark.parametrize(
    ("direction", "expected"), [("left-to-right", "2221"), ("right-to-left", "2121")]
)
def test_direction(language, direction, expected):
    own = language(
        f"sandhi: {{if: {{tone: 1}}, next: {{tone: 1}}, then: {{tone: 2}}, direction: {direction}}}"
    )
    assert tones(own, "天天开心#4") == expected


@pytest.mark.parametrize(
    ("domain", "expected"),
    [("word", "21111"), ("prosodic-word", "22111"), ("phrase", "22211"), ("sentence", "22221")],
)
def test_domains(language, domain, expected):
    own = language(
        f"sandhi: {{if: {{tone: 1}}, next: {{base: 1}}, then: {{tone: 2}}, domain: {domain}}}"
    )
    assert tones(own, "今天{/}吃#1喝#2花#4") == expected


@pytest.mark.parametrize(
    ("body", "phrase"),
    [
        ("conversion: {if: {intial: z}, then: {tone: 1}}", "'initial'"),
        ("conversion: {if: {char: $enterin}, then: {tone: 1}}", "'entering'"),
        ("classes: {a: $a}\nconversion: {if: {char: $a}, then: {tone: 1}}", "itself"),
        ("conversion: {then: {tone: 1.5}}", "tone"),
        ("readings: {马路: m a}", "2 readings"),
        ("readings: {马: m aa}", "'a'"),
        ("sandhi: {if: {tone: 1}, then: {tone: 7}}", "tone"),
        ("sandhi: {if: {tone: 1}, then: {contour: 66}}", "contour"),
        ("sandhi: {if: {tone: 1}, then: {tone: 2}, domain: phrases}", "'phrase'"),
    ],
)
def test_faults_name_their_line(language, body, phrase):
    with pytest.raises(InputError, match=rf"own.yaml:\d.*{phrase}"):
        language(body)


def test_a_greek_letter_of_the_ipa_is_not_taken_for_gbk(tmp_path):
    (tmp_path / "own.yaml").write_text("extends: mandarin\ninitials: {s: θ}", "utf-8")
    assert Synthesizer(tmp_path / "own.yaml").analyze("三").syllables[0].ipa == "θan"
