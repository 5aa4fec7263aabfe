"""Where in a recording a syllable's sounds really begin and end. All places are samples."""

import numpy as np

from xiangyin_plugins.toolkit.dsp import HOP, Floats

_SUBFRAME = 8  # samples; the thesis has 5 at 16 kHz
_STEP = HOP // 2
_TRAILING = 30  # dB below a final's peak, where it is taken to have ended before a silence
_MURMUR = 20  # dB below the final, where a voiced initial has not yet begun
_FRICTION = 22  # dB below a consonant's noise, where silence begins
_FAINTEST = 38  # dB below the final, which is silence however weak the consonant
_GAP = 3  # steps of silence that part a consonant from a click before it


def quietest(samples: Floats, near: int) -> int:
    """Return the place to cut: the smallest sample of the quietest sub-frame within 5 ms.

    This is the thesis's section 2.3.2.
    """
    start = near - HOP // 2
    sizes = np.abs(samples[start : start + HOP]).reshape(-1, _SUBFRAME)
    best = int(sizes.sum(1).argmin())
    return start + best * _SUBFRAME + int(sizes[best].argmin())


def noise_onset(samples: Floats, start: int, vowel: int, end: int) -> int | None:
    """The end of the last silence before a voiceless initial is at its loudest, if there is one.

    An aligner tends to give the initial some of the silence, and the lips' noises, before it.
    """
    count = (vowel - start) // _STEP
    if count <= _GAP + 1 or end - vowel < HOP:
        return None
    levels = _levels(samples[start:end] - np.float32(0.95) * samples[start - 1 : end - 1])
    initial = levels[:count]
    steady = np.convolve(initial[:-1], np.ones(4) / 4, "valid")
    floor = max(steady.max() - _FRICTION, levels[count:].max() - _FAINTEST)
    initial = initial[: steady.argmax() + _GAP] if steady.max() > floor else initial
    gaps = np.flatnonzero(np.convolve(initial < floor, np.ones(_GAP), "valid") == _GAP)
    if not len(gaps):
        return None
    return min(start + (int(gaps[-1]) + _GAP) * _STEP + _STEP // 2, vowel - _STEP // 2)


def murmur_onset(samples: Floats, start: int, vowel: int, end: int) -> int:
    """Return where a voiced initial begins: the end of the last quiet step before the final."""
    levels = _levels(samples[start : max(end, start + 2 * HOP)])
    quiet = np.flatnonzero(levels[: max(vowel - start, 0) // _STEP] < levels.max() - _MURMUR)
    onset = start + (int(quiet[-1]) + 1) * _STEP if len(quiet) else start
    return max(min(onset, vowel - 2 * HOP), start)


def sharpest_rise(samples: Floats, start: int, end: int) -> int:
    """Return where high frequencies rise most: the burst, if the closure is not silent."""
    step = HOP // 5
    power = np.square(
        np.diff(samples[start - step : end])[: max(end - start - 1, 0) // step * step]
    )
    if len(power) < 6 * step:
        return min(start, end)
    levels = power.reshape(-1, step).mean(1)
    levels = np.log(np.convolve(levels, np.ones(2), "valid") + 0.003 * levels.max() + 1e-12)
    rises = levels[2:] - levels[:-2] - 0.03 * np.arange(len(levels) - 2)
    return start + (int(rises.argmax()) + 1) * step


def voice_onset(track: Floats, vowel: int, end: int) -> int:
    """Return where voicing starts, so that aspiration given to the final goes to the initial."""
    voiced = np.flatnonzero(track[vowel // HOP : (vowel + (end - vowel) // 3) // HOP])
    return vowel + int(voiced[0]) * HOP if len(voiced) else vowel


def fade_out(levels: Floats, vowel: int, end: int) -> int:
    """Return where a final has died away before a silence. ``levels`` has each frame's dB."""
    final = levels[vowel // HOP : max(end // HOP, vowel // HOP + 1)]
    return (vowel // HOP + int(np.flatnonzero(final > final.max() - _TRAILING)[-1]) + 1) * HOP


def _levels(samples: Floats) -> Floats:
    """Return the smoothed level in dB of each ``_STEP`` samples."""
    power = np.square(samples[: len(samples) // _STEP * _STEP]).reshape(-1, _STEP).mean(1)
    return np.asarray(10 * np.log10(np.convolve(power, [0.25, 0.5, 0.25], "same") + 1e-9))
