"""The differences of writing that search ignores even between exact forms."""

import re

from bnspell.text.normalization import fold
from bnspell.text.script import DIGITS

_PLAIN = str.maketrans(f"{DIGITS}\u2010\u2011\u2019", "0123456789--'")
_HAS_OTHER_WRITING = re.compile(f"[{DIGITS}\u2010\u2011\u2019]")
_GROUPED_NUMBER = re.compile(r"(?<![0-9,.])[0-9]{1,3}(?:,[0-9]{2,3})*,[0-9]{3}(?![0-9,])")


def exact_form(word: str) -> str:
    """`word` in one encoding and case, with ASCII digits that no commas group."""
    word = fold(word.casefold())
    if _HAS_OTHER_WRITING.search(word):
        word = word.translate(_PLAIN)
    if "," in word:
        word = _GROUPED_NUMBER.sub(lambda number: number[0].replace(",", ""), word)
    return word
