"""Groups of options that a command takes as one parameter."""

import functools
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from xiangyin._cli.source import Source, open_source
from xiangyin._errors import InputError
from xiangyin._files.terms import commercial_by_environment

Command = Callable[..., Any]
Settings = dict[str, Any]
"""The keyword arguments of a ``Synthesizer``, as plain values that can go to another process."""

Lang = Annotated[
    str, typer.Option("--lang", "-l", metavar="NAME|FILE", help="A language, or a language file.")
]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="Of the text files, if it cannot be detected.")
]
Use = Annotated[
    list[str] | None,
    typer.Option(metavar="STAGE=NAME", help="Swap a stage; options follow as :KEY=VALUE."),
]
Licence = Annotated[
    str, typer.Option("--licence", metavar="SPDX", help="The terms that the result will carry.")
]
Jobs = Annotated[
    int, typer.Option("--jobs", "-j", min=0, max=512, help="Processes; 0 is one for each core.")
]
Credit = Annotated[
    str | None,
    typer.Option(help="Whose data it is learned from; for a voice, by default its LICENSE.txt."),
]


def speech_options(command: Command) -> Command:
    """Decorate a command: its parameter ``settings`` stands for ``--lang`` and the like."""
    return _expand(command, "settings", _settings)


def text_options(command: Command) -> Command:
    """Decorate a command: its parameter ``source`` stands for TEXT, ``-f`` and ``--from``."""
    return _expand(command, "source", _source)


def parse_use(choices: list[str] | None) -> dict[str, str]:
    """The values of a ``Use`` option, as the ``use`` of a ``Synthesizer``."""
    swaps = {}
    for choice in choices or []:
        stage, _, name = choice.partition("=")
        if not stage or not name:
            raise InputError(f"--use takes STAGE=NAME, such as phrasing=tbl, not {choice!r}")
        swaps[stage] = name
    return swaps


def _settings(
    lang: Lang = "mandarin",
    voice: Annotated[
        str | None, typer.Option(metavar="NAME|DIR", help="An installed voice, or a voice folder.")
    ] = None,
    backend: Annotated[
        str | None, typer.Option(metavar="NAME", help="In place of the language's backend.")
    ] = None,
    use: Use = None,
    lexicon: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Words with your own readings.")
    ] = None,
    dialect_words: Annotated[
        bool, typer.Option("--dialect-words", help="Say the dialect's own words for standard ones.")
    ] = False,
    rate: Annotated[float, typer.Option(help="Speed: 1 is normal, from 0.25 to 4.")] = 1.0,
    pitch: Annotated[float, typer.Option(help="Semitones up or down.")] = 0.0,
    volume: Annotated[float, typer.Option(help="Amplitude: 1 is normal, up to 4.")] = 1.0,
    sample_rate: Annotated[
        int | None, typer.Option(metavar="HZ", help="By default the voice's own.")
    ] = None,
    pin: Annotated[
        list[str] | None,
        typer.Option(metavar="N=UNIT", help="Start this recorded unit at syllable N, from 0."),
    ] = None,
    line_ends: Annotated[
        str,
        typer.Option(
            metavar="auto|join|keep", help="Join wrapped prose; join all lines; or join none."
        ),
    ] = "auto",
    paragraph_pause: Annotated[
        float | None, typer.Option(metavar="SECONDS", help="Between paragraphs; by default 0.7.")
    ] = None,
    code: Annotated[bool, typer.Option("--code", help="Read code blocks too.")] = False,
    encoding: Encoding = None,
) -> Settings:
    pins = {}
    for choice in pin or []:
        index, _, unit = choice.partition("=")
        if not (index.isdecimal() and len(index) < 10 and unit):
            raise InputError(f"--pin takes N=UNIT, as --explain lists them, not {choice!r}")
        pins[int(index)] = unit
    return {
        "language": lang,
        "voice": voice,
        "backend": backend,
        "use": parse_use(use) | ({"words": "dialect"} if dialect_words else {}),
        "lexicon": [str(path) for path in lexicon or []],
        "encoding": encoding,
        "pins": pins,
        "rate": rate,
        "pitch": pitch,
        "volume": volume,
        "sample_rate": sample_rate,
        "line_ends": line_ends,
        "paragraph_pause": paragraph_pause,
        "code": code,
        "commercial": commercial_by_environment(),  # A cluster's workers may lack the variable.
    }


def _source(
    text: Annotated[
        list[str] | None, typer.Argument(metavar="[TEXT]", help="Or use -f, or standard input.")
    ] = None,
    file: Annotated[
        Path | None, typer.Option("--file", "-f", metavar="FILE", help="Read the text from here.")
    ] = None,
    ssml: Annotated[bool, typer.Option("--ssml", help="The text is SSML.")] = False,
    from_: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="FORMAT",
            help="text, markdown, html, epub, docx, srt, ssml, json...; else by the file's suffix.",
        ),
    ] = None,
    encoding: Encoding = None,
) -> Source:
    return open_source(" ".join(text) if text else None, file, "ssml" if ssml else from_, encoding)


def _expand(command: Command, name: str, build: Command) -> Command:
    """Replace the parameter ``name`` by those of ``build``, whose result it then receives."""
    kept = dict(inspect.signature(command, eval_str=True).parameters)
    del kept[name]
    added = inspect.signature(build).parameters

    @functools.wraps(command)
    def expanded(**values: Any) -> Any:
        built = build(**{key: values[key] for key in added})
        return command(**{key: values[key] for key in kept}, **{name: built})

    parameters = [p.replace(kind=p.KEYWORD_ONLY) for p in {**added, **kept}.values()]
    parameters.sort(key=lambda parameter: parameter.name not in kept)  # The added ones go last.
    expanded.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    expanded.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return expanded
