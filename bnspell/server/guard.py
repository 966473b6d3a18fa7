"""What holds for every request: a bounded body, safe headers, and no user text in the log."""

import logging
import traceback

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bnspell.server.errors import refusal
from bnspell.server.limits import BODY_BYTES, FILE_BYTES
from bnspell.server.routing import PREFIX

DOCS_PATH = "/docs"
POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

# Swagger UI starts from an inline script, and styles and draws inline.
_DOCS_POLICY = POLICY.replace("'self'", "'self' 'unsafe-inline' data:", 1)
_HEADERS = [
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
    # After an upgrade no browser may mix old scripts with new ones.
    (b"cache-control", b"no-cache"),
]
_log = logging.getLogger("bnspell.server")


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        policy = _DOCS_POLICY if scope["path"] == DOCS_PATH else POLICY
        has_answered = False

        async def send_safely(message: Message) -> None:
            nonlocal has_answered
            if message["type"] == "http.response.start":
                has_answered = True
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
                MutableHeaders(scope=message).setdefault("content-security-policy", policy)
            await send(message)

        try:
            await self._app(scope, _bounded(scope, receive), send_safely)
        except ClientDisconnect:
            pass
        except Exception as error:
            # An exception's message may quote the request, so only its type and place are logged.
            frames = "".join(traceback.format_tb(error.__traceback__))
            _log.error("A request failed with %s:\n%s", type(error).__name__, frames)
            if not has_answered:
                failure = refusal(scope["path"], 500, "bnspell failed; the server's log says where")
                await failure(scope, receive, send_safely)


def _bounded(scope: Scope, receive: Receive) -> Receive:
    """Refuses a body by its declared length before reading any, or else once it grows too long."""
    declared = int(Headers(scope=scope).get("content-length", 0))
    most = FILE_BYTES if scope["path"].startswith(f"{PREFIX}/file/") else BODY_BYTES
    received = 0

    async def receive_bounded() -> Message:
        nonlocal received
        if declared <= most:
            message = await receive()
            received += len(message.get("body", b""))
            if received <= most:
                return message
        raise HTTPException(413, f"a request's body may have {most} bytes at most")

    return receive_bounded
