"""The ``sandhi`` step: changes tones and contours according to the neighbouring syllables."""

import logging
import re
from collections.abc import Collection, Iterator, Mapping

from xiangyin import Break, Utterance
from xiangyin.plugin import Language, Node
from xiangyin_plugins.pronunciation.rules.conversion import rule_title
from xiangyin_plugins.pronunciation.rules.vocabulary import (
    PLACES,
    sandhi_vocabulary,
    unknown_values,
)
from xiangyin_plugins.toolkit.chinese import characters
from xiangyin_plugins.toolkit.phonology import Condition

# A domain ends at a boundary of its rank or higher. The end of a word has rank 1, and a break
# ranks one above its level. A pause or a #2 that the user wrote counts as a #3.
_DOMAINS = {"word": 1, "prosodic-word": 2, "phrase": 3, "intonation-phrase": 4, "sentence": 5}
_KEYS = ("tone", "base", "char", "pinyin", "initial", "final", "word", "pos", "place", "kind")
_DIRECTIONS = ("left-to-right", "right-to-left")
_EDGE = "edge"

Facts = dict[str, str]


class _Context:
    """What a rule asks of a syllable, of the one after it and of the one before it."""

    def __init__(self, current: Node, sides: Node, language: Language) -> None:
        self.current = Condition(current, _KEYS, language)
        # Each side's step from the syllable, and its condition. None asks for the domain's edge.
        self.sides = [
            (step, None if node.value == _EDGE else Condition(node, _KEYS, language))
            for step, node in ((1, sides.get("next")), (-1, sides.get("previous")))
            if node.value is not None
        ]

    def holds(self, facts: list[Facts], ranks: list[int], index: int, domain: int) -> bool:
        for step, condition in self.sides:
            other = index + step
            inside = 0 <= other < len(facts) and ranks[min(index, other)] < domain
            if condition is None:
                if inside:
                    return False
            elif not (inside and condition.holds(facts[other])):
                return False
        return self.current.holds(facts[index])


class Rule:
    """One sandhi rule: a context, its exceptions, and the tone and contour that it gives."""

    def __init__(self, node: Node, language: Language) -> None:
        node.mapping(("name", "if", "next", "previous", "unless", "then", "domain", "direction"))
        self.file, self.place, self.title = node.file, node.place, rule_title(node)
        self.context = _Context(node.require("if"), node, language)
        self.exceptions = [_exception(item, language) for item in node.get("unless").items()]
        names = node.get("domain").words() or ["prosodic-word"]
        place = node.get("domain")
        self.domains = [
            _DOMAINS[Node(name, place.file, place.line).choice("domain", _DOMAINS)]
            for name in names
        ]
        direction = node.get("direction").choice("direction", _DIRECTIONS, _DIRECTIONS[0])
        self.backwards = direction == _DIRECTIONS[1]
        then = node.require("then")
        then.mapping(("tone", "contour"))
        tones = [str(tone) for tone in language.tones]
        self.tone = int(then.get("tone").choice("tone", tones)) if then.get("tone") else 0
        self.contour = then.get("contour").text(
            language.tones[self.tone].contour if self.tone else ""
        )
        if not re.fullmatch("[1-5]{1,4}", self.contour):
            then.fail("'then' needs a tone, or a contour of 1 to 4 digits from 1 to 5")
        chars = self.context.current.allowed.get("char")
        self._chars = chars and {key[0] for key in chars}
        self._tones = self.context.current.allowed.get("tone")

    def faults(self, valid: Mapping[str, Collection[str]], strictly: bool) -> Iterator[str]:
        """Yield a message for each condition that can never hold, which makes the rule dead.

        With ``strictly``, also yield one for any other value that is not valid.
        """
        for context in (self.context, *self.exceptions):
            for condition in filter(None, [context.current, *(side for _, side in context.sides)]):
                for message, has_no_other in unknown_values(condition, valid):
                    if has_no_other and context is self.context:
                        yield f"{self.place}: this rule is dead: {message}"
                    elif strictly:
                        yield f"{self.place}: {message}"

    def candidates(self, facts: list[Facts]) -> list[int]:
        """Return the syllables whose character or tone fits the rule, in the rule's direction."""
        key, values = ("char", self._chars) if self._chars else ("tone", self._tones)
        found = [i for i, fact in enumerate(facts) if values is None or fact[key] in values]
        return found[::-1] if self.backwards else found


class Sandhi:
    """The rules run in order. Each sweeps its domains in turn, and sees the changes so far."""

    def __init__(self, language: Language) -> None:
        self.rules = [Rule(node, language) for node in language.source.get("sandhi").items()]
        self._language = language
        for rule in self.rules:  # An unknown place is only a warning, so that the file still opens.
            for fault in rule.faults({"place": PLACES}, strictly=True):
                logging.getLogger("xiangyin").warning("%s", fault)

    def faults(self) -> Iterator[str]:
        """For ``tts dialect check``: the values in rules that no syllable can have."""
        valid, folder = sandhi_vocabulary(self._language), self._language.path.parent
        for rule in self.rules:
            # An inherited rule may also name what only the parent language has.
            yield from rule.faults(valid, strictly=rule.file.parent == folder)

    def predict(self, utterance: Utterance) -> None:
        syllables = utterance.syllables
        facts, ranks = _describe(utterance)
        for rule in self.rules:
            for domain in rule.domains:
                for index in rule.candidates(facts):
                    if not rule.context.holds(facts, ranks, index, domain):
                        continue
                    s = syllables[index]
                    tone = rule.tone or s.tone
                    if (
                        (s.tone_fixed and tone != s.tone)
                        or (tone, rule.contour) == (s.tone, s.contour)
                        or any(e.holds(facts, ranks, index, domain) for e in rule.exceptions)
                    ):
                        continue
                    s.tone, s.contour, facts[index]["tone"] = tone, rule.contour, str(tone)
                    s.notes.append(f"tone {tone}, {s.contour}: {rule.title}")


def _exception(node: Node, language: Language) -> _Context:
    keys = {key: value for key, value in node.mapping().items() if key not in ("next", "previous")}
    return _Context(Node(keys, node.file, node.line), node, language)


def _place(index: int, last: int) -> str:
    """Where a syllable stands in its word."""
    if index == 0:
        return "only" if last == 0 else "first"
    return "last" if index == last else "middle"


def _describe(utterance: Utterance) -> tuple[list[Facts], list[int]]:
    """Each syllable's facts, and the rank of the boundary after it."""
    facts: list[Facts] = []
    ranks = []
    chars = characters(utterance.syllables)
    for word in utterance.words:
        last = len(word.syllables) - 1
        text = chars[len(facts) : len(facts) + last + 1]
        for index, s in enumerate(word.syllables):
            place = _place(index, last)
            facts.append(
                {
                    "tone": str(s.tone),
                    "base": str(s.base_tone),
                    "char": text[index],
                    "pinyin": s.reading,
                    "initial": s.initial,
                    "final": s.final,
                    "word": text,
                    "pos": word.pos,
                    "place": place,
                    "kind": s.kind,
                }
            )
            is_firm = s.pause_fixed or (s.break_fixed and s.break_after >= Break.PHRASE)
            level = max(s.break_after, Break.INTONATION if is_firm else 0)
            ranks.append(level + 1 if level else int(index == last))
    return facts, ranks
