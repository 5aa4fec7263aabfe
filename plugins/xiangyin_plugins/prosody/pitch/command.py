"""``tts train pitch``."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Credit, Encoding, Jobs, Lang, Licence, Use, emit, parse_use
from xiangyin.files import Terms, write_terms
from xiangyin.plugin import missing_extra, unknown
from xiangyin_plugins.toolkit.corpora import analyser

_METHODS = ("rnn", "learned", "patterns")


def train(
    corpora: Annotated[
        list[Path], typer.Argument(help="Recorded sentences or words, a folder for each speaker.")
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
    use: Use = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Train pitch and timing, for --use pitch=METHOD:model=FILE. patterns prints its rules."""
    from xiangyin_plugins.prosody.pitch.citation import learn_forms
    from xiangyin_plugins.prosody.pitch.observations import observe
    from xiangyin_plugins.prosody.pitch.patterns import train_patterns

    if method not in _METHODS:
        raise InputError(unknown("method", method, _METHODS))
    if method != "patterns" and not find_spec("torch"):
        raise missing_extra("train", "training the generator")
    synthesizer = analyser(lang, use={"pitch": "contours", **parse_use(use)})
    observed = [
        one
        for one in observe(corpora, synthesizer, jobs, encoding)
        if not (hold_out and one.held_out)
    ]
    language = synthesizer.language
    forms = learn_forms([one for one in observed if one.is_word], language)
    sentences = [one for one in observed if not one.is_word] or observed
    if method == "patterns":
        emit(train_patterns(output, sentences, forms, language))
    else:
        from xiangyin_plugins.prosody.pitch.generator_training import train_generator

        train_generator(output, sentences, forms, language)
    # The model learns from the breaks of the phraser, so a bar to commercial use carries over.
    inherited = [terms.licence for terms in synthesizer.terms.values() if terms.is_non_commercial]
    licences = dict.fromkeys(filter(None, [licence, *inherited]))
    write_terms(output, Terms(" AND ".join(licences), credit or ""))
