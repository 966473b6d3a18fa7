"""YAML. PyYAML's scanner finds the scalars; a block is a paragraph of one that is no key."""

import re
import sys
from collections.abc import Iterable, Iterator
from typing import Any

import yaml

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import EOL
from bnspell.documents.diagnosis import DocumentError, syntax_error
from bnspell.documents.position import Position
from bnspell.documents.readers.messages import (
    BACKSLASHED,
    ESCAPE,
    as_messages,
    message_dialect,
    write_escape,
)
from bnspell.documents.xml_tokens import DEEPEST_NESTING

# In characters. The scanner gives only offsets, so the text must be held.
LONGEST_YAML = 20_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_OPENING = (yaml.FlowMappingStartToken, yaml.FlowSequenceStartToken)
_CLOSING = (yaml.FlowMappingEndToken, yaml.FlowSequenceEndToken)

_AT_EDGE = r"(?<![^\n])[ \t]|[ \t](?![^\n])"
_ENDS_PLAIN = rf"""{_AT_EDGE}|:(?!\S)|(?<!\S)#|\A(?:[-?:,\[\]&*!|>'"%@`{{}}\ufffc]|\Z)"""
_DIALECTS = {
    '"': message_dialect(BACKSLASHED | {'"': '\\"'}),
    "'": message_dialect({"'": "''"}),
    "": message_dialect({}, "", _ENDS_PLAIN),
    **dict.fromkeys("|>", message_dialect({}, "", _AT_EDGE)),
}
_PLAIN_IN_FLOW = message_dialect({}, ",[]?:", _ENDS_PLAIN)

_FOLD = rf"(?P<fold>(?:(?<![ \t])[ \t]++)?{EOL}[ \t]*+(?P<gap>[\r\n][ \t\r\n]*+)?)"
_FOLDS = re.compile(_FOLD)
_MARKS = {
    '"': re.compile(
        rf"{_FOLD}|(?P<joined>\\{EOL}[ \t]*+)"
        rf"|(?P<code>\\x[0-9A-Fa-f]{{2}}|\\U[0-9A-Fa-f]{{8}}|\\[0aevN_LP])|{ESCAPE}"
    ),
    "'": re.compile(f"{_FOLD}|''"),
}
_NAMED = dict(zip("0aevN_LP", "\0\a\x1b\v\x85\xa0\u2028\u2029", strict=True))
_HEADER = re.compile(r"[^\r\n]*+[ \t\r\n]*+")
_COMMENT = re.compile(r"((?<!\S)#[^\r\n]*+)")


def read(chunks: Iterable[str]) -> Iterator[Block]:
    parts, length = [], 0
    for chunk in chunks:
        parts.append(chunk)
        length += len(chunk)
        if length > LONGEST_YAML:
            raise DocumentError(f"is over the limit for YAML of {LONGEST_YAML:,} characters")
    yield from as_messages(_values("".join(parts)))


def _values(source: str) -> Iterator[Block]:
    builder = BlockBuilder()
    depth, is_key = 0, False
    for token in _tokens(source):
        depth = max(depth + isinstance(token, _OPENING) - isinstance(token, _CLOSING), 0)
        if depth > DEEPEST_NESTING:
            raise DocumentError(f"nests its YAML deeper than the limit of {DEEPEST_NESTING}")
        if isinstance(token, yaml.ScalarToken):
            start, end = token.start_mark.index, token.end_mark.index
            _write_syntax(builder, source[builder.position.offset : start])
            if is_key:
                builder.skip(source[start:end])
            else:
                style = token.style or ""
                builder.dialect = _PLAIN_IN_FLOW if depth and not style else _DIALECTS[style]
                _write_scalar(builder, source[start:end], style)
                yield from builder.drain()
        if not isinstance(token, yaml.AnchorToken | yaml.TagToken):
            is_key = isinstance(token, yaml.KeyToken)


def _tokens(source: str) -> Iterator[Any]:
    # The scanners differ in whether they count a stray byte-order mark, and read it as nothing.
    scanned = source.replace("\ufeff", "\u2060")
    try:
        yield from yaml.scan(scanned, _LOADER)
    except yaml.MarkedYAMLError as error:
        position = Position().after(source[: error.problem_mark.index if error.problem_mark else 0])
        raise syntax_error("YAML", position, error.problem or "") from None
    except (yaml.YAMLError, ValueError) as error:
        raise DocumentError(f"is not valid YAML ({str(error).splitlines()[0]})") from None


def _write_syntax(builder: BlockBuilder, source: str) -> None:
    for index, part in enumerate(_COMMENT.split(source)):
        (builder.comment if index % 2 else builder.skip)(part)


def _write_scalar(builder: BlockBuilder, source: str, style: str) -> None:
    header = _HEADER.match(source) if style in ("|", ">") else None
    done, end = len(style), len(source) - len(style)
    if header:
        done, end = header.end(), max(len(source.rstrip(" \t\r\n")), header.end())
    _write_syntax(builder, source[:done])
    for mark in _MARKS.get(style, _FOLDS).finditer(source, done, end):
        builder.copy(source[done : mark.start()])
        done = mark.end()
        if mark["gap"]:
            builder.end_block(mark[0])
        elif mark["fold"] and style == "|":
            builder.line_break(mark[0])
        elif mark["fold"]:
            builder.spell(mark[0], " ")
        elif style == "'":
            builder.spell(mark[0], "'")
        elif mark["joined"]:
            builder.skip(mark[0])
        elif mark["code"]:
            text = _NAMED.get(mark[0][1]) or chr(min(int(mark[0][2:], 16), sys.maxunicode))
            builder.spell(mark[0], text)
        else:
            write_escape(builder, mark[0])
    builder.copy(source[done:end])
    builder.end_block(source[end:])
