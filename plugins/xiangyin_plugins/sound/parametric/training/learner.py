"""One step of training, in either of its two phases."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor, nn

from xiangyin_plugins.sound.parametric.network import Network
from xiangyin_plugins.sound.parametric.training.differentiable import DifferentiableVocoder
from xiangyin_plugins.sound.parametric.training.discriminator import Discriminator
from xiangyin_plugins.sound.parametric.training.examples import Examples, Frames
from xiangyin_plugins.sound.parametric.training.losses import distance, envelope_loss, scoring_loss
from xiangyin_plugins.sound.parametric.training.muon import Muon
from xiangyin_plugins.sound.parametric.training.net import Net
from xiangyin_plugins.sound.parametric.training.spectra import spectra

# Windows of each kind in a step.
_ENVELOPES, _LENT_ENVELOPES = 20, 4  # in the first phase
_RECORDED, _INVENTED, _DISTORTED, _LENT = 8, 3, 3, 2  # in the second
# The weights of the other losses, against that of the spectrograms.
_ENVELOPE, _ADVERSARIAL, _FEATURE_MATCHING = 0.6, 0.3, 2.0
_ENVELOPE_RATE, _SOUND_RATE, _DISCRIMINATOR_RATE = 2e-3, 8e-4, 5e-4
_LEAST_DISCRIMINATOR_PACE = 0.2
_TYPICAL = 200  # windows that set the scale of the network's outputs


class Learner:
    """The network and the discriminator, with their optimizers and their examples.

    Args:
        lenders: other speakers, whose envelopes the network learns beside the voice's own.
        start: a network to begin from.
    """

    def __init__(self, own: Examples, lenders: Sequence[Examples], start: Network | None) -> None:
        self._own, self._lenders = own, lenders
        typical = own.distorted(_TYPICAL, np.random.default_rng(0))
        self.net = Net(torch.from_numpy(typical.cepstra[typical.weights > 0]), start)
        self._discriminator, self._vocoder = Discriminator(), DifferentiableVocoder(own.base_pitch)
        self._has_bfloat = getattr(torch.cpu, "_is_avx512_bf16_supported", lambda: False)()
        matrices = [layer.weight for layer in self.net.hidden_layers()]
        others = [p for p in self.net.parameters() if all(p is not m for m in matrices)]
        self._muon = Muon(matrices, 0.1, torch.bfloat16 if self._has_bfloat else torch.float32)
        self._adam = torch.optim.AdamW(others, betas=(0.8, 0.98), fused=True)
        self._adversary = torch.optim.AdamW(
            self._discriminator.parameters(), betas=(0.8, 0.99), fused=True
        )
        self.modules = nn.ModuleList([self.net, self._discriminator])
        self.optimizers = self._muon, self._adam, self._adversary

    def learn_envelopes(self, pace: float, random: np.random.Generator) -> None:
        """Fit analysed envelopes, which is quick. ``pace`` is a factor on the learning rate."""
        batch = self._envelopes(_ENVELOPES, _LENT_ENVELOPES, random)
        outputs = self._run(torch.from_numpy(batch.inputs))
        self._descend(envelope_loss(outputs, batch), _ENVELOPE_RATE * pace, momentum=0.95)

    def learn_sound(self, pace: float, random: np.random.Generator) -> None:
        """Fit the recordings through the vocoder, and take a step with the discriminator too."""
        recorded, samples = self._own.recorded(_RECORDED, random)
        sounded = _joined([recorded, self._own.invented(_INVENTED, random)])
        envelopes = self._envelopes(_DISTORTED, _LENT, random)
        inputs = torch.from_numpy(np.concatenate([sounded.inputs, envelopes.inputs]))
        outputs, count = self._run(inputs), len(sounded.inputs)
        gain, pulses = torch.from_numpy(sounded.gain), torch.from_numpy(sounded.pulses)
        made = spectra(self._vocoder(outputs[:count], gain, pulses))
        real = spectra(torch.from_numpy(samples))
        with self._low_precision():
            real_scores, real_layers = self._discriminator(real, inputs[:_RECORDED])
            made_scores, made_layers = self._discriminator(made, inputs[:_RECORDED])
        loss = distance([view[:_RECORDED] for view in made], real)
        loss += _ENVELOPE * envelope_loss(outputs[count:], envelopes)
        loss += _ADVERSARIAL * scoring_loss(made_scores, 1)
        loss += _FEATURE_MATCHING * distance(
            [layer[:_RECORDED] for layer in made_layers], [layer.detach() for layer in real_layers]
        )
        self._adversary.zero_grad()
        mistakes = scoring_loss(real_scores, 1) + scoring_loss(made_scores, 0)
        torch.autograd.backward(
            mistakes, inputs=list(self._discriminator.parameters()), retain_graph=True
        )
        if self._descend(loss, _SOUND_RATE * pace, momentum=0.8):
            rate = _DISCRIMINATOR_RATE * max(pace, _LEAST_DISCRIMINATOR_PACE)
            self._adversary.param_groups[0]["lr"] = rate
            self._adversary.step()

    def _envelopes(self, own: int, lent: int, random: np.random.Generator) -> Frames:
        parts = [self._own.distorted(own, random)]
        if self._lenders:
            parts.append(
                self._lenders[int(random.integers(len(self._lenders)))].distorted(lent, random)
            )
        return _joined(parts)

    def _low_precision(self) -> torch.autocast:
        return torch.autocast("cpu", torch.bfloat16, enabled=self._has_bfloat)

    def _run(self, inputs: Tensor) -> Tensor:
        with self._low_precision():
            outputs: Tensor = self.net(inputs)
        return outputs

    def _descend(self, loss: Tensor, rate: float, momentum: float) -> bool:
        """Step the network down the loss, unless its gradient overflowed; say whether it did."""
        self.net.zero_grad()
        torch.autograd.backward(loss, inputs=list(self.net.parameters()))
        if not nn.utils.clip_grad_norm_(self.net.parameters(), 1.0).isfinite():
            return False
        self._muon.param_groups[0].update(lr=rate, momentum=momentum)
        self._adam.param_groups[0]["lr"] = rate
        self._muon.step()
        self._adam.step()
        return True


def _joined(parts: Sequence[Frames]) -> Frames:
    return Frames(*map(np.concatenate, zip(*parts, strict=True)))
