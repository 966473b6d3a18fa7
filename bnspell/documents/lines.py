"""Blocks as one text, line for line with their source, so that an excerpt can name its line."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.position import Position
from bnspell.documents.source_map import OPAQUE, Kind, Piece, SourceMap

_AS_SPACE = str.maketrans(f"\r\n{OPAQUE}", "   ")
_SPACE = re.compile(r"\s")


def numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks of a zipped document, given a line each. Empty ones count, and are dropped."""
    offset, line, column = -1, 0, 1
    for block in blocks:
        if not block.continues:
            offset, line, column = offset + 1, line + 1, 1
        text = block.text.translate(_AS_SPACE)
        piece = Piece(0, text, Kind.COPIED, offset, offset + len(text), line, column)
        block.line_map = block.line_map or SourceMap([piece])
        offset, column = piece.end, column + len(text)
        if block.text.strip():
            yield block


def line_for_line(blocks: Iterable[Block]) -> Iterator[str]:
    line, is_first = 1, True
    for block in blocks:
        parts = [] if block.continues or is_first else [" "]
        is_first, is_between_words = False, not block.continues
        for piece in (block.line_map or block.source_map).pieces:
            text = piece.text
            # A line of the source may end inside a word, within a tag; the word stays whole.
            space = None if is_between_words else _SPACE.search(text)
            if piece.line > line and (is_between_words or space):
                if parts and parts[-1] == " ":
                    parts.pop()
                cut = space.start() if space else 0
                parts += text[:cut].translate(_AS_SPACE), "\n" * (piece.line - line)
                text, line = text[cut:], piece.line
            if piece.kind is Kind.COPIED:
                line += Position().after(text).line - 1
                parts.append(text)
            else:
                parts.append(text.translate(_AS_SPACE))
            is_between_words = parts[-1][-1].isspace() if text else is_between_words
        yield "".join(parts)
    if not is_first:
        yield "\n"
