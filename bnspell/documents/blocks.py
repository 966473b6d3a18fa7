"""A block of prose, which can say where its words are in the source, and how to change them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby
from typing import NamedTuple

from bnspell.documents.diagnosis import DocumentError, UnsafeEditError
from bnspell.documents.dialects import VERBATIM, Dialect
from bnspell.documents.edits import Edit, differences, rewritings, source_edits
from bnspell.documents.position import Position
from bnspell.documents.source_map import Change, Kind, SourceMap, position_of
from bnspell.text import LETTERS, has_bengali

# In characters: the most that a block holds, and a batch of them.
LONGEST_BLOCK = 100_000
_MOST_BLOCKS_IN_BATCH = 5000
_LETTER = re.compile(f"[{LETTERS}]")
_LINE_END = re.compile(r"[\r\n]")
# How far around a change to look for the way that the file writes Bengali.
_NEARBY = 40
_NOT_UNICODE_BENGALI = re.compile("[^\u0980-\u09ff।॥\u200c\u200d]+")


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
    # In an office document, places count in a text that has a line for each block.
    line_map: SourceMap | None = None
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
        source_map = self.line_map or self.source_map
        current, position = None, Position()
        for start, end in spans:
            first, last = source_map.source_span(start, end)
            piece = source_map.piece_at(start if start < end else start - 1)
            if piece is not current or first < position.offset:
                current, position = piece, position_of(piece)
            if piece.kind is Kind.COPIED:
                passed = piece.text[position.offset - piece.start : max(first - piece.start, 0)]
                position = position.after(passed)
            elif first == piece.end:
                position = Position(first, piece.line, piece.column + first - piece.start)
            yield Place(first, last, position.line, position.column, self.label)

    def edits(self, start: int, end: int, replacement: str, font: str | None = None) -> list[Edit]:
        """The edits of the source that make `text[start:end]` read as `replacement`.

        They keep the markup, and touch only what differs. Raises `UnsafeEditError` if there are
        no such edits. With a `font`, all of the span is rewritten in it, in .docx and .odt.
        """
        if not 0 <= start <= end <= len(self.text):
            raise ValueError(f"{start}:{end} is no span of the block's text")
        old = self.text[start:end]
        if old == replacement and not font:
            return []
        if font:
            changes = rewritings(self.source_map, old, replacement, start)
        else:
            changes = differences(old, replacement, start)
        escape = partial(self.dialect.escape, model=self._spelling_near(start, end))
        new = self.text[:start] + replacement + self.text[end:]
        for leans_back in (True, False):
            edits = source_edits(self.source_map, changes, escape, leans_back=leans_back)
            if self.dialect.allows(self.text, new, edits):
                return [edit._replace(part=self.part, font=font) for edit in edits]
        raise UnsafeEditError("it would change how the markup around it is read")

    def legacy_spans(self) -> list[tuple[int, int]]:
        """The stretches of the text that are set in a Bijoy font, and are not Unicode already."""
        spans = []
        for is_legacy, row in groupby(self.source_map.pieces, lambda piece: piece.is_legacy):
            if is_legacy:
                pieces = list(row)
                start, end = pieces[0].at, pieces[-1].at + len(pieces[-1].text)
                stretches = _NOT_UNICODE_BENGALI.finditer(self.text, start, end)
                spans += [each.span() for each in stretches if not each[0].isspace()]
        return spans

    def converted(self, changes: Sequence[Change], *, is_markup: bool = False) -> "Block":
        """The block with other text for some spans, which keep their places in the source.

        The changes are in order, and none is an insertion. No edit may touch what `is_markup`.
        """
        if not changes:
            return self
        kind = Kind.FIXED if is_markup else Kind.SPELLED
        source_map = self.source_map.converted(changes, kind)
        line_map = self.line_map and self.line_map.converted(changes, kind)
        return replace(self, text=source_map.text(), source_map=source_map, line_map=line_map)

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
        return replace(
            self,
            text=self.text[start:end],
            source_map=self.source_map.sliced(start, end),
            line_map=self.line_map and self.line_map.sliced(start, end),
            continues=self.continues or start > 0,
        )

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
