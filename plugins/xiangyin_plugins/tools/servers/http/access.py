"""Who may use the HTTP server: which host names it answers to, and its optional key."""

import hmac
import socket
from collections.abc import Sequence
from dataclasses import dataclass
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.requests import HTTPConnection
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from xiangyin_plugins.tools.servers.http.guard import refusal

# No public DNS can give these names to a web page.
_LOCAL_NAMES = ("localhost", "host.docker.internal", "host.containers.internal")
# The page must load to ask for the key, and Open WebUI asks for the two lists without it.
_KEYLESS = ("/", "/v1/audio/voices", "/v1/audio/models")


@dataclass(frozen=True, slots=True)
class Policy:
    hosts: Sequence[str] = ()  # more names to answer to; "*" is any
    key: str = ""
    origins: Sequence[str] = ()  # web pages that may call the API; "*" is any
    shares_languages: bool = False  # whether a package may hold the server's own language files


class Access:
    """ASGI middleware that refuses a request with an unknown host name, or without the key.

    A web page can point a name of its own at this machine (DNS rebinding), and the browser then
    lets it read the answers. Its requests still carry that name, which gives them away.
    """

    def __init__(self, app: ASGIApp, policy: Policy) -> None:
        self._app, self._key = app, policy.key.encode()
        machine = socket.gethostname()
        names = (*_LOCAL_NAMES, machine, f"{machine}.local", *policy.hosts)
        self._hosts = {name if name == "*" else _host_name(name) for name in names}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        objection = self._objection(HTTPConnection(scope)) if scope["type"] == "http" else None
        await (objection or self._app)(scope, receive, send)

    def _objection(self, request: HTTPConnection) -> JSONResponse | None:
        host, path = _host_name(request.headers.get("host", "localhost")), request.scope["path"]
        if not (self._hosts & {"*", host} or host.endswith(".localhost") or _is_address(host)):
            message = f"this server does not answer to {host[:100]!r}; start it with --allow-host"
            return refusal(403, message, "unknown_host")
        if not self._key or path in _KEYLESS or path.startswith("/page/"):
            return None
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        given = token.strip() if scheme.lower() == "bearer" else request.query_params.get("api_key")
        if hmac.compare_digest((given or "").encode(errors="replace"), self._key):
            return None
        response = refusal(401, "the API key is missing or wrong", "invalid_api_key")
        response.headers["WWW-Authenticate"] = "Bearer"
        return response


def _host_name(authority: str) -> str:
    """The name in a Host header, without its port."""
    try:
        return (urlsplit(f"//{authority}").hostname or "").rstrip(".")
    except ValueError:
        return authority


def _is_address(host: str) -> bool:
    try:
        ip_address(host)
    except ValueError:
        return False
    return True
