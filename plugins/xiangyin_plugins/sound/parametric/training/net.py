"""The network of ``parametric.network`` in torch."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from xiangyin_plugins.sound.parametric.articulation import FEATURES
from xiangyin_plugins.sound.parametric.frames import (
    ACCENT,
    BANDS,
    CEPSTRA,
    INPUTS,
    OUTPUTS,
    STACK,
    SWELLS,
    VOICING,
)
from xiangyin_plugins.sound.parametric.network import Network

_WIDTH, _SHARED, _HIDDEN = 160, 64, 224  # channels: of a step, of each neighbour, inside a block
_DILATIONS: tuple[int, ...] = (1, 2, 1, 3, 1, 1)
APERIODICITY = np.interp(BANDS, (800, 4400, 7500), (-4.0, -1.0, 1.0))  # logits to start from


class Net(nn.Module):
    """The trainable network. The cepstra of some ``typical`` frames set the outputs' scale.

    A speaker is a set of biases, one for each layer. It begins from the ``start`` network, and has
    its size, if there is one.
    """

    def __init__(self, typical: Tensor, speakers: int, start: Network | None = None) -> None:
        super().__init__()
        self._mean = torch.cat(
            [typical.mean(0), torch.tensor([*APERIODICITY, *[0.0] * (1 + SWELLS)]).float()]
        )
        self._spread = torch.cat([typical.std(0) + 1e-3, torch.ones(OUTPUTS - CEPSTRA)])
        self._spread[VOICING] = 3
        width, wide, hidden, self._dilations = _WIDTH, _WIDTH + 2 * _SHARED, _HIDDEN, _DILATIONS
        if start:
            width, (wide, hidden) = start.weights["in"].shape[1], start.weights["conv0"].shape
            self._dilations = tuple(start.dilations)
        self._shared = (wide - width) // 2
        self.first = nn.Linear(STACK * INPUTS, width)
        self._blocks = [
            (nn.Linear(wide, hidden), nn.Linear(hidden, width, bias=False)) for _ in self._dilations
        ]
        self.hidden = nn.ModuleList(self.hidden_layers())
        self.last = nn.Linear(width, STACK * OUTPUTS)
        self._sizes = [width, *[hidden] * len(self._blocks), OUTPUTS]
        self.speakers = nn.Parameter(torch.zeros(speakers, sum(self._sizes)))
        with torch.no_grad():
            self.first.weight *= 3
            self.last.weight.zero_()
            if start:
                self._copy(start)

    def hidden_layers(self) -> list[nn.Linear]:
        return [layer for block in self._blocks for layer in block]

    def forward(self, inputs: Tensor, speakers: Tensor) -> Tensor:
        first, *biases, last = self.speakers[speakers, None].split(self._sizes, -1)
        state = self.first(inputs.reshape(len(inputs), inputs.shape[1] // STACK, -1)) + first
        for gap, (conv, back), bias in zip(self._dilations, self._blocks, biases, strict=True):
            hidden = conv(with_neighbours(state, gap, self._shared))
            state = state + back(functional.relu(hidden + bias.to(hidden.dtype)))
        with torch.autocast("cpu", enabled=False):  # Rounding would be heard as roughness.
            outputs: Tensor = self.last(state).reshape(*inputs.shape[:2], OUTPUTS) + last
        return outputs * self._spread + self._mean

    @torch.no_grad()
    def export(self, speaker: int, share: float = 1.0) -> Network:
        """The network with biases folded in that are a ``share`` of the way to a speaker's.

        The way starts at the first speaker's.
        """
        first, *biases, last = (
            self.speakers[0].lerp(self.speakers[speaker], share).split(self._sizes)
        )
        spread, mean = self._spread.repeat(STACK), self._mean.repeat(STACK)
        weights = self._hidden_weights() | {
            "in": self.first.weight.T,
            "in_bias": self.first.bias + first,
            "out": self.last.weight.T * spread,
            "out_bias": (self.last.bias + last.repeat(STACK)) * spread + mean,
        }
        for block, bias in enumerate(biases):
            weights[f"bias{block}"] = weights[f"bias{block}"] + bias
        arrays = {name: w.detach().numpy().copy() for name, w in weights.items()}
        return Network(arrays, self._dilations)

    def _copy(self, start: Network) -> None:
        for name, weight in self._hidden_weights().items():
            weight.copy_(torch.from_numpy(start.weights[name]))
        known = INPUTS if start.inputs == INPUTS else len(FEATURES) + ACCENT  # in version 2
        rows = start.weights["in"].reshape(STACK, start.inputs, -1)[:, :known]
        rows = np.pad(rows, ((0, 0), (0, INPUTS - known), (0, 0)))
        self.first.weight.T.copy_(torch.from_numpy(rows).flatten(0, 1))
        self.first.bias.copy_(torch.from_numpy(start.weights["in_bias"]))
        spread, mean = self._spread.repeat(STACK), self._mean.repeat(STACK)
        self.last.weight.T.copy_(torch.from_numpy(start.weights["out"]) / spread)
        self.last.bias.copy_((torch.from_numpy(start.weights["out_bias"]) - mean) / spread)

    def _hidden_weights(self) -> dict[str, Tensor]:
        """Views of the blocks' weights, by the names that ``Network`` has for them."""
        weights: dict[str, Tensor] = {}
        for block, (conv, back) in enumerate(self._blocks):
            weights[f"conv{block}"], weights[f"bias{block}"] = conv.weight.T, conv.bias
            weights[f"back{block}"] = back.weight.T
        return weights


def with_neighbours(state: Tensor, gap: int, shared: int | None = None) -> Tensor:
    """Put beside each step those ``gap`` before and after it, so that a product convolves.

    With ``shared``, only so many of their channels are taken.
    """
    if torch.is_autocast_enabled("cpu"):
        state = state.bfloat16()
    padded = functional.pad(state[..., :shared], (0, 0, gap, gap))
    return torch.cat([padded[:, : -2 * gap], state, padded[:, 2 * gap :]], -1)
