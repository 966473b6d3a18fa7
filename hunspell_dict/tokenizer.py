"""Bengali words for pyenchant, whose own tokenizer cuts them at joiners and digits."""

from array import array
from collections import deque
from typing import TypeAlias

import bnspell
from bnspell.text import has_bengali

__all__ = ["BengaliTokenizer"]

# pyenchant's checker passes an array, and changes it in place as words are replaced.
Text: TypeAlias = "str | array[str]"


class BengaliTokenizer:
    """Gives each Bengali word with its offset: `SpellChecker("bn_BD", tokenize=BengaliTokenizer)`.

    Numbers, other scripts, addresses and abbreviations are passed over.
    """

    def __init__(self, text: Text) -> None:
        self._text = text
        self._offset = 0
        self._read_to = 0
        self._waiting: deque[tuple[int, int]] = deque()

    @property
    def offset(self) -> int:
        """Where the search for the next word begins."""
        return self._offset

    def set_offset(self, offset: int, replaced: bool = False) -> None:
        self._offset = self._read_to = offset
        self._waiting.clear()

    def __iter__(self) -> "BengaliTokenizer":
        return self

    def __next__(self) -> tuple[Text, int]:
        while not self._waiting:
            if self._read_to >= len(self._text):
                raise StopIteration
            self._read_chunk()
        start, self._offset = self._waiting.popleft()
        return self._text[start : self._offset], start

    def _read_chunk(self) -> None:
        """Only up to the next white space, as the text after it may yet move."""
        text, start = self._text, self._read_to
        end = next((at for at in range(start, len(text)) if text[at].isspace()), len(text))
        chunk = "".join(text[start:end])
        self._waiting += (
            (start + word.start, start + word.end)
            for word in bnspell.tokenize(chunk)
            if word.kind in ("word", "number") and has_bengali(word.text)
        )
        self._read_to = end + 1
