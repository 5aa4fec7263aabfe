"""Transcripts that give readings beside their text, as CSMSC and AISHELL-3 write them."""

import re
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from xiangyin import Break, InputError, Syllable, Synthesizer, Utterance, Word
from xiangyin.plugin import Writing
from xiangyin_plugins.toolkit.corpora._ipa import TRANSCRIPT, fix_ipa, is_ipa

CHARACTERS = Writing()
"""The writing of Chinese. Only in such writing can a transcript have readings."""

_READING = r"[A-Za-zü:]{1,8}[0-9]"
_READINGS = re.compile(rf"{_READING}(?:\s+{_READING})*")
_INTERLEAVED = re.compile(rf"(?:[^\x00-\x7f]{{1,2}} +{_READING} *)+")
_ID = re.compile(r"[A-Za-z0-9][\w./-]*[\t ]+", re.ASCII)
_ERHUA = re.compile(r"(?!er[0-9])(.+)r([0-9])")


class Transcript(NamedTuple):
    """What a recording says: its text, its readings, or both."""

    text: str  # may have #1 to #4
    readings: tuple[str, ...] = ()  # as spoken; IPA is in square brackets
    name: str = ""
    line: int = 0


def is_in_letters(writing: Writing) -> bool:
    """Whether a transcript is all text, so that "mp3" is no reading, and its spaces must stay."""
    return writing.division != CHARACTERS.division


def is_readings(text: str, writing: Writing = CHARACTERS) -> bool:
    return not is_in_letters(writing) and bool(_READINGS.fullmatch(text.strip()))


def unsegmented(text: str, writing: Writing = CHARACTERS) -> str:
    """The text without the spaces that stand between its Chinese words."""
    if is_in_letters(writing):
        return text
    return re.sub(r"(?<=[^\x00-\x7f])[ \u3000]+(?=[^\x00-\x7f])", "", text)


def parse_transcripts(
    text: str, named: bool | None = None, *, writing: Writing = CHARACTERS
) -> Iterator[Transcript]:
    """Yield a transcript for each line of the text.

    Readings may follow a tab, fill the next line, or follow each character. With ``named``, a line
    begins with its recording's name. By default it may, if it has readings. A ``writing`` in
    letters has none.
    """
    lines = deque((n, s.strip()) for n, s in enumerate(text.split("\n"), 1) if s.strip())
    while lines:
        number, line = lines.popleft()
        readings: list[str] = []
        body, tab, last = line.rpartition("\t")
        if tab and is_readings(last, writing):
            line, readings = body.strip(), last.split()
        elif lines and is_readings(lines[0][1], writing) and not is_readings(line):
            readings = lines.popleft()[1].split()
        head = _ID.match(line)
        rest = line[head.end() :] if head else line
        if not is_in_letters(writing) and _INTERLEAVED.fullmatch(rest):
            rest, readings = "".join(rest.split()[::2]), rest.split()[1::2]
        elif head and not (named or (named is None and readings and "\t" in head[0])):
            head, rest = None, line
        yield Transcript(rest, tuple(readings), head[0].strip() if head else "", number)


def draft_utterances(transcript: Transcript, synthesizer: Synthesizer) -> list[Utterance]:
    """Return the transcript's utterances, cut into words and with its readings fixed.

    ``synthesizer.analyze`` finishes them.
    """
    text, readings = transcript.text, transcript.readings
    if not readings:
        return synthesizer.analyze(text, until="segmenter").utterances
    if not text:
        words = [Word([Syllable(reading[:-1].lstrip("["))]) for reading in readings]
        last = words[-1].syllables[0]
        last.break_after, last.break_fixed = Break.SENTENCE, True
        drafts, expected = [Utterance(text=" ".join(readings), words=words)], {}
    else:
        drafts = synthesizer.analyze(text, until="segmenter").utterances
        expected = {(s.offset, s.char): s for s in synthesizer.analyze(text).syllables}
    if is_ipa(readings[0]):
        _fix_all_ipa(drafts, readings, expected, synthesizer)
        return drafts
    converts = bool(synthesizer.language.source.get("conversion"))
    for syllable, reading in _paired([s for u in drafts for s in u.syllables], readings):
        _fix(syllable, reading, expected.get((syllable.offset, syllable.char)), converts)
    return drafts


def _fix_all_ipa(
    drafts: list[Utterance],
    readings: tuple[str, ...],
    expected: dict[tuple[int, str], Syllable],
    synthesizer: Synthesizer,
) -> None:
    """Fix each syllable to its IPA. A syllable with erhua is left to the language."""
    pairs = [(s, expected.get((s.offset, s.char))) for u in drafts for s in u.syllables]
    spoken = [(s, usual) for s, usual in pairs if usual or s.char not in "儿兒"]
    is_fused = len(pairs) != len(readings)
    if is_fused and len(spoken) != len(readings):
        raise InputError(f"{len(spoken)} syllables, but {len(readings)} in IPA")
    for (syllable, usual), reading in zip(spoken if is_fused else pairs, readings, strict=True):
        if not (is_fused and usual and usual.erhua):
            fix_ipa(syllable, reading, usual, synthesizer.language)


def _paired(syllables: list[Syllable], readings: tuple[str, ...]) -> list[tuple[Syllable, str]]:
    """Pair syllables with readings. An erhua reading such as ``nar3`` covers its 儿 too."""
    spread: list[str] = []
    for reading in readings:
        fused = _ERHUA.fullmatch(reading.lower())
        following = syllables[len(spread) + 1 : len(spread) + 2]
        if fused and following and following[0].char in "儿兒":
            spread += [fused[1] + fused[2], "r5"]
        else:
            spread.append(reading.lower())
    if len(spread) != len(syllables):
        raise InputError(f"{len(syllables)} syllables, but {len(spread)} readings")
    return list(zip(syllables, spread, strict=True))


def _fix(syllable: Syllable, spoken: str, expected: Syllable | None, converts: bool) -> None:
    """Fix a syllable's reading to the ``spoken`` one.

    Where sandhi explains the spoken tone, as ``expected`` shows, the dictionary's tone stays as the
    base tone. In a language that ``converts`` its readings, they do not fix the tone at all.
    """
    syllable.reading, syllable.reading_fixed, syllable.tone_fixed = spoken, True, not converts
    syllable.origin, syllable.notes = TRANSCRIPT, [f"reading {spoken}: transcript"]
    if expected and not converts and spoken == f"{expected.reading[:-1]}{expected.tone}":
        syllable.reading, syllable.tone = expected.reading, expected.tone
