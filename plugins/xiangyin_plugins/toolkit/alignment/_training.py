"""Training from a flat start: guess the boundaries, then estimate and realign in turn."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from xiangyin.cli import progress
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.alignment._graph import Graph, Slot, build_graph
from xiangyin_plugins.toolkit.alignment._model import SILENCE, Model, number_states, tied_states
from xiangyin_plugins.toolkit.alignment._viterbi import best_paths
from xiangyin_plugins.toolkit.dsp import Floats, Ints

_TIED_ROUNDS, _ROUNDS, _GUIDED_ROUNDS = 6, 4, 3
_SHORTEST_PAUSE = 10  # frames; a shorter silence is a consonant's closure
_LONGEST_FRICATIVE = 20  # frames


def train(
    scripts: Sequence[Sequence[Slot]],
    features: Sequence[Floats],
    language: Language,
    guides: Sequence[tuple[Floats, Ints]] = (),
) -> Model:
    """Train a model on recordings, each given as its slots and its features.

    ``guides`` are further recordings whose states are known. If there are any, the first model
    comes from them instead of from a guess.
    """
    states = number_states(language)
    count = max(max(chain) for chain in states.values()) + 1
    expected = [[slot._replace(choices=slot.choices[:1]) for slot in script] for script in scripts]
    graphs = [build_graph(script, states) for script in expected]
    known, known_states = [guide[0] for guide in guides], [guide[1] for guide in guides]
    if guides:
        # Only the recordings can show what their silence is like, with its breaths and hum.
        guessed = [_guess(s, rows, states) for s, rows in zip(scripts, features, strict=True)]
        quiet = [rows[_surely_silent(guess)] for rows, guess in zip(features, guessed, strict=True)]
        silent = [np.full(len(rows), SILENCE) for rows in quiet]
        model = Model(count, [*known, *quiet], [*known_states, *silent])
    else:
        paths = _paths_by_class(expected, features, tied_states(language, states), count)
        model = Model(count, features, _states_along(graphs, paths))
    for _ in progress(range(_GUIDED_ROUNDS if guides else _ROUNDS), "training the aligner"):
        given = _states_along(graphs, best_paths(model, graphs, features))
        model = Model(count, [*features, *known], [*given, *known_states])
    return model


def _surely_silent(guess: Ints) -> NDArray[np.bool_]:
    """The quiet frames, but for those just before speech, which may be a fricative."""
    ahead = np.convolve(guess != SILENCE, np.ones(_LONGEST_FRICATIVE))[_LONGEST_FRICATIVE - 1 :]
    return np.asarray(ahead == 0)


def _paths_by_class(
    scripts: Sequence[Sequence[Slot]],
    features: Sequence[Floats],
    tied: Mapping[str, list[int]],
    count: int,
) -> list[Ints]:
    """Align with one model for each broad class of phones.

    With a model of its own from the start, a final that always follows a fricative, as the apical
    vowels do, would learn the friction as its beginning.
    """
    graphs = [build_graph(script, tied) for script in scripts]
    given = [_guess(script, rows, tied) for script, rows in zip(scripts, features, strict=True)]
    for _ in progress(range(_TIED_ROUNDS), "starting the aligner"):
        paths = best_paths(Model(count, features, given), graphs, features)
        given = _states_along(graphs, paths)
    return paths


def _states_along(graphs: Sequence[Graph], paths: Sequence[Ints]) -> list[Ints]:
    return [g.states[without_short_pauses(g, p)] for g, p in zip(graphs, paths, strict=True)]


def without_short_pauses(graph: Graph, path: Ints) -> Ints:
    """Give each brief silence between two syllables to the sound that follows it."""
    silent = np.concatenate([[False], graph.states[path] == SILENCE, [False]])
    path = path.copy()
    for start, end in np.flatnonzero(silent[1:] != silent[:-1]).reshape(-1, 2):
        if start and end < len(path) and end - start < _SHORTEST_PAUSE:
            path[start:end] = path[end]
    return path


def _guess(script: Sequence[Slot], features: Floats, states: Mapping[str, list[int]]) -> Ints:
    """Spread the phones, by their usual lengths, over the frames that are loud or near it."""
    chain, lengths = [], []
    for slot in script:
        for phone, duration in zip(slot.choices[0], slot.durations, strict=True):
            chain += states[phone]
            lengths += [duration / len(states[phone])] * len(states[phone])
    low, high = np.quantile(features[:, 0], [0.03, 0.95])
    loud = np.flatnonzero(features[:, 0] >= low + 0.25 * (high - low))
    speech = np.zeros(len(features), bool)
    speech[loud] = True
    for start, end in pairwise(loud):
        if 1 < end - start < 2 * _SHORTEST_PAUSE:
            speech[start:end] = True
    places = (np.arange(speech.sum()) + 0.5) / speech.sum() * sum(lengths)
    guess = np.full(len(features), SILENCE)
    guess[speech] = np.array(chain)[np.searchsorted(np.cumsum(lengths), places)]
    return guess
