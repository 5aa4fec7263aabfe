"""The spectrograms in which made and recorded sound are compared."""

from functools import cache
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn import functional

from xiangyin_plugins.sound.parametric.training.transforms import power_spectrogram
from xiangyin_plugins.toolkit.dsp import HOP, RATE

FINE_BINS, MELS, BRIEF_MELS = 256, 80, 16
BRIEF_HOPS = 4  # to a frame
_FLOOR = 4e-8  # power, with speech at 0.01


class Spectra(NamedTuple):
    """Log amplitudes, with a row for each frame."""

    fine: Tensor  # 43 ms windows, up to 6 kHz: harmonics, and the noise between them
    mel: Tensor  # 21 ms windows: formants
    brief: Tensor  # 5 ms windows, several to a row: bursts and glottal pulses


def spectra(samples: Tensor) -> Spectra:
    """Analyse a row of samples for each window."""
    fine = _power(samples, 1024, HOP, FINE_BINS)
    mel = _power(samples, 512, HOP, 256) @ _mel_filters(512, MELS)
    brief = _power(samples, 128, HOP // BRIEF_HOPS, 64) @ _mel_filters(128, BRIEF_MELS)
    powers = fine, mel, brief.reshape(*mel.shape[:2], -1)
    return Spectra(*(0.5 * torch.log(power + _FLOOR) for power in powers))


def _power(samples: Tensor, width: int, hop: int, bins: int) -> Tensor:
    """The power in the first ``bins`` of each window, scaled so that white noise shows its own."""
    margin = (width - hop) // 2
    return power_spectrogram(functional.pad(samples, (margin, margin)), _window(width), hop, bins)


@cache
def _window(width: int) -> Tensor:
    window = torch.hann_window(width)
    return window / window.square().sum().sqrt()


@cache
def _mel_filters(width: int, count: int) -> Tensor:
    """Triangular filters that average the bins. The axis is linear up to about 1.5 kHz."""
    mels = torch.log1p(torch.arange(width // 2) * RATE / width / 1500)
    centres = torch.linspace(0, float(mels[-1]), count + 2)
    filters = (1 - (mels[:, None] - centres[1:-1]).abs() / centres[1]).clamp(min=0)
    return filters / filters.sum(0)
