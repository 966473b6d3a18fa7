"""The dictionaries that the page offers. Other packages make them, through entry points."""

import asyncio
from functools import cache
from importlib.metadata import entry_points
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Response

_BINARY = "application/octet-stream"


def router() -> APIRouter:
    routes = APIRouter(tags=["Dictionaries"])
    makers = entry_points(group="bnspell.downloads")
    choices = ", ".join(sorted(makers.names))
    one_at_a_time = asyncio.Lock()

    @cache
    def made(program: str) -> tuple[str, bytes]:
        name, content = makers[program].load()()
        return name, content

    @routes.get(
        "/downloads/{program}",
        operation_id="download",
        description=f"A spelling dictionary. `program` is one of {choices}.",
        response_class=Response,
        responses={200: {"content": {_BINARY: {}}}, 404: {"description": "No such program."}},
    )
    async def download(program: str) -> Response:
        if program not in makers.names:
            raise HTTPException(404, f"there are dictionaries for {choices}")
        # The first request takes seconds, and those that come meanwhile wait for its work.
        async with one_at_a_time:
            name, content = await asyncio.to_thread(made, program)
        disposition = f'attachment; filename="{quote(name)}"'
        return Response(content, media_type=_BINARY, headers={"Content-Disposition": disposition})

    return routes
