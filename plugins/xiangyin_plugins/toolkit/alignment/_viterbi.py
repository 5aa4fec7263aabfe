"""The best path through each of many graphs, found together so that numpy does the work."""

from collections.abc import Iterator, Sequence

import numpy as np

from xiangyin_plugins.toolkit.alignment._graph import Graph
from xiangyin_plugins.toolkit.alignment._model import Model
from xiangyin_plugins.toolkit.dsp import Floats, Ints

_CELLS = 2_000_000  # frames times nodes in one batch
_NEVER = np.float32(-1e30)


def best_paths(model: Model, graphs: Sequence[Graph], features: Sequence[Floats]) -> list[Ints]:
    """The node at each frame of each recording."""
    paths: dict[int, Ints] = {}
    for batch in _batches(graphs, features):
        found = _search(model, [graphs[i] for i in batch], [features[i] for i in batch])
        paths.update(zip(batch, found, strict=True))
    return [paths[index] for index in range(len(graphs))]


def _batches(graphs: Sequence[Graph], features: Sequence[Floats]) -> Iterator[list[int]]:
    """Group the recordings' indexes by length, so that little of a batch is padding."""
    batch: list[int] = []
    nodes = 0
    for index in sorted(range(len(graphs)), key=lambda index: len(features[index])):
        nodes += len(graphs[index].states)
        if batch and nodes * len(features[index]) > _CELLS:
            yield batch
            batch, nodes = [], len(graphs[index].states)
        batch.append(index)
    if batch:
        yield batch


def _search(model: Model, graphs: list[Graph], features: list[Floats]) -> list[Ints]:
    """Run the Viterbi search on all the graphs at once, with their nodes side by side."""
    offsets = np.cumsum([0, *(len(graph.states) for graph in graphs)])
    lengths = np.array([len(rows) for rows in features])
    size, steps = offsets[-1], lengths.max()
    fits = np.zeros((steps, size), np.float32)
    score = np.full(size + 1, _NEVER)  # The last node stands for "nowhere".
    forks: dict[int, list[int]] = {}
    for graph, rows, first in zip(graphs, features, offsets, strict=False):
        scores = model.score(rows)
        scores -= scores.max(1, keepdims=True)
        fits[: len(rows), first : first + len(graph.states)] = scores[:, graph.states]
        score[first + np.array(graph.starts)] = 0
        forks |= {first + n: [first + e for e in entries] for n, entries in graph.forks.items()}
    forked = np.array(list(forks))
    sources = np.full((len(forks), max(map(len, forks.values())) or 1), size)
    for row, entries in zip(sources, forks.values(), strict=True):
        row[: len(entries)] = entries
    costs = np.concatenate([graph.costs for graph in graphs])
    moved = np.zeros((steps, size), bool)
    taken = np.zeros((steps, len(forks)), np.uint8)
    last = np.zeros(len(graphs), np.intp)
    entering, rows_ = np.empty(size, np.float32), np.arange(len(forks))
    for step in range(steps):
        if step:
            options = score[sources]
            taken[step] = options.argmax(1)
            entering[1:] = score[:-2]
            entering[forked] = options[rows_, taken[step]]
            entering -= costs
            np.greater(entering, score[:-1], out=moved[step])
            np.maximum(entering, score[:-1], out=score[:-1])
        score[:-1] += fits[step]
        for index in np.flatnonzero(lengths == step + 1):
            ends = offsets[index] + np.array(graphs[index].ends)
            last[index] = ends[score[ends].argmax()]
    paths = _trace(last, lengths, moved, taken, forked, sources)
    return [paths[:length, i] - offsets[i] for i, length in enumerate(lengths)]


def _trace(
    node: Ints, lengths: Ints, moved: np.ndarray, taken: np.ndarray, forked: Ints, sources: Ints
) -> Ints:
    """Walk back from each graph's last ``node``, and return the nodes by frame and graph.

    ``moved`` says whether a node was entered at a frame, and ``taken`` from which of its
    ``sources``, if it is one of the ``forked``.
    """
    fork_of = np.full(moved.shape[1], -1)
    fork_of[forked] = np.arange(len(forked))
    paths = np.zeros((len(moved), len(node)), np.intp)
    for step in range(len(moved) - 1, -1, -1):
        paths[step] = node
        fork = fork_of[node]
        before = np.where(fork < 0, node - 1, sources[fork, taken[step, fork]])
        node = np.where(moved[step, node] & (step < lengths), before, node)
    return paths
