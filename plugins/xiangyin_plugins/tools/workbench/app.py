"""The HTTP routes: the API under ``/v1``, and the workbench page."""

from collections.abc import AsyncIterator, Callable, Generator, Iterator
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import anyio.to_thread
from fastapi import APIRouter, FastAPI, Query, Request
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import JSONResponse, Response, StreamingResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.types import Receive, Scope, Send

from xiangyin import InputError
from xiangyin_plugins.tools.workbench import bodies
from xiangyin_plugins.tools.workbench.access import Access, Policy
from xiangyin_plugins.tools.workbench.catalogue import Catalogue
from xiangyin_plugins.tools.workbench.drafts import Drafter
from xiangyin_plugins.tools.workbench.guard import TABLE_ROUTE, Guard, refusal
from xiangyin_plugins.tools.workbench.requests import (
    LabelsRequest,
    SpeechQuery,
    SpeechRequest,
    TableRequest,
    TextRequest,
)

_PAGE = Path(__file__).with_name("page")
_POLICY = "default-src 'self'; img-src 'self' data:; media-src blob:; frame-ancestors 'none'"
_MODEL = {"id": "xiangyin", "object": "model", "created": 0, "owned_by": "xiangyin"}
_MEDIA_TYPES = {"mp3": "audio/mpeg", "opus": "audio/ogg", "ogg": "audio/ogg"}


def create_app(catalogue: Catalogue, policy: Policy | None = None) -> FastAPI:
    # FastAPI's own documentation pages load scripts from the network.
    app = FastAPI(title="Xiangyin", version=version("xiangyin"), docs_url=None, redoc_url=None)
    policy = policy or Policy()
    # The last one added sees a request first. A browser's preflight carries no key.
    app.add_middleware(Guard)
    app.add_middleware(Access, policy=policy)
    if policy.origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=policy.origins,
            allow_methods=["GET", "POST"],
            allow_headers=["*"],
        )
    for kind in (InputError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _refuse)
    app.include_router(_speaking_routes(catalogue), prefix="/v1")
    app.include_router(_listing_routes(catalogue), prefix="/v1")
    app.mount("/page", StaticFiles(directory=_PAGE))

    @app.get("/", include_in_schema=False)
    def page() -> Response:
        headers = {"Content-Security-Policy": _POLICY}
        return Response((_PAGE / "index.html").read_bytes(), 200, headers, "text/html")

    # The next two routes serve only the page, and may change with it.
    drafter = Drafter()

    @app.post(TABLE_ROUTE, include_in_schema=False)
    async def dialect(request: TableRequest) -> Response:
        options = {"name": request.name, "place": request.place, "tones": request.tones}
        return JSONResponse(await drafter.draft(request.files(), options))

    @app.post("/sentences", include_in_schema=False)
    async def sentences(request: TextRequest) -> Response:
        return await _respond(
            lambda: bodies.page_sentences(request.synthesizer(catalogue, candidates=True), request),
            "application/x-ndjson",
        )

    return app


def _speaking_routes(catalogue: Catalogue) -> APIRouter:
    router = APIRouter()

    @router.post("/audio/speech", response_class=Response)
    async def speech(request: SpeechRequest) -> Response:
        """Speak a text, as OpenAI's route of this name does."""

        def audio() -> Iterator[bytes]:
            return bodies.speech(request.synthesizer(catalogue), request)

        if request.stream_format == "sse":
            return await _respond(lambda: bodies.as_events(audio()), "text/event-stream")
        format = request.response_format
        return await _respond(audio, _MEDIA_TYPES.get(format, f"audio/{format}"))

    @router.get("/audio/speech", response_class=Response)
    async def speech_by_query(query: Annotated[SpeechQuery, Query()]) -> Response:
        """The same with the fields in the query, for reading apps and audio elements."""
        return await speech(query)

    @router.post("/analyze")
    async def analyze(request: TextRequest) -> Response:
        """The JSON of `tts analyze --json`."""
        return await _respond(
            lambda: bodies.analysis(request.synthesizer(catalogue), request), "application/json"
        )

    @router.post("/labels", response_class=Response)
    async def labels(request: LabelsRequest) -> Response:
        """HTS labels that match the audio of the same request."""
        return await _respond(
            lambda: bodies.labels(request.synthesizer(catalogue), request), "text/plain"
        )

    return router


def _listing_routes(catalogue: Catalogue) -> APIRouter:
    router = APIRouter()

    @router.get("/languages")
    def languages() -> dict[str, object]:
        """The languages on offer."""
        return {"object": "list", "data": catalogue.describe_languages()}

    @router.get("/voices")
    def voices() -> dict[str, object]:
        """The voices on offer, each with the backends that can speak it."""
        data = [{"name": name, "backends": backends} for name, backends in catalogue.voices.items()]
        return {"object": "list", "data": data}

    @router.get("/models")
    def models() -> dict[str, object]:
        """For clients of OpenAI's API that ask before they speak."""
        return {"object": "list", "data": [_MODEL]}

    @router.get("/audio/models")
    def audio_models() -> dict[str, object]:
        """The same, as Open WebUI asks for it."""
        return {"models": [_MODEL]}

    @router.get("/audio/voices")
    def audio_voices() -> dict[str, object]:
        """Whatever `voice` may be, as Open WebUI asks for it."""
        return {"voices": [{"id": each.name, "name": each.title} for each in catalogue.choices()]}

    return router


async def _respond(make: Callable[[], Iterator[bytes]], media_type: str) -> Response:
    """Stream the pieces that ``make`` yields, computing each in a thread.

    The response starts only with the first byte, so that an earlier error can still set the status.
    Empty pieces are not sent; they are the points at which the work can be cancelled.
    """
    pieces = await anyio.to_thread.run_sync(make)

    async def advance() -> bytes | None:
        while True:
            piece = await anyio.to_thread.run_sync(next, pieces, None)
            if piece != b"":
                return piece

    def stop() -> None:
        if isinstance(pieces, Generator):
            pieces.close()

    try:
        first = await advance()
    except BaseException:  # such as the client's leaving
        stop()
        raise

    async def body() -> AsyncIterator[bytes]:
        piece = first
        while piece is not None:
            yield piece
            piece = await advance()

    return _Stream(body(), media_type, stop)


class _Stream(StreamingResponse):
    """A streaming response that calls ``stop`` however it ends, to release the work behind it."""

    def __init__(
        self, body: AsyncIterator[bytes], media_type: str, stop: Callable[[], None]
    ) -> None:
        super().__init__(body, media_type=media_type)
        self._stop = stop

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            self._stop()


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        field = next((part for part in first["loc"][1:] if isinstance(part, str)), None)
        return refusal(400, f"{field or 'body'}: {first['msg']}", first["type"], field)
    if isinstance(error, HTTPException):
        return refusal(error.status_code, error.detail, error.detail.lower().replace(" ", "_"))
    if isinstance(error, InputError):
        return refusal(400, str(error), "invalid_input")
    return refusal(500, "the server failed; its log has the cause", "internal_error")
