"""``tts analyze``."""

import io
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from xiangyin._cli.explain import describe
from xiangyin._cli.options import Settings, speech_options, text_options
from xiangyin._cli.output import emit
from xiangyin._cli.source import Source
from xiangyin._errors import InputError, log
from xiangyin._speech.results import Analysis
from xiangyin._synthesis.synthesizer import Synthesizer


@speech_options
@text_options
def analyze(
    source: Source,
    settings: Settings,
    as_json: Annotated[bool, typer.Option("--json", help="JSON, for programs.")] = False,
    lines: Annotated[bool, typer.Option("--lines", help="One JSON line for each line.")] = False,
    explain: Annotated[bool, typer.Option("--explain", help="Say what decided what.")] = False,
    until: Annotated[
        str | None, typer.Option(metavar="STEP", help="Stop after this step, to edit the JSON.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here.")
    ] = None,
) -> None:
    """Show the words, readings, tones and breaks of a text."""
    synthesizer = Synthesizer(**settings)
    with source.naming_errors():
        if lines:
            synthesizer.analyze("", until=until)  # Refuse an unknown step once, not on each line.
            refused: list[int] = []
            emit(_line_by_line(synthesizer, source, until, refused), output)
            if refused:
                raise typer.Exit(2)
        elif as_json:
            analysis = synthesizer.analyze(source.whole(), format=source.format, until=until)
            emit([_json_line(analysis.to_dict())], output)
        else:
            utterances = synthesizer.utterances(source.text, format=source.format, until=until)
            emit((describe(utterance, explain) for utterance in utterances), output)


def _line_by_line(
    synthesizer: Synthesizer, source: Source, until: str | None, refused: list[int]
) -> Iterator[str]:
    """Yield a JSON line for each line of the text.

    A line that is refused gets one too, with an ``error``, and its number is added to ``refused``.
    """
    lines = io.StringIO(source.text, newline=None) if isinstance(source.text, str) else source.text
    for number, line in enumerate(lines, 1):
        text = line.removesuffix("\n")
        try:
            record = synthesizer.analyze(text, format=source.format, until=until).to_dict()
        except InputError as error:
            refused.append(number)
            log.warning("%s:%d: %s", source.name or "text", number, error)
            record = Analysis(text, []).to_dict() | {"error": str(error)}
        yield _json_line(record)


def _json_line(record: object) -> str:
    """One line of JSON. Unicode line separators are escaped, since some readers split at them."""
    line = json.dumps(record, ensure_ascii=False)
    for separator in "\x85\u2028\u2029":
        line = line.replace(separator, f"\\u{ord(separator):04x}")
    return line + "\n"
