"""Listening on a socket, and running the application until a signal stops it."""

import gc
import signal
import socket
import sys
from collections.abc import Callable

import uvicorn
from starlette.types import ASGIApp

from bnspell.errors import BnspellError

_GRACE_SECONDS = 10
# While a thread works, the event loop waits this long for the interpreter after each system call.
_SWITCH_SECONDS = 0.0005
# A full collection walks every cached word while all requests wait. This makes those rare.
_OBJECTS_BETWEEN_COLLECTIONS = 20_000


def listen(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise BnspellError(f"cannot listen on {host} port {port}: {cause}") from None
    # asyncio sets this only on sockets of its own making. Without it each answer waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def run(app: ASGIApp, listener: socket.socket, announce: Callable[[str], None]) -> None:
    """Give `announce` the URL, and serve. SIGTERM and SIGINT let running requests finish."""
    config = uvicorn.Config(
        app,
        # Unlike httptools, h11 bounds the size of headers.
        http="h11",
        ws="none",
        # A URL can hold user text.
        access_log=False,
        log_level="warning",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=_GRACE_SECONDS,
    )
    server = uvicorn.Server(config)
    # Once it has stopped, uvicorn raises the signal again, which by default would kill us.
    for stop in (signal.SIGTERM, signal.SIGINT):
        signal.signal(stop, server.handle_exit)
    sys.setswitchinterval(_SWITCH_SECONDS)
    # What is loaded by now stays, and need not lengthen every pause for garbage collection.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    host, port = listener.getsockname()[:2]
    announce(f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/")
    server.run([listener])
