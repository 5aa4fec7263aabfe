"""Times from the user's own TextGrids, in place of the aligner's."""

import re
from pathlib import Path

from xiangyin import InputError, Synthesizer
from xiangyin.files import read_text
from xiangyin_plugins.toolkit.alignment._aligner import Aligned
from xiangyin_plugins.toolkit.alignment._script import analyse, set_clock
from xiangyin_plugins.toolkit.corpora import Recording

# Praat reads only the free-standing numbers and strings of a file, so one pattern serves both its
# forms.
_VALUE = re.compile(r'"((?:[^"]|"")*)"|(?<!\S)(-?[0-9]+(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?)(?!\S)')
_SILENT = re.compile(r"(?:sil|sp[0-9n]?|pau|<\w+>|\W*)", re.IGNORECASE)

Interval = tuple[float, float]


def find_textgrid(recording: Recording, folder: Path | None) -> Path | None:
    """Return the path of a recording's TextGrid, or None if it has none.

    It looks in ``folder`` under the recording's name, and then beside the audio file.
    """
    places = [folder / recording.name] if folder else []
    paths = (
        p.with_name(f"{p.name}{suffix}")
        for p in (*places, recording.path.with_suffix(""))
        for suffix in (".TextGrid", ".textgrid", ".interval")
    )
    return next(filter(Path.is_file, paths), None)


def from_textgrid(recording: Recording, path: Path, synthesizer: Synthesizer) -> Aligned:
    """Time a recording's transcript by the TextGrid at ``path``.

    It uses a tier with a spoken interval for each phone, or else one with an interval for each
    syllable, and raises ``InputError`` if there is neither.
    """
    utterances = analyse(recording.transcript, synthesizer)
    syllables = [s for utterance in utterances for s in utterance.syllables]
    phones = [phone for s in syllables for phone in s.phones]
    tiers = {len(tier): tier for tier in _tiers(path)}
    if len(phones) in tiers and phones:
        spans, remaining = [], iter(tiers[len(phones)])
        for s in syllables:
            intervals = [next(remaining) for _ in s.phones]
            s.phones[0].duration = intervals[-1][0] - intervals[0][0]
            spans.append((intervals[0][0], intervals[-1][1]))
    elif len(syllables) in tiers and syllables:
        spans = tiers[len(syllables)]
        for s, (start, end) in zip(syllables, spans, strict=True):
            s.phones[0].duration = min(
                s.phones[0].duration * 1.5, (end - start) * s.phones[0].duration / s.duration
            )
    else:
        raise InputError(f"{path}: no tier has {len(syllables)} syllables or {len(phones)} phones")
    for s, (start, end), (following, _) in zip(
        syllables, spans, [*spans[1:], (spans[-1][1], 0)], strict=True
    ):
        s.phones[-1].duration = end - start - sum(phone.duration for phone in s.phones[:-1])
        s.pause = max(following - end, 0)
    set_clock(utterances, spans[0][0])
    return Aligned(recording, utterances)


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
                tier.append((start, end))
                reached = end
        tiers.append(tier)
    return tiers
