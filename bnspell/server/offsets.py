"""Offsets as JavaScript, Java and most editors count them."""

import re
from bisect import bisect_left
from collections.abc import Callable
from typing import Literal

OffsetUnit = Literal["code-point", "utf-16"]

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def offsets_in(text: str, unit: OffsetUnit) -> Callable[[int], int]:
    return utf16_offsets(text) if unit == "utf-16" else int


def utf16_offsets(text: str) -> Callable[[int], int]:
    """Turns an offset into `text` from code points into UTF-16 units."""
    astral = [match.start() for match in _ASTRAL.finditer(text)]
    return lambda offset: offset + bisect_left(astral, offset)


def utf16_length(text: str) -> int:
    return len(text) + len(_ASTRAL.findall(text))
