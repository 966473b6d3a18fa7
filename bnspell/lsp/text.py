"""An editor's text, and positions in it as the editor counts them.

pygls has such a class, but it ends lines at form feeds and U+2028, where the protocol does not.
"""

from bisect import bisect_right
from functools import cached_property

from lsprotocol import types

from bnspell.text import LINE_END

# For each position encoding, its codec and the bytes in one unit.
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Text:
    """Offsets count code points. A change makes a new one."""

    def __init__(self, source: str, encoding: str) -> None:
        self.source = source
        self._encoding = encoding
        self._codec, self._unit = _UNITS[encoding]
        # The last offset asked for and its column, so that a long line is measured only once.
        self._last = 0, 0

    def changed(self, change: types.TextDocumentContentChangeEvent) -> "Text":
        if isinstance(change, types.TextDocumentContentChangeWholeDocument):
            return Text(change.text, self._encoding)
        start, end = self.span(change.range)
        return Text(self.source[:start] + change.text + self.source[end:], self._encoding)

    def span(self, within: types.Range) -> tuple[int, int]:
        start, end = sorted((self.offset(within.start), self.offset(within.end)))
        return start, end

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(*(types.Position(**self.position(at)) for at in (start, end)))

    def first_line(self) -> tuple[int, int]:
        return 0, self._end_of_line(0)

    def offset(self, position: types.Position) -> int:
        """A position beyond the end of its line, or of the text, means that end."""
        if position.line >= len(self._line_starts):
            return len(self.source)
        start = self._line_starts[position.line]
        line = self._encoded(start, self._end_of_line(start))
        before = line[: position.character * self._unit]
        while True:
            try:
                return start + len(before.decode(self._codec, "surrogatepass"))
            except UnicodeDecodeError:
                # The position is inside a character.
                before = before[: -self._unit]

    def position(self, offset: int) -> dict[str, int]:
        """As JSON. It is quickest if offsets come in order."""
        line = bisect_right(self._line_starts, offset) - 1
        known, column = self._last
        if not self._line_starts[line] <= known <= offset:
            known, column = self._line_starts[line], 0
        column += len(self._encoded(known, offset)) // self._unit
        self._last = offset, column
        return {"line": line, "character": column}

    def _encoded(self, start: int, end: int) -> bytes:
        return self.source[start:end].encode(self._codec, "surrogatepass")

    def _end_of_line(self, start: int) -> int:
        end = LINE_END.search(self.source, start)
        return end.start() if end else len(self.source)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(end.end() for end in LINE_END.finditer(self.source))]
