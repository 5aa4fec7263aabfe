"""How unlike the voice's other recordings of the same sounds each syllable is.

The thesis's corpus was checked by ear. Ours are cut by machine, and the cost of prosody alone
would favour exactly the slips: a clipped or misread syllable is often the nearest in length.
"""

import numpy as np
from numpy.typing import NDArray

from xiangyin_plugins.toolkit.dsp import HOP, Floats

_ORDER, _PARTS = 13, 5


def shape(cepstra: Floats, start: int, vowel: int, end: int) -> NDArray[np.float16]:
    """Summarise a syllable's spectrum, with the final's level taken out.

    The result is the mean cepstra at the initial's middle and end, and in each fifth of the final.
    """
    first, middle = start // HOP, vowel // HOP
    final = cepstra[middle : max(end // HOP, middle + 1), :_ORDER]
    parts = [
        cepstra[max(middle - far, first) : max(middle - near, first + 1), :_ORDER]
        for far, near in ((6, 2), (2, 0))
    ]
    size = len(final)
    parts += [final[n * size // _PARTS : (n + 1) * size // _PARTS + 1] for n in range(_PARTS)]
    means = np.array([part.mean(0) for part in parts])
    means[:, 0] -= final[:, 0].mean()
    return np.asarray(means.ravel(), np.float16)


def oddness(shapes: NDArray[np.float16], sounds: NDArray[np.uint32]) -> Floats:
    """Return each shape's mean squared distance from the median shape of the same sound.

    It is measured in standard deviations, so about 1 is usual.
    """
    order = np.argsort(sounds, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(sounds[order])) + 1)

    def squares(rows: NDArray[np.intp]) -> Floats:
        group = shapes[rows].astype(np.float32)
        return np.asarray(np.square(group - np.median(group, axis=0)))

    variance = sum(squares(rows).sum(0) for rows in groups) / len(shapes) + 1e-6
    result = np.zeros(len(shapes), np.float32)
    for rows in groups:
        result[rows] = np.minimum((squares(rows) / variance).mean(1), 100)
    return result
