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
from xiangyin_plugins.pronunciation.hownet.model import (
    CEDICT,
    SCALE,
    Listing,
    Polyphone,
    Tables,
    save,
    split_key,
    word_key,
)
from xiangyin_plugins.pronunciation.hownet.semantics import Semantics
from xiangyin_plugins.pronunciation.hownet.senses import neighbour_kinds, tag_mapping, usages
from xiangyin_plugins.pronunciation.hownet.wordlists import (
    list_polyphones,
    listed_examples,
    traditional_readings,
    usual_readings,
)
from xiangyin_plugins.toolkit.learning import train_ranker

_TAUGHT_WEIGHT = 0.6  # of an example that the teacher model labelled, against 1 for a gold one
# The most examples of one reading of one character:
_MOST_TAUGHT = 2000  # from the teacher, outside listed words
_MOST_TAUGHT_LISTED = _MOST_TAUGHT // 6  # from the teacher, in listed words
_MOST_LISTED = 12  # made of the list's words
_LONGEST_NEW_WORD = 7
_LEAST_WEIGHT = 2  # A feature whose weights differ by less is not stored.
_L2 = 0.15

# In the ranker, a character's feature is named by the character, the reading's index and the
# feature. The weight of a kind of vote, which all characters share, is named by _SHARED and the
# kind. Features marked _TEACHER absorb the teacher's bias, and are not stored.
_SHARED, _TEACHER = " ", "*"

Case = tuple[list[list[str]], int, float]
"""Each reading's features, the right one's index, and the example's weight."""


def train_model(
    path: Path, gold: Sequence[Example], taught: Sequence[Example], hownet: HowNet
) -> None:
    """Train a model and save it at ``path``.

    Args:
        gold: examples whose readings are trusted.
        taught: examples that a teacher model has labelled.
    """
    labelled = [(e.text[i], reading) for e in gold for i, reading in e.readings.items()]
    usual = usual_readings(labelled)
    polyphones = list_polyphones(usual, labelled)
    counts = Counter(word for example in (*gold, *taught) for word in rjieba.cut(example.text))
    _add_semantics(polyphones, hownet, sorted(word for word, count in counts.items() if count > 1))
    tables = Tables(tag_mapping(), {}, traditional_readings(polyphones, usual), neighbour_kinds())
    disputed = _disputed(gold, polyphones, tables)
    gold = [*gold, *_dictionary_examples(polyphones, disputed)]
    cases = [
        *_cases(gold, polyphones, tables, taught=False),
        *_cases(taught, polyphones, tables, taught=True),
    ]
    weights = train_ranker(
        ((rows, answer) for rows, answer, _ in cases),
        l2=_L2,
        iterations=120,
        importance=[weight for _, _, weight in cases],
    )
    _store(weights, polyphones, tables)
    for (char, key), answers in disputed.items():
        if len(set(answers)) == 1:  # Where every label is against the list, the list is mended.
            words = polyphones[char].words
            words[key] = Listing(answers[0], Listing.unpack(words[key]).sources).pack()
    save(path, usual, polyphones, tables)


def _add_semantics(
    polyphones: Mapping[str, Polyphone], hownet: HowNet, vocabulary: list[str]
) -> None:
    """Store the similarity step's answers, so that the model needs none of HowNet's entries."""
    semantics = Semantics(hownet, listed_examples(polyphones))
    for word in progress(sorted(hownet.senses), "new words"):
        if not 1 < len(word) <= _LONGEST_NEW_WORD:
            continue
        for index, char in enumerate(word):
            entry, key = polyphones.get(char), word_key(index, word)
            if entry and key not in entry.words:
                reading = semantics.new_word(word, index)
                if reading in entry.readings[1:]:
                    entry.new_words[key] = entry.readings.index(reading)
    chars = [target for target in usages() if len(target) == 1]
    words = [target for target in usages() if len(target) > 1]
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
            _, index = sentence.place(position)
            answers[sentence.text[position], word_key(index, votes[0].why)].append(answer)
    return {
        (char, key): labels
        for (char, key), labels in answers.items()
        if set(labels) != {Listing.unpack(polyphones[char].words[key]).reading}
    }


def _dictionary_examples(
    polyphones: Mapping[str, Polyphone], disputed: Container[tuple[str, str]]
) -> Iterator[Example]:
    """Make examples of the shortest words that CC-CEDICT has for each reading.

    Without them, a reading that the labelled sentences lack would lose even in the words that have
    it, as kuai4 does in 会计.
    """
    for char, entry in polyphones.items():
        by_reading = defaultdict(list)
        for key, packed in entry.words.items():
            listing, (_, word) = Listing.unpack(packed), split_key(key)
            is_trusted = listing.sources & CEDICT and (char, key) not in disputed
            if is_trusted and len(rjieba.cut(word)) == 1:
                by_reading[entry.readings[listing.reading]].append(key)
        for reading, keys in by_reading.items():
            for index, word in map(split_key, sorted(keys, key=len)[:_MOST_LISTED]):
                yield Example(word, {index: reading})


def _cases(
    examples: Sequence[Example], polyphones: Mapping[str, Polyphone], tables: Tables, taught: bool
) -> Iterator[Case]:
    """Turn examples into cases for the ranker. ``taught`` says that the teacher labelled them.

    The teacher is not followed against the word list or on polyphonic words, and has no say in how
    far the list is trusted.
    """
    seen: Counter[tuple[str, int, bool]] = Counter()
    shuffled = progress(random.Random(0).sample(examples, len(examples)), "examples")
    for sentence, position, entry, votes, answer in _labelled(shuffled, polyphones, tables):
        char, listed = sentence.text[position], bool(votes) and votes[0].step == "list"
        seen[char, answer, listed] += 1
        if taught and (
            seen[char, answer, listed] > (_MOST_TAUGHT_LISTED if listed else _MOST_TAUGHT)
            or (listed and votes[0].reading != answer)
            or sentence.polyphonic_word(position, entry)
        ):
            continue
        features = sentence.features(position, entry) + vote_features(votes)
        if taught:
            features.append(_TEACHER)
        rows = [[f"{char}{n}{name}" for name in features] for n in range(len(entry.readings))]
        for kind, number in [("usual", 0), *((vote.kind, vote.reading) for vote in votes)]:
            rows[number].append(_SHARED + kind)
            if taught:
                rows[number].append(_TEACHER + kind)
        yield rows, answer, _TAUGHT_WEIGHT if taught else 1.0


def _store(
    weights: Mapping[str, float], polyphones: Mapping[str, Polyphone], tables: Tables
) -> None:
    """Put the ranker's weights into the model, each relative to that of the usual reading."""
    rows: dict[tuple[str, str], dict[int, float]] = defaultdict(dict)
    for name, weight in weights.items():
        if name.startswith(_SHARED):
            tables.votes[name.removeprefix(_SHARED)] = round(weight * SCALE)
        elif not name.startswith(_TEACHER):
            char, reading, feature = name[0], int(name[1]), name[2:]
            if feature != _TEACHER:
                rows[char, feature][reading] = weight
    for (char, feature), row in rows.items():
        whole = [round((row[n] - row[0]) * SCALE) for n in range(len(row))]
        if max(whole) - min(whole) >= _LEAST_WEIGHT:
            polyphones[char].weights[feature] = whole
