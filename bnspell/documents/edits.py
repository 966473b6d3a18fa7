"""Turning a change to a text into the least edits of its source, and making such edits."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from bnspell.documents.diagnosis import UnsafeEditError
from bnspell.documents.source_map import OPAQUE, Change, Kind, Piece, SourceMap

# Comparing takes the product of two lengths. Beyond this, all that differs is replaced as one.
_LONGEST_COMPARED = 2000
_MARKUP = "it would change code, a placeholder or other markup"
_BETWEEN_WORDS = re.compile(rf"([\s{OPAQUE}])")
_SPACE = re.compile(r"\s")


class Edit(NamedTuple):
    """`source[start:end]` becomes `text`, which is already escaped."""

    start: int
    end: int
    text: str
    # In a zipped document, the member whose decoded text is the source.
    part: str = ""
    # The font to give the text, in a document that has fonts.
    font: str | None = None


def differences(old: str, new: str, at: int) -> list[Change]:
    """What differs between two texts, of which `old` begins at `at`."""
    from rapidfuzz.distance import Indel, Postfix, Prefix  # noqa: PLC0415 - slow to import

    if max(len(old), len(new)) > _LONGEST_COMPARED:
        head = Prefix.similarity(old, new)
        tail = Postfix.similarity(old[head:], new[head:])
        return [Change(at + head, at + len(old) - tail, new[head : len(new) - tail])]
    changes: list[Change] = []
    for step in Indel.opcodes(old, new):
        if step.tag == "equal":
            continue
        start, text = at + step.src_start, new[step.dest_start : step.dest_end]
        if changes and changes[-1].end == start:
            start, _, earlier = changes.pop()
            text = earlier + text
        changes.append(Change(start, at + step.src_end, text))
    return changes


def rewritings(source_map: SourceMap, old: str, new: str, at: int) -> list[Change]:
    """Changes that write all of `new`, even where it is as `old`, each word in its own place."""
    old_parts, new_parts = _BETWEEN_WORDS.split(old), _BETWEEN_WORDS.split(new)
    if len(old_parts) != len(new_parts):
        return [Change(at, at + len(old), new)]
    changes = []
    for before, after in zip(old_parts, new_parts, strict=True):
        if before != after:
            changes.append(Change(at, at + len(before), after))
        else:
            # Each letter stays in its run, and a tab or a picture is left alone.
            changes += (
                Change(index, index + 1, letter)
                for index, letter in enumerate(before, at)
                if source_map.piece_at(index).kind is Kind.COPIED
            )
        at += len(before)
    return changes


def joined(edits: Iterable[Edit]) -> list[Edit]:
    """One edit for each row of edits that touch."""
    rows: list[list[Edit]] = []
    for edit in edits:
        last = rows[-1][-1] if rows else None
        if last and (last.end, last.part, last.font) == (edit.start, edit.part, edit.font):
            rows[-1].append(edit)
        else:
            rows.append([edit])
    return [row[0]._replace(end=row[-1].end, text="".join(e.text for e in row)) for row in rows]


def source_edits(
    source_map: SourceMap,
    changes: Iterable[Change],
    escape: Callable[[str], str],
    *,
    leans_back: bool,
) -> list[Edit]:
    """New text takes the place of the first character that it replaces, and the markup stays.

    Where it replaces none, it joins the character before it if `leans_back`, else the one after.
    """
    # What changes in each piece, counted from the piece's own start.
    touched: dict[Piece, list[Change]] = {}
    for start, end, new in changes:
        if OPAQUE in new:
            raise UnsafeEditError(_MARKUP)
        text = new
        if start == end:
            pieces = [_host(source_map, start, leans_back=leans_back)]
        else:
            pieces = source_map.overlapping(start, end)
        for piece in pieces:
            # White space that is seen as one space goes with it.
            if piece.text or not _SPACE.match(new[-1:]):
                within = max(start - piece.at, 0), min(end - piece.at, len(piece.text))
                touched.setdefault(piece, []).append(Change(*within, text))
                text = ""
    return [edit for piece, each in touched.items() for edit in _in_piece(piece, each, escape)]


def _host(source_map: SourceMap, at: int, *, leans_back: bool) -> Piece:
    """The piece that takes an insertion. One that is markup is the last choice."""
    before, after = source_map.piece_at(max(at - 1, 0)), source_map.piece_at(at)
    # A space that is not copied may go on in the source, unseen.
    if before.text.isspace() or len(source_map.overlapping(max(at - 1, 0), at)) > 1:
        return after
    sides = (before, after) if leans_back else (after, before)
    return min(sides, key=lambda piece: piece.kind is Kind.FIXED)


def _in_piece(piece: Piece, changes: list[Change], escape: Callable[[str], str]) -> list[Edit]:
    if piece.kind is Kind.COPIED:
        base = piece.start
        return joined(Edit(base + start, base + end, escape(new)) for start, end, new in changes)
    edges = {0: piece.start, len(piece.text): piece.end}
    if piece.text and all(start == end and start in edges for start, end, _ in changes):
        return [Edit(edges[at], edges[at], escape(text)) for at, _, text in changes]
    if piece.kind is Kind.FIXED:
        raise UnsafeEditError(_MARKUP)
    whole = apply_edits(piece.text, (Edit(*change) for change in changes))
    return [Edit(piece.start, piece.end, escape(whole))]


def edit_order(edit: Edit) -> tuple[str, int, int]:
    return edit.part, edit.start, edit.end


def in_order(edits: Iterable[Edit]) -> list[Edit]:
    """An edit that comes twice is made once. Raises `UnsafeEditError` if two others overlap."""
    ordered = sorted(dict.fromkeys(edits), key=edit_order)
    for first, second in pairwise(ordered):
        if first.part == second.part and second.start < first.end:
            raise UnsafeEditError("two changes overlap")
    return ordered


def apply_edits(source: str, edits: Iterable[Edit]) -> str:
    """`source` with the edits made. They may come in any order."""
    return "".join(edited([source], edits))


def edited(chunks: Iterable[str], edits: Iterable[Edit]) -> Iterator[str]:
    """`apply_edits` for a source that arrives in chunks."""
    waiting, offset, done = deque(in_order(edits)), 0, 0
    for chunk in chunks:
        while waiting and waiting[0].start <= offset + len(chunk):
            edit = waiting.popleft()
            yield chunk[max(done - offset, 0) : edit.start - offset] + edit.text
            done = edit.end
        yield chunk[max(done - offset, 0) :]
        offset += len(chunk)
