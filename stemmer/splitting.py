"""The words of a text that are worth a term."""

import re
from collections.abc import Iterator

from bnspell.text.script import APOSTROPHES, HYPHENS
from bnspell.text.tokenization import tokenize
from stemmer.endings import is_detached_ending
from stemmer.folding import exact_form

_HAS_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_SETS_OFF_ENDING = re.compile(f'[{APOSTROPHES}"”)%]?[{HYPHENS}]?')


def word_spans(text: str) -> Iterator[tuple[int, int]]:
    """Where each word or number is. An ending that is set off stays with its word: ফিফা-র."""
    start = end = 0
    for token in tokenize(text):
        if not _HAS_LETTER_OR_DIGIT.search(token.text):
            continue
        if end:
            is_joined = text[end] != " " and _SETS_OFF_ENDING.fullmatch(text, end, token.start)
            if is_joined and is_detached_ending(exact_form(token.text)):
                end = token.end
                continue
            yield start, end
        _, start, end = token
    if end:
        yield start, end
