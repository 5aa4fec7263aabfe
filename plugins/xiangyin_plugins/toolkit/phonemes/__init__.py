"""Phones with their tones and breaks, as other synthesizers and aligners take them."""

from xiangyin_plugins.toolkit.phonemes._ipa import (
    TONE_LETTERS,
    Spelled,
    spell_syllables,
    write_ipa,
)
from xiangyin_plugins.toolkit.phonemes._names import name_phones
from xiangyin_plugins.toolkit.phonemes._piper import LANGUAGE_PREFIX, TABLE_MARK, frame_for_piper
from xiangyin_plugins.toolkit.phonemes._symbols import symbol_ids, symbol_table

__all__ = [
    "LANGUAGE_PREFIX",
    "TABLE_MARK",
    "TONE_LETTERS",
    "Spelled",
    "frame_for_piper",
    "name_phones",
    "spell_syllables",
    "symbol_ids",
    "symbol_table",
    "write_ipa",
]
