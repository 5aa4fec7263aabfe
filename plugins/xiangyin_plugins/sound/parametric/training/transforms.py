"""Fourier transforms with hand-written gradients, which take a third of the time of torch's.

The transforms themselves are quicker in torch, and arithmetic on complex numbers in numpy.
"""

from typing import Any

import numpy as np
import torch
from torch import Tensor, fft


def power_spectrogram(samples: Tensor, window: Tensor, hop: int, bins: int) -> Tensor:
    """The power in the first ``bins`` of each windowed stretch of each row of samples."""
    power: Tensor = _Power.apply(samples, window, hop, bins)  # type: ignore[no-untyped-call]
    return power


def filtered(spectra: np.ndarray, log_size: Tensor, phase: Tensor | None = None) -> Tensor:
    """The signals whose spectra are ``spectra`` times a filter of this log amplitude and phase."""
    signals: Tensor = _Filter.apply(spectra, log_size, phase)  # type: ignore[no-untyped-call]
    return signals


def overlap_add(grains: Tensor, hop: int) -> Tensor:
    """Sum each row's grains, which start ``hop`` samples apart."""
    total: Tensor = _OverlapAdd.apply(grains, hop)  # type: ignore[no-untyped-call]
    return total


class _Power(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, samples: Tensor, window: Tensor, hop: int, bins: int) -> Tensor:
        spectra = fft.rfft(samples.unfold(1, len(window), hop) * window).numpy()[..., :bins]
        context.kept = spectra, window, hop, samples.shape[1]
        return torch.from_numpy(np.square(np.abs(spectra)))

    @staticmethod
    def backward(context: Any, slope: Tensor) -> tuple[Tensor, None, None, None]:
        spectra, window, hop, length = context.kept
        weighted = np.zeros((*spectra.shape[:2], len(window) // 2 + 1), spectra.dtype)
        np.multiply(spectra, slope.numpy(), out=weighted[..., : spectra.shape[2]])
        weighted[..., 0] *= 2  # The inverse transform counts the other bins twice.
        grains = fft.irfft(torch.from_numpy(weighted), len(window), norm="forward")
        return overlap_add(grains.mul_(window), hop)[:, :length], None, None, None


class _Filter(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, spectra: np.ndarray, size: Tensor, phase: Tensor | None) -> Any:
        spectra = spectra * np.exp(size.detach().numpy())
        if phase is not None:
            turns = np.empty_like(spectra)
            turns.real, turns.imag = np.cos(phase.detach().numpy()), np.sin(phase.detach().numpy())
            spectra *= turns
        context.kept = spectra, phase is not None
        return fft.irfft(torch.from_numpy(spectra))

    @staticmethod
    def backward(context: Any, slope: Tensor) -> tuple[None, Tensor, Tensor | None]:
        spectra, has_phase = context.kept
        product = fft.rfft(slope, norm="forward").numpy()
        product *= spectra.conj()
        product[..., 1:-1] *= 2  # Each of these bins stands for its mirror image too.
        by_phase = torch.from_numpy(product.imag.copy()) if has_phase else None
        return None, torch.from_numpy(product.real.copy()), by_phase


class _OverlapAdd(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, grains: Tensor, hop: int) -> Tensor:
        context.kept = grains.shape, hop
        pieces, count = grains.split(hop, -1), grains.shape[1]
        total = grains.new_zeros(len(grains), count + len(pieces), hop)
        for step, piece in enumerate(pieces):
            total[:, step : step + count, : piece.shape[-1]] += piece
        return total.flatten(1)

    @staticmethod
    def backward(context: Any, slope: Tensor) -> tuple[Tensor, None]:
        (_, count, width), hop = context.kept
        return slope.unfold(1, width, hop)[:, :count], None
