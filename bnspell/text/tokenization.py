"""Words, numbers and punctuation with their offsets, by ICU's word breaks."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bnspell.text.script import DIGITS, LETTERS


class Token(NamedTuple):
    """A piece of a text: `text[token.start:token.end] == token.text`."""

    text: str
    start: int
    end: int


_SURROGATE = re.compile("[\ud800-\udfff]")
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
# ICU keeps ড.ইউনূস whole, and in some versions মো:রহিম.
_STOP_BETWEEN_WORDS = re.compile(f"(?<=[{LETTERS}])[.:](?=[{LETTERS}])")
# ICU splits ১৯৭১-এর.
_HYPHEN_AFTER_NUMBER = re.compile(f"(?<=[{DIGITS}0-9])-(?=[{LETTERS}])")
# ICU joins a stray sign to the space before it.
_LAST_SPACE = re.compile(r"\s(?=\S)")
_SPACE_OR_INVISIBLE = re.compile(r"[\s\u00ad\u200b-\u200f\u2060\ufeff]*")


def tokenize(text: str) -> list[Token]:
    """The tokens of `text` in order, without white space. Offsets count code points."""
    breaks = {0, *_icu_breaks(text)}
    breaks.update(space.end() for space in _LAST_SPACE.finditer(text))
    for stop in _STOP_BETWEEN_WORDS.finditer(text):
        breaks.update(stop.span())
    for hyphen in _HYPHEN_AFTER_NUMBER.finditer(text):
        breaks.difference_update(hyphen.span())
    return [
        Token(piece, start, end)
        for start, end in pairwise(sorted(breaks))
        if not _SPACE_OR_INVISIBLE.fullmatch(piece := text[start:end])
    ]


def _icu_breaks(text: str) -> Iterator[int]:
    import icu  # noqa: PLC0415 - 40 ms that single-word calls need not pay

    iterator = icu.BreakIterator.createWordInstance(icu.Locale("bn"))
    iterator.setText(_SURROGATE.sub("\ufffd", text))
    # ICU counts UTF-16 units, so each astral character before a break shifts it by one.
    astral = [match.start() for match in _ASTRAL.finditer(text)]
    shift = 0
    for units in iterator:
        while shift < len(astral) and astral[shift] + shift < units:
            shift += 1
        yield units - shift
