"""Changes to a block's text."""

from collections.abc import Iterable
from typing import NamedTuple


class Fix(NamedTuple):
    """`text` takes the place of `block[start:end]`."""

    start: int
    end: int
    text: str


def applied(text: str, fixes: Iterable[Fix]) -> str:
    """`fixes` must be in order."""
    pieces: list[str] = []
    done = 0
    for start, end, new in fixes:
        pieces += text[done:start], new
        done = end
    return "".join((*pieces, text[done:]))


def combined(earlier: list[Fix], later: list[Fix], between: str) -> list[Fix]:
    """Fixes of the first text that do what `earlier` and then `later` do.

    `between` is the text after `earlier`. Both lists are laid over it, and fixes that touch there
    become one.
    """
    # A span of `between`, how much longer `earlier` made it, and the later fix if it is one.
    spans: list[tuple[int, int, int, Fix | None]] = [(f.start, f.end, 0, f) for f in later]
    growth = 0
    for start, end, text in earlier:
        spans.append((start + growth, start + growth + len(text), len(text) - (end - start), None))
        growth += spans[-1][2]
    groups: list[list[tuple[int, int, int, Fix | None]]] = []
    reach = -1
    for span in sorted(spans, key=lambda each: each[:2]):
        if span[0] > reach:
            groups.append([])
        groups[-1].append(span)
        reach = max(reach, span[1])
    fixes, growth = [], 0
    for group in groups:
        start, end = group[0][0], max(span[1] for span in group)
        inner = [Fix(f.start - start, f.end - start, f.text) for *_, f in group if f]
        grown = growth + sum(span[2] for span in group)
        fixes.append(Fix(start - growth, end - grown, applied(between[start:end], inner)))
        growth = grown
    return fixes
