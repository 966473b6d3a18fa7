"""Matching patterns in a text that arrives in chunks, without holding all of it."""

import re
from collections.abc import Iterable, Iterator

# A pattern sees at least this far, unless it is told to look further.
REACH = 16_384
# How far to look for the end of something that is read another way if it has none.
FAR = 1_000_000

EOL = r"(?:\r\n?+|\n)"


class Cursor:
    def __init__(self, chunks: Iterable[str]) -> None:
        self._chunks = iter(chunks)
        self._text, self._at, self._is_whole = "", 0, False

    def __bool__(self) -> bool:
        """Whether any text is left."""
        self._fill(REACH)
        return self._at < len(self._text)

    def peek(self, pattern: re.Pattern[str], reach: int = REACH) -> re.Match[str] | None:
        self._fill(reach)
        return pattern.match(self._text, self._at)

    def take(self, pattern: re.Pattern[str], reach: int = REACH) -> re.Match[str] | None:
        """Match here, and move past the match."""
        if match := self.peek(pattern, reach):
            self._at = match.end()
        return match

    def read(self, length: int) -> str:
        self._fill(length)
        text = self._text[self._at : self._at + length]
        self._at += len(text)
        return text

    def ahead(self, pattern: re.Pattern[str]) -> tuple[int, str] | None:
        """How far off the next match is, and its text, if it is no further than `FAR`."""
        self._fill(FAR)
        match = pattern.search(self._text, self._at, self._at + FAR)
        return (match.start() - self._at, match[0]) if match else None

    def until(self, pattern: re.Pattern[str]) -> Iterator[str]:
        """The text before the next match, or to the end, in pieces. The cursor stops there."""
        while True:
            self._fill(2 * REACH)
            text, start = self._text, self._at
            limit = len(text) if self._is_whole else len(text) - REACH
            match = pattern.search(text, start)
            self._at = min(match.start(), limit) if match else limit
            if self._at > start:
                yield text[start : self._at]
            if self._is_whole or self._at < limit:
                return

    def _fill(self, reach: int) -> None:
        if self._is_whole or len(self._text) - self._at >= reach:
            return
        # Twice as much is read, so that what is left is not copied again at every step.
        chunks = [self._text[self._at :]]
        length = len(chunks[0])
        for chunk in self._chunks:
            chunks.append(chunk)
            length += len(chunk)
            if length >= 2 * reach:
                break
        else:
            self._is_whole = True
        self._text, self._at = "".join(chunks), 0
