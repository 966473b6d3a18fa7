"""The differences of writing that search ignores even between exact forms."""

import re
from collections.abc import Callable

from bnspell.text import DIGITS, fold

_GROUPED_NUMBER = re.compile(r"(?<![0-9,.])[0-9]{1,3}(?:,[0-9]{2,3})*,[0-9]{3}(?![0-9,])")


def exact_form_with(apostrophes: str) -> Callable[[str], str]:
    """The folding that takes each of `apostrophes` for the ASCII one."""
    others = f"{DIGITS}\u2010\u2011{apostrophes}"
    plain = str.maketrans(others, "0123456789--" + "'" * len(apostrophes))
    has_other_writing = re.compile(f"[{others}]").search

    def exact_form(word: str) -> str:
        """`word` in one encoding and case, with ASCII digits that no commas group."""
        word = fold(word.casefold())
        if has_other_writing(word):
            word = word.translate(plain)
        if "," in word:
            word = _GROUPED_NUMBER.sub(lambda number: number[0].replace(",", ""), word)
        return word

    return exact_form


exact_form = exact_form_with("\u2019\u02bc")
