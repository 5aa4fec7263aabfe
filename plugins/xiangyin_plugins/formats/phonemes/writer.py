"""Writes phonemes."""

from collections.abc import Iterable, Iterator

from xiangyin import InputError, Mood, Utterance
from xiangyin.plugin import Language, unknown
from xiangyin_plugins.toolkit.phonemes import name_phones, symbol_ids, write_ipa
from xiangyin_plugins.toolkit.phonology import language_of

_FORMS = ("text", "ipa", "ids")
_MOODS: dict[str, str] = {Mood.QUESTION: "?", Mood.EXCLAMATION: "!"}


class PhonemeWriter:
    """Writes a line for each sentence.

    Args:
        form: ``text`` for the phones' names, ``ipa``, or ``ids`` for the numbers of its symbols.
        tone_numbers: in text, each tone's number after sandhi, in place of its contour.
    """

    def __init__(self, language: Language, form: str = "text", tone_numbers: bool = False) -> None:
        if form not in _FORMS:
            raise InputError(unknown("form of phonemes", form, _FORMS))
        if tone_numbers and form != "text":
            raise InputError("tone numbers are only for text; IPA and ids have the contours")
        self._language, self._form, self._contours = language, form, not tone_numbers

    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        for utterance in utterances:
            if self._form == "text":
                yield " ".join(self._name(utterance)) + "\n"
            else:
                ipa = write_ipa(utterance, self._language)
                yield (ipa if self._form == "ipa" else " ".join(map(str, symbol_ids(ipa)))) + "\n"

    def _name(self, utterance: Utterance) -> Iterator[str]:
        for word in utterance.words:
            for s in word.syllables:
                yield from name_phones(s, self._contours)
                is_spaced = language_of(utterance, s, self._language).writing.has_spaces
                if s.break_after or (is_spaced and s is word.syllables[-1]):
                    yield f"#{s.break_after:d}"
        if utterance.kind in _MOODS:
            yield _MOODS[utterance.kind]
