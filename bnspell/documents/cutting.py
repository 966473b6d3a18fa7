"""Cutting a text that is too long, where that does least harm."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import LONGEST_BLOCK, Block
from bnspell.text import LETTERS, has_bengali

# Best first: after a line, a sentence, a space, a stop that no word holds, or any other sign.
_CUTS = [
    re.compile(f"(?s:.*){last}")
    for last in (
        r"(?:\n|\r(?=[^\n]))",
        r"[।॥৷!?]\s(?<!\r)",
        r"[^\S\r]",
        "[।॥৷|;!?]",
        "[^\\w\u0980-\u09ff\u00ad\u200c\u200d\u2060\r]",
    )
]
_RUN_OF_LETTERS = re.compile(f"[{LETTERS}]*")


def cuts(text: str) -> Iterator[tuple[int, int]]:
    """Spans that cover `text`, none longer than `LONGEST_BLOCK`."""
    start = 0
    while len(text) - start > LONGEST_BLOCK:
        limit = start + LONGEST_BLOCK
        cut = next(filter(None, (each.match(text, start, limit) for each in _CUTS)), None)
        end = cut.end() if cut else limit
        yield start, end
        start = end
    yield start, len(text)


def recut(chunks: Iterable[str]) -> Iterator[str]:
    """The same text, in pieces that end where `cuts` says."""
    text = ""
    for chunk in chunks:
        text += chunk
        *spans, (rest, _) = cuts(text)
        yield from (text[start:end] for start, end in spans)
        text = text[rest:]
    if text:
        yield text


def without_tails_of_words(blocks: Iterable[Block]) -> Iterator[Block]:
    """A run of letters that is longer than a block is one fault, to be reported at its start."""
    is_in_word = False
    for block in blocks:
        tail = _RUN_OF_LETTERS.match(block.text) if block.continues and is_in_word else None
        if not tail or not tail[0]:
            yield block
        elif tail.end() < len(block.text):
            yield block.sliced(tail.end(), len(block.text))
        is_in_word = has_bengali(block.text[-1:])
