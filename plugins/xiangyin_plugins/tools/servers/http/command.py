"""``tts serve``."""

import logging
import re
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Use
from xiangyin.plugin import missing_extra
from xiangyin_plugins.tools.servers.options import (
    JOBS,
    LOOPBACK,
    Host,
    Jobs,
    Languages,
    Lexicons,
    Port,
    Voices,
    listen,
    open_catalogue,
)

_LONGEST_HEAD = 1 << 20  # bytes of a request, whose query may hold the text
_SHUTDOWN_SECONDS = 2


def serve(
    host: Host = LOOPBACK,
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
    jobs: Jobs = JOBS,
    share_languages: Annotated[
        bool,
        typer.Option("--share-languages", help="Let the workbench package the files of --lang."),
    ] = False,
) -> None:
    """Serve the workbench and the HTTP API."""
    try:
        import uvicorn

        from xiangyin_plugins.tools.servers.http.access import Policy
        from xiangyin_plugins.tools.servers.http.app import create_app
        from xiangyin_plugins.tools.servers.workers.pool import Workers
    except ImportError:
        raise missing_extra("serve", "tts serve") from None

    origins = [origin.rstrip("/").lower() for origin in allow_origin or []]
    for origin in origins:
        if not re.fullmatch(r"\*|[a-z][a-z0-9+.-]*://[^/\s]+", origin):
            raise InputError(
                f"--allow-origin takes one such as https://example.org, not {origin!r}"
            )
    policy = Policy([host, *(allow_host or [])], api_key, origins, share_languages)
    catalogue = open_catalogue(lang, voice, lexicon, use)
    with Workers(catalogue, jobs) as workers, listen(host, port, "http") as listener:
        config = uvicorn.Config(
            create_app(workers, policy),
            log_level="warning",
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
            h11_max_incomplete_event_size=_LONGEST_HEAD,
        )
        logging.getLogger("uvicorn.error").addFilter(_is_no_cancellation)
        uvicorn.Server(config).run([listener])


def _is_no_cancellation(record: logging.LogRecord) -> bool:
    """Stopping the server cancels its open responses, which is worth no traceback."""
    from asyncio import CancelledError

    return not (record.exc_info and isinstance(record.exc_info[1], CancelledError))
