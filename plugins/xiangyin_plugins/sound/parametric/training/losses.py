"""What training makes small."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from xiangyin_plugins.sound.parametric.frames import CEPSTRA, VOICING, cosines
from xiangyin_plugins.sound.parametric.training.likeness import GRID, MANNERS, Likeness
from xiangyin_plugins.sound.parametric.training.speakers import Batch
from xiangyin_plugins.toolkit.dsp import Ints

# Another speaker's envelope teaches its outline, up to about these cepstra, but not its grain.
_OUTLINE = 20, 36


class Timbres:
    """Each speaker's ``Likeness`` in torch. The network's own outputs have the first's timbre."""

    def __init__(self, likenesses: Sequence[Likeness]) -> None:
        self._matrices, self._colours, self._tints, self._own_tints, self._heard = (
            torch.from_numpy(np.array([getattr(likeness, name) for likeness in likenesses]))
            for name in ("matrix", "colour", "tints", "own_tints", "heard")
        )
        self._cosines = torch.from_numpy(cosines(GRID))
        self._outline = torch.from_numpy(np.interp(range(CEPSTRA), _OUTLINE, (1, 0))).float()

    def apply(self, outputs: Tensor, speakers: Ints) -> Tensor:
        """The outputs with each window's envelopes in its speaker's timbre."""
        cepstra = outputs[..., :CEPSTRA] @ self._matrices[speakers] + self._colours[speakers, None]
        return torch.cat([cepstra, outputs[..., CEPSTRA:]], -1)

    def envelope_loss(self, outputs: Tensor, batch: Batch) -> Tensor:
        """The absolute errors of the log envelope and of its change, and the error of voicing.

        They are measured in the timbre of the speaker who was recorded.
        """
        targets, sources = batch.frames, batch.sources
        weights = torch.from_numpy(targets.weights)
        error = self.apply(outputs, sources)[..., :CEPSTRA] - torch.from_numpy(targets.cepstra)
        exchanged = self._tints[sources] - self._own_tints[batch.speakers] @ self._matrices[sources]
        tints = torch.from_numpy(targets.inputs[..., MANNERS]) @ exchanged
        is_crossed = torch.from_numpy(sources != batch.speakers)[:, None, None]
        error = torch.where(is_crossed, (error + tints) * self._outline, error)
        error = error @ self._cosines * self._heard[sources, None]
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
