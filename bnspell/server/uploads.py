"""A file and its options, from a multipart form. Nothing of either touches the disk."""

import logging
from pathlib import PureWindowsPath
from typing import Any, TypeVar

from fastapi import HTTPException, Request
from pydantic import BaseModel, ValidationError
from starlette.datastructures import FormData, UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from bnspell.files import Content
from bnspell.server import limits
from bnspell.server.errors import one_line

Choices = TypeVar("Choices", bound=BaseModel)

_LONGEST_NAME = 150

# Its warnings quote the body.
logging.getLogger("python_multipart").setLevel(logging.CRITICAL)


class _InMemory(MultiPartParser):
    # Starlette would move a larger file to a temporary one. The guard refuses such a body first.
    spool_max_size = limits.FILE_BYTES


async def upload(request: Request, model: type[Choices]) -> tuple[Content, Choices]:
    form = await _form(request)
    try:
        file, options = form.get("file"), form.get("options", "{}")
        if set(form) - {"file", "options"}:
            raise HTTPException(422, "the form may have only the fields 'file' and 'options'")
        if not isinstance(file, UploadFile) or not isinstance(options, str):
            raise HTTPException(422, "give 'file' as a file with its name, and 'options' as text")
        # Old browsers send the whole path, with either kind of slash.
        name = PureWindowsPath(file.filename or "").name[-_LONGEST_NAME:]
        content = Content(await file.read(), "".join(filter(str.isprintable, name)) or "file")
    finally:
        await form.close()
    try:
        return content, model.model_validate_json(options)
    except ValidationError as error:
        raise HTTPException(422, one_line(error.errors(), within="options")) from None


def form_of(model: type[BaseModel]) -> dict[str, Any]:
    """The form, for the OpenAPI specification."""
    names = ", ".join(f"`{field.alias or name}`" for name, field in model.model_fields.items())
    fields = {
        "file": {"type": "string", "format": "binary"},
        "options": {"type": "string", "description": f"A JSON object, which may have {names}."},
    }
    schema = {"type": "object", "required": ["file"], "properties": fields}
    return {"required": True, "content": {"multipart/form-data": {"schema": schema}}}


async def _form(request: Request) -> FormData:
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        raise HTTPException(422, "send a form, with the header Content-Type: multipart/form-data")
    parser = _InMemory(
        request.headers,
        request.stream(),
        max_files=1,
        max_fields=1,
        # The options may hold all of the file's prose, rewritten.
        max_part_size=2 * limits.BODY_BYTES,
    )
    try:
        return await parser.parse()
    except MultiPartException as error:
        raise HTTPException(400, f"the form cannot be read: {error.message}") from None
    except (ValueError, LookupError):
        raise HTTPException(400, "the form cannot be read") from None
