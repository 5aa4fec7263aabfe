"""``tts serve`` and ``tts plot``."""

import socket
import sys
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Settings, Source, Use, parse_use, speech_options, text_options
from xiangyin.plugin import missing_extra

_SHUTDOWN_SECONDS = 2
_PLOT_SECONDS = 60


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    lang: Annotated[
        list[str] | None,
        typer.Option(
            "--lang", "-l", metavar="NAME|FILE", help="Offer it too; the first is the default."
        ),
    ] = None,
    voice: Annotated[
        list[Path] | None,
        typer.Option(metavar="DIR", help="Offer this voice, by its folder's name."),
    ] = None,
    lexicon: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Words with your own readings.")
    ] = None,
    use: Use = None,
) -> None:
    """Serve the workbench and the HTTP API."""
    try:
        import uvicorn

        from xiangyin_plugins.tools.workbench.app import create_app
    except ImportError:
        raise missing_extra("serve", "tts serve") from None
    from xiangyin_plugins.tools.workbench.catalogue import Catalogue

    app = create_app(Catalogue(lang or [], voice or [], lexicon or [], parse_use(use)))
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise InputError(f"cannot listen on {host} port {port}: {error.strerror}") from None
    with listener:
        shown = f"[{host}]" if ":" in host else host
        print(f"Serving on http://{shown}:{listener.getsockname()[1]}", file=sys.stderr, flush=True)
        config = uvicorn.Config(
            app, log_level="warning", timeout_graceful_shutdown=_SHUTDOWN_SECONDS
        )
        uvicorn.Server(config).run([listener])


@speech_options
@text_options
def plot(
    source: Source,
    settings: Settings,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help=".png, .svg or .pdf.")
    ],
) -> None:
    """Draw a text's spectrogram, with its planned pitch, syllables and tones."""
    try:
        from xiangyin_plugins.tools.workbench.figure import draw
    except ImportError:
        raise missing_extra("plot", "tts plot") from None
    from xiangyin_plugins.tools.workbench.picture import sentences

    with source.naming_errors():
        draw(sentences(Synthesizer(**settings), source.text, source.format, _PLOT_SECONDS), output)
