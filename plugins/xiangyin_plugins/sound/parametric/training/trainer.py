"""The training loop, with a checkpoint to resume from."""

import time
from pathlib import Path

import numpy as np
import torch

from xiangyin.cli import progress
from xiangyin.files import load_model, refusing_damage, save_model
from xiangyin_plugins.sound.parametric.network import Network
from xiangyin_plugins.sound.parametric.timbre import map_envelopes
from xiangyin_plugins.sound.parametric.training.learner import Learner
from xiangyin_plugins.sound.parametric.training.speakers import Speakers

_FIRST_PHASE = 0.2  # of the steps
_WARM_UP = 100  # steps at the start of each phase, or a tenth of a short one
_COOLING = 0.6  # of the second phase, over which the learning rate falls
_CHECKPOINT_SECONDS = 60
_KIND, _VERSION = "training-checkpoint", 3


def train_networks(
    speakers: Speakers,
    start: Network | None,
    steps: int,
    checkpoint: Path,
    threads: int,
    share: float,
) -> list[Network]:
    """Train for ``steps`` in all, resuming from ``checkpoint`` if it exists and updating it.

    Returns the network as each of the voices. A later one has its speaker's vocal tract, and a
    ``share`` of the rest of what sets that speaker apart from the first.
    """
    torch.manual_seed(0)
    torch.set_num_threads(threads or torch.get_num_threads())
    learner = Learner(speakers, start)
    done = _resume(checkpoint, learner) if checkpoint.is_file() else 0
    first, saved = round(_FIRST_PHASE * steps), time.monotonic()
    for step in progress(range(done, steps), "training the voice"):
        random = np.random.default_rng(step)  # so that a resumed run sees the same examples
        if step < first:
            learner.learn_envelopes(_warmth(step, first), random)
        else:
            cooling = (steps - step) / (_COOLING * (steps - first))
            learner.learn_sound(min(_warmth(step - first, steps - first), cooling), random)
        if time.monotonic() - saved > _CHECKPOINT_SECONDS:
            _save(checkpoint, learner, step + 1)
            saved = time.monotonic()
    return [
        map_envelopes(learner.net.export(number, share), likeness.matrix, share * likeness.colour)
        for number, likeness in enumerate(speakers.likenesses[: speakers.voices])
    ]


def _warmth(step: int, steps: int) -> float:
    return min((step + 1) / min(_WARM_UP, steps / 10), 1)


def _save(path: Path, learner: Learner, step: int) -> None:
    arrays = {}
    for name, weight in learner.modules.named_parameters():
        arrays[name] = weight.detach().contiguous().numpy()
        for number, optimizer in enumerate(learner.optimizers):
            for key, value in optimizer.state.get(weight, {}).items():
                arrays[f"{name}/{number}/{key}"] = value.contiguous().numpy()
    save_model(path, _KIND, _VERSION, {"step": step}, arrays)


@torch.no_grad()
def _resume(path: Path, learner: Learner) -> int:
    """Load a checkpoint into the networks and the optimizers, and return the steps done."""
    meta, arrays = load_model(path, _KIND, _VERSION)
    weights = dict(learner.modules.named_parameters())
    with refusing_damage(path):
        for label, array in arrays.items():
            name, *state = label.split("/")
            weight, value = weights[name], torch.tensor(array)
            if not state:
                weight.copy_(value)
                continue
            if value.shape == weight.shape:  # A fused step needs the weight's own memory layout.
                value = torch.empty_like(weight).copy_(value)
            learner.optimizers[int(state[0])].state[weight][state[1]] = value
    return int(meta["step"])
