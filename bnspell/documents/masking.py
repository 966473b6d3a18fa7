"""Hiding markup without moving anything: a masked text is as long as its source, line for line.

Markup gives way to fillers, which a passage drops from its prose. So `<b>দেশ</b>ের` is one word,
and still has its true column.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

# Both are noncharacters, which Unicode reserves for such internal use.
HIDDEN = "\uffff"
# The rest of a character that the source spells at length, as in `&#2453;`.
SPELLED = "\ufffe"

_IN_LINE = re.compile(r"[^\r\n]+")
# Markup that is matched whole must be shorter than this. Regions can have any length.
_LOOKAHEAD = 16_384


class Mask(NamedTuple):
    """What stands for a match, and the pattern that ends the region of code that it opens."""

    text: str
    until: re.Pattern[str] | None = None


class Syntax(NamedTuple):
    markup: re.Pattern[str]
    mask_of: Callable[[re.Match[str]], Mask]


def hide(markup: str) -> str:
    """The mask of markup that can stand inside a word."""
    return _IN_LINE.sub(lambda run: HIDDEN * len(run[0]), markup)


def blank(markup: str) -> str:
    """The mask of markup that separates words."""
    return hide(markup).replace(HIDDEN, " ", 1)


def spell(markup: str, characters: str) -> str:
    """The mask of markup that stands for `characters`."""
    return characters.ljust(len(markup), SPELLED)


def mask(blocks: Iterable[str], syntax: Syntax) -> Iterator[str]:
    """`blocks` with their markup masked, wherever one block ends and the next begins."""
    text, done, until = "", 0, None
    for block in chain(blocks, [None]):
        # One character stays, so that a pattern can tell whether a line starts here.
        dropped = max(done - 1, 0)
        text, done = text[dropped:] + (block or ""), done - dropped
        limit = len(text) if block is None else len(text) - _LOOKAHEAD
        pieces = []
        while done < limit:
            match = (until or syntax.markup).search(text, done)
            if match is None or match.start() >= limit:
                pieces.append(blank(text[done:limit]) if until else text[done:limit])
                done = limit
            elif until:
                pieces.append(blank(text[done : match.end()]))
                done, until = match.end(), None
            else:
                masked, until = syntax.mask_of(match)
                pieces += text[done : match.start()], masked
                done = match.end()
        yield "".join(pieces)
