"""Measures on one sentence what a Piper voice's files do not tell."""

from typing import NamedTuple

import numpy as np

from xiangyin.audio import resample
from xiangyin_plugins.sound.piper.model import Model
from xiangyin_plugins.sound.piper.voice import Voice
from xiangyin_plugins.sound.piper.windows import encode
from xiangyin_plugins.toolkit.dsp import LOUDNESS, RATE, Floats, Ints, speech_level, track_pitch

_MOST_GAIN = 24  # dB either way; more would only turn up an untrained model's noise
_USUAL_PITCH = 180.0  # Hz, for a model that voices nothing
_SIBILANTS, _HISS = "sʃʂɕ", 3000  # Hz, above which they have most of their energy
_MOST_LEAD = 2  # tokens
_EDGE = 3  # frames on each side of a token's start that are compared
_LEAST_RISE = 0.05  # of the sentence's RMS; with less, the model does not hiss at all


class Calibration(NamedTuple):
    gain: float  # the factor that brings the voice to the usual loudness
    pitch: float  # its middle, in Hz
    lead: int  # tokens by which a sound starts before its symbol


def calibrate(model: Model, voice: Voice, probe: str) -> Calibration:
    ids = encode(probe, voice.ids)
    own = model.measure(ids)
    frames = np.ceil(own).astype(np.intp)
    wave = model.speak(ids, frames, own)
    measured = resample(wave, voice.sample_rate, RATE)
    decibels = np.clip(LOUDNESS - speech_level(measured), -_MOST_GAIN, _MOST_GAIN)
    hertz = track_pitch(measured)
    return Calibration(
        gain=float(10 ** (decibels / 20)),
        pitch=float(np.median(hertz[hertz > 0])) if hertz.any() else _USUAL_PITCH,
        lead=_find_lead(wave, ids, frames, voice) if model.takes_lengths else 0,
    )


def _find_lead(wave: Floats, ids: tuple[int, ...], frames: Ints, voice: Voice) -> int:
    """The lead at which the hiss of the sibilants sets in most sharply.

    Nothing in training ties a sound to its own token, and each model settles on some offset.
    """
    sibilants = {voice.ids[symbol][0] for symbol in _SIBILANTS if symbol in voice.ids}
    places = np.flatnonzero([number in sibilants for number in ids])
    spectra = np.abs(np.fft.rfft(wave.reshape(-1, voice.hop) * np.hanning(voice.hop))) ** 2
    is_high = np.fft.rfftfreq(voice.hop, 1 / voice.sample_rate) > _HISS
    if not (len(places) and spectra.any()):
        return 0
    hiss = np.pad(np.sqrt(spectra[:, is_high].sum(1) / spectra.sum(1).mean()), _EDGE)
    starts = frames.cumsum() - frames + _EDGE
    rises = [
        np.mean([hiss[at : at + _EDGE].mean() - hiss[at - _EDGE : at].mean() for at in edges])
        for edges in (starts[places - lead] for lead in range(_MOST_LEAD + 1))
    ]
    return int(np.argmax(rises)) if max(rises) > _LEAST_RISE else 0
