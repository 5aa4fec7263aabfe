"""Clusters pitch contours by ISODATA, which splits wide clusters and merges close ones."""

import numpy as np

from xiangyin_plugins.toolkit.dsp import Floats, Ints

_ROUNDS = 40


def distances(contours: Floats, patterns: Floats) -> Floats:
    """The paper's distance: the root of the shapes' squared difference plus that of the means."""
    difference = contours[:, None] - patterns
    level = difference.mean(-1)
    return np.asarray(np.sqrt(np.square(difference - level[..., None]).sum(-1) + np.abs(level)))


def nearest(contours: Floats, patterns: Floats) -> Ints:
    return np.asarray(distances(contours, patterns).argmin(1))


def isodata(contours: Floats, wanted: int) -> Floats:
    """About ``wanted`` patterns, the most used first."""
    patterns, fewest = contours.mean(0, keepdims=True), max(len(contours) // (8 * wanted), 2)
    for turn in range(_ROUNDS):
        owners = nearest(contours, patterns)
        clusters = [
            own for n in range(len(patterns)) if len(own := contours[owners == n]) >= fewest
        ]
        clusters.sort(key=len, reverse=True)
        if turn < _ROUNDS - 8:
            clusters = _merged(clusters) if len(clusters) >= wanted and turn % 4 == 0 else clusters
            clusters = _split(clusters, wanted - len(clusters))
        patterns = np.array([cluster.mean(0) for cluster in clusters])
    return np.asarray(patterns)


def _split(clusters: list[Floats], more: int) -> list[Floats]:
    """Halve the most scattered clusters, each along its widest direction."""
    clusters = sorted(clusters, key=lambda own: -distances(own, own.mean(0, keepdims=True)).sum())
    halves = []
    for own in clusters[: max(more, 0)]:
        centred = own - own.mean(0)
        side = centred @ np.linalg.svd(centred, full_matrices=False)[2][0] > 0
        halves += [half for half in (own[side], own[~side]) if len(half)]
    return halves + clusters[max(more, 0) :]


def _merged(clusters: list[Floats]) -> list[Floats]:
    """Join the closest two."""
    means = np.array([own.mean(0) for own in clusters])
    apart = distances(means, means) + np.diag([np.inf] * len(means))
    pair = np.unravel_index(apart.argmin(), apart.shape)
    rest = [own for index, own in enumerate(clusters) if index not in pair]
    return [np.concatenate([clusters[index] for index in set(pair)]), *rest]
