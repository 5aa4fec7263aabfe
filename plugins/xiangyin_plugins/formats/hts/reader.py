"""Reads full-context labels back as utterances: plain or in an MLF, by phone or by state."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from xiangyin import Break, InputError, Phone, Syllable, Utterance, Word
from xiangyin.plugin import Language, unknown
from xiangyin_plugins.formats.hts.fields import (
    BREATHES,
    MOODS,
    PAUSE,
    SILENCE,
    TICKS,
    parse,
)

_LINE = re.compile(
    r"(?:([0-9]{1,15})\s+([0-9]{1,15})\s+)?(\S+?)(?:\[([0-9]{1,2})\])?(?:\s+[-+.0-9eE]+)?"
)
_LONGEST = 60  # seconds of one label
_NUMBERS = ("p6", "p7", "b3", "b4", "b6", "b7", "b9", "b11", "k6")  # the tones and places checked


@dataclass(slots=True)
class _Label:
    fields: dict[str, str]
    seconds: float | None
    line: int


class LabelReader:
    """Reads labels. The prosody stage then adds pitch, and durations if the labels have none."""

    def __init__(self, language: Language) -> None:
        self._language = language

    def read(self, text: str) -> Iterator[Utterance]:
        labels = list(_labels(text))
        if not labels:
            raise InputError("there are no labels", line=1)
        timed = labels[0].seconds is not None
        utterance, last, lead = None, None, 0.0
        for label in labels:
            if (label.seconds is not None) != timed:
                raise InputError("either every label has times, or none", line=label.line)
            if label.fields["p3"] in (SILENCE, PAUSE):
                if last and last.final:
                    last.pause += label.seconds or 0
                else:
                    lead += label.seconds or 0
                continue
            if utterance and last and last.break_after == Break.SENTENCE:
                yield utterance
                utterance = None
            if utterance is None:
                utterance = Utterance(
                    text="", pause_before=lead, timed=timed, done=["g2p", "phrasing", "mood"]
                )
                utterance.kind = label.fields["m1"] if label.fields["m1"] in tuple(MOODS) else "d"
                last, lead = None, 0.0
            last = self._add(utterance, last, label)
        if last and not last.final:
            raise InputError("the last syllable has no final", line=labels[-1].line)
        if utterance:
            yield utterance

    def _add(self, utterance: Utterance, last: Syllable | None, label: _Label) -> Syllable:
        """Put a phone into its syllable, and return that."""
        fields, language = label.fields, self._language
        if not all(fields[name].isdigit() for name in _NUMBERS):
            raise InputError("a phone's tones and places must be numbers", line=label.line)
        for what, name, valid in (
            ("phone", fields["p3"], language.phones),
            *(
                ("tone", fields[key], [str(tone) for tone in language.tones])
                for key in ("b3", "b4")
            ),
        ):
            if name not in valid:
                raise InputError(
                    f"{unknown(what, name, valid)} (is --lang {language.name} right?)",
                    line=label.line,
                )
        spec = language.phones[fields["p3"]]
        if last is None or last.final:
            last = Syllable(
                "", base_tone=int(fields["b3"]), tone=int(fields["b4"]), tone_fixed=True
            )
            if fields["b6"] == "1" or not utterance.words:
                utterance.words.append(Word([], fields["e1"]))
            utterance.words[-1].syllables.append(last)
        elif not spec.is_final:
            raise InputError("two initials in a row", line=label.line)
        last.phones.append(Phone(spec.name, label.seconds or 0))
        last.char = last.written = last.char + spec.spelling
        if spec.is_final:
            last.final, last.erhua = spec.spelling, bool(spec.plain)
            last.break_after = _break(fields)
            utterance.text += last.char
        return last


def _break(fields: dict[str, str]) -> int:
    """Return the break after a syllable, from its places counted from the end of each unit."""
    ends_prosodic_word, ends_phrase = fields["b9"] == "1", fields["b11"] == "1"
    if not ends_phrase:
        return int(Break.WORD if ends_prosodic_word else Break.NONE)
    if fields["k6"] == "1":  # the last phrase
        return Break.SENTENCE
    return Break.INTONATION if fields["k1"] == BREATHES else Break.PHRASE


def _labels(text: str) -> Iterator[_Label]:
    """Yield a label for each phone, joining the lines of its states."""
    held: _Label | None = None
    state = 0
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line in ("", ".") or line.startswith(("#", '"')):
            continue
        parts = _LINE.fullmatch(line) if len(line) < 4096 else None
        fields = parse(parts[3]) if parts else None
        if not parts or not fields:
            raise InputError(
                "expected a full-context label; a mono label has no tones", line=number
            )
        seconds = (int(parts[2]) - int(parts[1])) / TICKS if parts[1] else None
        if seconds is not None and not 0 <= seconds <= _LONGEST:
            raise InputError(
                f"a label lasts from 0 to {_LONGEST} s, in units of 100 ns", line=number
            )
        if held and parts[4] and 0 < state < int(parts[4]) and fields == held.fields:
            held.seconds = None if seconds is None else (held.seconds or 0) + seconds
        else:
            if held:
                yield held
            held = _Label(fields, seconds, number)
        state = int(parts[4] or 0)
    if held:
        yield held
