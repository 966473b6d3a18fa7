"""Tables of separated values. A block is a cell. Python's reader gives no positions."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import FAR, Cursor
from bnspell.documents.dialects import Dialect

_SEPARATORS = ",;\t|"
_DECLARED = re.compile(rf"sep=([{_SEPARATORS}])[\r\n]")
_SAMPLE = re.compile(r"(?s:.{0,16000})")
_IN_QUOTES = r'"((?:[^"]++|"")*+)"'
_QUOTED = Dialect({'"': '""', "\n": "\n", "\t": "\t"})


def read(chunks: Iterable[str]) -> Iterator[Block]:
    cursor = Cursor(chunks)
    declared, sample = cursor.peek(_DECLARED), cursor.peek(_SAMPLE)
    return _cells(cursor, declared[1] if declared else _separator_of(sample[0] if sample else ""))


def read_tabbed(chunks: Iterable[str]) -> Iterator[Block]:
    return _cells(Cursor(chunks), "\t")


def _separator_of(sample: str) -> str:
    """The one that most rows have equally often. Prose has commas too, so they lose a tie."""
    rows = re.sub(_IN_QUOTES, "", sample).splitlines()

    def rows_alike(separator: str) -> int:
        counts = Counter(filter(None, (row.count(separator) for row in rows)))
        return max(counts.values(), default=0)

    best = max("\t;,|", key=rows_alike)
    return best if rows_alike(best) else ","


def _cells(cursor: Cursor, separator: str) -> Iterator[Block]:
    between = re.compile(rf"[{separator} \r\n]*+")
    # A quote that is never closed, or is closed in the middle of a cell, is only text.
    quoted = re.compile(rf"{_IN_QUOTES}(?= *+(?![^{separator}\r\n]))")
    end = re.compile(rf"(?<! ) *+[{separator}\r\n]")
    # A separator may have been guessed wrongly, so none can be added outside quotes.
    bare = Dialect({}, _SEPARATORS, re.compile(r'\A(?= *")|"'))
    builder = BlockBuilder()
    while cursor:
        builder.skip(gap[0] if (gap := cursor.take(between)) else "")
        if cell := cursor.take(quoted, FAR):
            builder.dialect = _QUOTED
            builder.skip('"')
            for part in re.split('("")', cell[1]):
                if part == '""':
                    builder.spell(part, '"')
                else:
                    builder.copy(part)
            builder.skip('"')
        else:
            builder.dialect = bare
            for text in cursor.until(end):
                for part in re.split('(")', text):
                    if part == '"':
                        builder.stand_in(part, part)
                    else:
                        builder.copy(part)
                yield from builder.drain()
        builder.end_block()
        yield from builder.drain()
