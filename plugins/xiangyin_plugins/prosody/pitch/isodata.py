"""Clusters pitch contours by ISODATA, which splits wide clusters and merges close ones."""

from itertools import combinations

import numpy as np

from xiangyin_plugins.toolkit.dsp import Floats, Ints

_ROUNDS = 40
_SETTLING = 8  # the last rounds, which neither split nor merge
_MOST_MERGED = 2  # pairs in one round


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


def isodata(contours: Floats, wanted: int, widest: float = 1.6, closest: float = 2.0) -> Floats:
    """Return the patterns, the most used first. The thresholds decide how many there are.

    Args:
        wanted: the number expected. With half as many, every wide cluster is split; with twice as
            many, none is.
        widest: a cluster is wide if its standard deviation at some point is above this.
        closest: two patterns at a smaller distance are merged.
    """
    patterns, fewest = contours.mean(0, keepdims=True), max(len(contours) // (8 * wanted), 2)
    for turn in range(_ROUNDS):
        labels = nearest(contours, patterns)
        members = (contours[labels == n] for n in range(len(patterns)))
        clusters = [cluster for cluster in members if len(cluster) >= fewest] or [contours]
        if turn < _ROUNDS - _SETTLING:
            count, are_few = len(clusters), len(clusters) <= wanted / 2
            if are_few or (turn % 2 and count < 2 * wanted):
                clusters = _split(clusters, widest, fewest, are_few)
            if len(clusters) == count:
                clusters = _merged(clusters, closest)
        clusters.sort(key=len, reverse=True)
        patterns = np.array([cluster.mean(0) for cluster in clusters])
    return np.asarray(patterns)


def _split(clusters: list[Floats], widest: float, fewest: int, are_few: bool) -> list[Floats]:
    """Halve each wide cluster at its widest point.

    Unless the clusters ``are_few``, it must also be large, and more scattered than the average.
    """
    scatters = [distances(cluster, cluster.mean(0, keepdims=True)).mean() for cluster in clusters]
    average = np.average(scatters, weights=[len(cluster) for cluster in clusters])
    result = []
    for cluster, scatter in zip(clusters, scatters, strict=True):
        deviations = cluster.std(0)
        is_loose = scatter > average and len(cluster) > 2 * (fewest + 1)
        if deviations.max() > widest and (are_few or is_loose):
            values = cluster[:, deviations.argmax()]
            result += [cluster[values > values.mean()], cluster[values <= values.mean()]]
        else:
            result.append(cluster)
    return result


def _merged(clusters: list[Floats], closest: float) -> list[Floats]:
    """Join the closest pairs that are nearer than ``closest``, each cluster at most once."""
    means = np.array([cluster.mean(0) for cluster in clusters])
    apart = distances(means, means)
    joined: list[Floats] = []
    used: set[int] = set()
    for pair in sorted(combinations(range(len(clusters)), 2), key=lambda pair: apart[pair]):
        if apart[pair] < closest and len(joined) < _MOST_MERGED and used.isdisjoint(pair):
            joined.append(np.concatenate([clusters[index] for index in pair]))
            used.update(pair)
    return joined + [cluster for index, cluster in enumerate(clusters) if index not in used]
