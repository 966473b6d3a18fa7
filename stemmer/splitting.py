"""The tokens of a text that are worth a term."""

import re
from collections.abc import Iterator
from functools import cache

from bnspell.text import CLOSERS, HYPHENS, SIGNS
from bnspell.tokens import split
from stemmer.folding import exact_form
from stemmer.model import Model
from stemmer.readings import LONGEST_WORD, Reader
from stemmer.solid import solid

Span = tuple[int, int]

_ADDRESS_SYNTAX = re.compile("[/@#:_=?&]")
_BETWEEN_HYPHENS = re.compile(f"[^{HYPHENS}]+")
_SETS_OFF_ENDING = re.compile(f"[{CLOSERS}]?[{HYPHENS}]?")


def split_chunk(chunk: str, model: Model) -> list[Span]:
    """Where the words are in a run of text without white space.

    A word keeps an ending that is set off (ফিফা-র), and its hyphen if it is also written solid.
    """
    spans: list[Span] = []
    for start, end in _pieces(chunk):
        if spans and _goes_on(chunk, spans[-1], (start, end), model):
            spans[-1] = spans[-1][0], end
        else:
            spans.append((start, end))
    return spans


def _pieces(chunk: str) -> Iterator[Span]:
    """Tokens are cut at hyphens again: the model says what is an ending, not today's grammar."""
    for token in split(chunk):
        # People search for the words inside a link or a hashtag.
        is_address = token.kind == "address"
        inner = split(_ADDRESS_SYNTAX.sub(" ", token.text)) if is_address else [token]
        offset = token.start if is_address else 0
        for word in inner:
            # What is left of [দেশ]ের after the bracket is no word.
            if word.kind not in ("mark", "opaque") and word.text[0] not in SIGNS:
                for piece in _BETWEEN_HYPHENS.finditer(word.text):
                    yield offset + word.start + piece.start(), offset + word.start + piece.end()


def _goes_on(chunk: str, last: Span, piece: Span, model: Model) -> bool:
    if piece[1] - last[0] > LONGEST_WORD or not _SETS_OFF_ENDING.fullmatch(
        chunk, last[1], piece[0]
    ):
        return False
    form = exact_form(chunk[slice(*piece)])
    if model.is_detached_ending(form):
        return True
    if chunk[last[1] - 1].isdecimal():
        return model.has_ending(model.grammar.digits, form)
    whole = exact_form(chunk[last[0] : piece[1]])
    if chunk[last[1]] not in HYPHENS or solid(whole) == whole:
        return False
    # One letter is no word of its own: ই-টিকিট.
    return last[1] - last[0] == 1 or bool(_reader(model).readings(solid(whole)))


_reader = cache(Reader)
