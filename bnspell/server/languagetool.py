"""The LanguageTool protocol, which LibreOffice and many editor plug-ins speak."""

import re
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import parse_qsl

from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import JSONResponse, PlainTextResponse
from pydantic import ValidationError

import bnspell
from bnspell import Finding, Token
from bnspell.checking import Language, Options
from bnspell.server import languagetool_rules as rules
from bnspell.server import limits
from bnspell.server.annotated import AnnotatedText, Data, Part
from bnspell.server.engine import Engine
from bnspell.server.errors import LANGUAGETOOL_PREFIX, one_line
from bnspell.server.offsets import utf16_length, utf16_offsets
from bnspell.server.proofreading import proofread
from bnspell.server.scheduling import each

_LANGUAGES = {"bn": "Bengali", "bn-BD": "Bengali (Bangladesh)", "bn-IN": "Bengali (India)"}
_CODES = {code.lower(): code for code in _LANGUAGES} | {"auto": "bn"}
_SUGGESTIONS = 5
_CONTEXT = 40
_MOST_OF_SENTENCE = 300
_MOST_PARAMETERS = 100
_LONGEST_QUICK_FORM = 50_000
_LINE_BREAK = re.compile(r"[\r\n\t]")

_FORM = {
    "type": "object",
    "required": ["language"],
    "properties": {
        "language": {"enum": [*_LANGUAGES, "auto"]},
        "text": {"type": "string", "maxLength": limits.TEXT_CHARACTERS, "examples": ["বাড়ী"]},
        "data": {"type": "string", "description": "Annotated text as JSON, in place of `text`."},
    },
}
_REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"description": description, "content": {"text/plain": {}}}
    for status, description in ((400, "A parameter is wrong."), (413, "The text is too long."))
}


def router(engine: Engine) -> APIRouter:
    routes = APIRouter(prefix=LANGUAGETOOL_PREFIX, tags=["LanguageTool"])

    @routes.get("/languages", operation_id="languagetool_languages")
    async def languages() -> list[dict[str, str]]:
        return [{"name": name, "code": "bn", "longCode": code} for code, name in _LANGUAGES.items()]

    @routes.get("/info", operation_id="languagetool_info")
    async def info() -> dict[str, dict[str, object]]:
        return {"software": _software()}

    @routes.get(
        "/maxtextlength",
        operation_id="languagetool_maxtextlength",
        response_class=PlainTextResponse,
    )
    async def longest_text() -> str:
        return str(limits.TEXT_CHARACTERS)

    @routes.get("/configinfo", operation_id="languagetool_configinfo")
    async def configuration() -> dict[str, object]:
        """The rules, for clients that let the user switch them."""
        return {
            "software": _software(),
            "parameter": {"maxTextLength": limits.TEXT_CHARACTERS},
            "rules": rules.listed(),
        }

    @routes.get("/words", operation_id="languagetool_words")
    async def words() -> dict[str, list[str]]:
        """Always empty: the server has no accounts, and does not show its owner's words."""
        return {"words": []}

    @routes.post("/words/add", operation_id="languagetool_words_add")
    async def add_word() -> dict[str, bool]:
        """Never adds: the server stores nothing that it is sent."""
        return {"added": False}

    @routes.post("/words/delete", operation_id="languagetool_words_delete")
    async def delete_word() -> dict[str, bool]:
        return {"deleted": False}

    # Older clients send their parameters in the URL.
    @routes.get("/check", include_in_schema=False)
    @routes.post(
        "/check",
        operation_id="languagetool_check",
        responses=_REFUSALS,
        openapi_extra={
            "requestBody": {
                "required": True,
                "content": {"application/x-www-form-urlencoded": {"schema": _FORM}},
            }
        },
    )
    async def check(request: Request) -> JSONResponse:
        """Findings as LanguageTool matches. `offset` and `length` count UTF-16 units."""
        form = b"&".join((request.scope["query_string"], await request.body()))
        ((parameters, text),) = await each(_read, [form], slow=len(form) > _LONGEST_QUICK_FORM)
        code = _language(parameters)
        matches, is_complete = await _matches(engine, text, parameters)
        language = {"name": _LANGUAGES[code], "code": code}
        return JSONResponse(
            {
                "software": _software(),
                "warnings": {"incompleteResults": not is_complete},
                "language": language | {"detectedLanguage": language},
                "matches": matches,
            }
        )

    return routes


def _software() -> dict[str, object]:
    return {
        "name": "bnspell",
        "version": bnspell.__version__,
        "buildDate": "",
        "commit": "",
        "apiVersion": 1,
        "premium": False,
        "status": "",
    }


def _read(form: bytes) -> tuple[dict[str, str], AnnotatedText]:
    # Starlette's parser would read unescaped bytes as Latin-1, and LibreOffice 7.4 escapes none.
    try:
        parameters = dict(
            parse_qsl(
                form.decode(),
                keep_blank_values=True,
                errors="strict",
                max_num_fields=_MOST_PARAMETERS,
            )
        )
    except UnicodeDecodeError:
        raise HTTPException(400, "the parameters are not in UTF-8") from None
    except ValueError:
        raise HTTPException(400, f"there are more than {_MOST_PARAMETERS} parameters") from None
    if ("text" in parameters) == ("data" in parameters):
        raise HTTPException(400, "give either 'text' or 'data', form-encoded")
    try:
        data = (
            Data.model_validate_json(parameters["data"])
            if "data" in parameters
            else Data(text=parameters["text"])
        )
    except ValidationError as error:
        raise HTTPException(400, one_line(error.errors(), within="data")) from None
    text = AnnotatedText(data.annotation or [Part(text=data.text or "")])
    if len(text.prose) > limits.TEXT_CHARACTERS:
        raise HTTPException(413, f"a text may have {limits.TEXT_CHARACTERS} characters at most")
    return parameters, text


def _language(parameters: Mapping[str, str]) -> str:
    if code := _CODES.get(parameters.get("language", "").lower().replace("_", "-")):
        return code
    raise HTTPException(400, f"'language' must be {', '.join(_LANGUAGES)} or auto")


async def _matches(
    engine: Engine, text: AnnotatedText, parameters: Mapping[str, str]
) -> tuple[list[dict[str, object]], bool]:
    """The matches, and whether they are all that there are."""
    language: Language = "en" if parameters.get("motherTongue", "").startswith("en") else "bn"
    options = Options(rules.switched_on(parameters), language, _SUGGESTIONS)
    (findings,) = await proofread(engine.pipelines.own, [text.prose], options)
    sentences = await engine.sentences(text.prose) if findings else []
    offset = utf16_offsets(text.source)

    def match(found: Finding) -> dict[str, object] | None:
        start, end = text.source_span(found.start, found.end)
        if found.category == "punctuation" and text.source[start:end] != found.word:
            # Markup between two spaces stands for something, and the fix would delete it.
            return None
        # Some clients apply every first replacement, and a hint is probably a right name.
        is_offered = found.category != "unknown" or rules.is_picky(parameters)
        return {
            "message": found.message,
            "offset": offset(start),
            "length": offset(end) - offset(start),
            "replacements": [{"value": value} for value in found.suggestions if is_offered],
            "context": _context(text.source, start, end),
            "sentence": _sentence(text.prose, sentences, found),
            **rules.described(found.rule, language),
        }

    most = limits.LANGUAGETOOL_MATCHES
    return list(filter(None, await each(match, findings[:most]))), len(findings) <= most


def _context(source: str, start: int, end: int) -> dict[str, object]:
    """The word among its neighbours on one line, with dots where the text goes on."""
    before = "..." * (start > _CONTEXT) + source[max(start - _CONTEXT, 0) : start]
    after = source[end : end + _CONTEXT] + "..." * (end + _CONTEXT < len(source))
    return {
        "text": _LINE_BREAK.sub(" ", before + source[start:end] + after),
        "offset": utf16_length(before),
        "length": utf16_length(source[start:end]),
    }


def _sentence(prose: str, sentences: Sequence[list[Token]], found: Finding) -> str:
    place = bisect_right(sentences, found.start, key=lambda tokens: tokens[0].start)
    tokens = sentences[max(place - 1, 0)]
    start = max(tokens[0].start, found.start - _MOST_OF_SENTENCE)
    return prose[start : min(tokens[-1].end, found.end + _MOST_OF_SENTENCE)]
