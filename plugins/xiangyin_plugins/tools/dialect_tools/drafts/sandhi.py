"""Learns tone sandhi from a word list."""

import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xiangyin.plugin import Tone
from xiangyin_plugins.toolkit.phonology import coda
from xiangyin_plugins.tools.dialect_tools.drafts.induction import Facts, Rule, apply_rules, induce
from xiangyin_plugins.tools.dialect_tools.tables.words import Spoken, Word

_LEAST_GAIN = 3  # syllables
_FOLDS = 5
EDGE = "edge"
_PLACES = (("from-end",), ("position",), ("position", "from-end"))
_TEMPLATES = [
    *((key, *place) for key in ("base", "first-tone") for place in _PLACES),
    *(
        ("base", side, *place)
        for side in ("next base", "previous base")
        for place in ((), *_PLACES)
    ),
    *(("base", other, *place) for other in ("first-tone", "coda") for place in _PLACES),
    *(("first-tone", "coda", *place) for place in _PLACES),
]


class Example(NamedTuple):
    facts: Facts
    citation: str  # the draft's contour
    contour: str  # the spoken one
    fold: int


@dataclass(frozen=True, slots=True)
class Accuracy:
    """Counts of syllables in words that the rules had not seen."""

    syllables: int
    exact: int
    near: int  # within one Chao level at both ends
    near_without_sandhi: int

    def __str__(self) -> str:
        share = 100 / max(self.syllables, 1)
        return (
            f"{self.syllables} syllables: {self.exact * share:.1f}% right, "
            f"{self.near * share:.1f}% within one level at both ends "
            f"({self.near_without_sandhi * share:.1f}% with no sandhi)"
        )


def learn_sandhi(
    words: Sequence[Word], tone_of: Callable[[Spoken], int], tones: Mapping[int, Tone]
) -> tuple[list[Rule[str]], Accuracy]:
    """Return rules that give contours, and their accuracy by cross-validation over the words."""
    examples = [example for word in words for example in _examples(word, tone_of, tones)]
    exact = near = 0
    for fold in range(_FOLDS):
        rules = _rules([example for example in examples if example.fold != fold])
        for example in (example for example in examples if example.fold == fold):
            said = apply_rules(rules, example.facts, example.citation)
            exact += said == example.contour
            near += is_near(said, example.contour)
    unchanged = sum(is_near(example.citation, example.contour) for example in examples)
    return _rules(examples), Accuracy(len(examples), exact, near, unchanged)


def is_near(contour: str, other: str) -> bool:
    return all(abs(int(contour[end]) - int(other[end])) <= 1 for end in (0, -1))


def _examples(
    word: Word, tone_of: Callable[[Spoken], int], tones: Mapping[int, Tone]
) -> Iterator[Example]:
    """The syllables of a word whose tones are all known, bar the weak ones, which go by word."""
    bases = [tone_of(syllable) for syllable in word.syllables]
    if len(bases) < 2 or not all(bases):
        return
    padded = [EDGE, *map(str, bases), EDGE]
    for index, syllable in enumerate(word.syllables):
        citation = tones[bases[index]].contour
        facts = {
            "base": padded[index + 1],
            "previous base": padded[index],
            "next base": padded[index + 2],
            "first-tone": padded[1],
            "position": "3+" if index > 1 else str(index + 1),
            "from-end": "2+" if index < len(bases) - 1 else "1",
            "coda": coda(syllable.final),
        }
        # Surveys write one tone differently, so an unchanged tone keeps the draft's contour.
        contour = citation if syllable.contour == syllable.citation else syllable.contour
        if syllable.contour:
            yield Example(facts, citation, contour, zlib.crc32(word.text.encode()) % _FOLDS)


def _rules(examples: Sequence[Example]) -> list[Rule[str]]:
    facts, citations, contours, _ = zip(*examples, strict=True) if examples else ((),) * 4
    rules, _ = induce(facts, contours, citations, _TEMPLATES, _LEAST_GAIN)
    return rules
