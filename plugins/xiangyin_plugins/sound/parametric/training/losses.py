"""What training makes small."""

from collections.abc import Sequence
from functools import cache

import torch
from torch import Tensor
from torch.nn import functional

from xiangyin_plugins.sound.parametric.frames import CEPSTRA, VOICING, cosines, warped_grid
from xiangyin_plugins.sound.parametric.training.examples import Frames

_GRID = 96  # frequencies at which envelopes are compared


def envelope_loss(outputs: Tensor, targets: Frames) -> Tensor:
    """The absolute errors of the log envelope and of its change, and the error of voicing."""
    weights = torch.from_numpy(targets.weights)
    error = (outputs[..., :CEPSTRA] - torch.from_numpy(targets.cepstra)) @ _cosines()
    change = error.diff(dim=1).abs().mean(-1) * weights[:, :-1]
    loss = error.abs().mean(-1) + 0.5 * functional.pad(change, (1, 0))
    loss += 0.1 * functional.binary_cross_entropy_with_logits(
        outputs[..., VOICING], torch.from_numpy(targets.voiced), reduction="none"
    )
    return (loss * weights).sum() / (weights.sum() + 1)


def distance(these: Sequence[Tensor], those: Sequence[Tensor]) -> Tensor:
    """The mean absolute difference between pairs of tensors."""
    pairs = zip(these, those, strict=True)
    return torch.stack([(this - that).abs().mean().float() for this, that in pairs]).mean()


def scoring_loss(scores: Sequence[Tensor], target: float) -> Tensor:
    """The squared distance of the critics' scores from a target, as in least-squares GANs."""
    return torch.stack([(one - target).square().mean() for one in scores]).mean()


@cache
def _cosines() -> Tensor:
    return torch.from_numpy(cosines(warped_grid(_GRID)))
