"""Plain text: a block is a paragraph between empty lines, just as it is."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import DIRECTIVE, BlockBuilder
from bnspell.documents.cursor import EOL, Cursor

_INDENT = r"[^\S\r\n]{0,1000}+"
_LINE_END = r"(?![^\r\n])"
# A line that holds only a directive, perhaps as a comment of some language.
_DIRECTIVE_LINE = (
    rf"{_INDENT}(?:[#%;]{{1,9}}+|//|--|/\*|<!--)?{_INDENT}{DIRECTIVE}"
    rf"{_INDENT}(?:\*/|-->)?{_INDENT}{_LINE_END}"
)
_BETWEEN = re.compile(rf"(?:{_INDENT}{EOL})++|{_DIRECTIVE_LINE}")
_END_OF_PARAGRAPH = re.compile(rf"[\r\n](?:(?<=\r)\n)?+(?={_INDENT}{_LINE_END}|{_DIRECTIVE_LINE})")


def read(chunks: Iterable[str]) -> Iterator[Block]:
    cursor, builder = Cursor(chunks), BlockBuilder()
    while cursor:
        while between := cursor.take(_BETWEEN):
            if between["directive"]:
                builder.obey(between["directive"])
            builder.skip(between[0])
        for text in cursor.until(_END_OF_PARAGRAPH):
            builder.copy(text)
            yield from builder.drain()
        builder.end_block()
    yield from builder.finish()
