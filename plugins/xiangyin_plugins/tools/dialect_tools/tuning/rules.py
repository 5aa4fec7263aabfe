"""The sandhi rules that tuning can add, and what they do to the recorded syllables."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.chinese import characters
from xiangyin_plugins.toolkit.dsp import Ints
from xiangyin_plugins.toolkit.phonology import is_checked
from xiangyin_plugins.tools.dialect_tools.tuning.evidence import Evidence
from xiangyin_plugins.tools.dialect_tools.tuning.scores import Mask

DOMAINS = {"word": 1, "prosodic-word": 2, "phrase": 3, "intonation-phrase": 4}
"""Each ends at a boundary of this rank: 1 is a word's end, and a break is one above its level."""

SIDES = {"next": 1, "previous": -1}
INHERITED, CONTEXT, WORD = KINDS = "inherited", "context", "word"
PLAIN = -1  # in place of a contour: that of the syllable's tone


class Rule(NamedTuple):
    """A sandhi rule. A condition that is 0 or empty is not asked.

    It corrects what an ``INHERITED`` rule gave, depends on a neighbour (``CONTEXT``), or is for one
    ``WORD``. Rules run in that order, after the language's own.
    """

    kind: str
    tone: int
    base: int = 0
    contour: str = ""
    side: str = ""
    neighbours: tuple[int, ...] = ()  # their tones before sandhi; none means any
    domain: str = ""
    word: str = ""
    char: str = ""
    new_tone: int = 0  # It has one of these two.
    new_contour: str = ""

    def describe(self) -> dict[str, object]:
        """The rule as a language file has it."""
        asked = {"word": self.word, "char": self.char, "base": self.base, "tone": self.tone}
        asked["contour"] = self.contour
        rule: dict[str, object] = {"if": {key: value for key, value in asked.items() if value}}
        if self.side:
            rule[self.side] = {"base": list(self.neighbours)} if self.neighbours else {}
        rule["then"] = {"tone": self.new_tone} if self.new_tone else {"contour": self.new_contour}
        return rule | ({"domain": self.domain} if self.side else {})


class State(NamedTuple):
    """Each token's tone, and the contour that a rule gave it, as an index or ``PLAIN``."""

    tone: Ints
    given: Ints


class Sandhi:
    """Applies rules to all tokens at once, just as the language's ``sandhi`` step would."""

    def __init__(self, evidence: Evidence, language: Language, index: Mapping[str, int]) -> None:
        syllables = [token.syllable for token in evidence.tokens]
        self._index = index
        self.base = np.array([s.base_tone for s in syllables])
        self.sounds = np.array([s.ipa for s in syllables])
        self.is_checked = np.array([is_checked(s.ipa) for s in syllables])
        self.ranks = np.array(
            [
                s.break_after + 1 if s.break_after else t.ends_word
                for s, t in zip(syllables, evidence.tokens, strict=True)
            ]
        )
        for n, s in enumerate(syllables):  # A break that was given ends all of these domains.
            if s.break_fixed and self.ranks[n] >= DOMAINS["phrase"]:
                self.ranks[n] = DOMAINS["intonation-phrase"]
        self.ranks[np.cumsum([len(u.syllables) for u in evidence.utterances]) - 1] = 5
        self.chars = np.array([c for u in evidence.utterances for c in characters(u.syllables)])
        sizes = [len(word.syllables) for u in evidence.utterances for word in u.words]
        words = ("".join(chars) for chars in np.split(self.chars, np.cumsum(sizes)[:-1]))
        self.words = np.repeat(list(words), sizes)
        is_plain = [s.contour == language.tone(s.tone).contour for s in syllables]
        given = [index.get(s.contour, PLAIN) for s in syllables]
        self.inherited = State(
            np.array([s.tone for s in syllables]), np.where(is_plain, PLAIN, given)
        )

    def find_neighbours(self, side: str, domain: str) -> Ints:
        """The base tone of each token's neighbour on that side, or -1 if the domain ends there."""
        is_joined = self.ranks < DOMAINS[domain]
        if side == "previous":
            is_joined = np.roll(is_joined, 1)
        return np.where(is_joined, np.roll(self.base, -SIDES[side]), -1)

    def match(self, rule: Rule, state: State, tones: Mapping[int, str]) -> Mask:
        found: Mask = state.tone == rule.tone
        if rule.base:
            found &= self.base == rule.base
        if rule.contour:
            found &= self.find_contours(state, tones) == self._index[rule.contour]
        if rule.side:
            beside = self.find_neighbours(rule.side, rule.domain)
            found &= np.isin(beside, rule.neighbours) if rule.neighbours else beside >= 0
        if rule.word:
            found &= (self.words == rule.word) & (self.chars == rule.char)
        return found

    def run(self, rules: Sequence[Rule], tones: Mapping[int, str]) -> tuple[State, Ints]:
        """The tokens after these rules, and the last rule that applied to each, or -1."""
        state = State(self.inherited.tone.copy(), self.inherited.given.copy())
        last = np.full(len(state.tone), -1)
        for number, rule in enumerate(rules):
            found = self.match(rule, state, tones)
            state.tone[found] = rule.new_tone or rule.tone
            state.given[found] = PLAIN if rule.new_tone else self._index[rule.new_contour]
            last[found] = number
        return state, last

    def find_contours(self, state: State, tones: Mapping[int, str]) -> Ints:
        """Each token's contour, as an index."""
        table = np.full(max(tones) + 1, self._index["33"])
        table[list(tones)] = [self._index[contour] for contour in tones.values()]
        return np.where(state.given == PLAIN, table[state.tone], state.given)
