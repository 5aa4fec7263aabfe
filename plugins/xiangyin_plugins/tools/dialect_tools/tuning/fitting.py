"""Fits a language to the evidence: its tones and rules, and the speaker's range and tempo."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.dsp import Ints, one_blas_thread
from xiangyin_plugins.tools.dialect_tools.tuning.evidence import Evidence
from xiangyin_plugins.tools.dialect_tools.tuning.pitch import Numbers
from xiangyin_plugins.tools.dialect_tools.tuning.planner import RANGE
from xiangyin_plugins.tools.dialect_tools.tuning.rules import CONTEXT, INHERITED, WORD, Sandhi
from xiangyin_plugins.tools.dialect_tools.tuning.scores import Scores
from xiangyin_plugins.tools.dialect_tools.tuning.search import Bar, Grammar, Search, find_bend_cost

STRICT = Bar(8, {INHERITED: 10, CONTEXT: 16}, 1.0, 1.0, margin=2.0)
"""No two speakers have quite the same tones, so a language is changed only where it is wrong."""

CLOSE = Bar(3, {INHERITED: 2, CONTEXT: 9, WORD: 6}, 0.3, 0.55)
"""Once it has proved widely wrong, the speaker is the better guide to the rest of it too."""

_WIDELY = 0.15  # the share of the syllables
_GROSS = 1.75  # Chao levels
_MUCH_BETTER = 0.1  # a gain in correlation
_ROUNDS = 3
_COMMON = 0.05  # the share of the syllables that makes a tone common
_SHORT_COST = 0.3  # for each syllable, and each level by which the tones fall short of the scale
FEWEST_IN_ALL = 60  # syllables, below which not even the speaker's range is known
_NEVER = Bar(math.inf, {}, math.inf, math.inf)
_SENTENCE = 4  # syllables
_RANGES, _TEMPOS, _WORD_TEMPOS = (4, 20), (0.5, 1.6), (0.8, 1.25)


class Speaker(NamedTuple):
    """The predictor's options for a speaker."""

    range: float
    tempo: float
    timed: int  # the syllables behind the tempo
    has_sentences: bool


@dataclass(slots=True)
class Fit:
    grammar: Grammar
    sandhi: Sandhi
    scores: Scores
    search: Search  # at the last scores
    declared: Ints  # each token's contour before, as an index
    chosen: Ints  # and after
    before: float  # the correlation of the declared contours' plan with the recordings
    speaker: Speaker | None  # None with too little evidence


@one_blas_thread()
def fit_language(evidence: Evidence, language: Language) -> Fit:
    scores = Scores(evidence, language)
    sandhi = Sandhi(evidence, language, scores.index)
    tones = {number: tone.contour for number, tone in language.tones.items()}
    declared = sandhi.find_contours(sandhi.inherited, tones)
    before = scores.compare(declared).correlation
    scores.start(declared)
    digits = "".join(tone.contour for tone in language.tones.values() if not tone.neutral)
    free = _find_scale(
        scores, sandhi, declared, STRICT, (int(min(digits + "2")), int(max(digits + "4")))
    )
    if np.count_nonzero(scores.heard) < FEWEST_IN_ALL:
        search = Search(language, sandhi, scores, _NEVER)
        return Fit(Grammar(tones), sandhi, scores, search, declared, declared, before, None)
    grammar, search, chosen = _settle(language, sandhi, scores, STRICT)
    gain = scores.compare(free).correlation - before
    if gain > _MUCH_BETTER or _is_widely_wrong(scores, sandhi, declared, chosen):
        # The predictor may know the declared tones by heart, and plan other tones another way.
        changed = {n: replace(tone, contour=grammar.tones[n]) for n, tone in language.tones.items()}
        scores.probe(replace(language, tones=changed))
        scores.update(chosen)
        _find_scale(scores, sandhi, declared, CLOSE, (1, 5))
        grammar, search, chosen = _settle(language, sandhi, scores, CLOSE)
    speaker = _fit_speaker(evidence, scores, chosen)
    return Fit(grammar, sandhi, scores, search, declared, chosen, before, speaker)


def _is_widely_wrong(scores: Scores, sandhi: Sandhi, declared: Ints, chosen: Ints) -> bool:
    """Whether the changes so far are many, or one is gross."""
    is_changed = (chosen != declared) & (scores.heard > 0)
    by_tone = (is_changed & (sandhi.base == tone) for tone in np.unique(sandhi.base[is_changed]))
    return bool(
        np.average(is_changed, weights=scores.heard) > _WIDELY
        or any(scores.find_distance(rows, declared, chosen) > _GROSS for rows in by_tone)
    )


def _fit_speaker(evidence: Evidence, scores: Scores, chosen: Ints) -> Speaker:
    """The tempo comes from sentences. Words said alone tell little of it, and so move it little."""
    planned = scores.planner.plan([scores.contours[n] for n in chosen])[1]
    said = np.array([token.duration for token in evidence.tokens])
    sizes = [len(utterance.syllables) for utterance in evidence.utterances]
    in_sentences = np.repeat(sizes, sizes) >= _SENTENCE
    has_sentences = bool(in_sentences.sum() >= FEWEST_IN_ALL)
    rows = in_sentences | (not has_sentences)
    # One syllable that swallowed a pause must not slow the rest.
    usual = np.median(said[rows] / planned[rows]) * planned
    tempo = planned[rows].sum() / np.minimum(said, 2.5 * usual)[rows].sum()
    # The best fit is flatter than the speaker, by all that no plan foresees. This goes halfway.
    stretch = math.sqrt(scores.scale.stretch * scores.compare(chosen).spread)
    return Speaker(
        round(float(np.clip(RANGE * stretch, *_RANGES)), 1),
        round(float(np.clip(tempo, *(_TEMPOS if has_sentences else _WORD_TEMPOS))), 2),
        int(rows.sum()),
        has_sentences,
    )


def _find_scale(
    scores: Scores, sandhi: Sandhi, declared: Ints, bar: Bar, ends: tuple[int, int]
) -> Ints:
    """Find the speaker's range, with each tone and each of its changed forms free to differ.

    As in Chao's method, the common tones must reach the two ``ends`` of the scale. Of the ranges
    that then fit, it takes the one in which most declared contours are right. It returns each
    token's contour in that range.
    """
    kinds = np.column_stack([sandhi.base, *sandhi.inherited, declared])
    distinct, groups = np.unique(kinds, axis=0, return_inverse=True)
    groups = groups.ravel()
    members = (groups == np.arange(len(distinct))[:, None]) * scores.novelty
    sizes = members @ scores.heard
    costs = bar.tone_gain + np.outer(find_bend_cost(sizes), [len(c) != 2 for c in scores.contours])
    costs[np.arange(len(distinct)), distinct[:, -1]] = 0
    lowest, highest = (np.array([int(end(c)) for c in scores.contours]) for end in (min, max))
    is_common = sizes >= min(_COMMON * sizes.sum(), sizes.max())

    def judge(loss: Numbers) -> float:
        totals = members @ loss + costs
        best = totals.argmin(1)[is_common]
        short = max(lowest[best].min() - ends[0], 0) + max(ends[1] - highest[best].max(), 0)
        return float(totals.min(1).sum() + _SHORT_COST * short * sizes.sum())

    for _ in range(_ROUNDS):
        scores.rescale(judge)
        chosen: Ints = (members @ scores.loss + costs).argmin(1)[groups]
        scores.update(chosen)
    return chosen


def _settle(
    language: Language, sandhi: Sandhi, scores: Scores, bar: Bar
) -> tuple[Grammar, Search, Ints]:
    """Search and rescore in turn, since each contour bends its neighbours."""
    last = None
    for _ in range(_ROUNDS):
        grammar = Search(language, sandhi, scores, bar).run()
        chosen = sandhi.find_contours(sandhi.run(grammar.rules, grammar.tones)[0], grammar.tones)
        scores.update(chosen)
        if grammar == last:
            break
        last = grammar
    return grammar, Search(language, sandhi, scores, bar), chosen
