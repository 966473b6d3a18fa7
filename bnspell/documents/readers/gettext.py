"""gettext catalogues. A block is a translation; its msgid is a key, and the header is no prose."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import Cursor
from bnspell.documents.diagnosis import syntax_error
from bnspell.documents.readers.messages import (
    BACKSLASHED,
    ESCAPE,
    as_messages,
    message_dialect,
    write_escape,
)

_DIALECT = message_dialect(BACKSLASHED | {'"': '\\"'})
_TOKEN = re.compile(r'\s++|(?P<keyword>msg(?:id_plural|id|ctxt|str(?:\[\d++\])?)|domain)|[#"]')
# The bytes of one character of UTF-8, in octal or in hexadecimal.
_BYTES = (
    r"\\(?:3[0-7]{2}(?:\\2[0-7]{2}){1,3}|[0-3][0-7]{2}|[0-7]{1,2}"
    r"|x[C-Fc-f][0-9A-Fa-f](?:\\x[89ABab][0-9A-Fa-f]){1,3}|x[0-9A-Fa-f]{1,2})"
)
_IN_STRING = re.compile(rf'(?P<bytes>{_BYTES})|{ESCAPE}|["\r\n]')
_END_OF_LINE = re.compile(r"[\r\n]")


def read(chunks: Iterable[str]) -> Iterator[Block]:
    return as_messages(_translations(Cursor(chunks)), has_mnemonics=True)


def _translations(cursor: Cursor) -> Iterator[Block]:
    builder = BlockBuilder(_DIALECT)
    keyword, has_key = "", False
    while cursor:
        if not (token := cursor.take(_TOKEN)):
            raise syntax_error("a gettext catalogue", builder.position)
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
        elif token[0] == '"':
            start, is_translation = builder.position.offset, keyword.startswith("msgstr")
            yield from _string(cursor, builder, is_prose=is_translation and has_key)
            has_key = has_key or (not is_translation and builder.position.offset > start + 1)
        yield from builder.drain()
    yield from builder.finish()


def _string(cursor: Cursor, builder: BlockBuilder, *, is_prose: bool) -> Iterator[Block]:
    while True:
        for text in cursor.until(_IN_STRING):
            (builder.copy if is_prose else builder.skip)(text)
            yield from builder.drain()
        mark = cursor.take(_IN_STRING)
        if not mark or mark[0] in "\r\n":
            raise syntax_error("a gettext catalogue", builder.position, "a string is not closed")
        if mark[0] == '"' or not is_prose:
            builder.skip(mark[0])
        elif mark["bytes"]:
            codes = mark[0].split("\\")[1:]
            data = bytes(int(code[1:], 16) if code[0] == "x" else int(code, 8) for code in codes)
            builder.spell(mark[0], data.decode(errors="replace"))
        else:
            write_escape(builder, mark[0])
        if mark[0] == '"':
            return
        yield from builder.drain()
