"""How closely our pitch follows real speakers', on a corpus in any language.

It needs `pip install librosa praat-parselmouth soxr`, and matplotlib for a picture.
"""

import logging
import random
from pathlib import Path

import librosa
import numpy as np
import parselmouth
import soxr
import typer

from xiangyin import Synthesizer
from xiangyin.audio import read_audio
from xiangyin.cli import Settings, speech_options
from xiangyin_plugins.prosody.pitch.observations import find_held_out
from xiangyin_plugins.toolkit.corpora import read_corpus

RATE, HOP, WINDOW = 16_000, 160, 400
QUIET = 28  # dB below the loud frames
FARTHEST = 11  # semitones from the median; beyond it, the tracker has jumped an octave
SHOWN = 8  # sentences in the picture


def analyse(samples: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The standardised cepstra, and the semitones or NaN, of the frames that are not pauses."""
    level = librosa.feature.rms(y=samples, frame_length=WINDOW, hop_length=HOP)[0]
    spoken = np.flatnonzero(level > np.percentile(level, 95) * 10 ** (-QUIET / 20))
    cepstra = librosa.feature.mfcc(
        y=samples, sr=RATE, n_mfcc=13, n_fft=WINDOW, hop_length=HOP, n_mels=26
    )[:, spoken]
    track = parselmouth.Sound(samples, RATE).to_pitch(HOP / RATE, 65, 600)
    pitch = 12 * np.log2([track.get_value_at_time(frame * HOP / RATE) for frame in spoken])
    pitch -= np.nanmedian(pitch)
    pitch[np.abs(pitch) > FARTHEST] = np.nan
    return (cepstra - cepstra.mean(1, keepdims=True)) / cepstra.std(1, keepdims=True), pitch


def warp(theirs: tuple, ours: tuple) -> np.ndarray:
    """Two rows of pitch on the speaker's time axis. The warping sees only spectra."""
    _, path = librosa.sequence.dtw(
        theirs[0], ours[0], metric="cosine", weights_add=np.array([0, 0.1, 0.1])
    )
    real, made = path[np.unique(path[:, 0], return_index=True)[1]].T
    return np.array([theirs[1][real], ours[1][made]])


def summarise(pairs: list[np.ndarray]) -> str:
    both = np.hstack(pairs)
    theirs, ours = both[:, np.isfinite(both).all(0)]
    return (
        f"r {np.corrcoef(theirs, ours)[0, 1]:.3f}, spread {ours.std() / theirs.std():.2f} "
        f"({ours.std():.2f} over {theirs.std():.2f} semitones), {len(pairs)} recordings"
    )


def plot(pairs: list[np.ndarray], path: Path) -> None:
    import matplotlib.pyplot as plt

    figure, axes = plt.subplots(SHOWN // 2, 2, figsize=(14, 9), sharey=True, layout="tight")
    for axis, pair in zip(axes.flat, pairs, strict=False):
        axis.plot(pair.T, ".", markersize=3, label=["speaker", "ours"])
    axes[0, 0].legend()
    figure.supylabel("semitones")
    figure.savefig(path, dpi=75)


@speech_options
def main(
    corpus: Path,
    settings: Settings,
    held_out: bool = False,
    count: int = 100,
    picture: Path | None = None,
) -> None:
    """Takes the options of `tts speak`. --held-out keeps to what training's --hold-out leaves."""
    logging.disable()
    synthesizer, pairs = Synthesizer(**settings), []
    recordings = read_corpus(corpus, writing=synthesizer.language.writing)
    held = find_held_out(recordings)
    usable = [r for r in recordings if not r.fault and (r.name in held or not held_out)]
    for recording in random.Random(0).sample(usable, min(count, len(usable))):
        speech = synthesizer.speak(recording.transcript.text)
        ours = analyse(soxr.resample(speech.samples, speech.sample_rate, RATE))
        pairs.append(warp(analyse(read_audio(recording.path, RATE)[0]), ours))
    print(summarise(pairs))
    if picture:
        plot(pairs, picture)


if __name__ == "__main__":
    typer.run(main)
