"""F1 of breaks at each syllable boundary but the last; a higher mark counts for the lower
levels."""

import logging
from itertools import pairwise
from pathlib import Path

import numpy as np
import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text
from xiangyin_plugins.prosody.phrasing.corpus import read_marked, unmarked
from xiangyin_plugins.prosody.phrasing.maxent_tree import MaxEntTree
from xiangyin_plugins.prosody.phrasing.tokens import tokens


def f1(table: Path, method: str) -> list[float]:
    synthesizer, pairs = Synthesizer(use={"phrasing": method}), []
    for line in read_text(table).strip().split("\n"):
        text, marks = unmarked(line.split("\t")[0])
        for s in synthesizer.analyze(text, until="phrasing").syllables[:-1]:
            pairs.append((marks.get(s.offset + len(s.suffix), 0), s.break_after))
    wanted, found = np.array(pairs).T[:, :, None] >= (1, 2, 3)
    return (200 * (wanted & found).sum(0) / (wanted.sum(0) + found.sum(0))).round(1).tolist()


def coverage(table: Path, weights: list[float]) -> None:
    """The share of marked prosodic words and phrases that are whole subtrees."""
    corpus, language = read_marked([table]), Synthesizer().language
    for weight in weights:
        phraser, hits = MaxEntTree(language, weight=weight), {1: [], 2: []}
        for marked in corpus:
            words = tokens(marked.utterance)
            spans = phraser.subtrees(words)
            for level, found in hits.items():
                ends = [end for end, own in enumerate(marked.after(words), 1) if own >= level]
                found += [span in spans for span in pairwise([0, *ends])]
        print(f"weight {weight}: words {np.mean(hits[1]):.1%}, phrases {np.mean(hits[2]):.1%}")


def main(table: Path, methods: list[str], tree: bool = False) -> None:
    """METHODS are as in --use phrasing=METHOD. --tree adds the subtree coverage by weight."""
    logging.disable()
    for method in methods:
        print(method, f1(table, method), flush=True)
    if tree:
        coverage(table, [0, 0.075, 0.25, 0.5, 0.75, 0.925, 1])


if __name__ == "__main__":
    typer.run(main)
