"""Models trained with any release keep working. ``symbols.json`` is never made again."""

import json
from pathlib import Path

import pytest

from xiangyin import Break, LexicalStress, Mood, Phone, Syllable, Utterance, Word
from xiangyin.plugin import load_language
from xiangyin_plugins.toolkit.phonemes import (
    LANGUAGE_PREFIX,
    TABLE_MARK,
    frame_for_piper,
    symbol_table,
    write_ipa,
)
from xiangyin_plugins.toolkit.phonemes._symbols import spell_sound

PINNED = Path(__file__).with_name("version-1-later") / "symbols.json"


def test_every_symbol_keeps_its_id():
    pinned = json.loads(PINNED.read_text("utf-8"))
    assert dict(symbol_table()) == pinned
    assert list(pinned.values()) == list(range(215))  # within the 256 of Piper's checkpoints


@pytest.mark.parametrize(
    ("ipa", "symbols"),
    [
        ("gʦʣʧʤʨʥꭧꭦ", "ɡtsdztʃdʒtɕdʑtʂdʐ"),
        ("ɷɩAEIYɁ?:ǝәεαγηφ", "ʊɪᴀᴇɪʏʔʔːəəɛɑɣŋɸ"),
        ("p't‘k’cʻqʽʈ′", "pʰtʰkʰcʰqʰʈʰ"),
        ("k\u0361p t\u035cs ŋ\u030d", "kptsŋ\u0329"),
        ("\u00e3\u00e7", "a\u0303c\u0327"),
        ("ᶇ2.", "(7559)(50)(46)"),
    ],
)
def test_a_sound_keeps_its_symbols(ipa, symbols):
    assert spell_sound(ipa) == symbols


@pytest.mark.parametrize(("mood", "stop"), [*zip(Mood, ".?.!", strict=True)])
def test_tones_stress_and_breaks_keep_their_symbols(mood, stop):
    syllables = [
        Syllable("", phones=[Phone("m"), Phone("a")], tone=tone, contour=contour, break_after=level)
        for tone, contour, level in zip(
            [1, 1, 5, 5, 0], ["12", "345", "123", "45", ""], Break, strict=True
        )
    ]
    syllables[0].lexical_stress = LexicalStress.SECONDARY
    syllables[-1].lexical_stress = LexicalStress.PRIMARY
    utterance = Utterance(text="", kind=mood, words=[Word(syllables)])
    assert write_ipa(utterance, load_language("mandarin")) == f"mˌa˩˨ma˧˦˥ ma꜌꜋꜊/ma꜉꜈, mˈa{stop}"


def test_a_piper_voice_keeps_its_framing_and_its_marks():
    assert "".join(frame_for_piper("ma")) == "^_m_a_$"
    assert (TABLE_MARK, LANGUAGE_PREFIX) == ("§", "xiangyin/")
