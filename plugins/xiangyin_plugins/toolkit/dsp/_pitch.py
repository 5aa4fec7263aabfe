"""Pitch tracking by autocorrelation, after Boersma's "Accurate short-term analysis of the
fundamental frequency and the harmonics-to-noise ratio of a sampled sound"."""

import numpy as np

from xiangyin_plugins.toolkit.dsp._frames import RATE, Floats, frames

_CANDIDATES = 5
_BLOCK = 100  # frames transformed at a time
_VOICING = 0.42  # the strength of the choice "unvoiced"
_SILENCE = 0.025  # of the loudest frame's amplitude
_OCTAVE_COST, _JUMP_COST, _SWITCH_COST = 0.02, 0.5, 0.2


def track_pitch(samples: Floats, centre: float = 0.0) -> Floats:
    """Return the pitch in Hz of each frame, or 0 where it is unvoiced.

    ``centre``, the speaker's median pitch, narrows the search.
    """
    floor, ceiling = (max(centre / 2.1, 55), centre * 2.2) if centre else (60, 600)
    pitches, strengths = _candidates(samples, floor, ceiling)
    if not len(pitches):
        return np.zeros(0, np.float32)
    # A Viterbi search picks a candidate for each frame, with costs for jumps and voicing changes.
    octaves = np.log2(pitches)
    costs = _JUMP_COST * np.abs(octaves[1:, :, None] - octaves[:-1, None, :])
    costs[:, 0, 1:] = costs[:, 1:, 0] = _SWITCH_COST
    score, trail = strengths[0], []
    for cost, strength in zip(costs, strengths[1:], strict=True):
        options = score - cost
        trail.append(options.argmax(1))
        score = options.max(1) + strength
    path = [int(score.argmax())]
    for back in reversed(trail):
        path.append(back[path[-1]])
    chosen = np.array(path[::-1])
    return np.where(chosen, pitches[np.arange(len(chosen)), chosen], 0).astype(np.float32)


def semitones(pitch: Floats, centre: float) -> Floats:
    """A track in semitones from ``centre``, with straight lines across what is unvoiced."""
    voiced = np.flatnonzero(pitch)
    if not len(voiced):
        return np.zeros(len(pitch), np.float32)
    line = np.interp(np.arange(len(pitch)), voiced, 12 * np.log2(pitch[voiced] / centre))
    return np.asarray(line, np.float32)


def _candidates(samples: Floats, floor: float, ceiling: float) -> tuple[Floats, Floats]:
    """Each frame's best pitches and their strengths; the first column is "unvoiced"."""
    width = int(3 * RATE / floor)
    size = 2 ** int(1.4 * width).bit_length()  # a power of two, with room for the longest lag
    window = np.hanning(width).astype(np.float32)
    rows = frames(samples, width)
    low, high = int(RATE / ceiling), int(RATE / floor) + 2
    lagged = np.empty((len(rows), high), np.float32)
    for first in range(0, len(rows), _BLOCK):
        some = rows[first : first + _BLOCK]
        spectra = np.fft.rfft((some - some.mean(1, keepdims=True)) * window, size)[:, : size // 6]
        lagged[first : first + _BLOCK] = np.fft.irfft(np.square(np.abs(spectra)), size)[:, :high]
    # Divide out the window's autocorrelation, and refine each peak by a parabola.
    taper = np.fft.irfft(np.square(np.abs(np.fft.rfft(window, size))))[:high]
    curve = lagged / (lagged[:, :1] + 1e-12) * (taper[0] / taper)
    left, middle, right = curve[:, low - 1 : -2], curve[:, low:-1], curve[:, low + 1 :]
    shift = np.clip((left - right) / (2 * np.minimum(left - 2 * middle + right, -1e-9)), -1, 1)
    pitch = RATE / (np.arange(low, high - 1) + shift)
    strength = np.minimum(middle, 1) - _OCTAVE_COST * np.log2(ceiling / pitch)
    strength[(middle <= left) | (middle < right)] = -1
    best = np.argpartition(-strength, _CANDIDATES, axis=1)[:, :_CANDIDATES]
    amplitude = np.sqrt(np.maximum(lagged[:, :1], 0) / (lagged[:, 0].max(initial=0) + 1e-12))
    unvoiced = _VOICING + np.maximum(0, 1.5 - amplitude / _SILENCE * 1.5)
    return (
        np.hstack([np.ones_like(unvoiced), np.take_along_axis(pitch, best, 1)]),
        np.hstack([unvoiced, np.take_along_axis(strength, best, 1)]),
    )
