"""Reads and writes a language's syllables as a mark gives them, by trying them."""

import json
from collections.abc import Iterable

from xiangyin import InputError, Syllable, Synthesizer
from xiangyin.plugin import is_ideographic
from xiangyin_plugins.toolkit.chinese import is_pinyin
from xiangyin_plugins.toolkit.notation import find_marks
from xiangyin_plugins.toolkit.phonology import Native, NativeSyllables
from xiangyin_plugins.tools.servers.http.workbench.corrections.target import read_sentences
from xiangyin_plugins.tools.servers.http.workbench.dialects.kept_words import find_syllables_step

_NARROW = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}  # as a Chinese keyboard types
_RAISED = str.maketrans("12345", "¹²³⁴⁵")


class Notation:
    def __init__(self, synthesizer: Synthesizer) -> None:
        self._synthesizer, self.language = synthesizer, synthesizer.language
        self.native = NativeSyllables(self.language)
        tables = self.language.initials, self.language.finals
        self._keys = {spec.name: key for table in tables for key, spec in table.items()}

    @property
    def kind(self) -> str:
        """What a user types: pinyin, the language's own spelling, IPA, or a word's phones."""
        if not self.language.finals:
            return "phones"
        if find_syllables_step(self.language) == "pinyin":
            return "pinyin"
        return "spelling" if self.native.romanization.is_declared else "ipa"

    def find_sound(self, s: Syllable) -> Native | None:
        """A syllable without its erhua, or ``None`` if it is not an initial and a final."""
        if not s.final:
            return None
        *initial, final = (self.language.phones[phone.name] for phone in s.phones)
        keys = [self._keys[spec.plain or spec.name] for spec in (*initial, final)]
        onset = keys[0] if initial else ""
        return Native(onset, keys[-1], s.base_tone, s.contour if s.tone_fixed else "")

    def write_ipa(self, sound: Native) -> str:
        onset = self.language.initials[sound.initial].ipa if sound.initial else ""
        return onset + self.language.finals[sound.final].ipa

    def bracket(self, sound: Native) -> str:
        """The form that no other notation can claim."""
        return f"[{self.write_ipa(sound)}{sound.contour.translate(_RAISED) or sound.tone}]"

    def write(self, sound: Native, char: str, pinyin: Iterable[str] = ()) -> str:
        """The plainest reading that gives a character this sound; empty if none does.

        ``pinyin`` has readings to try in the sound's tone, where the language is typed so.
        """
        plain = [self.native.spell(sound)]
        if self.kind == "pinyin":
            known = [reading for reading in pinyin if is_pinyin(reading)]
            plain = [*known, *(f"{reading[:-1]}{sound.tone}" for reading in known)]
        for reading in dict.fromkeys([*plain * (not sound.contour), self.bracket(sound)]):
            said = self._try(char, reading)
            if said and (found := self.find_sound(said[0])) and found[:3] == sound[:3]:
                return reading
        return ""

    def write_syllable(self, s: Syllable) -> str:
        sound = self.find_sound(s)
        return self.write(sound, s.char, [s.reading]) if sound else s.reading

    def read(self, typed: str, text: str) -> tuple[str, list[Syllable]]:
        """What a user typed for a character or a word, as a mark can have it, and its syllables.

        A character in its place means "the same sound as this one".
        """
        reading = typed.translate(_NARROW).strip()
        if len(reading) == 1 and is_ideographic(reading) and self.language.finals:
            model = next(iter(self.say(reading)), None)
            sound = model and self.find_sound(model)
            reading = self.write(sound, text, [model.reading]) if model and sound else ""
        for form in (reading, reading.lower()):
            if said := self._try(text, form):
                is_own = said[0].native or self.kind in ("pinyin", "phones")
                return form if is_own else self.write_syllable(said[0]) or form, said
        refusal = f"{typed!r} is not a reading that this language can say"
        nearest = [s for s in self.say(f"{text}{{{reading}}}", strict=False) if s.native]
        if nearest and nearest[0].reading_fixed:
            raise InputError(f"{refusal}; the nearest is {self.write_syllable(nearest[0])}")
        raise InputError(refusal)

    def convert(self, char: str, pinyin: str) -> Native | None:
        """What the language makes of a character that has this reading in Mandarin."""
        first = self.language.stages["g2p"][0].step
        analysis = self._synthesizer.analyze(char, until=first)
        for s in analysis.syllables:  # With no origin, it is not tried in the language's notations.
            s.reading, s.reading_fixed, s.notes = pinyin, True, []
        said = self.say(json.dumps(analysis.to_dict()), "json")
        return self.find_sound(said[0]) if said else None

    def say(self, text: str, format: str = "text", strict: bool = True) -> list[Syllable]:
        """The syllables of a short text; none if it is refused or, if ``strict``, warned of."""
        try:
            utterances = list(read_sentences(self._synthesizer, text, format))
        except InputError:
            return []
        return [s for u in utterances if not (strict and u.warnings) for s in u.syllables]

    def _try(self, text: str, reading: str) -> list[Syllable]:
        marked = f"{text}{{{reading}}}"
        mark = next(find_marks(marked), None)
        if not mark or mark.reading != reading:
            return []
        if self.language.finals and len(mark.syllables) != 1:
            return []
        said = self.say(marked)
        is_taken = said and (said[0].reading_fixed or said[0].origin)
        is_whole = "".join(s.char for s in said) == text
        return said if is_taken and is_whole else []
