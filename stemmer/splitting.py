"""The words of a text that are worth a term."""

import re
from collections.abc import Iterator

from bnspell.text.script import CLOSERS, HYPHENS, LETTERS
from bnspell.tokens import split
from stemmer.endings import is_detached_ending
from stemmer.folding import exact_form
from stemmer.memo import Memo

Span = tuple[int, int]

# Most chunks between spaces are one Bengali word, which needs no word breaker.
_CHUNK = re.compile(f"([অ-হৎ\u09dc-\u09df][{LETTERS}]*+)[।,]?(?!\\S)|\\S+")
_HAS_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_SETS_OFF_ENDING = re.compile(f"[{CLOSERS}]?[{HYPHENS}]?")


def word_spans(text: str) -> Iterator[Span]:
    """Where each word or number is. An ending that is set off stays with its word: ফিফা-র."""
    for chunk in _CHUNK.finditer(text):
        if chunk.lastindex:
            yield chunk.span(1)
        else:
            offset = chunk.start()
            for start, end in _spans_of[chunk[0]]:
                yield offset + start, offset + end


def _split(chunk: str) -> list[Span]:
    spans: list[Span] = []
    for word, start, end in split(chunk):
        if not _HAS_LETTER_OR_DIGIT.search(word):
            continue
        is_joined = spans and _SETS_OFF_ENDING.fullmatch(chunk, spans[-1][1], start)
        if is_joined and is_detached_ending(exact_form(word)):
            spans[-1] = spans[-1][0], end
        else:
            spans.append((start, end))
    return spans


_spans_of = Memo(_split)
