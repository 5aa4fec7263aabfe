"""The acoustic network in numpy: residual blocks of dilated convolutions."""

from collections.abc import Mapping, Sequence

import numpy as np

from xiangyin_plugins.sound.parametric.frames import STACK
from xiangyin_plugins.toolkit.dsp import Floats, one_blas_thread


class Network:
    """Turns a row of inputs for each frame into a row of outputs.

    A block reads all of a step's channels, and the first few of the steps before and after it.
    """

    def __init__(self, weights: Mapping[str, Floats], dilations: Sequence[int]) -> None:
        self.weights = weights
        self.dilations = list(dilations)
        self.reach = STACK * sum(dilations)  # frames to each side that an output depends on
        self.inputs = len(weights["in"]) // STACK

    @one_blas_thread()
    def run(self, inputs: Floats) -> Floats:
        """The outputs for frames whose count is a multiple of ``STACK``."""
        weights = self.weights
        steps = len(inputs) // STACK
        state = inputs.reshape(steps, -1) @ weights["in"]
        state += weights["in_bias"]
        width = state.shape[1]
        shared = (len(weights["conv0"]) - width) // 2
        wide = np.empty((steps, width + 2 * shared), np.float32)
        for block, gap in enumerate(self.dilations):
            wide[:gap, :shared] = wide[-gap:, -shared:] = 0
            wide[gap:, :shared] = state[:-gap, :shared]
            wide[:, shared:-shared] = state
            wide[:-gap, -shared:] = state[gap:, :shared]
            hidden = wide @ weights[f"conv{block}"]
            hidden += weights[f"bias{block}"]
            state += np.maximum(hidden, 0, out=hidden) @ weights[f"back{block}"]
        outputs = state @ weights["out"] + weights["out_bias"]
        return np.asarray(outputs.reshape(len(inputs), -1))
