"""``tts stress`` and ``tts train stress``."""

from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import (
    Credit,
    Encoding,
    Licence,
    Settings,
    Source,
    Use,
    emit,
    parse_use,
    speech_options,
    text_options,
)
from xiangyin.files import Terms, read_text, write_terms

_Columns = Annotated[bool, typer.Option("--columns", help="Columns of numbers, not S0, S1 and S2.")]


@speech_options
@text_options
def stress(source: Source, settings: Settings, columns: _Columns = False) -> None:
    """Print a text with its stress marked. --from stress or stress-columns reads it back."""
    with source.naming_errors():
        name = "stress-columns" if columns else "stress"
        emit(Synthesizer(**settings).export(name, source.text, format=source.format))


def train(
    corpus: Annotated[Path, typer.Argument(help="Sentences with their stress marked.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    columns: _Columns = False,
    encoding: Encoding = None,
    use: Use = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Learn and print rules of phrase stress, for --use stress=tbl:model=FILE."""
    from xiangyin_plugins.prosody.stress.tbl import train_stress

    text, name = read_text(corpus, encoding), "stress-columns" if columns else "stress"
    synthesizer = Synthesizer(use=parse_use(use))
    try:
        utterances = synthesizer.analyze(text, format=name, until="segmenter").utterances
        rules = train_stress(output, utterances)
    except InputError as error:
        raise InputError(f"{corpus}: {error}") from None
    write_terms(output, Terms(licence, credit or ""))
    emit(f"{rule.written('STRESS')}\n" for rule in rules)
