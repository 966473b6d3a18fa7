"""The map from a text back to its source: pieces, in the order of the text.

Whatever lies between the pieces in the source is markup. A piece's source may have any length,
and lie anywhere, so a text can be shorter or longer than its source, and in another order.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from operator import attrgetter
from typing import NamedTuple

from bnspell.documents.position import Position

# What stands in a text for code, a placeholder, an image or a formula.
OPAQUE = "\ufffc"


class Kind(Enum):
    # The source has the same characters.
    COPIED = auto()
    # The source says it another way, as `&#2453;` does, and can be replaced only whole.
    # With no text, it is white space that the reader sees as one with the space before it.
    SPELLED = auto()
    # The source is markup, which no edit may touch.
    FIXED = auto()


class Piece(NamedTuple):
    """`text[at : at + len(piece.text)]` comes from `source[start:end]`."""

    at: int
    text: str
    kind: Kind
    start: int
    end: int
    line: int
    column: int
    # The source of a character that is spelled out, as a model for spelling others.
    spelling: str = ""
    # Whether it is set in a Bijoy font.
    is_legacy: bool = False


_AT = attrgetter("at")


@dataclass(frozen=True, slots=True)
class SourceMap:
    pieces: list[Piece]

    def piece_at(self, character: int) -> Piece:
        return self.pieces[self._index(character)]

    def overlapping(self, start: int, end: int) -> list[Piece]:
        """The pieces of `text[start:end]`, with those of no text that follow any of it."""
        pieces = self.pieces[self._index(start) : bisect_right(self.pieces, end, key=_AT)]
        return pieces[:-1] if pieces and pieces[-1].at == end and pieces[-1].text else pieces

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """The least of the source that holds `text[start:end]`. No escape is cut in two."""
        if start == end:
            point = self._source_of(start - 1)[1] if start else self._source_of(0)[0]
            return point, point
        spans = [
            _part_of(piece, start, end) for piece in self.overlapping(start, end) if piece.text
        ]
        return min(spans)[0], max(last for _, last in spans)

    def sliced(self, start: int, end: int) -> "SourceMap":
        """The map of `text[start:end]`."""
        return SourceMap(list(self._sliced(start, end)))

    def _sliced(self, start: int, end: int) -> Iterator[Piece]:
        for piece in self.overlapping(start, end):
            skipped = max(start - piece.at, 0)
            text = piece.text[skipped : end - piece.at]
            part = piece._replace(at=piece.at + skipped - start, text=text)
            if text == piece.text:
                yield part
            elif piece.kind is Kind.COPIED:
                first, line, column, _ = position_of(piece).after(piece.text[:skipped])
                yield part._replace(start=first, end=first + len(text), line=line, column=column)
            else:
                yield part._replace(kind=Kind.FIXED)

    def _source_of(self, character: int) -> tuple[int, int]:
        return _part_of(self.piece_at(character), character, character + 1)

    def _index(self, character: int) -> int:
        return max(bisect_right(self.pieces, character, key=_AT) - 1, 0)


def position_of(piece: Piece) -> Position:
    return Position(piece.start, piece.line, piece.column)


def _part_of(piece: Piece, start: int, end: int) -> tuple[int, int]:
    if piece.kind is not Kind.COPIED:
        return piece.start, piece.end
    shift = piece.start - piece.at
    return max(start + shift, piece.start), min(end + shift, piece.end)
