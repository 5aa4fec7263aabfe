"""From a backend's chunks to the output: sample rate, exact length, volume, no clipping."""

from collections.abc import Iterator

import numpy as np

from xiangyin._errors import InputError
from xiangyin._resample import Samples, resample_chunks
from xiangyin._stages import Backend
from xiangyin._timing import FRAME
from xiangyin._utterance import Utterance

_KNEE = 0.85  # Peaks above this are rounded off below full scale.
_CEILING = 0.99


def render(utterance: Utterance, backend: Backend, rate: int, volume: float) -> Iterator[Samples]:
    """Yield exactly the samples between the utterance's start and end, so timings never drift."""
    due = _sample(utterance.start + utterance.duration, rate) - _sample(utterance.start, rate)
    for chunk in resample_chunks(backend.render(utterance), backend.sample_rate, rate):
        samples = np.asarray(chunk[:due], dtype=np.float32)
        if len(samples):
            due -= len(samples)
            yield _limited(samples if volume == 1 else samples * np.float32(volume))
    if due:
        yield np.zeros(due, np.float32)


def _sample(seconds: float, rate: int) -> int:
    return round(round(seconds / FRAME) * rate * FRAME)  # The same frame gives the same sample.


def _limited(samples: Samples) -> Samples:
    if samples.max() <= _KNEE and samples.min() >= -_KNEE:
        return samples
    size = np.abs(samples)
    if not np.isfinite(size).all():
        raise InputError("the voice gave samples that are not numbers; it may be damaged")
    room = _CEILING - _KNEE
    rounded = np.copysign(_KNEE + room * np.tanh((size - _KNEE) / room), samples)
    return np.where(size > _KNEE, rounded, samples).astype(np.float32)
