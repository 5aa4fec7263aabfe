"""Etyma: the words of one syllable that characters stand for. 长 has two, and 面 is 面 or 麵."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from xiangyin_plugins.toolkit.chinese import MiddleChinese, simplified, standard_forms, syllabary

_SIMPLIFIED_SHARE = 0.5  # of the characters that belong to one script only


@dataclass(frozen=True, slots=True)
class Etymon:
    """A traditional character in one of its Mandarin readings."""

    char: str
    reading: str  # empty if the character has none
    count: int  # in a sample of text


class Etyma:
    """A list of etyma, those of each character in order of frequency.

    ``facts`` has for each etymon what a conversion rule may ask about it.
    """

    def __init__(self, etyma: Sequence[Etymon], history: MiddleChinese) -> None:
        self.all = etyma
        self.facts = [describe(e.char, e.reading, history) for e in etyma]
        self._by_form: dict[str, list[int]] = defaultdict(list)
        self._by_simplified: dict[str, list[int]] = defaultdict(list)
        for index in sorted(range(len(etyma)), key=lambda index: -etyma[index].count):
            self._by_form[etyma[index].char].append(index)
            self._by_simplified[simplified(etyma[index].char)].append(index)

    def __len__(self) -> int:
        return len(self.all)

    def of_forms(self) -> Mapping[str, list[int]]:
        """The etyma of each traditional character, the commonest first."""
        return self._by_form

    def of_characters(self, chars: Iterable[str]) -> dict[str, list[int]]:
        """The etyma that each character of a table may stand for, the commonest first.

        In a table in simplified script, those of all its traditional forms count.
        """
        chars = list(dict.fromkeys(chars))
        forms = standard_forms("\n".join(chars)).split("\n")
        only_traditional = sum(simplified(char) != char for char in chars)
        only_simplified = sum(c in self._by_simplified and c not in self._by_form for c in forms)
        is_simplified = only_simplified >= _SIMPLIFIED_SHARE * (only_simplified + only_traditional)
        found = {}
        for char, form in zip(chars, forms, strict=False):
            own, merged = self._by_form.get(form, []), self._by_simplified.get(char, [])
            found[char] = merged or own if is_simplified else own or merged
        return found


def describe(char: str, reading: str, history: MiddleChinese) -> dict[str, str]:
    """The Middle Chinese classes and the Mandarin parts of an etymon, by their keys in rules."""
    initial, final = syllabary().get(reading[:-1], ("", ""))
    parts = {"old-initial": initial, "old-final": final, "old-tone": reading[-1:]}
    return {**history.classes(char, reading), **parts}
