"""``tts dataset``."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Encoding, Jobs, Lang, Use, parse_use
from xiangyin.plugin import unknown
from xiangyin_plugins.toolkit.corpora import Speaker, Workers, analyser


def dataset(
    corpus: Annotated[Path, typer.Argument(help="A folder of recordings and transcripts.")],
    tool: Annotated[
        str, typer.Option("--for", metavar="piper|vits|mfa", help="The tool that will read it.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="For the dataset.")],
    lang: Lang = "mandarin",
    lexicon: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Words with your own readings.")
    ] = None,
    sample_rate: Annotated[
        int | None,
        typer.Option(metavar="HZ", min=8000, max=96_000, help="By default the tool's usual one."),
    ] = None,
    held_out: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, help="Recordings not to train on; 5%, up to 100."),
    ] = None,
    speaker: Speaker = "all",
    jobs: Jobs = 0,
    encoding: Encoding = None,
    use: Use = None,
) -> None:
    """Lay a corpus out for Piper, VITS and Matcha, or the Montreal Forced Aligner."""
    from xiangyin_plugins.formats.datasets.building import TOOLS, build_dataset
    from xiangyin_plugins.toolkit.corpora import read_corpus

    if tool not in TOOLS:
        raise InputError(unknown("tool", tool, TOOLS))
    synthesizer = analyser(lang, use=parse_use(use), lexicon=lexicon or (), encoding=encoding)
    recordings = read_corpus(corpus, encoding, speaker, writing=synthesizer.language.writing)
    with Workers(jobs) as workers:
        summary = build_dataset(
            recordings, synthesizer, TOOLS[tool], output, workers, sample_rate, held_out
        )
    print(summary, file=sys.stderr)
