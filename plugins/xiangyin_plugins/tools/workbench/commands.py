"""``tts serve``, ``wyoming``, ``speechd`` and ``plot``."""

import re
import socket
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Settings, Source, Use, parse_use, speech_options, text_options
from xiangyin.plugin import missing_extra
from xiangyin_plugins.tools.workbench.catalogue import Catalogue

_LOOPBACK = "127.0.0.1"
_LONGEST_HEAD = 1 << 20  # bytes of a request, whose query may hold the text
_SHUTDOWN_SECONDS = 2
_PLOT_SECONDS = 60

Host = Annotated[str, typer.Option(help="The address to listen on.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")]
Languages = Annotated[
    list[str] | None,
    typer.Option(
        "--lang", "-l", metavar="NAME|FILE", help="Offer it too; the first is the default."
    ),
]
Voices = Annotated[
    list[Path] | None, typer.Option(metavar="DIR", help="Offer this voice, by its folder's name.")
]
Lexicons = Annotated[
    list[Path] | None, typer.Option(metavar="FILE", help="Words with your own readings.")
]


def serve(
    host: Host = _LOOPBACK,
    port: Port = 8000,
    lang: Languages = None,
    voice: Voices = None,
    lexicon: Lexicons = None,
    use: Use = None,
    api_key: Annotated[
        str, typer.Option(metavar="KEY", envvar="XIANGYIN_API_KEY", help="Require this key.")
    ] = "",
    allow_host: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Answer to this host name too.")
    ] = None,
    allow_origin: Annotated[
        list[str] | None,
        typer.Option("--allow-origin", "--cors", metavar="URL", help="Let this site's pages call."),
    ] = None,
) -> None:
    """Serve the workbench and the HTTP API."""
    try:
        import uvicorn

        from xiangyin_plugins.tools.workbench.access import Policy
        from xiangyin_plugins.tools.workbench.app import create_app
    except ImportError:
        raise missing_extra("serve", "tts serve") from None

    origins = [origin.rstrip("/").lower() for origin in allow_origin or []]
    for origin in origins:
        if not re.fullmatch(r"\*|[a-z][a-z0-9+.-]*://[^/\s]+", origin):
            raise InputError(
                f"--allow-origin takes one such as https://example.org, not {origin!r}"
            )
    policy = Policy([host, *(allow_host or [])], api_key, origins)
    app = create_app(_catalogue(lang, voice, lexicon, use), policy)
    with _listening(host, port, "http") as listener:
        config = uvicorn.Config(
            app,
            log_level="warning",
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
            h11_max_incomplete_event_size=_LONGEST_HEAD,
        )
        uvicorn.Server(config).run([listener])


def wyoming(
    host: Host = _LOOPBACK,
    port: Port = 10200,
    lang: Languages = None,
    voice: Voices = None,
    lexicon: Lexicons = None,
    use: Use = None,
) -> None:
    """Serve the Wyoming protocol, for Home Assistant."""
    import asyncio

    try:
        from xiangyin_plugins.tools.workbench.wyoming import Server
    except ImportError:
        raise missing_extra("serve", "tts wyoming") from None

    server = Server(_catalogue(lang, voice, lexicon, use))
    with _listening(host, port, "tcp") as listener:
        asyncio.run(server.serve(listener))


def speechd(
    install: Annotated[
        bool, typer.Option("--install", help="Add the module, with these options, for this user.")
    ] = False,
    lang: Languages = None,
    voice: Voices = None,
    lexicon: Lexicons = None,
    use: Use = None,
) -> None:
    """Speak for speech-dispatcher, and so for screen readers."""
    from xiangyin_plugins.tools.workbench.speechd import installing
    from xiangyin_plugins.tools.workbench.speechd.protocol import Module

    load = partial(_catalogue, lang, voice, lexicon, use)
    if install:
        load()  # A mistake is easier to see now than in the daemon's log.
        given: dict[str, Sequence[object]] = {
            "--lang": [
                Path(each).resolve() if Path(each).is_file() else each for each in lang or []
            ],
            "--voice": [path.resolve() for path in voice or []],
            "--lexicon": [path.resolve() for path in lexicon or []],
            "--use": use or [],
        }
        path = installing.install([f"{flag}={value}" for flag in given for value in given[flag]])
        print(f"Wrote {path}. Restart speech-dispatcher, then: spd-say -o xiangyin 你好")
    elif sys.stdin.isatty():
        raise InputError("speech-dispatcher runs this itself; try tts speechd --install")
    else:
        Module(sys.stdin.buffer, sys.stdout.buffer, load).run()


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


def _catalogue(
    lang: list[str] | None,
    voice: list[Path] | None,
    lexicon: list[Path] | None,
    use: list[str] | None,
) -> Catalogue:
    return Catalogue(lang or [], voice or [], lexicon or [], parse_use(use))


def _listening(host: str, port: int, scheme: str) -> socket.socket:
    """Open the port, and say where it is."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise InputError(f"cannot listen on {host} port {port}: {error.strerror}") from None
    shown = f"[{host}]" if ":" in host else host
    print(f"Serving on {scheme}://{shown}:{listener.getsockname()[1]}", file=sys.stderr, flush=True)
    return listener
