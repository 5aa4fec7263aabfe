"""How much of a field table a language gets right."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from xiangyin import Synthesizer
from xiangyin.plugin import Tone
from xiangyin_plugins.toolkit.phonology import standard_ipa
from xiangyin_plugins.tools.dialect_tools.tables.model import Row, Sound, Table
from xiangyin_plugins.tools.dialect_tools.tables.vocabulary import folded, meanings
from xiangyin_plugins.tools.dialect_tools.validation import without_warnings

# How often, and in what share of its rows, a table's symbol must meet one sound to count as it.
_NOTATION_ROWS, _NOTATION_SHARE = 3, 0.8
_NOTHING = Sound("", "nothing", 0)


@dataclass(slots=True)
class Score:
    """Counts of the characters, and of those whose syllable and whose tone are right.

    A character is right if the language agrees with any of the table's rows for it.
    """

    characters: int
    syllables: int = 0
    tones: int = 0
    misses: list[tuple[Sound, list[Row]]] = field(default_factory=list)
    notation: dict[str, str] = field(default_factory=dict)  # the table's IPA -> the language's

    def lines(self) -> Iterator[str]:
        for said, rows in self.misses:
            recorded = ", ".join(dict.fromkeys(str(row.sound) for row in rows))
            shown = str(said).removesuffix(" 0")
            yield f"{rows[0].char}\tsaid {shown}\trecorded {recorded}\tline {rows[0].record.line}\n"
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


def score_language(synthesizer: Synthesizer, table: Table) -> Score:
    """Score each character said alone, with the table's tones and notation matched to ours."""
    with without_warnings("skipped what cannot be spoken"):
        spoken = speak_characters(synthesizer, (row.char for row in table.rows))
    tones = _joined_tones(table, synthesizer.language.tones, spoken)
    rows = [replace(row, tone=tones[row.tone]) for row in table.rows]
    pairs = [(spoken[row.char], row.sound) for row in rows if spoken[row.char] != _NOTHING]
    initials = _notation([(said.initial, recorded.initial) for said, recorded in pairs])
    finals = _notation([(said.final, recorded.final) for said, recorded in pairs])
    return score(spoken, rows, initials, finals)


def speak_characters(synthesizer: Synthesizer, chars: Iterable[str]) -> dict[str, Sound]:
    """How the language says each character alone."""
    language, spoken = synthesizer.language, {}
    until = language.stages["g2p"][-1].step
    for char in dict.fromkeys(chars):
        spoken[char] = _NOTHING
        for first in synthesizer.analyze(char, until=until).syllables[:1]:
            *initial, final = (standard_ipa(language.phones[p.name].ipa) for p in first.phones)
            spoken[char] = Sound("".join(initial), final, first.base_tone)
    return spoken


def score(
    spoken: Mapping[str, Sound],
    rows: Sequence[Row],
    initials: Mapping[str, str] | None = None,
    finals: Mapping[str, str] | None = None,
) -> Score:
    """Score the characters of ``spoken``. ``initials`` and ``finals`` respell the table's."""
    initials, finals = initials or {}, finals or {}
    by_char: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        if row.char in spoken:
            by_char[row.char].append(row)
    result = Score(len(by_char), notation={**initials, **finals})
    for char, group in by_char.items():
        said, sounds = spoken[char], [row.sound for row in group]
        heard = {initials.get(i, i) + finals.get(f, f) for i, f, _ in sounds}
        syllable = said.initial + said.final in heard
        tone = any(sound.tone == said.tone for sound in sounds)
        result.syllables += syllable
        result.tones += tone
        if not (syllable and tone):
            result.misses.append((said, group))
    return result


def _joined_tones(
    table: Table, tones: Mapping[int, Tone], spoken: Mapping[str, Sound]
) -> dict[int, int]:
    """Map each of the table's tones to the language's that is the same, or has its name.

    Failing that, as for a checked tone that the language counts with a smooth one, it maps to the
    tone in which the language says most of its characters.
    """
    usual = meanings("tones")
    joined = {}
    for number, tone in table.tones.items():
        said = Counter(spoken[row.char].tone for row in table.rows if row.tone == number)
        kind = usual.get(tone.name, tone.name)
        named = [n for n, t in tones.items() if usual.get(folded(t.name), folded(t.name)) == kind]
        is_same = number in tones and tones[number] == tone
        candidates = [number] if is_same else named or [n for n in said if n] or [number]
        joined[number] = max(candidates, key=said.__getitem__)
    return joined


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
