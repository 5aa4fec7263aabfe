"""Time-domain pitch-synchronous overlap-add, for a whole phrase at once."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.toolkit.dsp import RATE, Floats, Ints

SILENT, COPIED, NOISY, VOICED = range(4)
"""How a stretch is made: not at all, as it is, from grains at an even step, or pulse by pulse."""

JOIN = 60
"""Samples to each side of a join over which a noisy stretch cross-fades."""

_COPIED_JOIN = 200  # the same for a copied one, whose edges may be voiced

_NOISE_STEP = 190  # samples between the grains of a noisy stretch
_SLOWED = 0.8  # source samples to each one of output, below which noise is jittered
_JITTER = np.random.default_rng(0).integers(-110, 110, 251)  # Repeated noise would hum.
_GRAINS = 200  # made at a time, so that they fit the processor's cache


class Stretch(NamedTuple):
    """A span of output, taken evenly from a span of the source. All places are in samples.

    It lasts from ``start`` to the next stretch's.
    """

    start: float
    kind: int
    source_start: float
    source_end: float
    gain: float
    first_mark: int = 0  # of those that a voiced stretch may use
    last_mark: int = 0


def psola(
    source: np.ndarray, marks: Ints, stretches: list[Stretch], pulses: NDArray[np.float64]
) -> Iterator[Floats]:
    """Yield the output. The last stretch only marks its end; ``pulses`` are the wanted pitch marks.

    ``source`` must begin with silence, and have a margin around every stretch.
    """
    table = np.array(stretches)
    starts, kinds = table[:, 0], table[:, 1]
    total = int(starts[-1])
    # Grains go on the pulses, on a grid in noise, and just inside the ends of unvoiced stretches.
    grid = np.arange(0, total, _NOISE_STEP)
    insets = np.where(kinds[:-1] == COPIED, _COPIED_JOIN, JOIN)
    edged = np.flatnonzero((kinds[:-1] != VOICED) & (np.diff(starts) > 2 * insets))
    times = np.concatenate(
        [
            pulses[kinds[np.searchsorted(starts, pulses, "right") - 1] == VOICED],
            grid[_is_inside(grid, starts, kinds == NOISY)],
            starts[edged] + insets[edged],
            starts[edged + 1] - insets[edged],
            (0, total),
        ]
    )
    times = np.sort(np.rint(times).astype(np.intp))
    times = times[(times <= total) & np.append(True, times[1:] > times[:-1])]
    # Find each grain's place in the source. A voiced one moves to the nearest pitch mark.
    which = np.searchsorted(starts, times + 0.5, "right") - 1
    start, kind, low, high, gain, first, last = table[which].T
    slope = (high - low) / np.maximum(starts[np.minimum(which + 1, len(starts) - 1)] - start, 1)
    places = np.rint(low + (times - start) * slope).astype(np.intp)
    places += _JITTER[np.arange(len(times)) % len(_JITTER)] * ((kind == NOISY) & (slope < _SLOWED))
    nearest = np.searchsorted(marks[1:] + marks[:-1], 2 * places)
    nearest = np.minimum(np.maximum(nearest, first), last).astype(np.intp)
    is_voiced = kind == VOICED
    places = np.where(is_voiced, marks[nearest], places)
    # A voiced grain spans at most the source's period, or it would bring a second pulse with it.
    periods = np.abs(
        marks[np.where(nearest > first, nearest - 1, np.minimum(nearest + 1, len(marks) - 1))]
        - marks[nearest]
    )
    reach = np.where(is_voiced, np.maximum(periods, JOIN // 2), total + 1)
    for index in range(0, len(times) - 1, _GRAINS):
        some = slice(index, index + _GRAINS + 1)
        yield _overlap_add(source, times[some], places[some], reach[some], gain[some])


def pulse_times(pitch: NDArray[np.float64], step: float) -> NDArray[np.float64]:
    """Return the sample of each pulse, for a track in Hz with a value every ``step`` seconds."""
    cycles = np.concatenate([[0], np.cumsum(pitch * step)])
    return np.asarray(
        np.interp(np.arange(cycles[-1]), cycles, np.arange(len(cycles)) * step * RATE)
    )


def _is_inside(
    times: Ints, starts: NDArray[np.float64], wanted: NDArray[np.bool_]
) -> NDArray[np.bool_]:
    """Whether each time is in a wanted stretch, and clear of its ends."""
    before, after = (np.searchsorted(starts, times + shift) - 1 for shift in (-2 * JOIN, 2 * JOIN))
    return np.asarray((before == after) & wanted[before])


def _overlap_add(
    source: np.ndarray, times: Ints, places: Ints, reach: Ints, gain: NDArray[np.float64]
) -> Floats:
    """Between two marks, one grain falls and the next rises, each on half a Hann window."""
    gaps, ends = times[1:] - times[:-1], times - times[0]
    count = np.arange(ends[-1])
    ramp, halves = count.astype(np.float32), (gain / 2).astype(np.float32)
    grains = []
    for side in (slice(None, -1), slice(1, None)):
        window = ramp - ends[side].astype(np.float32).repeat(gaps)
        window *= (np.pi / np.minimum(gaps, reach[side])).astype(np.float32).repeat(gaps)
        np.cos(window.clip(-np.pi, np.pi, out=window), out=window)
        window += 1
        window *= halves[side].repeat(gaps)
        indexes = (places[side] - ends[side]).repeat(gaps)
        indexes += count
        window *= source.take(indexes, mode="clip")
        grains.append(window)
    grains[0] += grains[1]
    return np.asarray(grains[0])
