"""The vocoder in torch, so that a loss on the sound reaches the network.

After Agrawal et al., "Ultra-lightweight Neural Differential DSP Vocoder for High Quality Speech
Synthesis".
"""

import torch
from torch import Tensor
from torch.nn import functional

from xiangyin_plugins.sound.parametric.frames import BANDS, CEPSTRA, SWELLS, VOICING
from xiangyin_plugins.sound.parametric.training.transforms import filtered, overlap_add
from xiangyin_plugins.sound.parametric.vocoder import Vocoder
from xiangyin_plugins.toolkit.dsp import HOP


class DifferentiableVocoder:
    """Makes the same sound as ``Vocoder`` from the network's outputs, with fresh noise."""

    def __init__(self, base_pitch: float) -> None:
        vocoder = Vocoder(base_pitch, BANDS)
        self._tail = vocoder.tail
        self._amplitude, self._phase = torch.tensor(vocoder.amplitude), torch.tensor(vocoder.phase)
        self._noise_shapes = torch.tensor(vocoder.noise_shapes)
        self._noise = vocoder.noise
        self._noise_window = torch.tensor(vocoder.noise_window)
        rise = (torch.arange(HOP) + 0.5) / HOP
        self._triangle = torch.cat([rise, 1 - rise])

    def __call__(self, outputs: Tensor, gain: Tensor, pulses: Tensor) -> Tensor:
        """Return a row of samples for each window.

        ``gain`` is in nepers, and ``pulses`` has a row of the source's samples for each frame.
        """
        cepstra = torch.cat([outputs[..., :1] + gain[..., None], outputs[..., 1:CEPSTRA]], -1)
        aperiodicity = functional.logsigmoid(outputs[..., CEPSTRA:VOICING])
        voicing = functional.logsigmoid(outputs[..., VOICING, None])
        voice = self._voice(cepstra, aperiodicity, voicing, pulses.flatten(1))
        hiss = self._hiss(torch.cat([cepstra, aperiodicity, voicing.exp()], -1))
        swells = outputs[..., -SWELLS:, None].exp()
        return voice + (hiss.reshape(*swells.shape[:3], -1) * swells).flatten(1)

    def _voice(
        self, cepstra: Tensor, aperiodicity: Tensor, voicing: Tensor, train: Tensor
    ) -> Tensor:
        periodic = 0.5 * torch.log1p(-0.98 * torch.exp(2 * aperiodicity))
        rows = torch.cat([cepstra, periodic, torch.ones_like(voicing)], -1)
        sources = functional.pad(train, (HOP // 2, HOP // 2)).unfold(1, 2 * HOP, HOP)
        spectra = torch.fft.rfft(sources * self._triangle, self._tail).numpy()
        grains = filtered(spectra, rows @ self._amplitude + voicing / 2, rows @ self._phase)
        return overlap_add(grains, HOP)[:, HOP // 2 : HOP // 2 + train.shape[1]]

    def _hiss(self, frames: Tensor) -> Tensor:
        halfway = (frames + torch.cat([frames[:, 1:], frames[:, -1:]], 1)) / 2
        rows = torch.stack([frames, halfway], 2).flatten(1, 2)
        voicing = rows[..., -1:]
        shares = 0.5 * torch.log(voicing * torch.exp(2 * rows[..., CEPSTRA:-1]) + (1 - voicing))
        size = torch.cat([rows[..., :CEPSTRA], shares], -1) @ self._noise_shapes
        white = self._noise[torch.randint(len(self._noise), rows.shape[:2]).numpy()]
        grains = filtered(white, size) * self._noise_window
        return overlap_add(grains, HOP // 2)[:, : frames.shape[1] * HOP]
