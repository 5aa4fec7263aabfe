"""What stages ask of a language's phones, tones and classes."""

from xiangyin_plugins.toolkit.phonology._conditions import ZERO, Condition, character_keys
from xiangyin_plugins.toolkit.phonology._distance import ipa_distance
from xiangyin_plugins.toolkit.phonology._ipa import Segment, ipa_segments
from xiangyin_plugins.toolkit.phonology._lengths import usual_lengths
from xiangyin_plugins.toolkit.phonology._tones import PITCH_POINTS, tone_system

__all__ = [
    "PITCH_POINTS",
    "ZERO",
    "Condition",
    "Segment",
    "character_keys",
    "ipa_distance",
    "ipa_segments",
    "tone_system",
    "usual_lengths",
]
