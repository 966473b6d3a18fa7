"""The application: the routes, the page and the middleware, put together."""

from collections.abc import Sequence

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi_offline import FastAPIOffline
from starlette.exceptions import HTTPException

import bnspell
from bnspell.server import downloads, errors, languagetool
from bnspell.server.api import Api
from bnspell.server.engine import Engine
from bnspell.server.file_api import MADE, REFUSED, FileApi
from bnspell.server.guard import DOCS_PATH, Guard
from bnspell.server.page import add_page
from bnspell.server.responses import Health
from bnspell.server.text_api import TextApi

_DESCRIPTION = """Bengali proofreading, spelling and morphology.

Offsets refer to the text exactly as it was sent. Under `/api/v1` they count Unicode code points,
unless the request sets `offset_unit`. In the LanguageTool protocol they count UTF-16 units.
"""


def create_app(engine: Engine, origins: Sequence[str] = ()) -> FastAPI:
    """Pages from `origins`, and no others, may call the app from a browser."""
    app = FastAPIOffline(
        title="bnspell",
        version=bnspell.__version__,
        description=_DESCRIPTION,
        docs_url=DOCS_PATH,
        redoc_url=None,
        favicon_url="static/icon.svg",
        exception_handlers={
            RequestValidationError: errors.refuse_invalid,
            HTTPException: errors.refuse,
        },
        # FastAPI's own telemetry records failed requests wherever the environment points it.
        telemetry=dict.fromkeys(("tracing", "metrics", "logs", "auto_configure"), False),
    )
    app.include_router(TextApi(engine.pipelines).router())
    app.include_router(FileApi(engine.pipelines).router())
    app.include_router(Api(engine).router())
    app.include_router(languagetool.router(engine))
    app.include_router(downloads.router())

    @app.get("/health", tags=["API"], operation_id="health")
    async def health() -> Health:
        """Answers once the lexicon is open."""
        return Health(status="ok", version=bnspell.__version__)

    add_page(app)
    app.add_middleware(Guard)
    if origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=origins,
            allow_methods=("GET", "POST"),
            expose_headers=("Content-Disposition", MADE, REFUSED),
        )
    return app
