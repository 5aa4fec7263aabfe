"""The network of ``parametric.network`` in torch."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from xiangyin_plugins.sound.parametric.frames import (
    BANDS,
    CEPSTRA,
    INPUTS,
    OUTPUTS,
    STACK,
    SWELLS,
    VOICING,
)
from xiangyin_plugins.sound.parametric.network import Network

_WIDTH, _HIDDEN = 192, 256
_DILATIONS = (1, 2, 1, 3, 1, 1)
APERIODICITY = np.interp(BANDS, (800, 4400, 7500), (-4.0, -1.0, 1.0))  # logits to start from


class Net(nn.Module):
    """The trainable network. The cepstra of some ``typical`` frames set the outputs' scale.

    It begins from the ``start`` network if there is one, and else at random.
    """

    def __init__(self, typical: Tensor, start: Network | None = None) -> None:
        super().__init__()
        self._mean = torch.cat(
            [typical.mean(0), torch.tensor([*APERIODICITY, *[0.0] * (1 + SWELLS)]).float()]
        )
        self._spread = torch.cat([typical.std(0) + 1e-3, torch.ones(OUTPUTS - CEPSTRA)])
        self._spread[VOICING] = 3
        self.first = nn.Linear(STACK * INPUTS, _WIDTH)
        self._blocks = [
            (nn.Linear(3 * _WIDTH, _HIDDEN), nn.Linear(_HIDDEN, _WIDTH, bias=False))
            for _ in _DILATIONS
        ]
        self.hidden = nn.ModuleList(self.hidden_layers())
        self.last = nn.Linear(_WIDTH, STACK * OUTPUTS)
        with torch.no_grad():
            self.first.weight *= 3
            self.last.weight.zero_()
            if start:
                self._copy(start)

    def hidden_layers(self) -> list[nn.Linear]:
        return [layer for block in self._blocks for layer in block]

    def forward(self, inputs: Tensor) -> Tensor:
        state = self.first(inputs.reshape(len(inputs), inputs.shape[1] // STACK, -1)).float()
        for gap, (conv, back) in zip(_DILATIONS, self._blocks, strict=True):
            state = state + back(functional.relu(conv(with_neighbours(state, gap))))
        with torch.autocast("cpu", enabled=False):  # Rounding would be heard as roughness.
            outputs: Tensor = self.last(state).reshape(*inputs.shape[:2], OUTPUTS)
        return outputs * self._spread + self._mean

    @torch.no_grad()
    def export(self) -> Network:
        spread, mean = self._spread.repeat(STACK), self._mean.repeat(STACK)
        weights = self._shared_weights() | {
            "out": self.last.weight.T * spread,
            "out_bias": self.last.bias * spread + mean,
        }
        arrays = {name: np.ascontiguousarray(w.detach().numpy()) for name, w in weights.items()}
        return Network(arrays, _DILATIONS)

    def _copy(self, start: Network) -> None:
        for name, weight in self._shared_weights().items():
            weight.copy_(torch.from_numpy(start.weights[name]))
        spread, mean = self._spread.repeat(STACK), self._mean.repeat(STACK)
        self.last.weight.T.copy_(torch.from_numpy(start.weights["out"]) / spread)
        self.last.bias.copy_((torch.from_numpy(start.weights["out_bias"]) - mean) / spread)

    def _shared_weights(self) -> dict[str, Tensor]:
        """Views of the weights that ``Network`` holds unchanged, by its names for them."""
        weights: dict[str, Tensor] = {"in": self.first.weight.T, "in_bias": self.first.bias}
        for block, (conv, back) in enumerate(self._blocks):
            weights[f"conv{block}"], weights[f"bias{block}"] = conv.weight.T, conv.bias
            weights[f"back{block}"] = back.weight.T
        return weights


def with_neighbours(state: Tensor, gap: int) -> Tensor:
    """Put beside each step those ``gap`` before and after it, so that a product convolves."""
    if torch.is_autocast_enabled("cpu"):
        state = state.bfloat16()
    padded = functional.pad(state, (0, 0, gap, gap))
    return torch.cat([padded[:, : -2 * gap], state, padded[:, 2 * gap :]], -1)
