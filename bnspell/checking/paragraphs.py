"""Plain text as blocks, and blocks in groups that are judged together."""

import re
from collections.abc import Iterable, Iterator

# In characters. A longer text is judged in parts, each with only itself for context.
LONGEST_DOCUMENT = 100_000

_EMPTY_LINE = re.compile(r"(?:\r\n?+|\n)[^\S\r\n]*+[\r\n]")
# Where to cut a paragraph that is too long, best first.
_CUTS = [re.compile(f"(?s:.*){last}") for last in (r"[\r\n]", r"[।?!]\s", r"\s")]
_SPACE = re.compile(r"\s|\Z")


def paragraphs(text: str) -> Iterator[tuple[int, str]]:
    """The blocks of a plain text, each after its offset. Together they are the whole text."""
    start = 0
    for end in (*(gap.end() for gap in _EMPTY_LINE.finditer(text)), len(text)):
        while end - start > LONGEST_DOCUMENT:
            limit = start + LONGEST_DOCUMENT
            cuts = (cut.match(text, start, limit) for cut in _CUTS)
            cut = next(filter(None, cuts), None) or _SPACE.search(text, limit, end)
            assert cut  # the last pattern matches at the end
            yield start, text[start : cut.end()]
            start = cut.end()
        if start < end:
            yield start, text[start:end]
        start = end


def in_documents(blocks: Iterable[tuple[int, str]]) -> Iterator[list[tuple[int, str]]]:
    """Consecutive blocks, in groups that are small enough to be judged together."""
    group: list[tuple[int, str]] = []
    length = 0
    for block in blocks:
        if group and length + len(block[1]) > LONGEST_DOCUMENT:
            yield group
            group, length = [], 0
        group.append(block)
        length += len(block[1])
    if group:
        yield group
