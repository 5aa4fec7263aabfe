"""Making another speaker's envelopes like the voice's, so that the voice can borrow sounds."""

import numpy as np

from xiangyin_plugins.sound.parametric.frames import CEPSTRA, cosines, warped_grid
from xiangyin_plugins.sound.parametric.training.dataset import Dataset
from xiangyin_plugins.toolkit.dsp import RATE, Floats

_FACTORS = np.geomspace(0.75, 1.35, 31)  # between the formants of any two adults
_FORMANTS = 200, 4000  # Hz, where envelopes are compared


def likeness(lender: Dataset, voice: Dataset) -> tuple[Floats, Floats]:
    """Return the matrix and the offset that bring the lender's cepstra nearest to the voice's.

    The matrix scales frequencies, for the length of the vocal tract, and the offset is for the
    source and the microphone. Both are fitted on the finals that the two languages share.
    """
    theirs, ours = _mean_finals(lender), _mean_finals(voice)
    if shared := sorted(theirs.keys() & ours.keys()):
        source, target = (np.array([means[ipa] for ipa in shared]) for means in (theirs, ours))
    else:
        source, target = (np.mean([list(means.values())], 1) for means in (theirs, ours))
    compared = cosines(np.geomspace(*_FORMANTS, CEPSTRA))

    def misfit(factor: float) -> float:
        return float(((source @ _scaling(factor) - target) @ compared).var(0).mean())

    matrix = _scaling(min(_FACTORS, key=misfit) if len(shared) > 2 else 1.0)
    return matrix, (target - source @ matrix).mean(0)


def _mean_finals(dataset: Dataset) -> dict[str, Floats]:
    """The mean cepstra of each final's voiced frames, by its IPA."""
    phones = np.repeat(dataset.states["phone"], dataset.states["length"])
    phones[~dataset.frames["voiced"]] = -1
    return {
        spec.ipa: dataset.frames["cepstra"][phones == index].mean(0, dtype=np.float32)
        for index, spec in enumerate(dataset.language.phones.values())
        if spec.is_final and (phones == index).any()
    }


def _scaling(factor: float) -> Floats:
    """The matrix that multiplies the frequencies of an envelope, given as cepstra, by a factor."""
    grid = warped_grid(4 * CEPSTRA)
    return np.asarray(cosines(np.minimum(grid / factor, RATE / 2)) @ np.linalg.pinv(cosines(grid)))
