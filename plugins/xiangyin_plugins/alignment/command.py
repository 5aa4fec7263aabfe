"""``tts align``."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from xiangyin.cli import Encoding, Lang
from xiangyin.files import atomic_folder
from xiangyin_plugins.corpus.analyser import analyser
from xiangyin_plugins.corpus.parallel import Jobs, Workers


def align(
    corpus: Annotated[Path, typer.Argument(help="A folder of recordings and transcripts.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="For the labels.")],
    lang: Lang = "mandarin",
    lexicon: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Words with your own readings.")
    ] = None,
    states: Annotated[
        bool, typer.Option("--states", help="Time five states in each phone.")
    ] = False,
    flat_start: Annotated[
        bool | None,
        typer.Option(
            help="Start from nothing, or from the embedded voice; by default by the corpus's size."
        ),
    ] = None,
    jobs: Jobs = 0,
    encoding: Encoding = None,
) -> None:
    """Make labels and TextGrids with the recordings' own times."""
    from xiangyin_plugins.alignment.aligner import Aligner
    from xiangyin_plugins.alignment.output import REPORT, write_all
    from xiangyin_plugins.corpus.layouts import read_corpus

    synthesizer = analyser(lang, lexicon=lexicon or (), encoding=encoding)
    recordings = read_corpus(corpus, encoding)
    with atomic_folder(output, REPORT) as folder, Workers(jobs) as workers:
        counts = write_all(
            folder, Aligner(synthesizer, workers, flat_start).align(recordings), synthesizer, states
        )
    print(
        ", ".join(f"{n} {status}" for status, n in counts.items()),
        f"(see {output / REPORT})",
        file=sys.stderr,
    )
