"""What tuning found, as the values of ``report.json``."""

import os
from collections import Counter
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np

from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.corpora import Recording
from xiangyin_plugins.tools.dialect_tools.tuning.doubts import find_doubts
from xiangyin_plugins.tools.dialect_tools.tuning.evidence import Evidence
from xiangyin_plugins.tools.dialect_tools.tuning.fitting import FEWEST_IN_ALL, STRICT, Fit
from xiangyin_plugins.tools.dialect_tools.tuning.messages import Entry, make_entry, name_rule
from xiangyin_plugins.tools.dialect_tools.tuning.rules import PLAIN
from xiangyin_plugins.tools.dialect_tools.tuning.scores import Mask
from xiangyin_plugins.tools.dialect_tools.tuning.transcription import find_entries

VERSION = 1
_FEWEST_PAIRS = 2
_POOR_FIT = 0.4  # correlation
_MUCH_CREAK = 0.15  # of the syllables


class Reporter:
    """Describes a fit. Files are named from the corpus's ``folder``."""

    def __init__(self, evidence: Evidence, fit: Fit, language: Language, folder: Path) -> None:
        self._evidence, self._fit, self._language, self._folder = evidence, fit, language, folder
        self._state, self._last = fit.sandhi.run(fit.grammar.rules, fit.grammar.tones)
        self._is_heard = fit.scores.heard > 0
        self._levels = fit.scores.find_levels()
        self._total = int(self._is_heard.sum())

    def report(self) -> Entry:
        evidence, fit = self._evidence, self._fit
        tones = [self._describe_tone(tone) for tone in self._language.tones]
        after = round(fit.scores.compare(fit.chosen).correlation, 2)
        return {
            "version": VERSION,
            "language": self._language.name,
            "summary": {
                "recordings": len(evidence.recordings) + len(evidence.left_out),
                "used": len(evidence.recordings),
                "syllables": self._total,
                "seconds": round(sum(token.duration for token in evidence.tokens)),
                "creaky": evidence.creaky,
                "voices": [round(voice.centre) for voice in evidence.voices],
                "before": round(fit.before, 2),
                "after": after,
            },
            "tones": tones,
            "changes": list(self._list_changes(tones)),
            "warnings": list(self._list_warnings(tones, after)),
            "advice": list(self._list_advice(tones)),
            "words": find_doubts(evidence, fit, self._name_file),
            "left_out": [
                make_entry("left_out", code, file=self._name_file(recording), detail=detail)
                for recording, code, detail in evidence.left_out
            ],
        }

    def _name_file(self, recording: Recording) -> str:
        path = Path(os.path.normpath(recording.path))
        folder = Path(os.path.normpath(self._folder))
        return (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()

    def _describe_tone(self, number: int) -> Entry:
        fit, tone = self._fit, self._language.tones[number]
        own = (self._state.tone == number) & (self._state.given == PLAIN) & self._is_heard
        written, measures = fit.grammar.tones[number], self._measure(number, own)
        if written != tone.contour:
            index = fit.scores.index
            distance = fit.scores.find_distance(own, index[tone.contour], index[written])
            verdict = "contradicted" if distance > STRICT.tone_distance else "refined"
            measures["measured"] = written
        else:
            verdict = "kept" if fit.speaker and fit.search.is_enough(own) else "too-few"
        return {
            "tone": number,
            "name": tone.name,
            "declared": tone.contour,
            "written": written,
            "verdict": verdict,
            **measures,
            "contexts": list(self._describe_contexts(number)),
        }

    def _describe_contexts(self, number: int) -> Iterator[Entry]:
        """A tone by what follows it, or a neutral tone by what it follows."""
        fit, tones = self._fit, self._language.tones
        following = fit.sandhi.find_neighbours("next", "phrase")
        leading = fit.sandhi.find_neighbours("previous", "phrase")
        if tones[number].neutral:
            contexts = [("after", other, leading == other) for other in tones]
        else:
            contexts = [("alone", 0, (following < 0) & (leading < 0))]
            contexts += [("final", 0, (following < 0) & (leading >= 0))]
            contexts += [("before", other, following == other) for other in tones]
        # In some languages only sandhi gives the neutral tone.
        is_own = (self._state.tone if tones[number].neutral else fit.sandhi.base) == number
        for code, other, found in contexts:
            if (rows := found & is_own & self._is_heard).any():
                declared, written = (
                    fit.scores.contours[np.bincount(each[rows]).argmax()]
                    for each in (fit.declared, fit.chosen)
                )
                known = {"code": code, "other": other or None, "declared": declared}
                yield known | {"written": written, **self._measure(number, rows)}

    def _measure(self, tone: int, rows: Mask) -> Entry:
        """The best contour, and the quartiles of the pitch in Chao levels, where it was heard."""
        if not rows.any():
            return {"count": 0, "measured": None, "levels": [], "low": [], "high": []}
        levels, weights = self._levels[rows].T, self._evidence.weight[rows].T
        points = [n for n, weight in enumerate(weights) if weight.any()]
        quartiles = np.array(
            [np.quantile(levels[n][weights[n] > 0], [0.5, 0.25, 0.75]) for n in points]
        )
        middle, low, high = (
            np.interp(range(len(levels)), points, line).round(2).tolist() for line in quartiles.T
        )
        measured = self._fit.search.measure(tone, rows)[0]
        return {
            "count": int(rows.sum()),
            "measured": measured,
            "levels": middle,
            "low": low,
            "high": high,
        }

    def _list_changes(self, tones: list[Entry]) -> Iterator[Entry]:
        for tone in (tone for tone in tones if tone["written"] != tone["declared"]):
            values = {key: tone[key] for key in ("tone", "declared", "written", "count")}
            yield make_entry("changes", "tone", **values)
        for number, rule in enumerate(self._fit.grammar.rules):
            count = int(((self._last == number) & self._is_heard).sum())
            values = {"kind": rule.kind, "name": name_rule(rule), "rule": rule.describe()}
            yield make_entry("changes", "rule", **values, count=count)
        if speaker := self._fit.speaker:
            entries = find_entries(self._evidence.differences, self._evidence.utterances)
            for (word, said), count in entries.items():
                yield make_entry("changes", "reading", word=word, heard=list(said), count=count)
            yield make_entry("changes", "range", value=speaker.range, count=self._total)
            yield make_entry("changes", "tempo", value=speaker.tempo, count=speaker.timed)

    def _list_warnings(self, tones: list[Entry], correlation: float) -> Iterator[Entry]:
        for tone in (tone for tone in tones if tone["verdict"] == "contradicted"):
            values = {key: tone[key] for key in ("tone", "declared", "measured", "count")}
            yield make_entry("warnings", "contradicted", **values)
        if self._fit.speaker and correlation < _POOR_FIT:
            yield make_entry("warnings", "poor-fit", value=correlation)

    def _list_advice(self, tones: list[Entry]) -> Iterator[Entry]:
        evidence, fit, declared = self._evidence, self._fit, self._language.tones
        if not fit.speaker:
            yield make_entry("advice", "too-little", count=self._total, needed=FEWEST_IN_ALL)
        else:
            for tone in (tone for tone in tones if tone["verdict"] == "too-few"):
                if not declared[tone["tone"]].neutral:
                    yield make_entry(
                        "advice", "record-tone", tone=tone["tone"], count=tone["count"]
                    )
            if pairs := self._find_rare_pairs():
                yield make_entry("advice", "record-pairs", pairs=pairs)
            if not fit.speaker.has_sentences:
                yield make_entry("advice", "record-sentences")
        if evidence.left_out:
            yield make_entry("advice", "record-again", count=len(evidence.left_out))
        if len(evidence.voices) > 1:
            yield make_entry("advice", "several-voices", count=len(evidence.voices))
        if evidence.creaky > _MUCH_CREAK * self._total:
            yield make_entry("advice", "creak", count=evidence.creaky)

    def _find_rare_pairs(self) -> list[list[int]]:
        """The pairs that were hardly said, of the tones that were said at all."""
        sandhi, tones = self._fit.sandhi, self._language.tones
        bases, following = sandhi.base.tolist(), sandhi.find_neighbours("next", "phrase").tolist()
        counts, said = Counter(zip(bases, following, strict=True)), sorted(set(bases) - {0})
        pairs = product((tone for tone in said if not tones[tone].neutral), said)
        return [list(pair) for pair in pairs if counts[pair] < _FEWEST_PAIRS]
