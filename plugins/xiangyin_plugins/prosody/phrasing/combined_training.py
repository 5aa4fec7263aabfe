"""Trains the ``combined`` phraser. It needs the extra ``train``."""

from collections.abc import Sequence
from pathlib import Path
from typing import cast

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from xiangyin import Utterance
from xiangyin.cli import progress
from xiangyin.files import save_model
from xiangyin_plugins.prosody.phrasing.combined import DILATIONS, KIND, SCALE, VERSION, at_least
from xiangyin_plugins.prosody.phrasing.corpus import Marked
from xiangyin_plugins.prosody.phrasing.features import DEEP_INPUTS, DEEP_ROWS, WIDE_ROWS, hashed
from xiangyin_plugins.toolkit.learning import train_classifier

_EMBEDDING, _WIDTH = 16, 96
_EPOCHS, _BATCH = 14, 48
_INPUT_DROPOUT = [0.2, 0.45] + [0.1] * (DEEP_INPUTS - 2)  # the character, the word, the rest
# The chances from which #1, #2 and #3 are set, and #3 at punctuation. They gave the best F1 on
# sentences held out of training.
_THRESHOLDS, _PUNCTUATED = (0.46, 0.4, 0.65), 0.05

Sentence = tuple[np.ndarray, np.ndarray]
"""Rows of the table, and each syllable's chances of the four levels."""


class _Net(nn.Module):
    """The network of ``combined.at_least`` in torch."""

    def __init__(self) -> None:
        super().__init__()
        self.table = nn.Embedding(DEEP_ROWS, _EMBEDDING)
        nn.init.zeros_(self.table.weight)  # An unseen feature then has no effect.
        self.first = nn.Linear(DEEP_INPUTS * _EMBEDDING, _WIDTH, bias=False)
        self.convs = nn.ModuleList(nn.Linear(3 * _WIDTH, _WIDTH) for _ in DILATIONS)
        self.last = nn.Linear(_WIDTH, 4, bias=False)

    def forward(self, rows: Tensor, mask: Tensor) -> Tensor:
        """Score the four levels for each syllable. ``mask`` is 0 where a sentence is padded."""
        kept = torch.rand(*rows.shape, 1) > torch.tensor(_INPUT_DROPOUT)[:, None]
        scale = 1 / kept.float().mean((0, 1))
        state = self.first((self.table(rows) * kept * scale).flatten(2)) * mask
        for gap, conv in zip(DILATIONS, self.convs, strict=True):
            padded = functional.pad(functional.dropout(state, 0.2), (0, 0, gap, gap))
            taps = torch.cat([padded[:, : -2 * gap], padded[:, gap:-gap], padded[:, 2 * gap :]], -1)
            state = state + functional.relu(conv(taps)) * mask
        scores: Tensor = self.last(state)
        return scores

    @torch.no_grad()
    def export(self) -> dict[str, np.ndarray]:
        weights = {"in": self.first.weight.T / SCALE, "out": self.last.weight.T}
        for block, conv in enumerate(cast(Sequence[nn.Linear], self.convs)):
            weights[f"conv{block}"] = torch.cat(conv.weight.T.split(_WIDTH), 1)
            weights[f"bias{block}"] = conv.bias.detach()
        arrays = {name: np.ascontiguousarray(w.numpy(), np.float32) for name, w in weights.items()}
        return arrays | {"table": _quantised(self.table.weight.detach().numpy())}


def train_combined(path: Path, corpus: Sequence[Marked], plain: Sequence[Utterance]) -> None:
    """Train both models on ``corpus`` and save them.

    If there is ``plain`` text, these first models label it. A new network then trains on that as
    well, and so learns more words.
    """
    torch.manual_seed(0)
    torch.set_num_threads(1)
    rows = [hashed(marked.utterance) for marked in corpus]
    examples = (
        (map(str, codes), level)
        for (_, wide), marked in zip(rows, corpus, strict=True)
        for codes, level in zip(wide[:-1].tolist(), marked.levels, strict=False)
    )
    table = np.zeros((WIDE_ROWS, 4))
    for code, row in train_classifier(examples, 4, l2=4.0, min_count=2).items():
        table[int(code)] = row
    gold = [
        (deep, np.eye(4)[marked.levels]) for (deep, _), marked in zip(rows, corpus, strict=True)
    ]
    weights = {"wide": _quantised(table), "thresholds": np.array(_THRESHOLDS)}
    weights["punctuated"] = np.array([_PUNCTUATED])
    weights |= _fit(_Net(), gold, _EPOCHS).export()
    if plain:
        taught = []
        for deep, wide in map(hashed, progress(plain, "labelling")):
            chances = np.pad(
                at_least(weights, deep, wide), ((0, 0), (1, 1)), constant_values=(1, 0)
            )
            taught.append((deep, -np.diff(chances)))
        pretrained = _fit(_Net(), taught + gold, epochs=4)
        weights |= _fit(pretrained, gold, _EPOCHS // 3, rate=1e-3).export()
    save_model(
        path,
        KIND,
        VERSION,
        {},
        {k: w if w.dtype == np.int8 else w.astype(np.float16) for k, w in weights.items()},
    )


def _fit(net: _Net, sentences: Sequence[Sentence], epochs: int, rate: float = 4e-3) -> _Net:
    """Train ``net`` in place, on batches of sentences of similar length, and return it."""
    optimizer = torch.optim.AdamW(net.parameters(), weight_decay=0.05, fused=True)
    random = np.random.default_rng(0)
    for epoch in progress(range(epochs), "training"):
        order = sorted(
            random.permutation(len(sentences)), key=lambda index: len(sentences[index][0])
        )
        batches = np.array_split(order, max(len(order) // _BATCH, 1))
        for step, number in enumerate(random.permutation(len(batches))):
            optimizer.param_groups[0]["lr"] = rate * (1 - (epoch + step / len(batches)) / epochs)
            rows, targets = (
                nn.utils.rnn.pad_sequence(
                    [torch.from_numpy(sentences[i][part]) for i in batches[number]], True
                )
                for part in (0, 1)
            )
            mask = targets.sum(-1, keepdim=True).float()
            loss = -(functional.log_softmax(net(rows, mask), -1) * targets).sum() / mask.sum()
            optimizer.zero_grad()
            loss.backward()
            optimizer.step()
    return net


def _quantised(weights: np.ndarray) -> np.ndarray:
    return np.asarray(np.clip(np.round(weights * SCALE), -127, 127), np.int8)
