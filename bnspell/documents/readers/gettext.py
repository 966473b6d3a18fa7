"""gettext catalogues. A block is a translation; its msgid is a key, and the header is no prose."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import FAR, Cursor
from bnspell.documents.diagnosis import DocumentError, syntax_error
from bnspell.documents.readers.messages import (
    BACKSLASHED,
    ESCAPE,
    as_messages,
    message_dialect,
    write_string,
)

_LANGUAGE = "a gettext catalogue"
_DIALECT = message_dialect(BACKSLASHED | {'"': '\\"'})
_TOKEN = re.compile(r'\s++|(?P<keyword>msg(?:id_plural|id|ctxt|str(?:\[\d++\])?)|domain)|[#"]')
# The bytes of one character of UTF-8, in octal or in hexadecimal.
_BYTES = (
    r"\\(?:3[0-7]{2}(?:\\2[0-7]{2}){1,3}|[0-3][0-7]{2}|[0-7]{1,2}"
    r"|x[C-Fc-f][0-9A-Fa-f](?:\\x[89ABab][0-9A-Fa-f]){1,3}|x[0-9A-Fa-f]{1,2})"
)
_IN_STRING = re.compile(rf'{_BYTES}|(?P<escape>{ESCAPE})|["\r\n]')
_REST_OF_STRING = re.compile(r'(?:[^"\\\r\n]++|\\.)*+"')
_END_OF_LINE = re.compile(r"[\r\n]")


def read(chunks: Iterable[str]) -> Iterator[Block]:
    return as_messages(_translations(Cursor(chunks)), has_mnemonics=True)


def _translations(cursor: Cursor) -> Iterator[Block]:
    builder = BlockBuilder(_DIALECT)
    keyword, has_key = "", False
    while cursor:
        if not (token := cursor.take(_TOKEN)):
            raise syntax_error(_LANGUAGE, builder.position)
        if token["keyword"] or token[0] == "#":
            builder.end_block()
        builder.skip(token[0])
        if token["keyword"]:
            # Only the header has neither a msgid nor a context.
            has_key = has_key and not (keyword.startswith("msgstr") and "str" not in token[0])
            keyword = token[0]
        elif token[0] == "#":
            # Obsolete entries are comments too.
            for text in cursor.until(_END_OF_LINE):
                builder.comment(text)
        elif token[0] == '"' and keyword.startswith("msgstr") and has_key:
            yield from _translation(cursor, builder)
        elif token[0] == '"':
            if not (rest := cursor.take(_REST_OF_STRING, FAR)):
                raise _not_closed(builder)
            builder.skip(rest[0])
            has_key = has_key or (keyword.startswith(("msgid", "msgctxt")) and rest[0] != '"')
        yield from builder.drain()
    yield from builder.finish()


def _translation(cursor: Cursor, builder: BlockBuilder) -> Iterator[Block]:
    """Up to the end of one string."""
    while (mark := (yield from write_string(cursor, builder, _IN_STRING))).startswith("\\"):
        codes = mark.split("\\")[1:]
        data = bytes(int(code[1:], 16) if code[0] == "x" else int(code, 8) for code in codes)
        builder.spell(mark, data.decode(errors="replace"))
    if mark != '"':
        raise _not_closed(builder)
    builder.skip(mark)


def _not_closed(builder: BlockBuilder) -> DocumentError:
    return syntax_error(_LANGUAGE, builder.position, "a string is not closed")
