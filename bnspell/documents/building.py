"""Making blocks. A reader hands over all of its source, in order, and says what each bit is.

The builder counts offsets, lines and columns, so no reader can get them wrong.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from bnspell.documents.blocks import LONGEST_BLOCK, Block
from bnspell.documents.cutting import cuts
from bnspell.documents.dialects import VERBATIM, Dialect
from bnspell.documents.position import Position
from bnspell.documents.source_map import OPAQUE, Kind, Piece, SourceMap

DIRECTIVE = r"bnspell:[ \t]{0,9}+(?P<directive>off|on|ignore-next)(?![\w-])"
WHITE_SPACE = " \t\r\n\f"

_DIRECTIVE = re.compile(rf"\W*+{DIRECTIVE}")
# Any white space but one plain space between two words.
_GAP = re.compile(rf"([{WHITE_SPACE}](?:[{WHITE_SPACE}]++|(?<! )|\Z|(?<=\A )))")
_MOST_WAITING_ASIDES = 1000


class _Open:
    """A block that is being written."""

    __slots__ = ("continues", "dialect", "length", "pieces", "spaces")

    def __init__(self, dialect: Dialect | None = None) -> None:
        self.dialect = dialect
        self.pieces: list[Piece] = []
        self.length = 0
        # White space that shows only if more text follows on the line.
        self.spaces: list[Piece] = []
        self.continues = False


class BlockBuilder:
    """`dialect` goes to the blocks that end while it is set, and `is_legacy` to the text."""

    def __init__(self, dialect: Dialect = VERBATIM, *, keeps_empty: bool = False) -> None:
        self.dialect = dialect
        self.is_legacy = False
        self._keeps_empty = keeps_empty
        self.position = Position()
        self._open = _Open()
        self._outer: list[_Open] = []
        self._asides: list[Block] = []
        self._done: list[Block] = []
        self._is_off = self._ignores_next = False

    def skip(self, markup: str) -> None:
        """Markup that shows as nothing, and may stand inside a word."""
        self.position = self.position.after(markup)

    def copy(self, text: str) -> None:
        """Prose, as it is."""
        self._add(text, text, Kind.COPIED)

    def spell(self, source: str, text: str) -> None:
        """An escape or an entity, which stands for `text`."""
        self._add(source, text, Kind.SPELLED, source)

    def stand_in(self, markup: str, text: str = OPAQUE) -> None:
        """Markup that shows as `text`, and that no edit may touch."""
        self._add(markup, text, Kind.FIXED)

    def extend(self, markup: str) -> None:
        """More of the markup that was last given to `stand_in`."""
        self.skip(markup)
        pieces = self._open.pieces
        pieces[-1] = pieces[-1]._replace(end=self.position.offset)

    def flow(self, text: str) -> None:
        """Prose in which white space is as in HTML: see `space`."""
        for index, part in enumerate(_GAP.split(text)):
            if index % 2:
                self.space(part)
            elif part:
                self.copy(part)

    def space(self, source: str, kind: Kind = Kind.SPELLED) -> None:
        """White space. Any amount shows as one space, and as none at either end of a line."""
        block = self._open
        start, line, column, _ = self.position
        piece = Piece(block.length, "", kind, start, start + len(source), line, column)
        last = block.pieces[-1] if block.pieces else None
        # Rather than remember every bit of a long run of it, give up on editing that.
        if block.spaces:
            kind = Kind.FIXED if block.spaces[1:] else kind
            block.spaces[1:] = [piece._replace(at=block.length + 1, kind=kind)]
        elif last and not last.text:
            block.pieces[-1] = piece._replace(kind=Kind.FIXED)
        elif last and last.text[-1] == "\n":
            block.pieces.append(piece)
        elif last:
            block.spaces.append(piece._replace(text=" ", is_legacy=self.is_legacy))
        self.skip(source)

    def line_break(self, markup: str) -> None:
        self._open.spaces.clear()
        self.stand_in(markup, "\n" if self._open.pieces else "")

    def comment(self, source: str) -> None:
        """A comment with its marks, which may hold a directive."""
        if directive := _DIRECTIVE.match(source):
            self.obey(directive["directive"])
        self.skip(source)

    def obey(self, directive: str) -> None:
        self.end_block()
        if directive == "ignore-next":
            self._ignores_next = True
        else:
            self._is_off = directive == "off"

    def end_block(self, markup: str = "") -> None:
        """`markup` is what ends it."""
        block = self.take() if self._open.pieces or self._keeps_empty else None
        is_shown = block is not None and (self._keeps_empty or not block.text.isspace())
        if block and is_shown:
            (self._asides if self._outer else self._done).extend(_bounded(block))
        if not self._outer and (is_shown or self._asides):
            self._done += self._asides
            self._asides, self._ignores_next = [], False
        self.skip(markup)

    def begin_aside(self, dialect: Dialect | None = None) -> None:
        """Begin a block inside the present one, which it will follow."""
        self._outer.append(self._open)
        self._open = _Open(dialect)

    def end_aside(self) -> None:
        if self._outer:
            self.end_block()
            self._open = self._outer.pop()

    def end_asides(self) -> None:
        while self._outer:
            self.end_aside()

    @contextmanager
    def aside(self, dialect: Dialect | None = None) -> Iterator[None]:
        self.begin_aside(dialect)
        yield
        self.end_aside()

    def take(self) -> Block:
        """What has been written since the last block, as one block of whatever length."""
        block, self._open = self._open, _Open(self._open.dialect)
        source_map = SourceMap(block.pieces)
        return Block(
            source_map.text(),
            source_map,
            block.dialect or self.dialect,
            is_ignored=self._is_off or self._ignores_next,
            is_aside=bool(self._outer),
            continues=block.continues,
        )

    def drain(self) -> list[Block]:
        """The blocks that are ready. Called now and then, it keeps memory bounded."""
        if self._open.length > 2 * LONGEST_BLOCK:
            spaces = self._open.spaces
            *ready, rest = _bounded(self.take())
            self._done += ready
            block = self._open
            block.pieces, block.length = rest.source_map.pieces, len(rest.text)
            block.spaces = [each._replace(at=block.length + (not each.text)) for each in spaces]
            block.continues = True
        if len(self._asides) > _MOST_WAITING_ASIDES:
            self._done += self._asides
            self._asides = []
        done, self._done = self._done, []
        return done

    def finish(self) -> list[Block]:
        """The last blocks."""
        self.end_asides()
        if self._open.pieces or not self._keeps_empty:
            self.end_block()
        return self.drain()

    def _add(self, source: str, text: str, kind: Kind, spelling: str = "") -> None:
        start, line, column, _ = self.position
        self.position = self.position.after(source)
        if not text:
            return
        block = self._open
        if block.spaces:
            block.pieces += block.spaces
            block.length += 1
            block.spaces = []
        end = start + len(source)
        piece = Piece(block.length, text, kind, start, end, line, column, spelling, self.is_legacy)
        block.pieces.append(piece)
        block.length += len(text)


def _bounded(block: Block) -> list[Block]:
    if len(block.text) <= LONGEST_BLOCK:
        return [block]
    return [block.sliced(start, end) for start, end in cuts(block.text)]
