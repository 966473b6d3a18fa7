"""The map from a text back to its source: pieces, in the order of the text.

Whatever lies between the pieces in the source is markup. A piece's source may have any length,
and lie anywhere, so a text can be shorter or longer than its source, and in another order.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import accumulate, pairwise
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


class Change(NamedTuple):
    """`text[start:end]` becomes `text`."""

    start: int
    end: int
    text: str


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
        _, pieces = _split(self.overlapping(start, end), [start, end])
        return SourceMap(_in_a_row(pieces))

    def converted(self, changes: Sequence[Change], kind: Kind) -> "SourceMap":
        """The map of the text with changes made. They are in order, and none is an insertion."""
        bounds = [bound for change in changes for bound in change[:2]]
        last = self.pieces[-1]
        parts = _split(self.pieces, [*bounds, last.at + len(last.text)])
        pieces = next(parts)
        for change in changes:
            old = next(parts)
            if change.text:
                # With markup inside it, it cannot be replaced whole.
                is_whole = all(first.end == second.start for first, second in pairwise(old))
                is_free = is_whole and all(piece.kind is not Kind.FIXED for piece in old)
                new = old[0]._replace(text=change.text, end=old[-1].end, is_legacy=False)
                pieces.append(new._replace(kind=kind if is_free else Kind.FIXED, spelling=""))
            pieces += next(parts)
        return SourceMap(_in_a_row(pieces))

    def text(self) -> str:
        return "".join([piece.text for piece in self.pieces])

    def _source_of(self, character: int) -> tuple[int, int]:
        return _part_of(self.piece_at(character), character, character + 1)

    def _index(self, character: int) -> int:
        return max(bisect_right(self.pieces, character, key=_AT) - 1, 0)


def position_of(piece: Piece) -> Position:
    return Position(piece.start, piece.line, piece.column)


def _split(pieces: list[Piece], bounds: Iterable[int]) -> Iterator[list[Piece]]:
    """What lies before each bound, and after the one before it. A piece across one is cut."""
    index = done = 0
    position = Position()
    for bound in bounds:
        part = []
        while index < len(pieces) and pieces[index].at + done < bound + (not pieces[index].text):
            piece = pieces[index]
            text = piece.text[done : bound - piece.at]
            position = position if done else position_of(piece)
            if len(text) == len(piece.text):
                part.append(piece)
            elif piece.kind is Kind.COPIED:
                start, line, column, _ = position
                position = position.after(text)
                part.append(
                    piece._replace(
                        text=text, start=start, end=position.offset, line=line, column=column
                    )
                )
            else:
                part.append(piece._replace(text=text, kind=Kind.FIXED))
            done += len(text)
            if done == len(piece.text):
                index, done = index + 1, 0
        yield part


def _in_a_row(pieces: list[Piece]) -> list[Piece]:
    starts = accumulate((len(piece.text) for piece in pieces), initial=0)
    return [Piece(at, *piece[1:]) for piece, at in zip(pieces, starts, strict=False)]


def _part_of(piece: Piece, start: int, end: int) -> tuple[int, int]:
    if piece.kind is not Kind.COPIED:
        return piece.start, piece.end
    shift = piece.start - piece.at
    return max(start + shift, piece.start), min(end + shift, piece.end)
