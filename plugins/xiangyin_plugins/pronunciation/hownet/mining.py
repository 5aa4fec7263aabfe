"""Finds labelled examples in plain text, without a teacher."""

import random
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import rjieba

from xiangyin.files import read_yaml
from xiangyin_plugins.pronunciation.hownet.examples import Example
from xiangyin_plugins.toolkit.chinese import simplified

_SYNONYMS = Path(__file__).with_name("data") / "synonyms.yaml"
_MOST = 80  # examples from one word


def by_synonyms(sentences: Sequence[str]) -> Iterator[Example]:
    """Put a polyphone in the place of each word that means what one of its readings does."""
    uses = defaultdict(list)
    for char, readings in read_yaml(_SYNONYMS).mapping().items():
        for reading, words in readings.mapping().items():
            for item in words.items():
                context, _, word = item.text().rpartition(":")
                before, _, after = context.partition("_")
                uses[word].append((char, reading, re.compile(f"{before}$"), re.compile(after)))
    found = defaultdict(list)
    for text in sentences:
        start = 0
        for word in rjieba.cut(text):
            head, tail = text[:start], text[start + len(word) :]
            for char, reading, left, right in uses.get(word, ()):
                # After 的 the word is a noun, which the character alone seldom is.
                if left.search(head) and right.match(tail) and not head.endswith("的"):
                    found[word, char].append(Example(head + char + tail, {start: reading}))
            start += len(word)
    for examples in found.values():
        alone = list(filter(_stands_alone, examples))
        yield from random.Random(0).sample(alone, min(len(alone), _MOST))


def _stands_alone(example: Example) -> bool:
    """Whether the character is still a word, and has not made another with its neighbours."""
    (index,) = example.readings
    return any(span[1:] == (index, index + 1) for span in rjieba.tokenize(example.text))


def by_script(written: Iterable[str], narrower: Mapping[str, Sequence[str]]) -> Iterator[Example]:
    """Label the traditional characters that have only one reading, as 髮 and 隻."""
    for text in written:
        readings = {i: narrower[c][0] for i, c in enumerate(text) if len(narrower.get(c, ())) == 1}
        if readings:
            yield Example(simplified(text), readings)
