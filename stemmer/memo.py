"""A bounded cache whose hit costs one dictionary look-up, half of what `lru_cache` takes."""

from collections.abc import Callable
from typing import TypeVar

from stemmer.readings import LONGEST_WORD

MOST_WORDS = 100_000

Result = TypeVar("Result")


class Memo(dict[str, Result]):
    """`memo[word]` is `compute(word)`. When full it starts again: common words are soon back."""

    def __init__(self, compute: Callable[[str], Result]) -> None:
        self.compute = compute

    def __missing__(self, word: str) -> Result:
        result = self.compute(word)
        if len(word) <= LONGEST_WORD:
            if len(self) >= MOST_WORDS:
                self.clear()
            self[word] = result
        return result
