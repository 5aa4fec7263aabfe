"""The adversary, which learns to tell the voice's spectrograms from the recordings'.

A loss on distance alone is least for the average of all the ways to say a sound, which is blurred.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional

from xiangyin_plugins.sound.parametric.frames import INPUTS
from xiangyin_plugins.sound.parametric.training.net import with_neighbours
from xiangyin_plugins.sound.parametric.training.spectra import (
    BRIEF_HOPS,
    BRIEF_MELS,
    FINE_BINS,
    MELS,
    Spectra,
)

_WIDTH, _PATCHES = 160, 32
_CENTRE, _SPREAD = -5.0, 2.0  # of the log amplitudes
_SLOPE = 0.2


class _Critic(nn.Module):
    """Convolutions along time, on pairs of frames, that score each pair."""

    def __init__(self, bins: int, gaps: tuple[int, ...]) -> None:
        super().__init__()
        self._gaps = gaps
        self.first = nn.Linear(2 * bins, _WIDTH)
        self.convs = nn.ModuleList(nn.Linear(3 * _WIDTH, _WIDTH) for _ in gaps)
        self.last = nn.Linear(_WIDTH, 1)

    def forward(self, rows: Tensor, given: Tensor) -> tuple[Tensor, list[Tensor]]:
        pairs = ((rows - _CENTRE) / _SPREAD).reshape(len(rows), rows.shape[1] // 2, -1)
        layers = [functional.leaky_relu(self.first(pairs) + given, _SLOPE)]
        for gap, conv in zip(self._gaps, self.convs, strict=True):
            layers.append(functional.leaky_relu(conv(with_neighbours(layers[-1], gap)), _SLOPE))
        return self.last(layers[-1]).float(), layers[1:]


class _PatchCritic(nn.Module):
    """Convolutions along time and frequency, which judge texture wherever it lies."""

    def __init__(self) -> None:
        super().__init__()
        self.convs = nn.ModuleList(
            [
                nn.Conv2d(1, _PATCHES, (4, 8), (2, 4), (1, 2)),
                nn.Conv2d(_PATCHES, 48, 3, (1, 2), 1),
                nn.Conv2d(48, 48, 3, (2, 1), 1),
            ]
        )
        self.last = nn.Linear(48, 1)
        self.to(memory_format=torch.channels_last)  # type: ignore[call-overload]

    def forward(self, rows: Tensor, given: Tensor) -> tuple[Tensor, list[Tensor]]:
        first = self.convs[0](((rows - _CENTRE) / _SPREAD)[:, None])
        layers = [functional.leaky_relu(first + given.to(first.dtype)[..., None, None], _SLOPE)]
        for conv in self.convs[1:]:
            layers.append(functional.leaky_relu(conv(layers[-1]), _SLOPE))
        return self.last(layers[-1].permute(0, 2, 3, 1)).float(), layers[1:]


class Discriminator(nn.Module):
    """Three critics: of harmonics, of texture, and of whether the sound suits the inputs.

    Each is told who is speaking, so that one voice cannot pass with another's noise or timbre.
    """

    def __init__(self, speakers: int) -> None:
        super().__init__()
        self.harmonics = _Critic(FINE_BINS, (1,))
        self.texture = _PatchCritic()
        self.sounds = _Critic(MELS + BRIEF_HOPS * BRIEF_MELS, (1, 2))
        self.given = nn.Linear(2 * INPUTS, _WIDTH)
        self.speakers = nn.Parameter(torch.zeros(speakers, _WIDTH + _PATCHES + _WIDTH))

    def forward(
        self, heard: Spectra, speakers: Tensor, inputs: Tensor
    ) -> tuple[list[Tensor], list[Tensor]]:
        """Return each critic's scores (1 for recorded, 0 for made), and their hidden layers.

        The last critic judges only the first windows, for which there are ``inputs``. It could tell
        invented phones by their inputs alone.
        """
        harmonics, texture, sounds = self.speakers[speakers].split([_WIDTH, _PATCHES, _WIDTH], -1)
        given = (
            self.given(inputs.reshape(len(inputs), -1, 2 * INPUTS)) + sounds[: len(inputs), None]
        )
        results = (
            self.harmonics(heard.fine, harmonics[:, None]),
            self.texture(heard.mel, texture),
            self.sounds(torch.cat([heard.mel, heard.brief], -1)[: len(inputs)], given),
        )
        return [scores for scores, _ in results], [x for _, layers in results for x in layers]
