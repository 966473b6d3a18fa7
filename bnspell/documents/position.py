"""Counting lines and columns through a text that arrives in pieces."""

from typing import NamedTuple


class Position(NamedTuple):
    """Lines end with LF, CRLF or CR. Columns and the offset count code points."""

    offset: int = 0
    line: int = 1
    column: int = 1
    follows_return: bool = False

    def after(self, text: str) -> "Position":
        """Where `text` ends if it starts here."""
        if not text:
            return self
        if "\n" not in text and "\r" not in text:
            return Position(self.offset + len(text), self.line, self.column + len(text))
        breaks, last = text.count("\n"), text.rfind("\n")
        if "\r" in text:
            breaks += text.count("\r") - text.count("\r\n")
            last = max(last, text.rfind("\r"))
        if self.follows_return and text[0] == "\n":
            breaks -= 1
        column = self.column + len(text) if last < 0 else len(text) - last
        return Position(self.offset + len(text), self.line + breaks, column, text[-1] == "\r")
