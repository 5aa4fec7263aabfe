"""Between G2P and prosody: looks up each syllable's phones and tone in the language's tables."""

from collections.abc import Mapping
from typing import TypeVar

from xiangyin._errors import InputError
from xiangyin._language.model import Language
from xiangyin._speech.utterance import Phone, Syllable, Utterance
from xiangyin._synthesis.omissions import Skipped

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


def drop_unread(utterance: Utterance) -> list[Skipped]:
    """Remove the syllables that G2P could not read, and return their text and offsets.

    Their punctuation, fixed breaks and fixed pauses move to the syllable before.
    """
    dropped: list[Skipped] = []
    if all(syllable.final or syllable.phones for syllable in utterance.syllables):
        return dropped
    kept: Syllable | None = None
    for syllable in utterance.syllables:
        if syllable.final or syllable.phones:
            kept = syllable
            continue
        dropped.append(Skipped(syllable.char, syllable.offset))
        if kept is None:
            utterance.opening += syllable.punctuation
            continue
        kept.punctuation += syllable.punctuation
        if syllable.break_fixed:
            kept.break_after = max(kept.break_after, syllable.break_after)
            kept.break_fixed = True
        if syllable.pause_fixed is not None:
            kept.pause_fixed = syllable.pause_fixed
    for word in utterance.words:
        word.syllables = [s for s in word.syllables if s.final or s.phones]
    utterance.words = [word for word in utterance.words if word.syllables]
    return dropped


def look_up_phones(utterance: Utterance, language: Language) -> None:
    """Fill ``phones``, ``ipa``, ``tone`` and ``contour`` where they are empty, and check the rest.

    ``initial`` and ``final`` change here from the file's keys to their spellings.
    """
    for syllable in utterance.syllables:
        if syllable.phones:
            specs = [
                _get(language.phones, p.name, "phone", syllable, language) for p in syllable.phones
            ]
        else:
            finals = language.erhua if syllable.erhua else language.finals
            specs = [_get(finals, syllable.final, "final", syllable, language)]
            if syllable.initial:
                initial = _get(language.initials, syllable.initial, "initial", syllable, language)
                specs.insert(0, initial)
            syllable.phones = [Phone(spec.name) for spec in specs]
        if len(specs) > 2 or not specs[-1].is_final or (len(specs) == 2 and specs[0].is_final):
            raise InputError(f"the phones of {syllable.char!r} are not an initial and a final")
        syllable.initial = specs[0].spelling if len(specs) > 1 else ""
        syllable.final = specs[-1].spelling
        syllable.ipa = "".join(spec.ipa for spec in specs)
        syllable.tone = syllable.tone or syllable.base_tone
        _get(language.tones, syllable.base_tone, "tone", syllable, language)
        tone = _get(language.tones, syllable.tone, "tone", syllable, language)
        syllable.contour = syllable.contour or tone.contour


def _get(
    table: Mapping[_Key, _Value], key: _Key, what: str, syllable: Syllable, language: Language
) -> _Value:
    if key not in table:
        raise InputError(
            f"{language.path}: {syllable.char} {syllable.reading} comes out with the {what} "
            f"{key!r}, which {language.name} does not declare"
        )
    return table[key]
