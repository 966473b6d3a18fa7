"""The page. All of static/ is built from the sources in page/, at the top of the repository."""

import mimetypes
import secrets
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles

from bnspell.server.guard import POLICY

STATIC = Path(__file__).parent / "static"


def add_page(app: FastAPI) -> None:
    html = (STATIC / "index.html").read_text("utf-8")

    @app.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
    async def page() -> HTMLResponse:
        # The editor writes a style sheet of its own, which the policy lets in by this nonce alone.
        nonce = secrets.token_urlsafe()
        policy = f"{POLICY}; style-src 'self' 'nonce-{nonce}'"
        return HTMLResponse(
            html.replace("NONCE", nonce), headers={"Content-Security-Policy": policy}
        )

    # Windows' registry can call scripts plain text, and browsers then refuse to run them.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/static", StaticFiles(directory=STATIC))
