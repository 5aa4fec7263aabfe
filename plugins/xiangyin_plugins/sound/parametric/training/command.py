"""``tts voice train``."""

from __future__ import annotations

import hashlib
import shutil
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xiangyin.cli import Credit, Encoding, Jobs, Lang, Licence, Use, parse_use
from xiangyin.files import atomic_folder
from xiangyin.plugin import Language, missing_extra
from xiangyin_plugins.toolkit.corpora import Workers, analyser, credit_for

if TYPE_CHECKING:
    from xiangyin_plugins.toolkit.corpora import Recording

# Longer training fits the recordings better, but makes new sentences less clear.
_FEWEST_STEPS = 1000
_SECONDS_A_STEP = 3  # of recordings


def train(
    corpus: Annotated[Path, typer.Argument(help="A folder of recordings and transcripts.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The new voice.")],
    lang: Lang = "mandarin",
    steps: Annotated[
        int | None,
        typer.Option(min=1, help="By default one for every 3 s of speech."),
    ] = None,
    credit: Credit = None,
    jobs: Jobs = 0,
    encoding: Encoding = None,
    licence: Licence = "",
    use: Use = None,
) -> None:
    """Train a parametric voice on one speaker's recordings. Run it again to resume."""
    if not (find_spec("torch") and find_spec("pyworld")):
        raise missing_extra("train", "training a voice")
    from xiangyin_plugins.sound.parametric.training.dataset import load_dataset, prepare
    from xiangyin_plugins.sound.parametric.training.trainer import train_voice
    from xiangyin_plugins.sound.parametric.voice import save_voice
    from xiangyin_plugins.toolkit.alignment import Aligner
    from xiangyin_plugins.toolkit.corpora import read_corpus
    from xiangyin_plugins.toolkit.dsp import STEP, middle_pitch

    synthesizer = analyser(lang, use=parse_use(use))
    language, recordings = synthesizer.language, read_corpus(corpus, encoding)
    with atomic_folder(output, "voice.json") as folder:
        work = folder.with_name(f"{output.resolve().name}.training-{_stamp(recordings, language)}")
        if not (work / "states.npz").is_file():
            pitch = middle_pitch([recording.path for recording in recordings])
            work.mkdir(exist_ok=True)
            with Workers(jobs) as workers:
                aligned = Aligner(synthesizer, workers).align(recordings)
                prepare(work, aligned, language, pitch, workers)
        dataset = load_dataset(work)
        seconds, used = len(dataset.frames) * STEP, int(dataset.states["recording"][-1]) + 1
        steps = steps or max(round(seconds / _SECONDS_A_STEP), _FEWEST_STEPS)
        voice = train_voice(dataset, language, steps, work / f"checkpoint-{steps}.npz", jobs)
        about = {
            "credit": credit_for(corpus, credit),
            "licence": licence,
            "language": language.name,
        }
        save_voice(
            folder, voice, about | {"recordings": used, "seconds": round(seconds), "steps": steps}
        )
    del dataset  # Windows cannot remove a file that is mapped.
    shutil.rmtree(work)
    print(f"{output}: trained on {used} of {len(recordings)} recordings", file=sys.stderr)


def _stamp(recordings: Sequence[Recording], language: Language) -> str:
    """Hash the corpus and the settings, so that a job resumes only from its own checkpoints."""
    sizes = [r.path.stat().st_size if r.path.is_file() else 0 for r in recordings]
    facts = (
        [(r.name, r.transcript) for r in recordings],
        sizes,
        language.name,
        list(language.phones),
        [(step.use, step.options) for steps in language.stages.values() for step in steps],
    )
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:8]
