"""The learned predictors time an onset and a rime, however many phones each has."""

from collections.abc import Mapping, Sequence

import numpy as np

from xiangyin import Phone, Syllable
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.dsp import Floats


def sum_usual(phones: Sequence[Phone], usual: Mapping[str, float]) -> float:
    return sum([usual[phone.name] for phone in phones])


def find_usual(
    syllables: Sequence[Syllable], language: Language, usual: Mapping[str, float]
) -> Floats:
    """The usual seconds of each onset (or 0) and rime, which the predictors scale."""
    rows = [
        (sum_usual(s.onset, usual), sum_usual(s.rime, usual) * language.tone(s.tone).length)
        for s in syllables
    ]
    return np.array(rows, np.float32)


def share_seconds(phones: Sequence[Phone], seconds: float, usual: Mapping[str, float]) -> None:
    """Make some phones last so long in all, each in proportion to its usual length."""
    total = sum_usual(phones, usual)
    for phone in phones:
        phone.duration = seconds * (usual[phone.name] / total)
