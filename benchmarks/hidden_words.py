"""The thesis's experiment of 2.4: words are hidden from the list, and read by similarity alone."""

import logging
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text
from xiangyin_plugins.pronunciation.hownet.knowledge import read_hownet
from xiangyin_plugins.pronunciation.hownet.model import SHIPPED, load
from xiangyin_plugins.pronunciation.hownet.semantics import Semantics
from xiangyin_plugins.pronunciation.hownet.senses import usages
from xiangyin_plugins.pronunciation.hownet.wordlists import listed_examples


def occurrences(table: Path) -> Iterator[tuple[str, int, str, str]]:
    """Each common polyphone in a longer word: the word, its index, the tag, and what was said."""
    synthesizer = Synthesizer()
    for line in read_text(table).strip().split("\n"):
        text, pinyin = line.split("\t")
        analysis = synthesizer.analyze(re.sub("#[1-4]", "", text), until="sandhi")
        places = [(w, i) for u in analysis.utterances for w in u.words for i in range(len(w.text))]
        if len(places) == len(pinyin.split()):
            for (word, index), said in zip(places, pinyin.split(), strict=True):
                if len(word.text) > 1 and word.text[index] in usages():
                    yield word.text, index, word.pos, said


def main(table: Path, hownet: Path) -> None:
    """On rows of marked text and pinyin as spoken, so a third tone may have become a second."""
    logging.disable()
    model = load(SHIPPED)
    polyphones = {char: model.polyphone(char) for char in model.polyphones}
    semantics = Semantics(read_hownet(hownet), listed_examples(polyphones))
    counts = defaultdict(list)
    for word, index, tag, said in occurrences(table):
        readings = polyphones[word[index]].readings
        said = said if said in readings else said.replace("2", "3")
        if said in readings:
            found = semantics.new_word(word, index, model.tables.tags.get(tag[:1], ""), hidden=True)
            for group in ("all", *["in HowNet"] * bool(found)):
                counts[group].append(((found or readings[0]) == said, readings[0] == said))
    for group, results in counts.items():
        similar, usual = 100 * np.mean(results, axis=0)
        print(f"{group}: {similar:.1f}% of {len(results)}; the usual reading gets {usual:.1f}%")


if __name__ == "__main__":
    typer.run(main)
