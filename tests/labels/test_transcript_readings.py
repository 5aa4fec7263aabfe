"""A transcript's readings are taken in the language's own romanization."""

import pytest

from xiangyin_plugins.toolkit.corpora import Transcript, analyser, draft_utterances


@pytest.mark.parametrize(
    ("text", "reading", "ipa"),
    [
        ("", "taang1", "tʰaŋ"),
        ("", "si2", "si"),
        ("", "sik3", "sɪk"),
        ("", "ng4", "ŋ̩"),
        ("", "si5", "si"),
        ("", "si6", "si"),
        ("行", "hong4", "hɔŋ"),
        ("行", "haang4", "haŋ"),
    ],
)
def test_jyutping_gives_the_phones_and_the_tone(text, reading, ipa):
    reader = analyser("cantonese")
    (s,) = reader.analyze(draft_utterances(Transcript(text, (reading,)), reader)).syllables
    assert (s.ipa, s.tone) == (ipa, int(reading[-1]))
