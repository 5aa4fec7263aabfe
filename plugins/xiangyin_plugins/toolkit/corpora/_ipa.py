"""A table's ``ipa`` column. Its syllables become readings in square brackets, as in marks."""

import re
from collections.abc import Iterable
from functools import lru_cache

from xiangyin import Giver, InputError, Origin, Syllable
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.phonology import (
    NativeSyllables,
    chao_digits,
    ipa_distance,
    split_ipa,
)

TRANSCRIPT = Origin(Giver.MARKUP, "the transcript")
"""With an origin, readings may be in the language's own notation, as those of a mark may."""

_HABIT = 0.4  # a distance, such as that between e and ɛ
_RAISED = str.maketrans("012345", "⁰¹²³⁴⁵")
_CHANGED = re.compile(r"(?<![0-9])[0-9]+[-⁻>→](?=[0-9])")  # a tone before what it becomes: 53-55
_SEPARATORS = re.compile(r"[\s.,;!?|‖/\[\]()\"“”…—、。，；：！？「」『』（）《》]+")
_FILLERS = re.compile(r"[-_ˈˌ‿]")
_TONED = re.compile(r"([^0-9]+)([0-9]*)")


def has_contours(cells: Iterable[str]) -> bool:
    """Whether a column's tones are contours. Only the whole column shows what a lone 5 is."""
    return any(re.search("[1-5]{2}|[¹²³⁴⁵˩˨˧˦˥]", cell) for cell in cells)


def parse_ipa(cell: str, contours: bool) -> tuple[str, ...]:
    """A reading for each syllable, with any contour in raised digits: ``[ma⁵⁵]``, ``[ma1]``."""
    pieces = _SEPARATORS.split(_CHANGED.sub("", chao_digits(cell)))
    if any(piece.isdigit() for piece in pieces):  # The spaces stand between phones.
        pieces = ["".join(pieces)]
    elif not re.search("[0-9]", "".join(pieces)):
        pieces = [part for piece in pieces for part in piece.split("-")]
    found = (pair for piece in pieces for pair in _TONED.findall(_FILLERS.sub("", piece)))
    return tuple(
        f"[{letters}{tone.translate(_RAISED) if contours else tone}]" for letters, tone in found
    )


def is_ipa(reading: str) -> bool:
    return reading.startswith("[")


def fix_ipa(syllable: Syllable, reading: str, usual: Syllable | None, language: Language) -> None:
    """Give a syllable the sounds of a reading, and its tone as far as that can be told.

    ``usual`` is how the language reads the syllable. Its tone stays where the reading has none, or
    has a contour that belongs to no other tone.
    """
    letters = reading.strip("[]").rstrip("0123456789⁰¹²³⁴⁵")
    written = reading.strip("[]").removeprefix(letters)
    syllable.initial, syllable.final = _find_phones(letters, usual.ipa if usual else "", language)
    syllable.reading, syllable.reading_fixed, syllable.native = reading, True, True
    syllable.origin, syllable.notes = TRANSCRIPT, [f"reading {reading}: transcript"]
    if usual:
        syllable.base_tone = usual.base_tone
        syllable.features |= usual.features | {"erhua": False}
    digits = chao_digits(written)
    if digits == "0":
        weak = (number for number, tone in language.tones.items() if tone.neutral)
        syllable.base_tone = next(weak, syllable.base_tone)
    elif written.isascii() and written and int(written) in language.tones:
        syllable.base_tone = int(written)
    elif written.isascii() and written:
        raise InputError(f"{reading}: {language.name} has no tone {written}")
    elif written and not (
        usual and digits in (usual.contour, language.tone(usual.base_tone).contour)
    ):
        native = _read_native(language).in_ipa(language.finals[syllable.final].ipa + written)
        if not native:
            raise InputError(f"{reading}: a contour is one to four digits from 1 to 5")
        if not usual or language.tones[native.tone].contour == digits:
            syllable.base_tone = native.tone
        syllable.contour, syllable.tone_fixed = digits, True


_read_native = lru_cache(8)(NativeSyllables)


@lru_cache(4096)
def _find_phones(ipa: str, usual: str, language: Language) -> tuple[str, str]:
    """The keys of the initial and final that have this IPA, or else of the nearest.

    The ``usual`` IPA is preferred if it is nearly as near: then only the notation differs.
    """
    if native := _read_native(language).in_ipa(f"{ipa}{next(iter(language.tones), '')}"):
        return native.initial, native.final
    if not (parts := split_ipa(ipa)):
        raise InputError(f"[{ipa}] is not a syllable in IPA")
    initials = {"": ""} | {key: spec.ipa for key, spec in language.initials.items()}
    nearest = min(initials, key=lambda key: ipa_distance(parts[0], initials[key]))
    # A glide may be the language's initial, or the start of its final.
    pairs = ((initial, final) for initial in (nearest, "") for final in language.finals)
    spelled = {pair: initials[pair[0]] + language.finals[pair[1]].ipa for pair in pairs}
    spelled |= {_find_phones(usual, "", language): usual} if usual else {}
    return min(
        spelled, key=lambda p: ipa_distance(ipa, spelled[p]) - _HABIT * (spelled[p] == usual)
    )
