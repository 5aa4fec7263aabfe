"""Where a trained voice loses quality: in the vocoder, in the network, or in the prosody."""

import logging
from pathlib import Path

import numpy as np
import torch
import typer
from judges import Judges

from xiangyin import Synthesizer, Utterance
from xiangyin.audio import read_audio
from xiangyin.plugin import make_stage
from xiangyin_plugins.sound.parametric.frames import CEPSTRA, OUTPUTS, VOICING
from xiangyin_plugins.sound.parametric.training.analysis import FULL_SCALE, Job, analyse
from xiangyin_plugins.sound.parametric.training.differentiable import DifferentiableVocoder
from xiangyin_plugins.sound.parametric.training.examples import glottal_pulses
from xiangyin_plugins.sound.parametric.training.losses import distance
from xiangyin_plugins.sound.parametric.training.net import APERIODICITY
from xiangyin_plugins.sound.parametric.training.spectra import spectra
from xiangyin_plugins.toolkit.alignment import Aligner
from xiangyin_plugins.toolkit.corpora import Workers, read_corpus
from xiangyin_plugins.toolkit.dsp import RATE, frame_times
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS

_ALIGNED = 1500  # recordings, enough for the aligner to start from nothing


def copied(frames: np.ndarray, base_pitch: float, steps: int) -> np.ndarray:
    """A recording through the vocoder, from analysed frames that ``steps`` of descent then fit."""
    start = torch.zeros(1, len(frames), OUTPUTS)
    start[0, :, :CEPSTRA] = torch.tensor(frames["cepstra"].astype(np.float32))
    start[0, :, CEPSTRA:VOICING] = torch.tensor(APERIODICITY)
    start[0, :, VOICING] = torch.tensor(np.where(frames["voiced"], 3, -3))
    scale = torch.tensor([*(6 / (6 + np.arange(CEPSTRA))), *[3] * (OUTPUTS - CEPSTRA)]).float()
    change = torch.zeros_like(start, requires_grad=True)
    vocoder, optimizer = DifferentiableVocoder(base_pitch), torch.optim.Adam([change], 0.03)
    pulses = torch.tensor(glottal_pulses(frames["phase"], frames["cycles"]))[None]
    wanted = spectra(torch.tensor(frames["samples"].ravel() / FULL_SCALE).float()[None])

    def sound() -> torch.Tensor:
        return vocoder(start + change * scale, torch.zeros(1, len(frames)), pulses)

    for _ in range(steps):
        optimizer.zero_grad()
        distance(spectra(sound()), wanted).backward()
        optimizer.step()
    return sound()[0].detach().numpy()


def predicted(synthesizer: Synthesizer, utterance: Utterance, frames: np.ndarray) -> np.ndarray:
    """The voice's own sound, with the recording's timing and pitch."""
    for s in utterance.syllables:
        times = np.linspace(s.end - s.phones[-1].duration, s.end, 2 * PITCH_POINTS + 1)[1::2]
        s.pitch, s.energy = np.interp(times, frame_times(len(frames)), frames["pitch"]).tolist(), 0
    backend = make_stage("backend", "parametric", synthesizer.language)
    return np.concatenate(list(backend.render(utterance)))


def main(corpus: Path, voice: str = "embedded", count: int = 30) -> None:
    """Rate the last sentences of the voice's corpus at each stage."""
    logging.disable()
    synthesizer, judges = Synthesizer(voice=voice), Judges()
    with Workers(1) as workers:
        aligned = Aligner(synthesizer, workers).align(read_corpus(corpus)[-_ALIGNED:])
        chosen = [a for a in aligned if not a.doubt and len(a.utterances) == 1][-count:]
    pitch = synthesizer.base_pitch
    analysed = [analyse(Job(a.recording.path, pitch)) for a in chosen]
    stages = {
        "recordings": (read_audio(a.recording.path, RATE)[0] for a in chosen),
        "vocoder, analysed": (copied(frames, pitch, 0) for frames in analysed),
        "vocoder, fitted": (copied(frames, pitch, 60) for frames in analysed),
        "network, recorded prosody": (
            predicted(synthesizer, a.utterances[0], frames)
            for a, frames in zip(chosen, analysed, strict=True)
        ),
        "from text": (synthesizer.speak(a.recording.transcript.text).samples for a in chosen),
    }
    for name, clips in stages.items():
        print(f"{name}: {judges.summary(clips, RATE)}", flush=True)


if __name__ == "__main__":
    typer.run(main)
