"""Finding Bijoy and converting it. The encoding and its models load when they are first needed."""

# ruff: noqa: PLC0415

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bnspell.bijoy.signs import SIGN_OF_BIJOY
from bnspell.lexicon import Lexicon, default_lexicon
from bnspell.text import normalize

# Python takes U+0085 for white space, but it is ৃ read as Latin-1.
_CHUNK = re.compile("[\\S\x85]+")


class Converted(NamedTuple):
    """`unicode` replaces `text[start:end]`."""

    start: int
    end: int
    unicode: str


def bijoy_spans(text: str, lexicon: Lexicon) -> list[tuple[int, int]]:
    """The stretches of a mixed text that are Bijoy: runs of words with their digits and marks."""
    if not SIGN_OF_BIJOY.search(text):
        return []
    from bnspell.bijoy.stretches import proven_spans

    return proven_spans(text, lexicon)


def from_bijoy(text: str, lexicon: Lexicon | None = None) -> str:
    """`text`, taken as Bijoy (SutonnyMJ), in normalised Unicode.

    Unicode Bengali, addresses, and words that are plainly English stay as they are.
    """
    from bnspell.bijoy.stretches import latin_spans

    edges = [
        0,
        *(edge for span in latin_spans(text, lexicon or default_lexicon()) for edge in span),
    ]
    spans = zip(edges[::2], [*edges[1::2], len(text)], strict=True)
    return normalize(_replaced(text, _word_by_word(text, spans)))


def convert_stretches(text: str, lexicon: Lexicon, *, is_bijoy: bool = False) -> list[Converted]:
    """The Bijoy of a mixed text, word by word and in order. A word's marks go with it.

    With `is_bijoy`, for text in a Bijoy font, every glyph is converted.
    """
    return list(_word_by_word(text, [(0, len(text))] if is_bijoy else bijoy_spans(text, lexicon)))


def convert_mixed(text: str, lexicon: Lexicon) -> str:
    """`text` with its Bijoy stretches in Unicode, and nothing else changed."""
    return _replaced(text, convert_stretches(text, lexicon))


def _word_by_word(text: str, spans: Iterable[tuple[int, int]]) -> Iterator[Converted]:
    from bnspell.bijoy.decoding import decode

    for span in spans:
        for chunk in _CHUNK.finditer(text, *span):
            # Between spaces, a glyph that stands alone is a mark.
            before, after = " " * (chunk.start() > 0), " " * (chunk.end() < len(text))
            unicode = decode(before + chunk[0] + after).strip(" ")
            if unicode != chunk[0]:
                yield Converted(*chunk.span(), unicode)


def _replaced(text: str, words: Iterable[Converted]) -> str:
    parts: list[str] = []
    done = 0
    for start, end, unicode in words:
        parts += text[done:start], unicode
        done = end
    return "".join(parts) + text[done:]
