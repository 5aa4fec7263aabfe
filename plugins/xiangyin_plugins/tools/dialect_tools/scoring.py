"""How much of a field table a language gets right."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xiangyin import Synthesizer
from xiangyin_plugins.tools.dialect_tools.table import Row


class Spoken(NamedTuple):
    initial: str  # IPA
    final: str
    tone: int


@dataclass(slots=True)
class Score:
    """A character is right if the language agrees with any of the table's rows for it."""

    characters: int
    syllables: int
    tones: int
    misses: list[tuple[Spoken, list[Row]]]
    notation: dict[str, str]  # the table's IPA for the language's, where they differ

    def lines(self) -> Iterator[str]:
        for spoken, rows in self.misses:
            recorded = ", ".join(f"{row.ipa} {row.tone}" for row in rows)
            said = f"{spoken.initial}{spoken.final} {spoken.tone}"
            yield f"{rows[0].char}\tsaid {said}\trecorded {recorded}\tline {rows[0].line}\n"
        if self.notation:
            pairs = ", ".join(f"{own} = {other}" for own, other in self.notation.items())
            yield f"taken as the same sound in the table's notation: {pairs}\n"
        yield f"{self}\n"

    def __str__(self) -> str:
        share = 100 / max(self.characters, 1)
        return (
            f"{self.characters} characters: {self.syllables * share:.1f}% right in initial and "
            f"final, {self.tones * share:.1f}% in tone category"
        )


def speak_characters(synthesizer: Synthesizer, chars: Sequence[str]) -> dict[str, Spoken]:
    phones, spoken = synthesizer.language.phones, {}
    for char in chars:
        for s in synthesizer.analyze(char).syllables[:1]:
            ipa = ["", *(unicodedata.normalize("NFD", phones[p.name].ipa) for p in s.phones)]
            spoken[char] = Spoken(ipa[-2], ipa[-1], s.base_tone)
    return spoken


def score(spoken: Mapping[str, Spoken], rows: Sequence[Row]) -> Score:
    by_char: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        if row.char in spoken:
            by_char[row.char].append(row)
    pairs = [(spoken[row.char], row) for own in by_char.values() for row in own]
    initials = _notation([(said.initial, row.initial) for said, row in pairs])
    finals = _notation([(said.final, row.final) for said, row in pairs])
    result = Score(len(by_char), 0, 0, [], initials | finals)
    for char, own in by_char.items():
        said = spoken[char]
        heard = [(initials.get(r.initial, r.initial), finals.get(r.final, r.final)) for r in own]
        syllable = (said.initial, said.final) in heard
        tone = any(row.tone == said.tone for row in own)
        result.syllables += syllable
        result.tones += tone
        if not (syllable and tone):
            result.misses.append((said, own))
    return result


def _notation(pairs: list[tuple[str, str]]) -> dict[str, str]:
    """A symbol that only the table has stands for the language's that it nearly always meets."""
    own, totals = {said for said, _ in pairs}, Counter(recorded for _, recorded in pairs)
    return {
        recorded: said
        for (said, recorded), count in Counter(pairs).items()
        if recorded not in own and said and count >= max(3, 0.8 * totals[recorded])
    }
