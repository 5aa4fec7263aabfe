"""Lays the user's rate and pitch, and each syllable's style, over the predicted prosody."""

from itertools import groupby

from xiangyin._speech.utterance import PLAIN, Style, Syllable, Utterance

# Limits on the combined effect of all controls.
_SLOWEST, _FASTEST = 0.1, 10.0
_PITCH_REACH = 30.0  # semitones either way
_LOUDEST = 24.0  # dB


def apply_controls(utterance: Utterance, rate: float, pitch: float) -> None:
    for scope, group in groupby(utterance.syllables, lambda syllable: syllable.style.scope):
        run = list(group)
        pace = _pace(run) if scope and run[0].style.duration else 1.0
        for syllable in run:
            _retime(syllable, rate * syllable.style.rate * pace)
        shifts = _melody(run) if scope and run[0].style.melody else [0.0] * len(run)
        for syllable, shift in zip(run, shifts, strict=True):
            _restyle(syllable, pitch + shift)


def _pace(run: list[Syllable]) -> float:
    """The speed at which a run lasts as long as its style asks; fixed pauses keep their length."""
    inner = run[:-1]
    elastic = sum(s.duration / s.style.rate for s in run)
    elastic += sum(s.pause / s.style.rate for s in inner if s.pause_fixed is None)
    return elastic / max(run[0].style.duration - sum(s.pause_fixed or 0 for s in inner), 0.001)


def _melody(run: list[Syllable]) -> list[float]:
    """The semitones to add to each syllable: the melody's value at its middle.

    A syllable is shifted as a whole, so its tone keeps its shape.
    """
    import numpy as np

    lengths = np.array([(s.duration, s.pause) for s in run])
    ends = lengths.ravel().cumsum()[::2]
    places, semitones = zip(*sorted(run[0].style.melody), strict=True)
    middles = (ends - lengths[:, 0] / 2) / max(ends[-1], 0.001)
    return [float(shift) for shift in np.interp(middles, places, semitones)]


def _retime(syllable: Syllable, speed: float) -> None:
    if speed != 1:
        speed = min(max(speed, _SLOWEST), _FASTEST)
        for phone in syllable.phones:
            phone.duration /= speed
        syllable.pause /= speed
    if syllable.pause_fixed is not None:
        syllable.pause = syllable.pause_fixed


def _restyle(syllable: Syllable, shift: float) -> None:
    style = syllable.style
    if style is PLAIN and not shift:
        return
    gain = min(style.volume, _LOUDEST - syllable.energy)
    syllable.energy += gain
    syllable.gain += gain
    moved = (point * style.pitch_range + style.pitch + shift for point in syllable.pitch)
    syllable.pitch = [min(max(point, -_PITCH_REACH), _PITCH_REACH) for point in moved]
    # Clear what has been applied, so that an analysis that is read back does not get it twice.
    syllable.style = Style(emphasis=style.emphasis)
