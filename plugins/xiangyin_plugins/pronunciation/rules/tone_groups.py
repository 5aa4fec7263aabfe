"""The section ``tone-groups``: rules that find weak syllables, and the ends of a sandhi domain."""

from bisect import bisect_left

from xiangyin import Break, Syllable, Utterance
from xiangyin.plugin import Language, Node
from xiangyin_plugins.pronunciation.rules.contexts import CONTEXT_KEYS, ContextRule
from xiangyin_plugins.pronunciation.rules.domains import TONE_GROUP, Facts, describe_domains
from xiangyin_plugins.toolkit.phonology import WEAK

_QUOTES = "「」『』“”‘’《》〈〉\"'"
_ACTIONS = ("end", "part", "join", "weak", "full")


class GroupRule(ContextRule):
    def __init__(self, node: Node, language: Language) -> None:
        node.mapping((*CONTEXT_KEYS, "then"))
        super().__init__(node, language)
        self.action = node.require("then").choice("result", _ACTIONS)


class ToneGroups:
    """The rules run in order over each clause, and a later one overrules an earlier."""

    def __init__(self, language: Language) -> None:
        self.rules = [GroupRule(n, language) for n in language.source.get("tone-groups").items()]

    def divide(self, utterance: Utterance, facts: list[Facts]) -> list[int]:
        """Return each boundary's rank: ``TONE_GROUP`` where a group ends, and else 0.

        Weak syllables are a group of their own, so that the syllable before them ends one.
        """
        syllables, marked = utterance.syllables, _find_marked(utterance)
        clauses = [TONE_GROUP * _ends_clause(s) for s in syllables]
        if any(rule.asks_domain for rule in self.rules):
            describe_domains(facts, clauses, TONE_GROUP)
        reasons = [""] * len(syllables)  # for ending a group
        parted = set()  # where one ends inside a prosodic word
        for rule in self.rules:
            for index in rule.find_matches(facts, clauses, TONE_GROUP):
                if rule.action in ("end", "join"):
                    reasons[index] = rule.title if rule.action == "end" else ""
                elif rule.action == "part":
                    parted.add(index)
                    syllables[index].notes.append(f"ends a tone group: {rule.title}")
                elif index not in marked:
                    _set_weak(syllables[index], facts[index], rule)
        weak = [*(bool(s.features.get("weak")) for s in syllables), False]
        ends = []
        for index, s in enumerate(syllables):
            is_inner = not (clauses[index] or weak[index] or weak[index + 1])
            if reasons[index] and is_inner:
                s.notes.append(f"ends a tone group: {reasons[index]}")
            is_between_weak = weak[index] and weak[index + 1] and not clauses[index]
            ends.append(bool(reasons[index]) if is_inner else not is_between_weak)
        _move_breaks(utterance, [end and not weak[i + 1] for i, end in enumerate(ends)], weak)
        return [TONE_GROUP * (end or index in parted) for index, end in enumerate(ends)]


def _ends_clause(s: Syllable) -> bool:
    """Whether the text or the user, and not the phraser alone, makes a break after a syllable."""
    is_written = s.break_fixed or bool(s.punctuation.strip(_QUOTES))
    return bool(s.pause_fixed) or (is_written and s.break_after >= Break.PHRASE)


def _find_marked(utterance: Utterance) -> set[int]:
    """The syllables that the text itself marks as weak."""
    marked, index, follows_sign = set(), 0, False
    for word in utterance.words:
        for s in word.syllables:
            if s.features.get("weak") and (follows_sign or s.reading_fixed):
                marked.add(index)
            index += 1
        follows_sign = word.syllables[-1].suffix.endswith(WEAK)
    return marked


def _set_weak(s: Syllable, facts: Facts, rule: GroupRule) -> None:
    is_weak = rule.action == "weak"
    if is_weak != bool(s.features.get("weak")):
        s.features["weak"], facts["weak"] = is_weak, str(is_weak).lower()
        s.notes.append(f"{rule.action}: {rule.title}")


def _move_breaks(utterance: Utterance, may_pause: list[bool], weak: list[bool]) -> None:
    """Move each phrase break to the nearest end of a group. A weak syllable joins its host."""
    syllables = utterance.syllables
    ends = [index for index, is_end in enumerate(may_pause) if is_end]
    for index, s in enumerate(syllables):
        if may_pause[index]:
            s.set_break(max(s.break_after, Break.WORD))
        elif not _ends_clause(s) and index + 1 < len(syllables):
            if s.break_after >= Break.PHRASE and ends:
                after = bisect_left(ends, index)
                sides = ends[max(after - 1, 0) : after + 1]
                nearest = syllables[min(sides, key=lambda end: abs(end - index - 0.1))]
                nearest.set_break(max(nearest.break_after, s.break_after))
            s.set_break(Break.NONE if weak[index + 1] else min(s.break_after, Break.WORD))
