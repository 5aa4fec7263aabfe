"""The words that were probably said another way than the tuned language says them."""

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np

from xiangyin_plugins.toolkit.corpora import Recording
from xiangyin_plugins.tools.dialect_tools.tuning.evidence import Evidence
from xiangyin_plugins.tools.dialect_tools.tuning.fitting import Fit
from xiangyin_plugins.tools.dialect_tools.tuning.messages import Entry, make_entry

_GAIN = 5.5  # log likelihood by which another tone must fit better
_DISTANCE = 1.0  # Chao levels
_MOST_WORDS, _MOST_PLACES = 60, 5

NameFile = Callable[[Recording], str]


def find_doubts(evidence: Evidence, fit: Fit, name_file: NameFile) -> list[Entry]:
    """First the words that have another reading, and then those with another tone, surest first."""
    readings = sorted(_find_readings(evidence, name_file), key=lambda entry: -entry["count"])
    tones = list(_find_tones(evidence, fit, name_file)) if fit.speaker else []
    return readings[:_MOST_WORDS] + sorted(tones, key=lambda entry: -entry["gain"])[:_MOST_WORDS]


def _find_readings(evidence: Evidence, name_file: NameFile) -> Iterator[Entry]:
    places = defaultdict(list)
    for word, recording, start, end, expected, said in evidence.differences:
        places[word, expected, said].append(_locate(name_file(recording), start, end))
    for (word, expected, said), found in places.items():
        readings = {"expected": [reading or "?" for reading in expected], "heard": list(said)}
        where = {"count": len(found), "places": found[:_MOST_PLACES]}
        yield make_entry("words", "reading", word=word, **readings, **where)


def _find_tones(evidence: Evidence, fit: Fit, name_file: NameFile) -> Iterator[Entry]:
    scores, tones, tokens = fit.scores, fit.grammar.tones, evidence.tokens
    groups = defaultdict(list)
    for n in np.flatnonzero(scores.heard):
        groups[tokens[n].word, tokens[n].place, fit.chosen[n]].append(n)
    for (word, place, chosen), members in groups.items():
        totals = scores.loss[members].sum(0)
        tone = min(tones, key=lambda tone: totals[scores.index[tones[tone]]])
        other = scores.index[tones[tone]]
        # The tokens of one word share its sounds and their errors, so many prove little more.
        gain = float(totals[chosen] - totals[other]) / len(members) ** 0.5
        rows = np.isin(np.arange(len(tokens)), members)
        if gain > _GAIN and scores.find_distance(rows, chosen, other) > _DISTANCE:
            said = [tokens[n] for n in members[:_MOST_PLACES]]
            files = (name_file(evidence.recordings[token.take]) for token in said)
            yield make_entry(
                "words",
                "tone",
                word=word,
                place=place,
                char=said[0].syllable.char,
                ipa=said[0].syllable.ipa,
                expected=scores.contours[chosen],
                heard=tones[tone],
                heard_tone=tone,
                gain=round(gain, 1),
                count=len(members),
                places=[
                    _locate(file, token.start, token.start + token.duration)
                    for file, token in zip(files, said, strict=True)
                ],
            )


def _locate(file: str, start: float, end: float) -> Entry:
    return {"file": file, "start": round(start, 2), "end": round(end, 2)}
