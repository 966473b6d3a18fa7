"""Java's .properties. A block is a value."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import EOL, Cursor
from bnspell.documents.readers.messages import (
    BACKSLASHED,
    ESCAPE,
    as_messages,
    message_dialect,
    write_string,
)

# MessageFormat would take an apostrophe for a quote, and a space at the start is dropped.
_DIALECT = message_dialect(BACKSLASHED, "'", r"\A[ =:]")
_CONTINUED = rf"\\(?:{EOL}[ \t\f]*+|\Z)"
_GAP = rf"(?:[ \t\f]|{_CONTINUED})*+"
_SPACE = re.compile(r"[ \t\f\r\n]++")
_COMMENT = re.compile("[#!]")
_KEY = re.compile(rf"(?:[^ \t\f\r\n=:\\]++|{_CONTINUED}|\\.?)*+{_GAP}[=:]?{_GAP}")
_IN_VALUE = re.compile(rf"{_CONTINUED}|(?P<escape>{ESCAPE})|[\r\n]")
_END_OF_LINE = re.compile(r"[\r\n]")


def read(chunks: Iterable[str]) -> Iterator[Block]:
    return as_messages(_values(Cursor(chunks)), has_mnemonics=True)


def _values(cursor: Cursor) -> Iterator[Block]:
    builder = BlockBuilder(_DIALECT)
    while cursor:
        if space := cursor.take(_SPACE):
            builder.skip(space[0])
        elif cursor.peek(_COMMENT):
            for text in cursor.until(_END_OF_LINE):
                builder.comment(text)
        elif key := cursor.take(_KEY):
            builder.skip(key[0])
            while (end := (yield from write_string(cursor, builder, _IN_VALUE))).startswith("\\"):
                builder.skip(end)
            builder.end_block(end)
            yield from builder.drain()
    yield from builder.finish()
