"""The page's files, and the routes that serve only it and may change with it."""

from pathlib import Path

from fastapi import APIRouter, FastAPI
from fastapi.responses import JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.types import Scope

from xiangyin_plugins.tools.servers.http import bodies
from xiangyin_plugins.tools.servers.http.guard import PITCH_ROUTE, TABLE_ROUTE, TUNING_ROUTE
from xiangyin_plugins.tools.servers.http.streaming import respond, stream_job
from xiangyin_plugins.tools.servers.http.workbench import sittings
from xiangyin_plugins.tools.servers.http.workbench.commands import Runner
from xiangyin_plugins.tools.servers.http.workbench.corrections.corrector import (
    correct_syllable,
    describe_syllable,
    limit_marks,
)
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Changes
from xiangyin_plugins.tools.servers.http.workbench.drafts import draft_dialect
from xiangyin_plugins.tools.servers.http.workbench.recordings import measure_pitch, tune_dialect
from xiangyin_plugins.tools.servers.http.workbench.requests import (
    CorrectionRequest,
    LimitRequest,
    PackageRequest,
    PageRequest,
    TableRequest,
    Take,
    TuningRequest,
)
from xiangyin_plugins.tools.servers.http.workbench.sentences import describe_sentences
from xiangyin_plugins.tools.servers.workers.pool import Workers

_PAGE = Path(__file__).with_name("page")
_POLICY = "default-src 'self'; img-src 'self' data:; media-src blob:; frame-ancestors 'none'"
_JSON = "application/json"
_COMMAND_SECONDS, _TUNING_SECONDS = 120, 600


class _Files(StaticFiles):
    """Browsers must ask for each again, or an upgrade would leave them with a mix of versions."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers["Cache-Control"] = "no-cache"
        return response


def add_workbench(app: FastAPI, workers: Workers, shares_languages: bool) -> None:
    app.mount("/page", _Files(directory=_PAGE))

    @app.get("/", include_in_schema=False)
    def page() -> Response:
        headers = {"Content-Security-Policy": _POLICY}
        return Response((_PAGE / "index.html").read_bytes(), 200, headers, "text/html")

    app.include_router(_text_routes(workers), include_in_schema=False)
    app.include_router(_sitting_routes(workers, shares_languages), include_in_schema=False)


def _text_routes(workers: Workers) -> APIRouter:
    router = APIRouter()

    @router.post("/sentences")
    async def sentences(request: PageRequest) -> Response:
        return await respond(workers, describe_sentences, request, "application/x-ndjson")

    @router.post("/workbench/audio")
    async def audio(request: PageRequest) -> Response:
        return await respond(workers, bodies.speak, request, f"audio/{request.response_format}")

    @router.post("/workbench/labels")
    async def labels(request: PageRequest) -> Response:
        return await respond(workers, bodies.label, request, "text/plain")

    @router.post("/workbench/syllable")
    async def syllable(request: CorrectionRequest) -> Response:
        return await stream_job(await workers.start(describe_syllable, request), _JSON)

    @router.post("/workbench/correction")
    async def correction(request: CorrectionRequest) -> Response:
        return await stream_job(await workers.start(correct_syllable, request), _JSON)

    @router.post("/workbench/marks")
    async def marks(request: LimitRequest) -> Response:
        return await respond(workers, limit_marks, request, _JSON)

    return router


def _sitting_routes(workers: Workers, shares_languages: bool) -> APIRouter:
    router, catalogue = APIRouter(), workers.catalogue
    drafting, listing = Runner(_COMMAND_SECONDS), Runner(_COMMAND_SECONDS)
    tuning = Runner(_TUNING_SECONDS)

    @router.post(TABLE_ROUTE)
    async def draft(request: TableRequest) -> Response:
        return JSONResponse(await draft_dialect(drafting, request))

    @router.post("/workbench/prompts")
    async def prompts(changes: Changes) -> Response:
        listed = await sittings.list_words(listing, catalogue, changes, sittings.PROMPTS)
        return Response(listed, media_type=_JSON)

    @router.post("/workbench/doubts")
    async def doubts(changes: Changes) -> Response:
        listed = await sittings.list_words(listing, catalogue, changes, sittings.DOUBTS)
        return Response(listed, media_type=_JSON)

    @router.post(PITCH_ROUTE)
    async def pitch(take: Take) -> Response:
        return await stream_job(await workers.start(measure_pitch, take), _JSON)

    @router.post(TUNING_ROUTE)
    async def tune(request: TuningRequest) -> Response:
        return JSONResponse(await tune_dialect(tuning, catalogue, request))

    @router.post("/workbench/package")
    async def package(request: PackageRequest) -> Response:
        packed = await sittings.pack_dialect(listing, catalogue, request, shares_languages)
        return Response(packed, media_type="application/zip")

    return router
