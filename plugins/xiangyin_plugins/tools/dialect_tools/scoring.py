"""How much of a field table a language gets right."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xiangyin import Synthesizer
from xiangyin_plugins.tools.dialect_tools.table import Row

# How often, and in what share of its rows, a table's symbol must meet one sound to count as it.
_NOTATION_ROWS, _NOTATION_SHARE = 3, 0.8


class Spoken(NamedTuple):
    initial: str  # IPA
    final: str
    tone: int


@dataclass(slots=True)
class Score:
    """Counts of the characters, and of those whose syllable and whose tone are right.

    A character is right if the language agrees with any of the table's rows for it.
    """

    characters: int
    syllables: int
    tones: int
    misses: list[tuple[Spoken, list[Row]]]
    notation: dict[str, str]  # the table's IPA -> the language's, where they differ

    def lines(self) -> Iterator[str]:
        for spoken, rows in self.misses:
            recorded = ", ".join(f"{row.ipa} {row.tone}" for row in rows)
            said = f"{spoken.initial}{spoken.final} {spoken.tone}"
            yield f"{rows[0].char}\tsaid {said}\trecorded {recorded}\tline {rows[0].line}\n"
        if self.notation:
            pairs = ", ".join(f"{written} = {sound}" for written, sound in self.notation.items())
            yield f"taken as the same sound in the table's notation: {pairs}\n"
        yield f"{self}\n"

    def __str__(self) -> str:
        share = 100 / max(self.characters, 1)
        return (
            f"{self.characters} characters: {self.syllables * share:.1f}% right in initial and "
            f"final, {self.tones * share:.1f}% in tone category"
        )


def speak_characters(synthesizer: Synthesizer, chars: Sequence[str]) -> dict[str, Spoken]:
    """How the language says each character alone. One that it cannot read is left out."""
    phones, spoken = synthesizer.language.phones, {}
    for char in chars:
        if syllables := synthesizer.analyze(char).syllables:
            first = syllables[0]
            ipa = [unicodedata.normalize("NFD", phones[p.name].ipa) for p in first.phones]
            initial = ipa[0] if len(ipa) > 1 else ""
            spoken[char] = Spoken(initial, ipa[-1], first.base_tone)
    return spoken


def score(spoken: Mapping[str, Spoken], rows: Sequence[Row]) -> Score:
    by_char: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        if row.char in spoken:
            by_char[row.char].append(row)
    pairs = [(spoken[row.char], row) for group in by_char.values() for row in group]
    initials = _notation([(said.initial, row.initial) for said, row in pairs])
    finals = _notation([(said.final, row.final) for said, row in pairs])
    result = Score(len(by_char), 0, 0, [], initials | finals)
    for char, group in by_char.items():
        said = spoken[char]
        heard = [(initials.get(r.initial, r.initial), finals.get(r.final, r.final)) for r in group]
        syllable = (said.initial, said.final) in heard
        tone = any(row.tone == said.tone for row in group)
        result.syllables += syllable
        result.tones += tone
        if not (syllable and tone):
            result.misses.append((said, group))
    return result


def _notation(pairs: list[tuple[str, str]]) -> dict[str, str]:
    """Find the table's symbols that are only another way to write a sound of the language.

    ``pairs`` are (said, recorded). A recorded symbol that the language never says is mapped to the
    sound that it nearly always occurs with.
    """
    sounds = {said for said, _ in pairs}
    totals = Counter(recorded for _, recorded in pairs)
    return {
        recorded: said
        for (said, recorded), count in Counter(pairs).items()
        if recorded not in sounds
        and said
        and count >= max(_NOTATION_ROWS, _NOTATION_SHARE * totals[recorded])
    }
