"""Gathers what a polyphone model learns from, each kind of example with its weight."""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import rjieba

from xiangyin_plugins.pronunciation.hownet.examples import (
    Example,
    labelled_sentences,
    listed_phrases,
    parse_phrase,
)
from xiangyin_plugins.pronunciation.hownet.mining import by_synonyms
from xiangyin_plugins.pronunciation.hownet.patterns import drawn_phrases
from xiangyin_plugins.pronunciation.hownet.senses import usages
from xiangyin_plugins.toolkit.chinese import simplified

_DISTRACTED = 3  # times that each usual example of a polyphonic word is put beside a rare cue


@dataclass(frozen=True, slots=True)
class Sources:
    gold: list[Example]  # the user's
    phrases: list[Example]  # built in, or real sentences with built-in labels
    made: list[Example]  # from patterns, synonyms and misleading cues
    terms: list[Example]
    taught: list[Example]  # labelled by a teacher model
    written: Sequence[str]  # plain text in its own script


def gather(
    gold: list[Example], written: Sequence[str], teach: Callable[[list[str]], Iterable[Example]]
) -> Sources:
    """``teach`` labels the plain text, and the other polyphones of the ``gold`` sentences."""
    plain = [simplified(text) for text in written]
    sentences = list(dict.fromkeys(plain + [e.text for e in gold])) if written else []
    checked = list(labelled_sentences(sentences))
    phrases = [*listed_phrases("phrases"), *checked]
    drawn = list(map(parse_phrase, drawn_phrases()))
    made = [*drawn, *by_synonyms(sentences), *_distracted([*phrases, *drawn])]
    known = {example.text: example.readings for example in checked}
    taught = [
        Example(e.text, {i: r for i, r in e.readings.items() if i not in known.get(e.text, ())})
        for e in (teach(sentences) if sentences else ())
    ]
    return Sources(gold, phrases, made, list(listed_phrases("terms")), taught, written)


def _distracted(examples: Sequence[Example]) -> Iterator[Example]:
    """Put a cue of a polyphonic word's rare reading near its usual one, which must survive that."""
    chooser = random.Random(0)
    for word, (usual, *rare) in ((w, found) for w, found in usages().items() if len(w) > 1):
        cues = [cue for usage in rare for cue in usage.company]
        for example in (example for example in examples if word in example.text):
            start = example.text.index(word)
            said = {i - start: r for i, r in example.readings.items() if 0 <= i - start < len(word)}
            if said and all(usual.reading.split("-")[i] == r for i, r in said.items()):
                for cue in chooser.choices(cues, k=_DISTRACTED):
                    # With no subject between them, the cue would truly call for the rare reading.
                    head = cue + (
                        chooser.choice(["", "，", "的"]) if _has_subject(example, start) else "，"
                    )
                    readings = {len(head) + start + i: r for i, r in said.items()}
                    yield Example(head + example.text, readings)


def _has_subject(example: Example, start: int) -> bool:
    return any(tag[0] in "nr" for _, tag in rjieba.tag(example.text[:start]))
