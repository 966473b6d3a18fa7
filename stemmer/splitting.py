"""The tokens of a text that are worth a term."""

import re
from collections.abc import Iterator

from bnspell.text.script import CLOSERS, HYPHENS, SIGNS
from bnspell.tokens import split
from stemmer.folding import exact_form
from stemmer.model import Model

Span = tuple[int, int]

_ADDRESS_SYNTAX = re.compile("[/@#:_=?&]")
_BETWEEN_HYPHENS = re.compile(f"[^{HYPHENS}]+")
_SETS_OFF_ENDING = re.compile(f"[{CLOSERS}]?[{HYPHENS}]?")


def split_chunk(chunk: str, model: Model) -> list[Span]:
    """Where the words are in a run of text without white space, each with its ending: ফিফা-র."""
    spans: list[Span] = []
    for start, end in _pieces(chunk):
        is_set_off = spans and _SETS_OFF_ENDING.fullmatch(chunk, spans[-1][1], start)
        if is_set_off and _is_ending(chunk[start:end], chunk[spans[-1][1] - 1], model):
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


def _is_ending(piece: str, letter_before: str, model: Model) -> bool:
    form = exact_form(piece)
    is_of_number = letter_before.isdecimal() and model.has_ending(model.grammar.digits, form)
    return is_of_number or model.is_detached_ending(form)
