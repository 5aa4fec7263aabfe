"""The network of ``parametric.network`` in torch, and its loss."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from xiangyin.plugin import Language
from xiangyin_plugins.sound.parametric.frames import (
    CEPSTRA,
    CONTROLS,
    OUTPUTS,
    STACK,
    cosines,
    warped_grid,
)
from xiangyin_plugins.sound.parametric.network import Network
from xiangyin_plugins.sound.parametric.voice import Recorded

_EMBEDDING, _WIDTH, _HIDDEN = 64, 192, 256
_DILATIONS = (1, 2, 4, 1, 2, 1)
_GRID = 96  # frequencies at which envelopes are compared


class Net(nn.Module):
    """The trainable network.

    Each knot's vector is a sum of one for its phone and one for each of the phone's classes, so
    that rare phones borrow from similar ones. ``typical`` frames set the outputs' scale.
    """

    def __init__(self, phones: Mapping[int, Recorded], language: Language, typical: Tensor) -> None:
        super().__init__()
        self._members = _memberships(phones, language)
        self._mean, self._spread = typical.mean(0), typical.std(0) + 1e-3
        self._mean[-1], self._spread[-1] = 0, 2
        self._cosines = torch.from_numpy(cosines(warped_grid(_GRID)))
        self.vectors = nn.Parameter(0.3 * torch.randn(self._members.shape[1], _EMBEDDING))
        self.first = nn.Linear(STACK * (_EMBEDDING + CONTROLS), _WIDTH)
        self.convs = nn.ModuleList(nn.Linear(3 * _WIDTH, _HIDDEN) for _ in _DILATIONS)
        self.backs = nn.ModuleList(nn.Linear(_HIDDEN, _WIDTH, bias=False) for _ in _DILATIONS)
        self.last = nn.Linear(_WIDTH, STACK * OUTPUTS)

    def forward(self, knots: Tensor, controls: Tensor) -> Tensor:
        table, index = (self._members @ self.vectors).float(), knots.long()
        below, above = functional.embedding(index, table), functional.embedding(index + 1, table)
        inputs = torch.cat([torch.lerp(below, above, (knots % 1)[..., None]), controls], -1)
        state = self.first(inputs.reshape(len(knots), knots.shape[1] // STACK, -1))
        for gap, conv, back in zip(_DILATIONS, self.convs, self.backs, strict=True):
            padded = functional.pad(state, (0, 0, gap, gap))
            wide = torch.cat([padded[:, : -2 * gap], state, padded[:, 2 * gap :]], -1)
            state = state + back(functional.relu(conv(wide)))
        outputs: Tensor = self.last(state).float().reshape(*knots.shape, OUTPUTS)
        return outputs * self._spread + self._mean

    def loss(self, outputs: Tensor, targets: Tensor, weights: Tensor) -> Tensor:
        """Return the weighted mean loss of the frames.

        It adds the absolute errors of the log envelope, of its fine shape and of its change, then
        the errors of aperiodicity and voicing.
        """
        error, voiced = outputs - targets, targets[..., -1]
        envelope = error[..., :CEPSTRA] @ self._cosines
        loss = envelope.abs().mean(-1) + 0.3 * error[..., :CEPSTRA].abs().sum(-1) / CEPSTRA**0.5
        loss += 0.5 * functional.pad(envelope.diff(dim=1).abs().mean(-1), (1, 0))
        loss += 0.1 * voiced * error[..., CEPSTRA:-1].abs().mean(-1)
        loss += 0.1 * functional.binary_cross_entropy_with_logits(
            outputs[..., -1], voiced, reduction="none"
        )
        mean: Tensor = (loss * weights).sum() / weights.sum()
        return mean

    @torch.no_grad()
    def export(self) -> Network:
        spread, mean = self._spread.repeat(STACK), self._mean.repeat(STACK)
        weights: dict[str, Any] = {
            "knots": self._members @ self.vectors,
            "in": self.first.weight.T,
            "in_bias": self.first.bias,
            "out": self.last.weight.T * spread,
            "out_bias": self.last.bias * spread + mean,
        }
        for block, (conv, back) in enumerate(zip(self.convs, self.backs, strict=True)):
            weights[f"conv{block}"], weights[f"bias{block}"] = conv.weight.T, conv.bias
            weights[f"back{block}"] = back.weight.T
        arrays = {name: np.ascontiguousarray(w.detach().numpy()) for name, w in weights.items()}
        return Network(arrays, _DILATIONS)


def _memberships(phones: Mapping[int, Recorded], language: Language) -> Tensor:
    """Which vectors add up to each knot."""
    rows: list[list[tuple[object, ...]]] = [[("silence",)], [("silence",)]]
    for phone in phones.values():
        spec = language.phones[phone.name]
        groups: list[tuple[object, str]] = [("phone", spec.name), ("kin", spec.plain or spec.name)]
        groups += [(spec.is_final, name) for name in sorted(spec.classes)]
        rows += [[(*group, knot) for group in groups] for knot in range(len(phone.shares) + 1)]
    columns = {key: n for n, key in enumerate(dict.fromkeys(key for row in rows for key in row))}
    members = torch.zeros(len(rows), len(columns))
    for row, keys in zip(members, rows, strict=True):
        row[[columns[key] for key in keys]] = 1
    return members
