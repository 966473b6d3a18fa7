"""The routes of the API for whole files. What they send back keeps its markup and formatting."""

from collections.abc import Callable
from dataclasses import asdict, replace
from typing import TypeVar
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Request, Response

from bnspell import files
from bnspell.documents import DocumentError, UnsafeEditError
from bnspell.files import Content, Located, Revision
from bnspell.server import requests as ask
from bnspell.server import responses as answer
from bnspell.server.file_blocks import blocks_in, has_bijoy, rewritten
from bnspell.server.proofreading import Pipelines
from bnspell.server.routing import api_router
from bnspell.server.scheduling import Lane, in_one_step
from bnspell.server.uploads import form_of, upload

Result = TypeVar("Result")

# How many changes were made, and how many the markup did not allow.
MADE, REFUSED = "Bnspell-Changes", "Bnspell-Refused"
_BINARY = "application/octet-stream"


class FileApi:
    def __init__(self, pipelines: Pipelines) -> None:
        self._pipelines = pipelines

    def router(self) -> APIRouter:
        router = api_router()
        for route, options, gives_file in (
            (self.proofread, ask.FileProofread, False),
            (self.correct, ask.FileCorrect, True),
            (self.convert, ask.FileConvert, True),
            (self.read, ask.FileOptions, False),
            (self.write, ask.FileWrite, True),
        ):
            router.add_api_route(
                f"/file/{route.__name__}",
                route,
                methods=["POST"],
                operation_id=f"file_{route.__name__}",
                responses={200: {"content": {_BINARY: {}}}} if gives_file else None,
                openapi_extra={"requestBody": form_of(options)},
            )
        return router

    async def proofread(self, request: Request) -> answer.FileFindings:
        """Every finding in a file, with its line and column."""
        content, choices = await upload(request, ask.FileProofread)
        pipeline = await self._pipelines.knowing(choices.words)

        def findings() -> answer.FileFindings:
            blocks_in(content, choices.type)
            found = files.check_file(content, pipeline, choices.options(), choices.type)
            return answer.FileFindings(findings=list(map(_finding, found)))

        return await _done(findings)

    async def correct(self, request: Request) -> Response:
        """The file with the safe fixes made."""
        content, choices = await upload(request, ask.FileCorrect)
        pipeline = await self._pipelines.knowing(choices.words)

        def revision() -> Revision:
            blocks_in(content, choices.type)
            return files.fix_file(content, pipeline, choices.options(), choices.type)[0]

        return _download(await _done(revision))

    async def convert(self, request: Request) -> Response:
        """The file with its Bijoy or Latin letters in Unicode Bengali, or its Sadhu in Cholit."""
        content, choices = await upload(request, ask.FileConvert)
        pipeline = await self._pipelines.knowing(choices.words)

        def revision() -> Revision:
            blocks_in(content, choices.type)
            if choices.source == "sadhu":
                return files.sadhu_to_cholit(content, pipeline, choices.type)
            if choices.source == "roman":
                return files.roman_to_bengali(content, choices.type)
            is_bijoy = choices.source == "bijoy"
            return files.bijoy_to_unicode(
                content, choices.type, font=choices.font, is_bijoy=is_bijoy
            )

        return _download(await _done(revision))

    async def read(self, request: Request) -> answer.FileBlocks:
        """A file's prose, for an editor."""
        content, choices = await upload(request, ask.FileOptions)
        return await _done(lambda: _blocks(content, choices.type))

    async def write(self, request: Request) -> Response:
        """The file with new text for some of the blocks that `file/read` gave."""
        content, choices = await upload(request, ask.FileWrite)
        return _download(await _done(lambda: rewritten(content, choices.type, choices.blocks)))


async def _done(work: Callable[[], Result]) -> Result:
    """A small file can unpack to a large one, so every file counts as long work."""
    try:
        return await in_one_step(work, Lane.LONG_STEPS)
    except (DocumentError, UnsafeEditError) as error:
        raise HTTPException(422, str(error)) from None


def _blocks(content: Content, file_type: str | None) -> answer.FileBlocks:
    texts = [block.text for block in blocks_in(content, file_type)]
    return answer.FileBlocks(blocks=texts, has_bijoy=has_bijoy(content, file_type))


def _finding(located: Located) -> answer.FileFinding:
    found, place = located.finding, located.place
    return answer.FileFinding(
        **asdict(replace(found, start=place.start, end=place.end)),
        line=place.line,
        column=place.column,
        label=place.label,
    )


def _download(revision: Revision) -> Response:
    data, name = revision.content
    headers = {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}",
        MADE: str(len(revision.made)),
        REFUSED: str(len(revision.refused)),
    }
    return Response(data, media_type=_BINARY, headers=headers)
