"""Speech synthesis and HTS labels for Mandarin and Chinese dialects."""

from xiangyin._errors import InputError, NothingToSay
from xiangyin._speech.results import Analysis, Speech
from xiangyin._speech.utterance import Break, Phone, Style, Syllable, Unit, Utterance, Word
from xiangyin._synthesis.synthesizer import Synthesizer, languages
from xiangyin._text.arriving import TextStream

__all__ = [
    "Analysis",
    "Break",
    "InputError",
    "NothingToSay",
    "Phone",
    "Speech",
    "Style",
    "Syllable",
    "Synthesizer",
    "TextStream",
    "Unit",
    "Utterance",
    "Word",
    "languages",
]
