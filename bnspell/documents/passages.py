"""Cutting a masked text between words into passages of bounded size, which know where they lie."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bnspell.documents.masking import HIDDEN, SPELLED
from bnspell.documents.position import Position
from bnspell.text.script import has_bengali

PASSAGE_LENGTH = 100_000

_FILLERS = re.compile(f"[{HIDDEN}{SPELLED}]+")
_LINE_END = re.compile(r"[\r\n]")
_SPELLING = re.compile(f"{SPELLED}*")
# Where to cut, best first: after a line, a space, a stop that no word holds, or any other sign.
_CUTS = [
    re.compile(f"(?s:.*){last}")
    for last in (
        r"[\r\n]",
        r"\s",
        "[।॥৷|;!?]",
        f"[^\\w\u0980-\u09ff\u00ad\u200c\u200d\u2060{HIDDEN}{SPELLED}]",
    )
]


class Place(NamedTuple):
    """Where a word lies in the decoded source, with any markup inside it."""

    start: int
    end: int
    line: int
    column: int


class Passage(NamedTuple):
    masked: str
    position: Position
    # Only a run of letters that is longer than a passage is ever cut.
    starts_inside_word: bool = False

    def prose(self) -> str:
        return _without_fillers(self.masked)

    def around(self, place: Place, width: int) -> tuple[str, str]:
        """The prose before and after a word on its line: whole words, up to `width` each way."""
        start, end = place.start - self.position.offset, place.end - self.position.offset
        before = _LINE_END.split(_without_fillers(self.masked[:start]))[-1]
        after = _LINE_END.split(_without_fillers(self.masked[end:]))[0]
        if len(before) > width:
            before = "… " + before[-width:].partition(" ")[2]
        if len(after) > width:
            after = after[:width].rpartition(" ")[0] + " …"
        return before, after

    def locate(self, spans: Iterable[tuple[int, int]]) -> Iterator[Place]:
        """The places of spans of `prose()`, which must come in order."""
        masked, position, base = self.masked, self.position, self.position.offset
        if HIDDEN in masked or SPELLED in masked:
            spans = self._in_masked(spans)
        for start, end in spans:
            position = position.after(masked[position.offset - base : start])
            yield Place(base + start, base + end, position.line, position.column)

    def _in_masked(self, spans: Iterable[tuple[int, int]]) -> Iterator[tuple[int, int]]:
        gaps, shifts = [], [0]
        for run in _FILLERS.finditer(self.masked):
            gaps.append(run.start() - shifts[-1])
            shifts.append(shifts[-1] + len(run[0]))
        for start, end in spans:
            last = _SPELLING.match(self.masked, end + shifts[bisect_right(gaps, end - 1)])
            assert last
            yield start + shifts[bisect_right(gaps, start)], last.end()


def cut_passages(blocks: Iterable[str]) -> Iterator[Passage]:
    text, position, inside_word = "", Position(), False
    for block in blocks:
        text += block
        start = 0
        while len(text) - start > PASSAGE_LENGTH:
            limit = start + PASSAGE_LENGTH
            cut = next(filter(None, (each.match(text, start, limit) for each in _CUTS)), None)
            piece = text[start : cut.end() if cut else limit]
            yield Passage(piece, position, inside_word)
            position, start = position.after(piece), start + len(piece)
            inside_word = not cut and has_bengali(piece[-1])
        text = text[start:]
    if text:
        yield Passage(text, position, inside_word)


def _without_fillers(masked: str) -> str:
    return masked.replace(HIDDEN, "").replace(SPELLED, "")
