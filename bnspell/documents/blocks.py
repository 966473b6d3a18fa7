"""A block of prose, which can say where its words are in the source, and how to change them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from bnspell.documents.diagnosis import DocumentError, UnsafeEditError
from bnspell.documents.dialects import VERBATIM, Dialect
from bnspell.documents.edits import Change, Edit, differences, source_edits
from bnspell.documents.position import Position
from bnspell.documents.source_map import Kind, SourceMap, position_of
from bnspell.text.script import LETTERS, has_bengali

# In characters: the most that a block holds, and a batch of them.
LONGEST_BLOCK = 100_000
_MOST_BLOCKS_IN_BATCH = 5000
_LETTER = re.compile(f"[{LETTERS}]")
_LINE_END = re.compile(r"[\r\n]")
# How far around a change to look for the way that the file writes Bengali.
_NEARBY = 40


class Place(NamedTuple):
    """Where a span lies in the decoded source, with any markup inside it."""

    start: int
    end: int
    line: int
    column: int
    # Where lines mean nothing to the reader, what does: `Sheet1!B2`.
    label: str = ""


@dataclass(slots=True)
class Block:
    """A paragraph, heading, cell, cue or message. No sentence runs from one into the next."""

    text: str
    source_map: SourceMap
    dialect: Dialect = VERBATIM
    label: str = ""
    # In a zipped document, the member that is the source.
    part: str = ""
    # There too, places count in a text that has a line for each block. This one starts here.
    origin: Position | None = None
    # A comment in the source asks that it be left unchecked.
    is_ignored: bool = False
    # It stands inside another block, as a footnote or an image's description does.
    is_aside: bool = False
    # It is more of the block before it, which was too long.
    continues: bool = False

    def place(self, start: int, end: int) -> Place:
        return next(self.locate([(start, end)]))

    def locate(self, spans: Iterable[tuple[int, int]]) -> Iterator[Place]:
        """The places of spans of the text. It is quickest if they come in order."""
        if origin := self.origin:
            for start, end in spans:
                base, line, column, _ = origin
                yield Place(base + start, base + end, line, column + start, self.label)
            return
        current, position = None, Position()
        for start, end in spans:
            first, last = self.source_map.source_span(start, end)
            piece = self.source_map.piece_at(start if start < end else start - 1)
            if piece is not current or first < position.offset:
                current, position = piece, position_of(piece)
            if piece.kind is Kind.COPIED:
                passed = piece.text[position.offset - piece.start : max(first - piece.start, 0)]
                position = position.after(passed)
            elif first == piece.end:
                position = Position(first, piece.line, piece.column + first - piece.start)
            yield Place(first, last, position.line, position.column, self.label)

    def edits(self, start: int, end: int, replacement: str) -> list[Edit]:
        """The edits of the source that make `text[start:end]` read as `replacement`.

        They keep the markup, and touch only what differs. Raises `UnsafeEditError` if there are
        no such edits.
        """
        if not 0 <= start <= end <= len(self.text):
            raise ValueError(f"{start}:{end} is no span of the block's text")
        old = self.text[start:end]
        if old == replacement:
            return []
        return self._edits(start, end, replacement, differences(old, replacement, start))

    def around(self, start: int, end: int, width: int) -> tuple[str, str]:
        """The text before and after a span on its line: whole words, up to `width` each way."""
        before = _LINE_END.split(self.text[max(start - width - 1, 0) : start])[-1]
        after = _LINE_END.split(self.text[end : end + width + 1])[0]
        if len(before) > width:
            before = "… " + before[-width:].partition(" ")[2]
        if len(after) > width:
            after = after[:width].rpartition(" ")[0] + " …"
        return before, after

    def sliced(self, start: int, end: int) -> "Block":
        """The block of `text[start:end]`."""
        origin = self.origin
        return replace(
            self,
            text=self.text[start:end],
            source_map=self.source_map.sliced(start, end),
            origin=origin and Position(origin.offset + start, origin.line, origin.column + start),
            continues=self.continues or start > 0,
        )

    def _edits(self, start: int, end: int, replacement: str, changes: list[Change]) -> list[Edit]:
        escape = partial(self.dialect.escape, model=self._spelling_near(start, end))
        new = self.text[:start] + replacement + self.text[end:]
        for leans_back in (True, False):
            edits = source_edits(self.source_map, changes, escape, leans_back=leans_back)
            if self.dialect.allows(self.text, new, edits):
                return [edit._replace(part=self.part) for edit in edits]
        raise UnsafeEditError("it would change how the markup around it is read")

    def _spelling_near(self, start: int, end: int) -> str:
        """An escape of a Bengali letter, if most of those near the span are written so."""
        start, end = max(start - _NEARBY, 0), end + _NEARBY
        pieces = self.source_map.overlapping(start, end)
        models = [piece.spelling for piece in pieces if piece.spelling and has_bengali(piece.text)]
        if len(models) * 2 <= len(_LETTER.findall(self.text, start, end)):
            return ""
        # Only an escape that has a letter for a digit shows which case the file uses.
        return max(models, key=lambda model: any(map(str.isalpha, model[3:])))


def batches(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """Consecutive blocks, of at most `LONGEST_BLOCK` characters together.

    If reading fails, what precedes the fault still comes first.
    """
    batch: list[Block] = []
    length = 0
    try:
        for block in blocks:
            length += len(block.text)
            if batch and (length > LONGEST_BLOCK or len(batch) == _MOST_BLOCKS_IN_BATCH):
                yield batch
                batch, length = [], len(block.text)
            batch.append(block)
    except DocumentError:
        if any(has_bengali(block.text) for block in batch):
            yield batch
        raise
    if batch:
        yield batch
