"""Refusals: one line that names the cause, and never repeats the text that was sent."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import PlainTextResponse
from starlette.exceptions import HTTPException

LANGUAGETOOL_PREFIX = "/v2"
_LONGEST_PLACE = 80


def refusal(
    path: str, status: int, cause: str, headers: Mapping[str, str] | None = None
) -> Response:
    """JSON, except that LanguageTool's clients expect plain text."""
    if path.startswith(f"{LANGUAGETOOL_PREFIX}/"):
        return PlainTextResponse(f"Error: {cause}", status, headers)
    return Response(json.dumps({"detail": cause}), status, headers, "application/json")


def one_line(problems: Sequence[Mapping[str, Any]], within: str = "") -> str:
    """The first of pydantic's problems, after the place where it is."""
    first = problems[0]
    place = ".".join(map(str, (within, *first["loc"]))).strip(".")[:_LONGEST_PLACE]
    return " ".join(f"{place}: {first['msg'].removeprefix('Value error, ')}".split())


async def refuse_invalid(request: Request, error: RequestValidationError) -> Response:
    problems = error.errors()
    if problems[0]["type"] == "json_invalid":
        cause = f"the body is not JSON: {problems[0]['ctx']['error']}"
    elif isinstance(error.body, bytes):
        cause = "send JSON, with the header Content-Type: application/json"
    else:
        cause = one_line(problems).removeprefix("body.")
    return refusal(request.scope["path"], 422, cause)


async def refuse(request: Request, error: HTTPException) -> Response:
    is_undecodable = isinstance(error.__cause__, UnicodeDecodeError)
    cause = "the body is not in UTF-8" if is_undecodable else error.detail
    return refusal(request.scope["path"], error.status_code, cause, error.headers)
