"""An utterance as IPA with its spoken tones and breaks, in the symbols of the table."""

from collections.abc import Iterator
from typing import NamedTuple

from xiangyin import Break, LexicalStress, Mood, Syllable, Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.phonemes._symbols import spell_sound
from xiangyin_plugins.toolkit.phonology import language_of

TONE_LETTERS = "˩˨˧˦˥", "꜌꜋꜊꜉꜈"
"""Chao's levels 1 to 5: those of a full tone, and the dotted ones of a neutral tone."""

_LEVELS = [str.maketrans("12345", letters) for letters in TONE_LETTERS]
_STRESSES: dict[int, str] = {LexicalStress.PRIMARY: "ˈ", LexicalStress.SECONDARY: "ˌ"}
_GAPS: dict[int, str] = {Break.NONE: "", Break.WORD: " ", Break.PHRASE: "/"}
_STOPS: dict[str, str] = {Mood.QUESTION: "?", Mood.EXCLAMATION: "!"}


class Spelled(NamedTuple):
    """A syllable's symbols."""

    syllable: Syllable
    phones: tuple[str, ...]  # the stress mark goes with the nucleus, and the tone with the last
    gap: str  # the break that follows, if any


def write_ipa(utterance: Utterance, language: Language) -> str:
    """An utterance on one line. ``language`` is that of the synthesizer or the stage."""
    return "".join("".join(s.phones) + s.gap for s in spell_syllables(utterance, language))


def spell_syllables(utterance: Utterance, language: Language) -> Iterator[Spelled]:
    """The symbols of ``write_ipa``, a syllable at a time."""
    for word in utterance.words:
        for s in word.syllables:
            reader = language_of(utterance, s, language)
            ends_word = s is word.syllables[-1]
            if ends_word and word is utterance.words[-1]:
                gap = _STOPS.get(utterance.kind, ".") if s.break_after >= Break.SENTENCE else ","
            else:
                is_spaced = ends_word and reader.writing.has_spaces
                gap = _GAPS.get(max(s.break_after, is_spaced), ", ")
            # A backend's language is a blend, which holds a guest's phones as LANGUAGE:NAME.
            is_blended = ":" in s.phones[0].name
            yield Spelled(s, _spell_phones(s, language if is_blended else reader), gap)


def _spell_phones(s: Syllable, language: Language) -> tuple[str, ...]:
    phones = [spell_sound(language.phones[phone.name].ipa) for phone in s.phones]
    nucleus = len(s.onset)
    phones[nucleus] = _STRESSES.get(s.lexical_stress, "") + phones[nucleus]
    phones[-1] += s.contour.translate(_LEVELS[language.tone(s.tone).neutral])
    return tuple(phones)
