"""Builds a polyphone model: the word list, what similarity computes, and the context model."""

import random
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import rjieba

from xiangyin.cli import progress
from xiangyin_plugins.pronunciation.hownet.evidence import Sentence, Vote, vote_features
from xiangyin_plugins.pronunciation.hownet.examples import Example
from xiangyin_plugins.pronunciation.hownet.knowledge import HowNet
from xiangyin_plugins.pronunciation.hownet.model import CEDICT, SCALE, Polyphone, Tables, save
from xiangyin_plugins.pronunciation.hownet.semantics import Semantics
from xiangyin_plugins.pronunciation.hownet.senses import neighbour_kinds, tag_mapping, usages
from xiangyin_plugins.pronunciation.hownet.wordlists import (
    list_polyphones,
    listed_examples,
    traditional_readings,
    usual_readings,
)
from xiangyin_plugins.toolkit.learning import train_ranker

_TAUGHT_WEIGHT = 0.6  # of a model-labelled example
_MOST_TAUGHT = 2000  # for one reading of one character
_MOST_LISTED = 12  # words of the list, likewise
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
    tables = Tables(tag_mapping(), {}, traditional_readings(polyphones, usual), neighbour_kinds())
    disputed = _disputed(gold, polyphones, tables)
    gold = [*gold, *_dictionary_examples(polyphones, disputed)]
    cases = [*_cases(gold, polyphones, tables, False), *_cases(taught, polyphones, tables, True)]
    weights = train_ranker(
        (case[:2] for case in cases), l2=_L2, iterations=120, importance=[case[2] for case in cases]
    )
    _store(weights, polyphones, tables)
    for (char, key), answers in disputed.items():
        if len(set(answers)) == 1:  # Where every label is against the list, the list is mended.
            words = polyphones[char].words
            words[key] = 8 * answers[0] + words[key] % 8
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
    chars, words = ([t for t in usages() if (len(t) > 1) == long] for long in (False, True))
    tables = semantics.all_cues(chars, vocabulary) | semantics.all_cues(words, hownet.senses)
    for target, cues in tables.items():
        spoken = [usage.reading.split("-") for usage in usages()[target]]
        for char, readings in zip(target, zip(*spoken, strict=True), strict=True):
            if len(set(readings)) > 1:
                polyphones[char].cues[target] = {"": {usages()[target][0].reading: 0}, **cues}


def _labelled(
    examples: Iterable[Example], polyphones: Mapping[str, Polyphone], tables: Tables
) -> Iterator[tuple[Sentence, int, Polyphone, list[Vote], int]]:
    """Each labelled polyphone's sentence, position, entry, votes and right reading."""
    for example in examples:
        tagged = ((word, tag if word.isalnum() else "w") for word, tag in rjieba.tag(example.text))
        sentence = Sentence(tagged, tables)
        for index, reading in example.readings.items():
            entry, position = polyphones.get(example.text[index]), index + sentence.first
            if entry and reading in entry.readings:
                votes = sentence.votes(position, entry)
                yield sentence, position, entry, votes, entry.readings.index(reading)


def _disputed(
    gold: Iterable[Example], polyphones: Mapping[str, Polyphone], tables: Tables
) -> dict[tuple[str, str], list[int]]:
    """The labels of each listed word that some label contradicts, by character and key."""
    answers = defaultdict(list)
    for sentence, position, _, votes, answer in _labelled(gold, polyphones, tables):
        if votes and votes[0].kind.startswith("word "):
            key = f"{sentence.place(position)[1]}{votes[0].why}"
            answers[sentence.text[position], key].append(answer)
    return {
        (char, key): own
        for (char, key), own in answers.items()
        if set(own) != {polyphones[char].words[key] // 8}
    }


def _dictionary_examples(
    polyphones: Mapping[str, Polyphone], disputed: Container[tuple[str, str]]
) -> Iterator[Example]:
    """Without these, a reading that the labelled sentences lack would lose even in its own words,
    as kuai4 in 会计."""
    for char, entry in polyphones.items():
        by_reading = defaultdict(list)
        for key, value in entry.words.items():
            if value & CEDICT and (char, key) not in disputed and len(rjieba.cut(key[1:])) == 1:
                by_reading[entry.readings[value // 8]].append(key)
        for reading, keys in by_reading.items():
            for key in sorted(keys, key=len)[:_MOST_LISTED]:
                yield Example(key[1:], {int(key[0]): reading})


def _cases(
    examples: Sequence[Example], polyphones: Mapping[str, Polyphone], tables: Tables, taught: bool
) -> Iterator[Case]:
    """The teacher is not followed against the word list or on polyphonic words, and has no say in
    how far the list is trusted."""
    seen: Counter[tuple[str, int, bool]] = Counter()
    shuffled = progress(random.Random(0).sample(examples, len(examples)), "examples")
    for sentence, position, entry, votes, answer in _labelled(shuffled, polyphones, tables):
        char, listed = sentence.text[position], bool(votes) and votes[0].step == "list"
        seen[char, answer, listed] += 1
        if taught and (
            seen[char, answer, listed] > _MOST_TAUGHT / (1 + 5 * listed)
            or (listed and votes[0].reading != answer)
            or sentence.polyphonic_word(position, entry)
        ):
            continue
        own = sentence.features(position, entry) + vote_features(votes) + ["*"] * taught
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
