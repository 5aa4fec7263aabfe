"""What prosody predictors and voices must agree on about tones."""

from xiangyin.plugin import Language

PITCH_POINTS = 6
"""The values in ``Syllable.pitch`` that the built-in predictors give."""


def tone_system(language: Language) -> dict[str, str]:
    """Each tone's contour. A model or voice stores this, to know the languages that it suits."""
    return {str(number): tone.contour for number, tone in language.tones.items()}
