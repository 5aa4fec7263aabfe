"""Refuses oversized bodies and overload before any work is done, and drops stalled clients."""

import anyio
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from xiangyin_plugins.tools.servers.catalogue import MAX_ACTIVE

MAX_BODY_BYTES = 1 << 20
TABLE_ROUTE = "/dialect"
PITCH_ROUTE = "/workbench/pitch"
TUNING_ROUTE = "/workbench/tuning"
SPEECH_ROUTE = "/v1/audio/speech"
_LARGER_BODIES = {TABLE_ROUTE: 8 << 20, PITCH_ROUTE: 2 << 20, TUNING_ROUTE: 64 << 20}
_BODY_SECONDS = 15
_TUNING_BODY_SECONDS = 120
_STALL_SECONDS = 300  # A player that reads as it plays may leave the buffers full for minutes.


def refusal(status: int, message: str, code: str, param: str | None = None) -> JSONResponse:
    """An error in the shape of OpenAI's API."""
    kind = "server_error" if status >= 500 else "invalid_request_error"
    message = message.encode(errors="replace").decode()
    error = {"message": message, "type": kind, "param": param, "code": code}
    return JSONResponse({"error": error}, status, {"Retry-After": "1"} if status == 503 else None)


class Guard:
    """ASGI middleware that limits the size, number and stalling of requests for work."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._active = 0
        self._is_tuning = False

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or (scope["method"] != "POST" and scope["path"] != SPEECH_ROUTE):
            await self._app(scope, receive, send)
        elif scope["path"] != TUNING_ROUTE:
            await self._admit(scope, receive, send)
        elif self._is_tuning:  # Its body is too large to hold several.
            message = "the server is tuning another dialect; try again shortly"
            await refusal(503, message, "overloaded")(scope, receive, send)
        else:
            self._is_tuning = True
            try:
                await self._admit(scope, receive, send)
            finally:
                self._is_tuning = False

    async def _admit(self, scope: Scope, receive: Receive, send: Send) -> None:
        body = await _read_body(scope, receive)
        if isinstance(body, JSONResponse):
            await body(scope, receive, send)
        elif self._active >= MAX_ACTIVE:
            message = f"the server is busy with {MAX_ACTIVE} requests; try again shortly"
            await refusal(503, message, "overloaded")(scope, receive, send)
        else:
            self._active += 1
            try:
                await self._serve(scope, body, receive, send)
            finally:
                self._active -= 1

    async def _serve(self, scope: Scope, body: bytes, receive: Receive, send: Send) -> None:
        """Run the route until it ends, or its client leaves or stalls."""
        unread = [body]

        async def replay() -> Message:
            if not unread:
                await anyio.sleep_forever()
            return {"type": "http.request", "body": unread.pop()}

        async with anyio.create_task_group() as group:

            async def cancel_on_leaving() -> None:
                await receive()
                group.cancel_scope.cancel()

            async def send_in_time(message: Message) -> None:
                group.cancel_scope.deadline = anyio.current_time() + _STALL_SECONDS
                await send(message)

            group.start_soon(cancel_on_leaving)
            await self._app(scope, replay, send_in_time)
            group.cancel_scope.cancel()


async def _read_body(scope: Scope, receive: Receive) -> bytes | JSONResponse:
    limit = _LARGER_BODIES.get(scope["path"], MAX_BODY_BYTES)
    seconds = _TUNING_BODY_SECONDS if scope["path"] == TUNING_ROUTE else _BODY_SECONDS
    too_large = refusal(413, f"the body is larger than {limit} bytes", "request_too_large")
    if int(dict(scope["headers"]).get(b"content-length", 0)) > limit:
        return too_large
    body = bytearray()
    with anyio.move_on_after(seconds):
        while (message := await receive())["type"] == "http.request":
            body += message.get("body", b"")
            if len(body) > limit:
                return too_large
            if not message.get("more_body"):
                return bytes(body)
    return refusal(408, f"the body did not arrive within {seconds} seconds", "timeout")
