"""Finds the contours and rules that the evidence supports, by a greedy search."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np

from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.dsp import Ints
from xiangyin_plugins.tools.dialect_tools.tuning.pitch import Numbers
from xiangyin_plugins.tools.dialect_tools.tuning.rules import (
    CONTEXT,
    DOMAINS,
    INHERITED,
    KINDS,
    PLAIN,
    SIDES,
    WORD,
    Rule,
    Sandhi,
    State,
)
from xiangyin_plugins.tools.dialect_tools.tuning.scores import Mask, Scores

FEWEST = 5  # syllables behind any change
FEWEST_WORDS = 3  # different ones, for a change that is not about one word
# Costs are log likelihoods.
_BEND_COST, _BEND_COST_EACH = 2.0, 0.12  # for a third digit, and more for each syllable
_NEW_CONTOUR_COST = 2.5  # for a rule that gives a contour, and not a tone
_NEIGHBOUR_COST = 1.0  # for each tone that a rule lists
_SHORTLIST = 6
_MOST_RULES = 30


class Bar(NamedTuple):
    """What a change must clear: a gain in likelihood, and a difference that can be heard."""

    tone_gain: float
    rule_gains: dict[str, float]  # by kind; a kind that is absent is not tried
    tone_distance: float  # Chao levels
    rule_distance: float
    margin: float = 0.0  # levels added to both for one syllable; less for more, as an error is

    def find_margin(self, rows: Mask) -> float:
        return self.margin / float(np.sqrt(max(rows.sum(), 1)))


class Grammar(NamedTuple):
    tones: dict[int, str]
    rules: tuple[Rule, ...] = ()


def find_bend_cost(sizes: Numbers) -> Numbers:
    """What a third digit must gain on so many syllables. Any number has some bend to show."""
    return _BEND_COST + _BEND_COST_EACH * sizes


class Search:
    """Looks for the grammar with the least loss, at the present scores."""

    def __init__(self, language: Language, sandhi: Sandhi, scores: Scores, bar: Bar) -> None:
        self._language, self._sandhi, self._scores, self._bar = language, sandhi, scores, bar
        self._declared = {number: tone.contour for number, tone in language.tones.items()}
        self._loss = scores.loss * scores.novelty[:, None]
        self._is_heard = scores.heard > 0
        # A syllable that was given by its reading has no character, so its sounds tell it apart.
        self._words = np.unique(sandhi.words + sandhi.chars + sandhi.sounds, return_inverse=True)[1]
        digits = np.array([len(contour) for contour in scores.contours])
        self._sizes = scores.heard * scores.novelty
        self._bends: dict[int, Numbers] = {}  # by tone, a factor on each contour's cost
        self._is_checked = {}
        for number, tone in language.tones.items():
            checked = sandhi.is_checked[sandhi.base == number]
            self._is_checked[number] = bool(len(checked) and checked.mean() > 0.8)
            is_short = tone.neutral or self._is_checked[number]
            by_digits = (0, -0.25, 0, 2, 2) if is_short else (0, np.inf, 0, 1, 1)
            self._bends[number] = np.array(by_digits)[digits]

    def run(self) -> Grammar:
        # Syllables that a rule has moved to another tone wait until that rule has been tested.
        state, tones = self._sandhi.inherited, {}
        for tone in self._declared:
            plain = (state.tone == tone) & (state.given == PLAIN)
            unmoved = plain & (self._sandhi.base == tone)
            tones[tone] = self._fit_tone(tone, unmoved if self.is_enough(unmoved) else plain)
        grammar = Grammar(tones)
        for kind in (kind for kind in KINDS if kind in self._bar.rule_gains):
            while len(grammar.rules) < _MOST_RULES and (better := self._add_rule(grammar, kind)):
                grammar = better
            grammar = self._refit(grammar)
        while merged := min(_merge_rules(grammar), key=self._judge, default=None):
            if self._judge(merged) >= self._judge(grammar):
                break
            grammar = merged
        return self._prune(grammar)

    def is_enough(self, rows: Mask, fewest_words: int = FEWEST_WORDS) -> bool:
        words = self._words[rows & self._is_heard]
        return len(words) >= FEWEST and len(set(words.tolist())) >= fewest_words

    def measure(self, tone: int, rows: Mask) -> tuple[str, float]:
        """The contour that fits these tokens of a tone best, and their loss with it."""
        totals = self._loss[rows].sum(0) + self._find_costs(tone, rows)
        return self._scores.contours[totals.argmin()], float(totals.min())

    def _find_costs(self, tone: int, rows: Mask) -> Numbers:
        """Each contour's cost: two digits are usual, and a short tone may have one."""
        return self._bends[tone] * find_bend_cost(self._sizes[rows].sum())

    def _fit_tone(self, tone: int, rows: Mask) -> str:
        """A tone's best contour on these tokens, or its declared one if that is near enough."""
        declared, index = self._declared[tone], self._scores.index
        if not self.is_enough(rows):
            return declared
        best, loss = self.measure(tone, rows)
        is_likelier = self._loss[rows, index[declared]].sum() - loss > self._bar.tone_gain
        distance = self._scores.find_distance(rows, index[declared], index[best])
        distance -= self._bar.find_margin(rows)
        return best if is_likelier and distance > self._bar.tone_distance else declared

    def _refit(self, grammar: Grammar, only: Sequence[int] = ()) -> Grammar:
        """Fit the tones to the tokens that the rules leave them."""
        state, _ = self._sandhi.run(grammar.rules, grammar.tones)
        fitted = {
            tone: self._fit_tone(tone, (state.tone == tone) & (state.given == PLAIN))
            for tone in only or grammar.tones
        }
        return Grammar(grammar.tones | fitted, grammar.rules)

    def _choose(self, grammar: Grammar) -> tuple[Ints, Ints]:
        state, last = self._sandhi.run(grammar.rules, grammar.tones)
        return self._sandhi.find_contours(state, grammar.tones), last

    def _judge(self, grammar: Grammar) -> float:
        """A grammar's loss, with the cost of every change in it."""
        state, last = self._sandhi.run(grammar.rules, grammar.tones)
        chosen, index = self._sandhi.find_contours(state, grammar.tones), self._scores.index
        total = float(self._loss[np.arange(len(chosen)), chosen].sum())
        for tone, contour in grammar.tones.items():
            if contour != self._declared[tone]:
                rows = (state.tone == tone) & (state.given == PLAIN)
                total += self._bar.tone_gain + self._find_costs(tone, rows)[index[contour]]
        for number, rule in enumerate(grammar.rules):
            total += self._bar.rule_gains[rule.kind] + _NEIGHBOUR_COST * len(rule.neighbours)
            if rule.new_contour:
                costs = self._find_costs(rule.tone, last == number)
                total += _NEW_CONTOUR_COST + costs[index[rule.new_contour]]
        return total

    def _add_rule(self, grammar: Grammar, kind: str) -> Grammar | None:
        """The grammar with the best further rule of a kind, if one is worth its cost."""
        state, _ = self._sandhi.run(grammar.rules, grammar.tones)
        chosen = self._sandhi.find_contours(state, grammar.tones)
        now = self._loss[np.arange(len(chosen)), chosen]
        promising = []
        for context in self._propose(kind, state, now):
            rows = self._sandhi.match(context, state, grammar.tones)
            if self.is_enough(rows, 1 if kind == WORD else FEWEST_WORDS):
                # The rule also frees the tone to fit its other tokens.
                rest = (state.tone == context.tone) & (state.given == PLAIN) & ~rows
                parts = [rows, rest] if kind == CONTEXT and self.is_enough(rest) else [rows]
                gain = sum(now[part].sum() - self.measure(context.tone, part)[1] for part in parts)
                promising.append((gain - _NEIGHBOUR_COST * len(context.neighbours), context, rows))
        promising.sort(key=lambda each: -each[0])
        best, least = None, self._judge(grammar)
        for _, context, rows in promising[: None if kind == INHERITED else _SHORTLIST]:
            for rule in self._complete(context, rows, grammar):
                trial = Grammar(grammar.tones, (*grammar.rules, rule))
                trial = self._refit(trial, [rule.tone, rule.new_tone or rule.tone])
                loss = self._judge(trial)
                if loss < least and self._is_audible(trial, len(grammar.rules)):
                    best, least = trial, loss
        return best

    def _propose(self, kind: str, state: State, now: Numbers) -> Iterator[Rule]:
        """Yield the conditions of the rules that are worth a look."""
        sandhi, contours = self._sandhi, self._scores.contours
        if kind == INHERITED:
            for base, tone, given in sorted(
                set(zip(sandhi.base.tolist(), *(x.tolist() for x in state), strict=True))
            ):
                if base != tone:
                    yield Rule(kind, tone, base)
                if given != PLAIN:
                    yield Rule(kind, tone, contour=contours[given])
                    yield Rule(kind, tone, base, contours[given])
        elif kind == WORD:
            said = Counter(
                zip(state.tone.tolist(), sandhi.words.tolist(), sandhi.chars.tolist(), strict=True)
            )
            for (tone, word, char), count in said.items():
                if count >= FEWEST and tone and word.isalpha():
                    yield Rule(kind, tone, word=word, char=char)
        else:
            for tone in self._declared:
                yield from self._propose_contexts(tone, state.tone == tone, now)

    def _propose_contexts(self, tone: int, rows: Mask, now: Numbers) -> Iterator[Rule]:
        gains = now[rows, None] - self._loss[rows]
        for side in SIDES:
            for domain in DOMAINS:
                beside = self._sandhi.find_neighbours(side, domain)[rows]
                seen = [n for n in self._declared if (beside == n).sum() > 1]
                sets = [(n,) for n in seen] + [()] * (side == "next")
                if seen:  # The neighbours that would all gain from one contour
                    by_tone = np.array([gains[beside == n].sum(0) for n in seen]) - _NEIGHBOUR_COST
                    gaining = by_tone[:, np.maximum(by_tone, 0).sum(0).argmax()] > 0
                    sets += [tuple(np.array(seen)[gaining].tolist())] * int(gaining.sum() > 1)
                for neighbours in sets:
                    yield Rule(CONTEXT, tone, side=side, neighbours=neighbours, domain=domain)

    def _complete(self, context: Rule, rows: Mask, grammar: Grammar) -> Iterator[Rule]:
        """Yield the rule with each likely result: a contour, the best other tone, or no change."""
        if context.kind != WORD:
            yield context._replace(new_contour=self.measure(context.tone, rows)[0])
        if context.kind == INHERITED:
            yield context._replace(new_tone=context.base or context.tone)
            yield context._replace(new_tone=context.tone)
        totals, tones = self._loss[rows].sum(0), self._language.tones
        others = [
            other
            for other in tones
            if other != context.tone
            and self._is_checked[other] == self._is_checked[context.tone]
            and (context.kind == WORD or tones[other].neutral == tones[context.tone].neutral)
        ]
        # Tones merge before certain others. Elsewhere, a like contour is more often chance.
        if others and (context.kind != CONTEXT or (context.side == "next" and context.neighbours)):
            best = min(others, key=lambda other: totals[self._scores.index[grammar.tones[other]]])
            yield context._replace(new_tone=best)

    def _is_audible(self, grammar: Grammar, number: int) -> bool:
        """Whether a rule has enough tokens, and makes a clear difference to them."""
        rule = grammar.rules[number]
        chosen, last = self._choose(grammar)
        before, _ = self._choose(_without(grammar, number))
        rows = (last == number) & (chosen != before)
        if not self.is_enough(rows, 1 if rule.kind == WORD else FEWEST_WORDS):
            return False
        least = self._bar.rule_distance + self._bar.find_margin(rows)
        return self._scores.find_distance(rows, chosen, before) > least

    def _prune(self, grammar: Grammar) -> Grammar:
        """Drop the rules that later ones have made needless."""
        for number in reversed(range(len(grammar.rules))):
            shorter = self._refit(_without(grammar, number))
            if self._judge(shorter) <= self._judge(grammar) or not self._is_audible(
                grammar, number
            ):
                grammar = shorter
        return grammar


def _merge_rules(grammar: Grammar) -> Iterator[Grammar]:
    """Yield each grammar in which a rule has taken over the neighbours of a like one."""
    for (kept, rule), (dropped, other) in permutations(enumerate(grammar.rules), 2):
        if (
            rule.neighbours
            and other.neighbours
            and (rule.tone, rule.side) == (other.tone, other.side)
        ):
            rules = list(grammar.rules)
            rules[kept] = rule._replace(
                neighbours=tuple(sorted({*rule.neighbours, *other.neighbours}))
            )
            yield _without(Grammar(grammar.tones, tuple(rules)), dropped)


def _without(grammar: Grammar, number: int) -> Grammar:
    return Grammar(grammar.tones, grammar.rules[:number] + grammar.rules[number + 1 :])
