"""Compare the pitch predictors with speakers, on the recordings that `--hold-out` leaves out."""

import copy
import logging
from collections import Counter
from pathlib import Path

import numpy as np
import typer

from xiangyin import Synthesizer
from xiangyin_plugins.prosody.pitch.isodata import nearest
from xiangyin_plugins.prosody.pitch.observations import observe
from xiangyin_plugins.prosody.pitch.patterns import Patterns
from xiangyin_plugins.toolkit.corpora import analyser

METHODS = ("contours", "patterns:commonest=true", "patterns", "rnn", "learned", "targets")


def errors(observed: list, method: str) -> str:
    """RMSEs. The predictor is given the breaks and readings that the aligner settled."""
    synthesizer, rows, tones, pitch = Synthesizer(use={"pitch": method}), [], [], []
    for one in observed:
        utterance = copy.deepcopy(one.utterance)
        utterance.timed = False
        utterance.done = [step for step in utterance.done if step not in ("pitch", "expression")]
        for s in synthesizer.analyze([utterance]).syllables:
            lengths = [np.nan, *(phone.duration for phone in s.phones)][-2:]
            rows.append([*lengths, s.duration, s.pause, s.energy])
            tones.append(s.tone)
            pitch.append(s.pitch)
    wanted = [
        np.column_stack([o.lengths, np.nansum(o.lengths, 1), o.pause, o.energy]) for o in observed
    ]
    timing = np.sqrt(np.nanmean((np.array(rows) - np.concatenate(wanted)) ** 2, 0))
    semitones = np.sqrt(np.nanmean((pitch - np.concatenate([o.pitch for o in observed])) ** 2))
    pitch, tones = np.array(pitch)[np.array(tones) < 5], np.array(tones)[np.array(tones) < 5]
    means = np.array([pitch[tones == tone].mean(0) for tone in range(1, 5)])
    distinct = np.mean(nearest(pitch, means) + 1 == tones)
    initial, final, syllable, pause = 1000 * timing[:4]
    return (
        f"{method}: pitch {semitones:.2f} st, initial {initial:.1f} ms, final "
        f"{final:.1f} ms, syllable "
        f"{syllable:.1f} ms, pause {pause:.0f} ms, energy {timing[4]:.2f} dB; tones "
        f"told apart {distinct:.1%}"
    )


def plot(observed: list, path: Path) -> None:
    """Each pattern with its commonest tones, and the mean third tone in three places."""
    import matplotlib.pyplot as plt

    patterns = Patterns(Synthesizer().language).patterns
    pitch = np.concatenate([one.pitch for one in observed])
    syllables = [s for one in observed for s in one.utterance.syllables]
    names = [str(s.base_tone) for s in syllables]
    for index, s in enumerate(syllables[:-1]):
        if s.base_tone == 3 and s.break_after < 3:
            names[index] = (
                "3+3" if syllables[index + 1].base_tone == 3 and not s.break_after else "3+x"
            )
    known = np.isfinite(pitch).all(1)
    pitch, names = pitch[known], np.array(names)[known]
    owners = nearest(pitch, patterns)
    figure, axes = plt.subplots(4, 7, figsize=(11, 6.5), sharex=True, sharey=True, layout="tight")
    for number, (axis, pattern) in enumerate(zip(axes.flat, patterns, strict=False)):
        top = Counter(names[owners == number]).most_common(2)
        shares = ", ".join(f"{name} {count / (owners == number).sum():.0%}" for name, count in top)
        axis.plot(pattern)
        axis.set_title(f"{number + 1}: {shares}", fontsize=8)
    for axis, name in zip(axes.flat[-4:], ("2", "3+3", "3+x", "3"), strict=True):
        axis.plot(pitch[names == name].mean(0), color="C1")
        axis.set_title(f"mean of tone {name}", fontsize=8)
    figure.supylabel("semitones")
    figure.savefig(path, dpi=80)


def main(corpora: list[Path], picture: Path | None = None) -> None:
    """Times are at the normalised tempo, and pitch in the normalised range."""
    logging.disable()
    observed = observe(corpora, analyser("mandarin", use={"pitch": "contours"}), jobs=0)
    held = [one for one in observed if one.held_out]
    print(len(held), "sentences,", sum(len(one.pause) for one in held), "syllables")
    for method in METHODS:
        print(errors(held, method))
    if picture:
        plot(observed, picture)


if __name__ == "__main__":
    typer.run(main)
