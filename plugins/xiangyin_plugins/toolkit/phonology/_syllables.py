"""Chinese syllables in IPA, however they were typed."""

import re
import unicodedata
from functools import lru_cache

from xiangyin_plugins.toolkit.phonology._ipa import decomposed, ipa_segments

_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉０１２３４５６７８９˩˨˧˦˥", "0123456789" * 3 + "12345")
_TIES = dict.fromkeys(map(ord, "\u0361\u035c"))
_ASPIRATED = re.compile(r"([ptkcʈȶ](?:[fsθʃʂɕɬ])?[wʷ]?)h(?!$)")
_SYLLABIC = "\u0329\u030d"
_DIACRITICS = ("Mn", "Lm")  # Unicode categories


def chao_digits(text: str) -> str:
    """Return the text with its raised, lowered and full-width digits and tone letters in ASCII."""
    return text.translate(_DIGITS)


@lru_cache(8192)
def standard_ipa(ipa: str) -> str:
    """Return IPA in one spelling, so that equal sounds compare equal: tsʰ for ʦ', t͡sh or tsʰ."""
    plain = _ASPIRATED.sub(r"\1ʰ", decomposed(ipa).translate(_TIES))
    return unicodedata.normalize("NFC", plain)


@lru_cache(8192)
def split_ipa(ipa: str) -> tuple[str, str] | None:
    """Return a toneless syllable's initial and final in ``standard_ipa``, or None if it is not IPA.

    A glide is the initial where it stands first or follows a velar stop, as in kw. Without a
    vowel, the last voiced sound that can be held begins the final: pŋ is p and ŋ.
    """
    letters = _with_diacritics(decomposed(standard_ipa(ipa)))
    if not letters:
        return None
    sounds = [ipa_segments(letter)[0] for letter in letters]
    nuclei = [
        index
        for index, (letter, sound) in enumerate(zip(letters, sounds, strict=True))
        if sound.manner == "vowel" or any(mark in letter for mark in _SYLLABIC)
    ]
    if not nuclei:
        nuclei = [i for i, s in enumerate(sounds) if s.voiced and s.manner != "stop"][-1:]
    if not nuclei:
        return None
    cut = nuclei[0]
    if cut > 1 and sounds[cut - 1].manner == "glide" and letters[cut - 2][0] not in "kgʔ":
        cut -= 1
    return standard_ipa("".join(letters[:cut])), standard_ipa("".join(letters[cut:]))


def is_checked(final: str) -> bool:
    """Whether a final's IPA ends in a stop, as those of the entering tone do."""
    sounds = ipa_segments(final)
    return len(sounds) > 1 and sounds[-1].manner == "stop"


@lru_cache(4096)
def coda(final: str) -> str:
    """The letter of the consonant that ends a final's IPA, if one does."""
    sounds = ipa_segments(final)
    if len(sounds) < 2 or sounds[-1].is_vocalic:
        return ""
    letters = _with_diacritics(decomposed(final))
    return letters[-1][0] if letters else ""


def _with_diacritics(ipa: str) -> list[str]:
    """Return each letter with the diacritics after it; nothing if any character is neither."""
    letters: list[str] = []
    for char in ipa:
        if letters and (unicodedata.category(char) in _DIACRITICS or char == "˞"):
            letters[-1] += char
        elif ipa_segments(char):
            letters.append(char)
        else:
            return []
    return letters
