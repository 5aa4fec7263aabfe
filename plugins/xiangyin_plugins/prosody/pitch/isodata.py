"""Clusters pitch contours by ISODATA, which splits wide clusters and merges close ones."""

import numpy as np

from xiangyin_plugins.toolkit.dsp import Floats, Ints

_ROUNDS = 40
_SETTLING = 8  # the last rounds, which neither split nor merge
_MERGE_EVERY = 4  # rounds


def distances(contours: Floats, patterns: Floats) -> Floats:
    """Return the paper's distance from each contour to each pattern.

    It is the square root of a sum: the shapes' squared difference, and the means' absolute one.
    """
    difference = contours[:, None] - patterns
    level = difference.mean(-1)
    return np.asarray(np.sqrt(np.square(difference - level[..., None]).sum(-1) + np.abs(level)))


def nearest(contours: Floats, patterns: Floats) -> Ints:
    """Return the index of the nearest pattern to each contour."""
    return np.asarray(distances(contours, patterns).argmin(1))


def isodata(contours: Floats, wanted: int) -> Floats:
    """About ``wanted`` patterns, the most used first."""
    patterns, fewest = contours.mean(0, keepdims=True), max(len(contours) // (8 * wanted), 2)
    for turn in range(_ROUNDS):
        labels = nearest(contours, patterns)
        members = (contours[labels == n] for n in range(len(patterns)))
        clusters = [cluster for cluster in members if len(cluster) >= fewest]
        clusters.sort(key=len, reverse=True)
        if turn < _ROUNDS - _SETTLING:
            if len(clusters) >= wanted and turn % _MERGE_EVERY == 0:
                clusters = _merged(clusters)
            clusters = _split(clusters, wanted - len(clusters))
        patterns = np.array([cluster.mean(0) for cluster in clusters])
    return np.asarray(patterns)


def _split(clusters: list[Floats], more: int) -> list[Floats]:
    """Halve the most scattered clusters, each along its widest direction."""
    clusters = sorted(
        clusters, key=lambda cluster: -distances(cluster, cluster.mean(0, keepdims=True)).sum()
    )
    halves = []
    for cluster in clusters[: max(more, 0)]:
        centred = cluster - cluster.mean(0)
        side = centred @ np.linalg.svd(centred, full_matrices=False)[2][0] > 0
        halves += [half for half in (cluster[side], cluster[~side]) if len(half)]
    return halves + clusters[max(more, 0) :]


def _merged(clusters: list[Floats]) -> list[Floats]:
    """Join the closest two."""
    means = np.array([cluster.mean(0) for cluster in clusters])
    apart = distances(means, means) + np.diag([np.inf] * len(means))
    pair = np.unravel_index(apart.argmin(), apart.shape)
    rest = [cluster for index, cluster in enumerate(clusters) if index not in pair]
    return [np.concatenate([clusters[index] for index in set(pair)]), *rest]
