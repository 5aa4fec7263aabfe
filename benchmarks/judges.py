"""Two models that predict listeners' ratings from 1 to 5: Distill-MOS and NISQA.

They need `pip install torch soxr torchmetrics librosa requests` and `pip install --no-deps
distillmos xls-r-sqa`. NISQA's weights (CC BY-NC-SA 4.0) are downloaded, or read from the folder
that NISQA_WEIGHTS names. Neither judge hears tones or words, and breathiness flatters both.
"""

import contextlib
import os
import sys
import types
from collections.abc import Iterable

import numpy as np
import soxr
import torch
from torchmetrics.functional.audio import nisqa

_RATE, _HOP = 24_000, 240
_SILENT = 10**-3.5  # of the loudest frame's power
_LEVEL, _MARGIN = 0.05, 10  # RMS; frames of silence kept at each end


class Judges:
    def __init__(self) -> None:
        nisqa.NISQA_DIR = os.environ.get("NISQA_WEIGHTS", nisqa.NISQA_DIR)
        sys.modules.setdefault("torchaudio", types.ModuleType("torchaudio"))  # only reads files
        import distillmos

        with contextlib.redirect_stdout(sys.stderr):
            self._distill = distillmos.ConvTransformerSQAModel().eval()

    def summary(self, clips: Iterable[np.ndarray], rate: int) -> str:
        scores = [self._scores(_trimmed(soxr.resample(clip, rate, _RATE))) for clip in clips]
        first, second = np.mean(scores, 0)
        return f"Distill-MOS {first:.2f}, NISQA {second:.2f} ({len(scores)} clips)"

    @torch.no_grad()
    def _scores(self, clip: np.ndarray) -> tuple[float, float]:
        narrow = torch.from_numpy(soxr.resample(clip, _RATE, 16_000))
        wide = nisqa.non_intrusive_speech_quality_assessment(torch.from_numpy(clip), _RATE)
        return self._distill(narrow[None]).item(), wide[0].item()


def _trimmed(clip: np.ndarray) -> np.ndarray:
    """The clip at a standard level, with little silence around it."""
    power = np.square(clip[: len(clip) // _HOP * _HOP]).reshape(-1, _HOP).mean(1)
    first, last = np.flatnonzero(power > _SILENT * power.max())[[0, -1]]
    kept = clip[max(first - _MARGIN, 0) * _HOP : (last + 1 + _MARGIN) * _HOP]
    return (kept * _LEVEL / np.sqrt(power[first : last + 1].mean())).astype(np.float32)
