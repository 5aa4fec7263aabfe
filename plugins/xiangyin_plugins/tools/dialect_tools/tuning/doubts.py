"""The words that were probably said another way than the tuned language says them."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from operator import itemgetter

import numpy as np

from xiangyin_plugins.toolkit.corpora import Recording
from xiangyin_plugins.tools.dialect_tools.tuning.evidence import Evidence
from xiangyin_plugins.tools.dialect_tools.tuning.fitting import Fit
from xiangyin_plugins.tools.dialect_tools.tuning.messages import Entry, make_entry

_GAIN = 5.5  # log likelihood by which another tone must fit better
_DISTANCE = 1.0  # Chao levels
_SPREADS = 5  # robust deviations above the median misfit
_MOST_WORDS, _MOST_PLACES = 60, 5

NameFile = Callable[[Recording], str]


def find_doubts(evidence: Evidence, fit: Fit, name_file: NameFile) -> list[Entry]:
    """The words with another reading, odd sounds or another tone, each kind surest first."""
    found = [("count", _find_readings(evidence, name_file))]
    if fit.speaker:
        found += [
            ("misfit", _find_sounds(evidence, name_file)),
            ("gain", _find_tones(evidence, fit, name_file)),
        ]
    ranked = (sorted(entries, key=itemgetter(key), reverse=True) for key, entries in found)
    return [entry for entries in ranked for entry in entries[:_MOST_WORDS]]


def _find_readings(evidence: Evidence, name_file: NameFile) -> Iterator[Entry]:
    places = defaultdict(list)
    for word, recording, start, end, expected, said, _ in evidence.differences:
        places[word, expected, said].append(_locate(name_file(recording), start, end))
    for (word, expected, said), found in places.items():
        readings = {"expected": [reading or "?" for reading in expected], "heard": list(said)}
        where = {"count": len(found), "places": found[:_MOST_PLACES]}
        yield make_entry("words", "reading", word=word, **readings, **where)


def _find_sounds(evidence: Evidence, name_file: NameFile) -> Iterator[Entry]:
    misfits = np.array([token.misfit for token in evidence.tokens])
    if not (known := misfits[misfits > 0]).size:
        return
    middle = np.median(known)
    spread = max(1.48 * np.median(np.abs(known - middle)), 0.3 * middle)
    groups = defaultdict(list)
    for n, token in enumerate(evidence.tokens):
        groups[token.word, token.place].append(n)
    for members in groups.values():
        if (misfit := float(np.median(misfits[members]))) > middle + _SPREADS * spread:
            described = _describe(evidence, members, name_file)
            yield make_entry("words", "sound", **described, misfit=round(misfit, 1))


def _find_tones(evidence: Evidence, fit: Fit, name_file: NameFile) -> Iterator[Entry]:
    scores, tones, tokens = fit.scores, fit.grammar.tones, evidence.tokens
    groups = defaultdict(list)
    for n in np.flatnonzero(scores.heard).tolist():
        groups[tokens[n].word, tokens[n].place, fit.chosen[n]].append(n)
    for (*_, chosen), members in groups.items():
        totals = scores.loss[members].sum(0)
        tone = min(tones, key=lambda tone: totals[scores.index[tones[tone]]])
        other = scores.index[tones[tone]]
        # The tokens of one word share its sounds and their errors, so many prove little more.
        gain = float(totals[chosen] - totals[other]) / len(members) ** 0.5
        rows = np.isin(np.arange(len(tokens)), members)
        if gain > _GAIN and scores.find_distance(rows, chosen, other) > _DISTANCE:
            yield make_entry(
                "words",
                "tone",
                **_describe(evidence, members, name_file),
                expected=scores.contours[chosen],
                heard=tones[tone],
                heard_tone=tone,
                gain=round(gain, 1),
            )


def _describe(evidence: Evidence, members: list[int], name_file: NameFile) -> Entry:
    """A syllable of a word, and where these tokens of it are."""
    said = [evidence.tokens[n] for n in members[:_MOST_PLACES]]
    return {
        "word": said[0].word,
        "place": said[0].place,
        "char": said[0].syllable.char,
        "ipa": said[0].syllable.ipa,
        "count": len(members),
        "places": [
            _locate(name_file(evidence.recordings[t.take]), t.start, t.start + t.duration)
            for t in said
        ],
    }


def _locate(file: str, start: float, end: float) -> Entry:
    return {"file": file, "start": round(start, 2), "end": round(end, 2)}
