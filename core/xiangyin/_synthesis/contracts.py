"""Checks that a backend keeps its contract, and names it if it does not."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from numbers import Integral, Real
from typing import TYPE_CHECKING

from xiangyin._errors import InputError
from xiangyin._speech.stages import Backend
from xiangyin._speech.utterance import Utterance

if TYPE_CHECKING:
    from xiangyin._audio.resample import Samples

_SLACK = 0.02  # seconds by which rounding to a backend's frames may change an utterance's length


def check_backend(backend: object, name: str) -> None:
    rate, pitch = getattr(backend, "sample_rate", None), getattr(backend, "base_pitch", None)
    if not isinstance(rate, Integral) or not 1000 <= int(rate) <= 384_000:
        raise InputError(f"backend {name!r}: sample_rate must be whole Hz, not {rate!r}")
    if pitch is not None and not (isinstance(pitch, Real) and float(pitch) > 0):
        raise InputError(f"backend {name!r}: base_pitch must be in Hz, not {pitch!r}")
    if not callable(getattr(backend, "render", None)):
        raise InputError(f"backend {name!r} has no method render(utterance)")


def checked_chunks(backend: Backend, name: str, utterance: Utterance) -> Iterator[Samples]:
    """The backend's chunks for an utterance, which must be mono floats of the right length."""
    import numpy as np

    chunks: object = backend.render(utterance)
    if isinstance(chunks, np.ndarray) or not isinstance(chunks, Iterable):
        raise InputError(
            f"backend {name!r}: render must yield arrays, but returned {type(chunks).__name__}"
        )
    due, made = utterance.duration, 0.0
    for chunk in map(np.asarray, chunks):
        if chunk.ndim != 1 or chunk.dtype.kind != "f":
            raise InputError(
                f"backend {name!r} gave {chunk.dtype} of shape {chunk.shape}; "
                "a chunk is a one-dimensional array of floats from -1 to 1"
            )
        if not np.isfinite(chunk).all():
            raise InputError(
                f"backend {name!r} gave samples that are not numbers; its voice may be damaged"
            )
        made += len(chunk) / backend.sample_rate
        if made > due + _SLACK:  # It may never end.
            break
        yield chunk
    if abs(made - due) > _SLACK:
        raise InputError(
            f"backend {name!r} gave {made:.2f} s of sound for an utterance of {due:.2f} s; "
            "its chunks must last utterance.duration, pauses included"
        )
