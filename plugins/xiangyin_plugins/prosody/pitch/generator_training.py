"""Trains the two recurrent generators. It needs the extra ``train``."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from xiangyin.cli import progress
from xiangyin.files import save_model
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.generator import (
    CARRY,
    ENERGY_UNIT,
    KIND,
    OUTPUTS,
    PAUSE_UNITS,
    VERSION,
    curves,
    placed,
)
from xiangyin_plugins.prosody.pitch.inputs import ROWS, TONE_INDEPENDENT_INPUTS, Inputs
from xiangyin_plugins.prosody.pitch.observations import Observed
from xiangyin_plugins.toolkit.dsp import LEGENDRE_ORDER, legendre_basis
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, tone_system

_WIDTH, _EPOCHS, _BATCH = 40, 40, 32
_IMPORTANCE = (3.0, 6.0, 1.0, 0.5)  # of the two lengths, energy and pause, against pitch


class _Net(nn.Module):
    """An Elman network over a sum of input vectors."""

    def __init__(self, inputs: slice) -> None:
        super().__init__()
        self._inputs = inputs
        self.table = nn.Parameter(torch.zeros(ROWS, _WIDTH))
        self.loop = nn.Parameter(0.05 * torch.randn(_WIDTH, _WIDTH))
        self.last = nn.Linear(_WIDTH, OUTPUTS)

    def forward(self, rows: Tensor) -> Tensor:
        summed = functional.embedding(rows[..., self._inputs], self.table).sum(-2)
        states = [torch.zeros(len(rows), _WIDTH)]
        for step in summed.unbind(1):
            states.append(torch.tanh(step + states[-1] @ self.loop))
        outputs: Tensor = self.last(functional.dropout(torch.stack(states[1:], 1), 0.1))
        return outputs


def train_generator(
    path: Path, observed: Sequence[Observed], forms: dict[str, Any] | None, language: Language
) -> None:
    """Train both networks, and save them as one network with block-diagonal weights.

    ``forms``, the citation forms, are saved beside them.
    """
    torch.manual_seed(0)
    torch.set_num_threads(1)
    inputs = Inputs(language)
    sentences = [_tensors(one, inputs) for one in observed]
    nets = tonal, independent = _Net(slice(None)), _Net(slice(TONE_INDEPENDENT_INPUTS))
    optimizer = torch.optim.AdamW(
        [*tonal.parameters(), *independent.parameters()], weight_decay=0.3
    )
    polynomials, carry = torch.from_numpy(legendre_basis(PITCH_POINTS)), torch.from_numpy(CARRY)
    for epoch in progress(range(_EPOCHS), "training"):
        optimizer.param_groups[0]["lr"] = 6e-3 * (1 - epoch / _EPOCHS)
        for batch in torch.randperm(len(sentences)).split(_BATCH):
            columns = zip(*(sentences[index] for index in batch), strict=True)
            rows, shapes, pitch, timing = (
                nn.utils.rnn.pad_sequence(list(column), True, padding)
                for column, padding in zip(columns, (0, 0, np.nan, np.nan), strict=True)
            )
            tonal_out, independent_out = tonal(rows), independent(rows)
            loss = (
                _error(tonal_out[..., :LEGENDRE_ORDER] @ polynomials, pitch).mean()
                + _error(placed(independent_out, shapes, carry), pitch).mean()
            )
            for outputs in (tonal_out, independent_out):
                loss += (
                    _error(outputs[..., LEGENDRE_ORDER:], timing) * torch.tensor(_IMPORTANCE)
                ).mean(-1).mean() * 4
            optimizer.zero_grad()
            loss.backward()
            optimizer.step()
    weights = {
        "in": torch.cat([net.table for net in nets], 1),
        "loop": torch.block_diag(*(net.loop for net in nets)),
        "out": torch.block_diag(*(net.last.weight.T for net in nets)),
        "out_bias": torch.cat([net.last.bias for net in nets]),
    }
    arrays = {name: weight.detach().numpy().astype(np.float16) for name, weight in weights.items()}
    save_model(path, KIND, VERSION, {"tones": tone_system(language), "citation": forms}, arrays)


def _tensors(one: Observed, inputs: Inputs) -> list[Tensor]:
    """Return a sentence's input rows and Chao curves, then its pitch and timing targets."""
    factors = np.log(one.lengths / np.maximum(inputs.lengths(one.utterance), 1e-3))
    pause = np.minimum(one.pause, 0.5) * PAUSE_UNITS
    timing = np.column_stack([factors, one.energy / ENERGY_UNIT, pause])
    floats = curves(one.utterance), one.pitch, timing
    return [
        torch.from_numpy(inputs.rows(one.utterance)),
        *(torch.tensor(a, dtype=torch.float32) for a in floats),
    ]


def _error(outputs: Tensor, targets: Tensor) -> Tensor:
    """Return the smooth L1 loss (squared when small), or 0 where the target is unknown."""
    return (
        functional.smooth_l1_loss(outputs, targets.nan_to_num(), reduction="none", beta=2.0)
        * targets.isfinite()
    )
