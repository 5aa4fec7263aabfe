"""The training loop, with a checkpoint to resume from."""

import math
import time
from collections.abc import Iterator
from itertools import count
from pathlib import Path

import numpy as np
import torch

from xiangyin.cli import progress
from xiangyin.files import load_model, save_model
from xiangyin.plugin import Language
from xiangyin_plugins.sound.parametric.frames import OUTPUTS
from xiangyin_plugins.sound.parametric.training.dataset import Dataset
from xiangyin_plugins.sound.parametric.training.epochs import Epochs
from xiangyin_plugins.sound.parametric.training.net import Net
from xiangyin_plugins.sound.parametric.voice import Voice

_BATCH = 16
_LEARNING_RATE, _WARM_UP = 2e-3, 200
_CHECKPOINT_SECONDS = 60
_KIND = "training-checkpoint"


def train_voice(
    dataset: Dataset, language: Language, steps: int, checkpoint: Path, threads: int
) -> Voice:
    """Train for ``steps`` in all, resuming from ``checkpoint`` if it exists and updating it."""
    torch.manual_seed(0)
    torch.set_num_threads(threads or torch.get_num_threads())
    phones = dataset.recorded_phones(language)
    typical = dataset.frames[:: len(dataset.frames) // 20_000 + 1, :OUTPUTS].astype(np.float32)
    net = Net(phones, language, torch.from_numpy(np.array(typical)))
    optimizer = torch.optim.AdamW(net.parameters(), betas=(0.9, 0.98), weight_decay=0.1, fused=True)
    done = _resume(checkpoint, net, optimizer) if checkpoint.is_file() else 0
    batches = _batches(Epochs(dataset, phones, language), np.random.default_rng(done))
    has_bfloat = getattr(torch.cpu, "_is_avx512_bf16_supported", lambda: False)()
    saved = time.monotonic()
    for step in progress(range(done, steps), "training the voice"):
        fraction = min((step + 1) / _WARM_UP, 0.5 + 0.5 * math.cos(math.pi * step / steps))
        optimizer.param_groups[0]["lr"] = _LEARNING_RATE * fraction
        knots, controls, targets, weights = next(batches)
        with torch.autocast("cpu", torch.bfloat16, enabled=has_bfloat):
            outputs = net(knots, controls)
        optimizer.zero_grad()
        net.loss(outputs, targets, weights).backward()
        torch.nn.utils.clip_grad_norm_(net.parameters(), 1.0)
        optimizer.step()
        if time.monotonic() - saved > _CHECKPOINT_SECONDS:
            _save(checkpoint, net, optimizer, step + 1)
            saved = time.monotonic()
    return Voice(dataset.base_pitch, {phone.name: phone for phone in phones.values()}, net.export())


def _batches(epochs: Epochs, random: np.random.Generator) -> Iterator[list[torch.Tensor]]:
    for examples in (some for _ in count() for some in epochs.draw(random)):
        size = len(examples.knots)
        for rows in np.array_split(random.permutation(size), max(size // _BATCH, 1)):
            yield [torch.from_numpy(array[rows]) for array in examples]


def _save(path: Path, net: Net, optimizer: torch.optim.Optimizer, step: int) -> None:
    arrays = {}
    for name, weight in net.named_parameters():
        arrays[name] = weight.detach().numpy()
        arrays |= {f"{name}/{key}": value.numpy() for key, value in optimizer.state[weight].items()}
    save_model(path, _KIND, 1, {"step": step}, arrays)


def _resume(path: Path, net: Net, optimizer: torch.optim.Optimizer) -> int:
    """Load a checkpoint into the network and the optimizer, and return the steps done."""
    meta, arrays = load_model(path, _KIND, 1)
    for name, weight in net.named_parameters():
        weight.data = torch.tensor(arrays[name])
        optimizer.state[weight] = {
            key: torch.tensor(arrays[f"{name}/{key}"]) for key in ("step", "exp_avg", "exp_avg_sq")
        }
    return int(meta["step"])
