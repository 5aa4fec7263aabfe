"""Builds a polyphone model: the word list, what similarity computes, and the context model."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import rjieba

from xiangyin.cli import progress
from xiangyin_plugins.hownet.evidence import Sentence
from xiangyin_plugins.hownet.examples import Example
from xiangyin_plugins.hownet.knowledge import HowNet
from xiangyin_plugins.hownet.model import SCALE, Polyphone, Tables, save
from xiangyin_plugins.hownet.semantics import Semantics
from xiangyin_plugins.hownet.senses import tag_mapping, usages
from xiangyin_plugins.hownet.wordlists import (
    list_polyphones,
    listed_examples,
    traditional_readings,
    usual_readings,
)
from xiangyin_plugins.learning.maxent import train_ranker

_TAUGHT_WEIGHT = 0.6  # of a model-labelled example
_MOST_TAUGHT = 2000  # for one reading of one character
_LEAST_WEIGHT = 2  # A feature whose weights differ by less is not stored.
_L2 = 0.15

Case = tuple[list[list[str]], int, float]
"""Each reading's features, the right one's index, and the example's weight."""


def train_model(
    path: Path, gold: Sequence[Example], taught: Sequence[Example], hownet: HowNet
) -> None:
    labelled = [(e.text[i], reading) for e in gold for i, reading in e.readings.items()]
    usual = usual_readings(labelled)
    polyphones = list_polyphones(usual, labelled)
    counts = Counter(word for example in (*gold, *taught) for word in rjieba.cut(example.text))
    _add_semantics(polyphones, hownet, sorted(word for word, count in counts.items() if count > 1))
    tables = Tables(tag_mapping(), {}, traditional_readings(polyphones, usual))
    cases = [*_cases(gold, polyphones, tables, False), *_cases(taught, polyphones, tables, True)]
    weights = train_ranker(
        (case[:2] for case in cases), l2=_L2, iterations=120, importance=[case[2] for case in cases]
    )
    _store(weights, polyphones, tables)
    save(path, usual, polyphones, tables)


def _add_semantics(
    polyphones: Mapping[str, Polyphone], hownet: HowNet, vocabulary: list[str]
) -> None:
    """Keep the similarity step's answers, and nothing of HowNet's entries."""
    semantics = Semantics(hownet, listed_examples(polyphones))
    for word in progress(sorted(hownet.senses), "new words"):
        for index, char in enumerate(word if 1 < len(word) < 8 else ""):
            entry = polyphones.get(char)
            if entry and f"{index}{word}" not in entry.words:
                reading = semantics.new_word(word, index)
                if reading in entry.readings[1:]:
                    entry.new_words[f"{index}{word}"] = entry.readings.index(reading)
    for target, cues in semantics.all_cues(usages(), vocabulary).items():
        spoken = [usage.reading.split("-") for usage in usages()[target]]
        for char, readings in zip(target, zip(*spoken, strict=True), strict=True):
            if len(set(readings)) > 1:
                polyphones[char].cues[target] = {"": {usages()[target][0].reading: 0}, **cues}


def _cases(
    examples: Iterable[Example], polyphones: Mapping[str, Polyphone], tables: Tables, taught: bool
) -> Iterator[Case]:
    """The teacher is not followed against the word list, and has no say in how far that is
    trusted."""
    seen: Counter[tuple[str, str, bool]] = Counter()
    examples = list(examples)
    for example in progress(random.Random(0).sample(examples, len(examples)), "examples"):
        tagged = ((word, tag if word.isalnum() else "w") for word, tag in rjieba.tag(example.text))
        sentence = Sentence(tagged, tables.tags)
        for index, reading in example.readings.items():
            char, position = example.text[index], index + sentence.first
            if char not in polyphones or reading not in polyphones[char].readings:
                continue
            entry = polyphones[char]
            answer, votes = entry.readings.index(reading), sentence.votes(position, entry)
            listed = bool(votes) and votes[0].step == "list"
            seen[char, reading, listed] += 1
            if taught and (
                seen[char, reading, listed] > _MOST_TAUGHT / (1 + 5 * listed)
                or (listed and votes[0].reading != answer)
            ):
                continue
            own = sentence.features(position) + [f"v{vote.step}{vote.reading}" for vote in votes]
            own += ["*"] * taught
            rows = [[f"{char}{n}{name}" for name in own] for n in range(len(entry.readings))]
            for kind, number in [("usual", 0), *((vote.kind, vote.reading) for vote in votes)]:
                rows[number] += [f" {kind}", f"*{kind}"][: 1 + taught]
            yield rows, answer, _TAUGHT_WEIGHT if taught else 1.0


def _store(
    weights: Mapping[str, float], polyphones: Mapping[str, Polyphone], tables: Tables
) -> None:
    rows: dict[tuple[str, str], dict[int, float]] = defaultdict(dict)
    for name, weight in weights.items():
        if name[0] == " ":
            tables.votes[name[1:]] = round(weight * SCALE)
        elif "*" not in (name[0], name[2:]):
            rows[name[0], name[2:]][int(name[1])] = weight
    for (char, feature), row in rows.items():
        whole = [round((row[n] - row[0]) * SCALE) for n in range(len(row))]
        if max(whole) - min(whole) >= _LEAST_WEIGHT:
            polyphones[char].weights[feature] = whole
