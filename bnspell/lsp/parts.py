"""Cutting a long block into parts that are quick to check, at places that an edit seldom moves.

Were it cut every so many characters, one typed letter would move every later cut. So each possible
place has a rank that depends only on the words before it. The text is cut at its best place, and so
is each side that is still too long.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from zlib import crc32

from bnspell.text import LETTERS

# In characters.
LONGEST_PART = 1000
_RANKED_BY = 24

_STOPS = "।॥?!"
_BEFORE_WORD = f"(?=[{LETTERS}])"
# Rules treat quoted words in their own way, so the best cuts pass over a quotation. The pattern
# begins with one set of characters, which makes the search many times quicker.
_UNQUOTED_STOP = (
    rf'[“‘"{_STOPS}](?:(?<=“)[^“”]{{0,3000}}+”|(?<=‘)[^‘’]{{0,3000}}+’|(?<=")[^"\r\n]{{0,3000}}+"'
    rf"|(?<=[{_STOPS}])(?P<cut>FOLLOWED))"
)
# Best first: after a sentence that ends its line, any sentence, any line, any word.
_PLACES = [
    re.compile(pattern)
    for pattern in (
        _UNQUOTED_STOP.replace("FOLLOWED", r"\r\n?+|\n"),
        _UNQUOTED_STOP.replace("FOLLOWED", f" {_BEFORE_WORD}"),
        rf"(?P<cut>\r\n?+|\n|[{_STOPS}] {_BEFORE_WORD})",
        r"(?P<cut>\S (?=\w))",
    )
]


def part_spans(text: str) -> list[tuple[int, int]]:
    """Spans that cover `text`, in order. Only one without a space may be over `LONGEST_PART`."""
    spans = [(0, len(text))]
    for places in _PLACES:
        spans = [part for span in spans for part in _cut(text, *span, places)]
    return spans


def _cut(text: str, start: int, end: int, places: re.Pattern[str]) -> Iterator[tuple[int, int]]:
    if end - start <= LONGEST_PART:
        yield start, end
        return
    cuts = [each.end() for each in places.finditer(text, start, end) if each.lastgroup]
    ranks = [crc32(text[max(at - _RANKED_BY, 0) : at].encode("utf-8", "replace")) for at in cuts]
    waiting = [(start, end)]
    while waiting:
        first, last = waiting.pop()
        # A cut near an end would leave a crumb, and in repeated text gain nothing.
        margin = (last - first) // 8
        low, high = bisect_right(cuts, first + margin), bisect_left(cuts, last - margin)
        if last - first <= LONGEST_PART or low >= high:
            yield first, last
        else:
            best = cuts[ranks.index(min(ranks[low:high]), low)]
            waiting += (best, last), (first, best)
