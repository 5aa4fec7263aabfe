"""Speech synthesis and HTS labels for Mandarin and Chinese dialects."""

from xiangyin._errors import InputError
from xiangyin._utterance import Break, Phone, Style, Syllable, Unit, Utterance, Word

__all__ = ["Break", "InputError", "Phone", "Style", "Syllable", "Unit", "Utterance", "Word"]
