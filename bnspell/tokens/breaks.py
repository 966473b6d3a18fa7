"""Unicode's word breaks: from ICU, or from a pattern on the few systems that lack it."""

import re
import threading
import unicodedata
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from typing import Any

_SURROGATE = re.compile("[\ud800-\udfff]")
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
# A break iterator holds its text, so each thread has its own.
_local = threading.local()


def word_breaks(text: str) -> Iterator[int]:
    """The offset after each piece of `text`, in code points."""
    return icu_breaks(text) if _has_icu() else pattern_breaks(text)


def icu_breaks(text: str) -> Iterator[int]:
    iterator = _icu_iterator()
    iterator.setText(_SURROGATE.sub("\ufffd", text))
    # ICU counts UTF-16 units, so each astral character before a break shifts it by one.
    astral = [match.start() for match in _ASTRAL.finditer(text)]
    shift = 0
    for units in list(iterator):
        while shift < len(astral) and astral[shift] + shift < units:
            shift += 1
        yield units - shift


def pattern_breaks(text: str) -> Iterator[int]:
    """The same as ICU for Bengali and other alphabets. Scripts without spaces stay in one piece."""
    return (piece.end() for piece in _piece_pattern().finditer(text))


@cache
def _has_icu() -> bool:
    return find_spec("icu") is not None


def _icu_iterator() -> Any:
    if not hasattr(_local, "iterator"):
        import icu  # noqa: PLC0415 - 40 ms that plain words need not pay

        _local.iterator = icu.BreakIterator.createWordInstance(icu.Locale("bn"))
    return _local.iterator


@cache
def _piece_pattern() -> re.Pattern[str]:
    """The rules of Unicode's annex 29 that concern letters, digits and emoji."""
    clinging = "".join(
        char
        for char in map(chr, range(0x10000))
        if unicodedata.category(char) in ("Mn", "Mc", "Me", "Cf") and char != "\u200b"
    )
    signs = f"[{clinging}\U0001f3fb-\U0001f3ff]*+"
    # The Bengali fractions count as numbers for Python, but are symbols to a word breaker.
    letter = r"[^\W\d_\u09f4-\u09f9]"
    letters = f"{letter}{signs}(?:[.'’‘·]{signs}(?={letter}))?"
    digits = rf"\d{signs}(?:[.,;'’‘]{signs}(?=\d))?"
    emoji = "[\u2600-\u27bf\U0001f300-\U0001faff]"
    flag = "[\U0001f1e6-\U0001f1ff]{2}"
    other = f"(?:{flag}|(?s:.)){signs}(?:(?<=\u200d){emoji}{signs})*+"
    return re.compile(f"(?:{letters}|{digits}|_{signs})++|{other}")
