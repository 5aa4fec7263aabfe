"""Lays pieces of recordings out in time. All places and lengths are samples."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from xiangyin import Syllable
from xiangyin_plugins.sound.units.clips import CONTEXT, Clip, Piece
from xiangyin_plugins.toolkit.dsp import RATE

_MOST_FIXED = 0.8  # the share of a phone that its unstretched pieces may fill
_HIGHEST_PEAK = 0.8  # A piece is kept below this, even if it then falls short of its energy.
_GAIN_RAMP = 360  # to each side of a change of gain
_SPARE_NOISE, _SPARE_VOICE = 0.5, 0.3  # the share of an outer piece that a cut may take


class Placed(NamedTuple):
    """A piece, and when in the output it starts and ends."""

    piece: Piece
    start: float
    end: float


class Strand:
    """Output that comes from one unbroken stretch of a source; joins lie between strands.

    It can also sound for ``CONTEXT`` beyond each end, as its recording did.
    """

    def __init__(self, placed: Sequence[Placed], as_recorded: bool = False) -> None:
        self.placed, self.as_recorded = placed, as_recorded
        first, last = placed[0], placed[-1]
        self.source, self.start, self.end = first.piece.source, first.start, last.end
        times = [self.start - CONTEXT, *(one.start for one in placed), self.end, self.end + CONTEXT]
        places = [one.piece.start for one in placed]
        self._times = np.array(times)
        self._places = np.array(
            [places[0] - CONTEXT, *places, last.piece.end, last.piece.end + CONTEXT], float
        )
        if as_recorded:
            self._places = self._times + (CONTEXT - self.start)
        insets = [min(_GAIN_RAMP, (one.end - one.start) / 2) for one in placed]
        self._gain_times = np.ravel(
            [(one.start + by, one.end - by) for one, by in zip(placed, insets, strict=True)]
        )
        self._gains = np.repeat([one.piece.gain for one in placed], 2)

    def places(self, times: ArrayLike) -> NDArray[np.float64]:
        """Where in the source these times of the output are."""
        return np.asarray(np.interp(np.asarray(times), self._times, self._places))

    def gains(self, times: ArrayLike) -> NDArray[np.float64]:
        return np.asarray(np.interp(np.asarray(times), self._gain_times, self._gains))

    @property
    def head(self) -> float:
        """How much of its start a cut may take: a whole closure, but never a burst."""
        first, *rest = self.placed
        if rest and not rest[0].piece.share:
            return min(first.end - first.start, first.piece.end - first.piece.start)
        return _spare(first)

    @property
    def tail(self) -> float:
        return _spare(self.placed[-1])


def place_clip(
    clip: Clip, syllable: Syllable, start: float, gain: float | None = None
) -> Iterator[Placed]:
    """Stretch a clip to the syllable's phone lengths, and scale it to its energy or by ``gain``.

    The volume that markup asks for comes on top of either.
    """
    effort, volume = 10 ** ((syllable.energy - syllable.gain) / 20), 10 ** (syllable.gain / 20)
    for phone, pieces in zip(syllable.phones, clip, strict=True):
        length = phone.duration * RATE
        fixed = sum(piece.end - piece.start for piece in pieces if not piece.share)
        squeeze = min(_MOST_FIXED * length / fixed, 1) if fixed else 1
        scale = (length - fixed * squeeze) / (sum(piece.share for piece in pieces) or 1)
        for piece in pieces:
            size = piece.share * scale if piece.share else (piece.end - piece.start) * squeeze
            peak = float(np.abs(piece.source.samples[piece.start : piece.end]).max(initial=1e-6))
            own = min(gain or piece.gain * effort, _HIGHEST_PEAK / peak)
            yield Placed(piece._replace(gain=own * volume), start, start + size)
            start += size


def group_strands(placed: Iterable[Placed]) -> list[Strand]:
    """Start a new strand wherever a piece does not go on from the last in the same source."""
    groups: list[list[Placed]] = []
    for one in placed:
        last = groups[-1][-1].piece if groups else None
        if last and last.source is one.piece.source and last.end == one.piece.start:
            groups[-1].append(one)
        else:
            groups.append([one])
    return [Strand(group) for group in groups]


def _spare(one: Placed) -> float:
    share = _SPARE_VOICE if one.piece.voiced else _SPARE_NOISE
    return (one.end - one.start) * share if one.piece.share else 0.0
