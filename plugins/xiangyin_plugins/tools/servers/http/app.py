"""The HTTP routes: the API under ``/v1``, and the workbench page."""

from importlib.metadata import version
from typing import Annotated

from fastapi import APIRouter, FastAPI, Query, Request
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import Response
from starlette.exceptions import HTTPException

from xiangyin import InputError
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http import bodies
from xiangyin_plugins.tools.servers.http.access import Access, Policy
from xiangyin_plugins.tools.servers.http.guard import Guard, refusal
from xiangyin_plugins.tools.servers.http.requests import (
    LabelsRequest,
    SpeechQuery,
    SpeechRequest,
    TextRequest,
)
from xiangyin_plugins.tools.servers.http.streaming import respond
from xiangyin_plugins.tools.servers.http.workbench.routes import add_workbench
from xiangyin_plugins.tools.servers.workers.pool import Workers

_MODEL = {"id": "xiangyin", "object": "model", "created": 0, "owned_by": "xiangyin"}
_MEDIA_TYPES = {"mp3": "audio/mpeg", "opus": "audio/ogg", "ogg": "audio/ogg"}


def create_app(workers: Workers, policy: Policy | None = None) -> FastAPI:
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
    app.include_router(_speaking_routes(workers), prefix="/v1")
    app.include_router(_listing_routes(workers.catalogue), prefix="/v1")
    add_workbench(app, workers, policy.shares_languages)
    return app


def _speaking_routes(workers: Workers) -> APIRouter:
    router = APIRouter()

    @router.post("/audio/speech", response_class=Response)
    async def speech(request: SpeechRequest) -> Response:
        """Speak a text, as OpenAI's route of this name does."""

        if request.stream_format == "sse":
            return await respond(workers, bodies.speak_in_events, request, "text/event-stream")
        format = request.response_format
        media_type = _MEDIA_TYPES.get(format, f"audio/{format}")
        return await respond(workers, bodies.speak, request, media_type)

    @router.get("/audio/speech", response_class=Response)
    async def speech_by_query(query: Annotated[SpeechQuery, Query()]) -> Response:
        """The same with the fields in the query, for reading apps and audio elements."""
        return await speech(query)

    @router.post("/analyze")
    async def analyze(request: TextRequest) -> Response:
        """The JSON of `tts analyze --json`."""
        return await respond(workers, bodies.analyze, request, "application/json")

    @router.post("/labels", response_class=Response)
    async def labels(request: LabelsRequest) -> Response:
        """HTS labels that match the audio of the same request."""
        return await respond(workers, bodies.label, request, "text/plain")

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


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        field = next((part for part in first["loc"][1:] if isinstance(part, str)), None)
        return refusal(400, f"{field or 'body'}: {first['msg']}", first["type"], field)
    if isinstance(error, HTTPException):
        return refusal(error.status_code, error.detail, error.detail.lower().replace(" ", "_"))
    if isinstance(error, InputError):
        return refusal(400, str(error), "invalid_input")
    failure = refusal(500, "the server failed; its log has the cause", "internal_error")
    # Uvicorn closes the connection once it has logged the error, so a client must not reuse it.
    failure.headers["Connection"] = "close"
    return failure
