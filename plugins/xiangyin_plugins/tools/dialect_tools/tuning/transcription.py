"""What a corpus's ``ipa`` column says of the tones' categories and of words.

Its contours cannot be matched to the language's, which may be the very thing that is wrong. So each
is taken for the tone on which it is mostly written.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from xiangyin import Syllable, Synthesizer, Utterance
from xiangyin.plugin import is_ideographic
from xiangyin_plugins.toolkit.alignment import Aligned
from xiangyin_plugins.toolkit.corpora import Recording

_CONTOUR = re.compile(r"(?<![¹²³⁴⁵])[¹²³⁴⁵]+(?=\]$)")
_RARE, _USUAL = 0.15, 0.5  # shares
_FEWEST = 3  # different characters, for a contour to stand for a tone


class Difference(NamedTuple):
    """A word that the transcript, or the aligner, reads otherwise than the language."""

    word: str
    recording: Recording
    start: float
    end: float
    expected: tuple[str, ...]  # IPA with the tone's number
    said: tuple[str, ...]
    is_ipa: bool  # whether a column of IPA says so


def without_contours(recording: Recording) -> Recording:
    """The recording with IPA for its sounds alone, so that the text gives the tones."""
    transcript = recording.transcript
    if not transcript.text:
        return recording
    readings = tuple(_CONTOUR.sub("", reading) for reading in transcript.readings)
    return replace(recording, transcript=transcript._replace(readings=readings))


def apply_contours(aligned: Sequence[Aligned]) -> None:
    """Move each syllable whose contour is rare for its tone to the tone that usually has it."""
    written: list[tuple[Syllable, str]] = []
    for result in (result for result in aligned if result.recording.transcript.text):
        syllables = [s for utterance in result.utterances for s in utterance.syllables]
        found = [_CONTOUR.search(reading) for reading in result.recording.transcript.readings]
        if len(found) == len(syllables):
            written += [(s, match[0]) for s, match in zip(syllables, found, strict=True) if match]
    kinds = {(s.char, s.base_tone, contour) for s, contour in written if s.base_tone}
    by_tone, by_contour = (
        defaultdict[int, Counter[str]](Counter),
        defaultdict[str, Counter[int]](Counter),
    )
    for _, tone, contour in sorted(kinds):
        by_tone[tone][contour] += 1
        by_contour[contour][tone] += 1
    for s, contour in written:
        own, others = by_tone[s.base_tone], by_contour[contour]
        if others and own[contour] <= _RARE * own.total() and s.tone == s.base_tone:
            tone, count = others.most_common(1)[0]
            if count >= max(_USUAL * others.total(), _FEWEST):
                s.base_tone = tone


def find_differences(result: Aligned, synthesizer: Synthesizer) -> list[Difference]:
    if not result.recording.transcript.text:
        return []
    plain = synthesizer.analyze(
        result.recording.transcript.text, until=synthesizer.language.stages["g2p"][-1].step
    )
    usual = {(s.offset, s.char): f"{s.ipa}{s.base_tone}" for s in plain.syllables}
    found = []
    for word in (word for utterance in result.utterances for word in utterance.words):
        expected = tuple(usual.get((s.offset, s.char), "") for s in word.syllables)
        said = tuple(f"{s.ipa}{s.base_tone or ''}" for s in word.syllables)
        if expected != said:
            times = word.syllables[0].start, word.syllables[-1].end
            is_ipa = all(s.reading.startswith("[") and s.base_tone for s in word.syllables)
            found.append(Difference(word.text, result.recording, *times, expected, said, is_ipa))
    return found


def find_entries(
    differences: Sequence[Difference], utterances: Sequence[Utterance]
) -> dict[tuple[str, tuple[str, ...]], int]:
    """Count the words and readings that a column of IPA gives firmly enough for a lexicon.

    An entry for one character applies inside every word, so that needs more agreement.
    """
    words = [word for utterance in utterances for word in utterance.words]
    readings = defaultdict[str, list[tuple[str, ...]]](list)
    for word in words:
        said = tuple(f"{s.ipa}{s.base_tone}" for s in word.syllables)
        readings[word.text].append(said)
        for s, reading in zip(word.syllables, said, strict=True):
            readings[s.char] += [(reading,)] * (len(said) > 1)
    entries = {}
    for text, said in dict.fromkeys((d.word, d.said) for d in differences if d.is_ipa):
        count, total = readings[text].count(said), len(readings[text])
        is_firm = count > total / 2 if len(text) > 1 else count == total > 1
        if is_firm and len(text) == len(said) and all(map(is_ideographic, text)):
            entries[text, said] = count
    return entries
