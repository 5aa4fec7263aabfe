"""The Muon optimizer (Jordan et al.), which steps a matrix equally in all its directions.

torch's own always works in bfloat16, which is very slow on a processor that lacks it.
"""

from collections.abc import Iterable

import torch
from torch import Tensor

_QUINTIC = 3.4445, -4.775, 2.0315  # the Newton-Schulz iteration's coefficients
_ITERATIONS = 4
_LIKE_ADAM = 0.2  # the RMS of a step, so that Adam's learning rate suits


class Muon(torch.optim.Optimizer):
    def __init__(self, matrices: Iterable[Tensor], weight_decay: float, dtype: torch.dtype) -> None:
        super().__init__(matrices, {"lr": 0.0, "momentum": 0.9})
        self._decay, self._dtype = weight_decay, dtype

    @torch.no_grad()
    def step(self) -> None:  # type: ignore[override]
        (group,) = self.param_groups
        rate, momentum = group["lr"], group["momentum"]
        for matrix in group["params"]:
            mean = self.state[matrix].setdefault("mean", torch.zeros_like(matrix))
            mean.lerp_(matrix.grad, 1 - momentum)
            direction = _orthogonalized(matrix.grad.lerp(mean, momentum).to(self._dtype))
            matrix.mul_(1 - rate * self._decay)
            matrix.add_(direction, alpha=-rate * _LIKE_ADAM * max(matrix.shape) ** 0.5)


def _orthogonalized(matrix: Tensor) -> Tensor:
    """The matrix with its singular values brought near 1. It is quickest for a wide one."""
    a, b, c = _QUINTIC
    matrix = matrix / (matrix.norm() + 1e-7)
    for _ in range(_ITERATIONS):
        gram = matrix @ matrix.T
        matrix = a * matrix + (b * gram + c * (gram @ gram)) @ matrix
    return matrix
