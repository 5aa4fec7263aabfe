"""``tts train pitch``."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Encoding, Lang, emit
from xiangyin.plugin import missing_extra, unknown
from xiangyin_plugins.corpus.parallel import Jobs

_METHODS = ("rnn", "learned", "patterns")


def train(
    corpora: Annotated[
        list[Path], typer.Argument(help="Recorded sentences, a folder for each speaker.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    method: Annotated[
        str, typer.Option(help="rnn, whose model learned reads too; or patterns.")
    ] = "rnn",
    hold_out: Annotated[
        bool, typer.Option("--hold-out", help="Leave out the tenth that the benchmark tests on.")
    ] = False,
    lang: Lang = "mandarin",
    jobs: Jobs = 0,
    encoding: Encoding = None,
) -> None:
    """Train pitch and timing, for --use pitch=METHOD:model=FILE. patterns prints its rules."""
    from xiangyin_plugins.pitch.observations import observe
    from xiangyin_plugins.pitch.patterns import train_patterns

    if method not in _METHODS:
        raise InputError(unknown("method", method, _METHODS))
    if method != "patterns" and not find_spec("torch"):
        raise missing_extra("train", "training the generator")
    observed = [
        one for one in observe(corpora, lang, jobs, encoding) if not (hold_out and one.held_out)
    ]
    language = Synthesizer(lang).language
    if method == "patterns":
        emit(train_patterns(output, observed, language))
    else:
        from xiangyin_plugins.pitch.generator_training import train_generator

        train_generator(output, observed, language)
