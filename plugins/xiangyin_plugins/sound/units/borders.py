"""What each recorded syllable sounds like at its two borders, for the cost of a join."""

import numpy as np

from xiangyin_plugins.sound.units.clips import row_gains
from xiangyin_plugins.sound.units.spectra import BANDS, SILENCE, distance, measure_spectra
from xiangyin_plugins.toolkit.dsp import Floats, Ints, legendre_basis, one_blas_thread
from xiangyin_plugins.toolkit.voices import RecordedVoice

START, END = range(2)
_OFFSETS = np.array([-540, 0, 540])  # samples from a border; the outer frame is its old neighbour's
_OUTER = 0, -1  # which that is, at each side


class Borders:
    """Measures a border when it is first asked for, so a voice stores nothing for this."""

    def __init__(self, voice: RecordedVoice) -> None:
        rows = voice.syllables
        self._audio, self._gains = voice.audio, row_gains(voice)
        self._places = np.array([rows["start"], rows["start"] + rows["length"]])
        self._has_neighbour = np.array([np.roll(rows["linked"], 1), rows["linked"]])
        self._spectra = np.zeros((2, len(rows), len(_OFFSETS), BANDS), np.float16)
        self._is_known = np.zeros((2, len(rows)), bool)
        self._pitch = (rows["pitch"] @ legendre_basis(10)[:, [0, -1]]).T
        self._opens_voiced = rows["voicing"] == 0

    @one_blas_thread()
    def mismatch(self, ending: Ints, starting: Ints) -> Floats:
        """Return the dB between each row's end and each other's start, as a matrix.

        Each is compared with the other's old neighbour too, so true neighbours give about 0.
        """
        one, other = (
            (spectra - SILENCE).reshape(len(spectra), -1).astype(np.float64)
            for spectra in (self._measure(END, ending), self._measure(START, starting))
        )
        squares = np.square(one).sum(1)[:, None] + np.square(other).sum(1) - 2 * one @ other.T
        return np.asarray(np.sqrt(squares.clip(0) / one.shape[1]), np.float32)

    def pitch_step(self, ending: Ints, starting: Ints) -> Floats:
        """Return the semitones between the same, or 0 where the voice does not run on."""
        steps = np.abs(self._pitch[END, ending, None] - self._pitch[START, starting])
        return np.asarray(steps * self._opens_voiced[starting])

    def spill(self, side: int, rows: Ints) -> Floats:
        """Return the dB above silence just outside each row's ``START`` or ``END``."""
        return distance(self._measure(side, rows)[:, _OUTER[side]], SILENCE)

    def _measure(self, side: int, rows: Ints) -> Floats:
        new = np.unique(rows[~self._is_known[side, rows]])
        if len(new):
            places = self._places[side, new, None] + _OFFSETS
            spectra = measure_spectra(self._audio, places, self._gains[new, None])
            spectra[~self._has_neighbour[side, new], _OUTER[side]] = SILENCE
            self._spectra[side, new], self._is_known[side, new] = spectra, True
        return np.asarray(self._spectra[side, rows], np.float32)
