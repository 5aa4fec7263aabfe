"""Sends a body as a worker makes it, and stops the work when the client leaves."""

from collections.abc import AsyncIterator, Iterator

from fastapi.responses import Response, StreamingResponse
from starlette.types import Receive, Scope, Send

from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.requests import TextRequest
from xiangyin_plugins.tools.servers.http.workbench.dialects.folder import open_dialect
from xiangyin_plugins.tools.servers.workers.pool import Job, Workers
from xiangyin_plugins.tools.servers.workers.process import Task


async def respond(workers: Workers, task: Task, request: TextRequest, media_type: str) -> Response:
    """Stream the pieces that ``task`` yields for a request, with its changes to the language."""
    return await stream_job(await workers.start(_run_in_dialect, task, request), media_type)


def _run_in_dialect(catalogue: Catalogue, task: Task, request: TextRequest) -> Iterator[bytes]:
    with open_dialect(catalogue, request.changes) as (changed, name):
        yield from task(changed, request.model_copy(update={"language": name}))


async def stream_job(job: Job, media_type: str) -> Response:
    """The response starts only with the first byte, so that an earlier error can set the status."""
    try:
        first = await job.next()
    except BaseException:  # such as the client's leaving
        job.close()
        raise

    async def body() -> AsyncIterator[bytes]:
        piece = first
        while piece is not None:
            yield piece
            piece = await job.next()

    return _Stream(body(), media_type, job)


class _Stream(StreamingResponse):
    """A streaming response that closes its job however it ends."""

    def __init__(self, body: AsyncIterator[bytes], media_type: str, job: Job) -> None:
        super().__init__(body, media_type=media_type)
        self._job = job

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            self._job.close()
