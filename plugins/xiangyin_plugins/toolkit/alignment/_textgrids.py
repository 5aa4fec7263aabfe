"""Times from the user's own TextGrids, in place of the aligner's."""

import re
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xiangyin import Break, InputError, Syllable, Synthesizer, Utterance
from xiangyin.audio import read_audio
from xiangyin.files import read_text
from xiangyin.plugin import PhoneSpec
from xiangyin_plugins.toolkit.alignment._aligner import Aligned
from xiangyin_plugins.toolkit.alignment._matching import match_phones, match_segments
from xiangyin_plugins.toolkit.alignment._model import count_states
from xiangyin_plugins.toolkit.alignment._script import analyse, set_clock
from xiangyin_plugins.toolkit.corpora import Recording
from xiangyin_plugins.toolkit.dsp import STEP, Ints
from xiangyin_plugins.toolkit.phonology import language_of

# Praat reads only the free-standing numbers and strings of a file, so one pattern serves both its
# forms.
_VALUE = re.compile(r'"((?:[^"]|"")*)"|(?<!\S)(-?[0-9]+(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?)(?!\S)')
_SILENT = re.compile(r"(?:sil|sp[0-9n]?|pau|<\w+>|\W*)", re.IGNORECASE)
_SUFFIXES = (".TextGrid", ".textgrid", ".interval")
_OVERRUN = 0.05  # seconds by which a TextGrid's speech may outlast its recording


class Interval(NamedTuple):
    start: float
    end: float
    label: str = ""


def find_textgrid(recording: Recording, folder: Path | None) -> Path | None:
    """Return the path of a recording's TextGrid, or None if it has none.

    It looks in ``folder``, where the Montreal Forced Aligner keeps a folder for each speaker; then
    beside the audio file; then in CSMSC's PhoneLabeling.
    """
    audio, places = recording.path, []
    if folder:
        places = [folder / audio.parent.name / audio.stem, folder / recording.name]
    places += [audio.with_suffix(""), audio.parent.parent / "PhoneLabeling" / audio.stem]
    paths = (place.with_name(place.name + suffix) for place in places for suffix in _SUFFIXES)
    return next(filter(Path.is_file, paths), None)


def from_textgrid(recording: Recording, path: Path, synthesizer: Synthesizer) -> Aligned:
    """Time a recording's transcript by the TextGrid at ``path``, to the nearest frame.

    It uses a tier that has our phones, or finer ones in IPA, or else the syllables; in a language
    of consonants and vowels, one of words will do too. It raises ``InputError`` if there is none.
    The states of a phone are of equal length.
    """
    utterances = analyse(recording, synthesizer)
    syllables = [s for utterance in utterances for s in utterance.syllables]
    phones = [
        language_of(utterance, s, synthesizer.language).phones[phone.name]
        for utterance in utterances
        for s in utterance.syllables
        for phone in s.phones
    ]
    spans = _phone_spans(utterances, phones, _tiers(path), path)
    samples, rate = read_audio(recording.path)
    if spans[-1].end > len(samples) / rate + _OVERRUN:
        raise InputError(f"{path}: its speech goes on after the end of the recording")
    frames = ((round(span.start / STEP), round(span.end / STEP)) for span in spans)
    states: list[Ints] = []
    now, before = round(spans[0].start / STEP), None
    for s in syllables:
        for phone, (start, end) in zip(s.phones, frames, strict=False):
            if before and phone is s.phones[0]:
                before.pause, now = max(start - now, 0) * STEP, max(start, now)
                if before.pause:
                    before.set_break(max(before.break_after, Break.PHRASE))
            length = max(end - now, 1)
            count = count_states(phones[len(states)])
            states.append(np.diff(np.arange(count + 1) * length // count))
            phone.duration, now = length * STEP, now + length
        before = s
    syllables[-1].pause = max(int(len(samples) / rate / STEP) - now, 0) * STEP
    set_clock(utterances, round(spans[0].start / STEP) * STEP)
    return Aligned(recording, utterances, states)


def _phone_spans(
    utterances: list[Utterance], phones: list[PhoneSpec], tiers: list[list[Interval]], path: Path
) -> list[Interval]:
    """The stretch of each of the utterances' ``phones``, from the tier that tells most."""
    if not phones:
        raise InputError(f"{path}: its transcript has nothing to say")
    words = [word.syllables for utterance in utterances for word in utterance.words]
    syllables = [s for word in words for s in word]
    has_segments = any(spec.is_segment for spec in phones)
    for tier in reversed(tiers) if has_segments else ():
        if ranges := match_segments(phones, [interval.label for interval in tier]):
            return _join_ranges(syllables, ranges, tier)
    for tier in reversed(tiers):
        if len(tier) == len(phones):
            return tier
    for tier in reversed(tiers):
        if firsts := match_phones(phones, [interval.label for interval in tier]):
            return _join_ranges(syllables, [*pairwise([*firsts, len(tier)])], tier)
    for groups in ([[s] for s in syllables], *([words] if has_segments else [])):
        for tier in reversed(tiers):
            if len(tier) == len(groups):
                return [span for pair in zip(groups, tier, strict=True) for span in _divide(*pair)]
    raise InputError(
        f"{path}: no tier has these {len(syllables)} syllables or {len(phones)} phones"
    )


def _join_ranges(
    syllables: list[Syllable], ranges: list[tuple[int, int]], tier: list[Interval]
) -> list[Interval]:
    """The stretch of each phone's intervals. One with none stays on its own side of a pause."""
    in_onset = [n < len(s.onset) for s in syllables for n in range(len(s.phones))]
    spans = []
    for (first, end), is_onset in zip(ranges, in_onset, strict=True):
        if first < end:
            spans.append(Interval(tier[first].start, tier[end - 1].end))
        else:
            goes_with_next = first < len(tier) and (is_onset or not first)
            time = tier[first].start if goes_with_next else tier[first - 1].end
            spans.append(Interval(time, time))
    return spans


def _divide(syllables: list[Syllable], whole: Interval) -> list[Interval]:
    """Share the time of a syllable or a word as planned, but an onset grows by half at most."""
    pace = (whole.end - whole.start) / sum(s.duration for s in syllables)
    onsets = min(1.5, pace) * sum(phone.duration for s in syllables for phone in s.onset)
    rime_pace = (whole.end - whole.start - onsets) / sum(s.rime_duration for s in syllables)
    lengths = [
        phone.duration * (min(1.5, pace) if n < len(s.onset) else rime_pace)
        for s in syllables
        for n, phone in enumerate(s.phones)
    ]
    edges = [*accumulate(lengths[:-1], initial=whole.start), whole.end]
    return [Interval(start, end) for start, end in pairwise(edges)]


def _tiers(path: Path) -> list[list[Interval]]:
    """The spoken intervals of each interval tier."""
    values = [float(number) if number else text for text, number in _VALUE.findall(read_text(path))]
    tiers = []
    for index in (i for i, value in enumerate(values) if value == "IntervalTier"):
        # The tier's name, start and end come next, then the count of (start, end, text) triples.
        count = values[index + 4] if index + 4 < len(values) else None
        rows = (
            values[index + 5 :][: 3 * int(min(count, len(values)))]
            if isinstance(count, float)
            else [""]
        )
        tier, reached = [], 0.0
        # The padding is of the wrong type, so that an unfinished triple fails the check.
        for start, end, text in zip(rows[::3], [*rows[1::3], ""], [*rows[2::3], 0.0], strict=False):
            if not (
                isinstance(start, float)
                and isinstance(end, float)
                and isinstance(text, str)
                and reached - 1e-4 <= start <= end < 3600
            ):
                raise InputError(
                    f"{path}: truncated or damaged: an interval lacks its times or text"
                )
            if not _SILENT.fullmatch(text.strip()):
                tier.append(Interval(start, end, text))
                reached = end
        tiers.append(tier)
    return tiers
