"""One step of training, in either of its two phases."""

import numpy as np
import torch
from torch import Tensor, nn

from xiangyin_plugins.sound.parametric.frames import SWELLS
from xiangyin_plugins.sound.parametric.network import Network
from xiangyin_plugins.sound.parametric.training.differentiable import DifferentiableVocoder
from xiangyin_plugins.sound.parametric.training.discriminator import Discriminator
from xiangyin_plugins.sound.parametric.training.examples import glottal_pulses
from xiangyin_plugins.sound.parametric.training.losses import Timbres, distance, scoring_loss
from xiangyin_plugins.sound.parametric.training.muon import Muon
from xiangyin_plugins.sound.parametric.training.net import Net
from xiangyin_plugins.sound.parametric.training.speakers import Batch, Speakers, join
from xiangyin_plugins.sound.parametric.training.spectra import spectra

# Windows of each kind in a step.
_ENVELOPES, _LENT_ENVELOPES, _LENDERS = 12, 4, 3  # in the first phase
_RECORDED, _OTHERS, _CROSSED, _INVENTED, _DISTORTED, _LENT = 9, 2, 2, 3, 2, 2  # in the second
# The weights of the other losses, against that of the spectrograms.
_ENVELOPE, _ADVERSARIAL, _FEATURE_MATCHING = 0.6, 0.3, 2.0
_ENVELOPE_RATE, _SOUND_RATE, _DISCRIMINATOR_RATE = 2e-3, 8e-4, 5e-4
_LEAST_DISCRIMINATOR_PACE = 0.2
_TYPICAL = 200  # windows that set the scale of the network's outputs


class Learner:
    """The network and the discriminator, with their optimizers.

    Args:
        start: a network to begin from.
    """

    def __init__(self, speakers: Speakers, start: Network | None) -> None:
        self._speakers, self._timbres = speakers, Timbres(speakers.likenesses)
        typical = speakers.distorted(_TYPICAL, np.random.default_rng(0)).frames
        self.net = Net(torch.from_numpy(typical.cepstra[typical.weights > 0]), len(speakers), start)
        self._discriminator = Discriminator(len(speakers))
        self._vocoder = DifferentiableVocoder(speakers.examples[0].base_pitch)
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
        lent = [self._speakers.lent(_LENT_ENVELOPES, random) for _ in range(_LENDERS)]
        batch = join([self._speakers.distorted(_ENVELOPES, random), *lent])
        loss = self._timbres.envelope_loss(self._run(batch), batch)
        self._descend(loss, _ENVELOPE_RATE * pace, momentum=0.95)

    def learn_sound(self, pace: float, random: np.random.Generator) -> None:
        """Fit the recordings through the vocoder, and take a step with the discriminator too.

        A voice that says another speaker's window is held to the outline of that one's envelopes,
        which has the words, and by the discriminator to its own grain.
        """
        speakers = self._speakers
        recorded, samples = speakers.recorded(_RECORDED, _OTHERS, random)
        voices = (0, int(random.integers(1, speakers.voices))) if speakers.voices > 1 else (0,)
        unrecorded = [speakers.invented(_INVENTED, random)]
        if len(speakers) > 1:
            unrecorded += [speakers.crossed(_CROSSED, voice, random) for voice in voices]
        sounded = join([recorded, *unrecorded])
        silent = speakers.distorted(_DISTORTED, random), speakers.lent(_LENT, random)
        outputs = self._run(join([sounded, *silent]))
        made = spectra(self._sound(outputs[: len(sounded.speakers)], sounded))
        real = spectra(torch.from_numpy(samples))
        inputs, who = torch.from_numpy(recorded.frames.inputs), torch.from_numpy(sounded.speakers)
        with self._low_precision():
            real_scores, real_layers = self._discriminator(real, who[:_RECORDED], inputs)
            made_scores, made_layers = self._discriminator(made, who, inputs)
        loss = distance([view[:_RECORDED] for view in made], real)
        others = join([*unrecorded, *silent])
        loss += _ENVELOPE * self._timbres.envelope_loss(outputs[_RECORDED:], others)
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

    def _sound(self, outputs: Tensor, batch: Batch) -> Tensor:
        """Vocode a batch whose first windows are the recorded ones.

        Only those teach the swells. In the others nothing else bounds them, and the network would
        learn to baffle the discriminator with crackle.
        """
        frames, is_free = batch.frames, torch.ones_like(outputs[:, :1], dtype=torch.bool)
        is_free[_RECORDED:, :, -SWELLS:] = False
        outputs = torch.where(is_free, outputs, outputs.detach())
        pulses = glottal_pulses(frames.phases.ravel(), frames.cycles.ravel())
        return self._vocoder(
            self._timbres.apply(outputs, batch.speakers),
            torch.from_numpy(frames.gain),
            torch.from_numpy(pulses.reshape(*frames.gain.shape, -1)),
        )

    def _low_precision(self) -> torch.autocast:
        return torch.autocast("cpu", torch.bfloat16, enabled=self._has_bfloat)

    def _run(self, batch: Batch) -> Tensor:
        inputs, speakers = torch.from_numpy(batch.frames.inputs), torch.from_numpy(batch.speakers)
        with self._low_precision():
            outputs: Tensor = self.net(inputs, speakers)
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
