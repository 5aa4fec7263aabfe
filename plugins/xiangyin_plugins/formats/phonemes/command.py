"""``tts phonemes``."""

import io
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Settings, Source, emit, speech_options, text_options
from xiangyin.plugin import Exporter
from xiangyin_plugins.toolkit.phonemes import symbol_table


@speech_options
@text_options
def phonemes(
    source: Source,
    settings: Settings,
    ipa: Annotated[bool, typer.Option("--ipa", help="IPA, in the symbol table's letters.")] = False,
    ids: Annotated[bool, typer.Option("--ids", help="The ids of those symbols.")] = False,
    tone_numbers: Annotated[
        bool, typer.Option("--tone-numbers", help="Each tone's number, not its contour.")
    ] = False,
    lines: Annotated[
        bool, typer.Option("--lines", help="A line for each line, not for each sentence.")
    ] = False,
    symbols: Annotated[
        bool, typer.Option("--symbols", help="Only write the symbol table, as JSON.")
    ] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here.")
    ] = None,
) -> None:
    """Write phones with their spoken tones and breaks, for another synthesizer."""
    if symbols:
        emit([json.dumps(dict(symbol_table()), ensure_ascii=False, indent=0) + "\n"], output)
        return
    if ipa and ids:
        raise InputError("give --ipa or --ids, not both")
    synthesizer = Synthesizer(**settings)
    options = {"form": "ipa" if ipa else "ids" if ids else "text", "tone_numbers": tone_numbers}
    with source.naming_errors():
        if lines:
            writer = synthesizer.exporter("phonemes", **options)
            between = f" {symbol_table()[' ']} " if ids else " "
            emit(_write_lines(source, synthesizer, writer, between), output)
        else:
            pieces = synthesizer.export("phonemes", source.text, format=source.format, **options)
            emit(pieces, output)


def _write_lines(
    source: Source, synthesizer: Synthesizer, writer: Exporter, between: str
) -> Iterator[str]:
    """Yield a line for each line of the text, with ``between`` between its sentences."""
    if source.format != "text":
        raise InputError(f"--lines takes plain text, not {source.format}")
    lines = io.StringIO(source.text, newline=None) if isinstance(source.text, str) else source.text
    for number, line in enumerate(lines, 1):
        try:
            utterances = synthesizer.utterances(line.removesuffix("\n"), format="text")
            yield between.join(each.rstrip("\n") for each in writer.export(utterances)) + "\n"
        except InputError as error:
            raise InputError(f"{source.name or 'text'}:{number}: {error}") from None
