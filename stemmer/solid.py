"""Hyphens and apostrophes inside a word, which one writer puts and another leaves out."""

import re

from bnspell.text import LETTERS

_INNER_MARK = re.compile(f"(?<=[{LETTERS}])[-'](?=[{LETTERS}])")


def solid(word: str) -> str:
    """A word in its exact form, without such marks: ইমেইল for ই-মেইল, হল for হ'ল."""
    return _INNER_MARK.sub("", word) if "-" in word or "'" in word else word
