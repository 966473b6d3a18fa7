"""JSON, also with comments or a value to each line. A block is a string that is no key.

Python's parser gives no positions. Only what could hide text is held against a file: a string that
is not closed, or Bengali outside any string.
"""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import FAR, Cursor
from bnspell.documents.diagnosis import syntax_error
from bnspell.documents.readers.messages import (
    BACKSLASHED,
    ESCAPE,
    as_messages,
    message_dialect,
    write_string,
)

_DIALECT = message_dialect(BACKSLASHED | {'"': '\\"'})
_SYNTAX = re.compile(r'[^"/\\\u0980-\u09ff]++|"(?:[^"\\\r\n]++|\\.)*+"\s*+:')
_COMMENT = re.compile(r"//[^\r\n]*+|/\*(?s:.*?)\*/")
_QUOTE = re.compile('"')
_IN_STRING = re.compile(rf'(?P<escape>{ESCAPE})|["\r\n]')


def read(chunks: Iterable[str]) -> Iterator[Block]:
    return as_messages(_values(Cursor(chunks)))


def _values(cursor: Cursor) -> Iterator[Block]:
    builder = BlockBuilder(_DIALECT)
    while cursor:
        if syntax := cursor.take(_SYNTAX):
            builder.skip(syntax[0])
        elif cursor.take(_QUOTE):
            builder.skip('"')
            if (yield from write_string(cursor, builder, _IN_STRING)) != '"':
                raise syntax_error("JSON", builder.position, "a string is not closed")
            builder.end_block('"')
            yield from builder.drain()
        elif comment := cursor.take(_COMMENT, FAR):
            builder.comment(comment[0])
        else:
            raise syntax_error("JSON", builder.position)
    yield from builder.finish()
