"""The blocks of an open text. After an edit, as little as possible is read again.

In plain text and Markdown, a block that begins a paragraph at the left margin is an anchor: a
reader that starts there reads the same as one that comes from the top. So only what lies between
the anchors on either side of an edit is read again. A probe in place of the second shows that the
edit left nothing open, such as a code fence. In any doubt, and in other formats, all is read.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rapidfuzz.distance import Postfix, Prefix

from bnspell.documents import Block, DocumentError, Edit, Kind, blocks_of
from bnspell.lsp.parts import part_spans

_BOM = "\ufeff"
_HAVE_ANCHORS = ("text", "markdown")
_PROBE = "ক"
# What comes between the line before an anchor and its first letter.
_LEAD = re.compile(
    r"(?:(?:\r\n?+|\n)[ \t]*+(?:\r\n?+|\n)(?P<after_gap>> |[0-9]{1,9}[.)] )?"
    r"|(?:\r\n?+|\n)(?P<interrupts>[-+*] |#{1,6} ))(?P<inline>[*_\[]*+)\Z"
)
_LONGEST_LEAD = 30
# These reach far: a directive, the definition of a link, and front matter.
_DIRECTIVE = "bnspell:"
_DEFINITION = re.compile(r"\[(?!\^)[^\[\]]++\]:")
_REFERENCE = re.compile(r"\](?!\()")
# Such HTML runs on over empty lines, so nothing in it is an anchor.
_RAW_HTML = re.compile(
    r"<(?:(?:pre|script|style|textarea)\b.*?(?:</(?:pre|script|style|textarea)>|\Z)"
    r"|\?.*?(?:\?>|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z))",
    re.I | re.S,
)
_FRONT_MATTER = ("---", "+++")
_FRONT_MATTER_EDGE = re.compile(r"(?<![^\r\n])(?:---|\+\+\+|\.\.\.)")


class Part(NamedTuple):
    """What is checked at one time: a block, or if that is long, some of its sentences."""

    text: str
    block: Block
    # Where the part begins in the block's text.
    at: int
    # Where in the source the reading began that gave the block.
    base: int

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        start, end = self.at + start, self.at + end
        piece = self.block.source_map.piece_at(start)
        if piece.kind is Kind.COPIED and start < end <= piece.at + len(piece.text):
            # The usual case, made quick: every finding is located anew at every key.
            shift = self.base + piece.start - piece.at
            return start + shift, end + shift
        first, last = self.block.source_map.source_span(start, end)
        return self.base + first, self.base + last

    def edits(self, start: int, end: int, replacement: str) -> list[Edit]:
        """Raises `UnsafeEditError` if the markup does not allow the change."""
        edits = self.block.edits(self.at + start, self.at + end, replacement)
        return [Edit(self.base + each.start, self.base + each.end, each.text) for each in edits]

    def as_block(self) -> Block:
        is_whole = len(self.text) == len(self.block.text)
        return self.block if is_whole else self.block.sliced(self.at, self.at + len(self.text))


class _Anchor(NamedTuple):
    place: int
    # In the source: where its lead begins, where its line does, and its first letter.
    lead: int
    line: int
    letter: int
    # Of a heading, an item or a quotation.
    mark: str


@dataclass(frozen=True)
class Reading:
    source: str = ""
    file_type: str = ""
    parts: list[Part] = field(default_factory=list)
    # Why the reader stopped. The parts before the fault are kept.
    fault: DocumentError | None = None

    @classmethod
    def of(cls, source: str, file_type: str) -> "Reading":
        parts: list[Part] = []
        base = int(source.startswith(_BOM))
        try:
            for part in _parts_of(source[base:], file_type, base):
                parts.append(part)
        except DocumentError as fault:
            return cls(source, file_type, parts, fault)
        return cls(source, file_type, parts)

    def updated(self, source: str, file_type: str) -> "Reading":
        if (source, file_type) == (self.source, self.file_type):
            return self
        if file_type == self.file_type and file_type in _HAVE_ANCHORS and not self.fault:
            parts = self._patched(source)
            if parts is not None:
                return Reading(source, file_type, parts)
        return Reading.of(source, file_type)

    def _patched(self, source: str) -> list[Part] | None:
        old, growth = self.source, len(source) - len(self.source)
        head = Prefix.similarity(old, source)
        tail = len(old) - Postfix.similarity(old[head:], source[head:])
        before, after = self._anchors_around(head, tail)
        start, end = before.line if before else 0, after.line if after else len(old)
        window = source[start : end + growth]
        if self._reaches_far(source, old[start:end], window):
            return None
        if _meets_raw_html(old, start, end) or _meets_raw_html(source, start, end + growth):
            return None
        probed = window + after.mark + _PROBE if after else window
        fresh = Reading.of(probed, self.file_type)
        parts = [Part(text, block, at, base + start) for text, block, at, base in fresh.parts]
        if fresh.fault or (after and not _ends_in_probe(fresh)):
            return None
        if after:
            rest = self.parts[after.place :]
            parts[-1:] = [Part(text, block, at, base + growth) for text, block, at, base in rest]
        return self.parts[: before.place if before else 0] + parts

    def _anchors_around(self, start: int, end: int) -> tuple[_Anchor | None, _Anchor | None]:
        """The nearest on each side that a change of `source[start:end]` leaves whole."""
        count = len(self.parts)
        middle = next((i for i, part in enumerate(self.parts) if _start_of(part) >= start), count)
        earlier = filter(None, map(self._anchor, reversed(range(middle))))
        later = filter(None, map(self._anchor, range(middle, count)))
        return (
            next((each for each in earlier if each.letter < start), None),
            next((each for each in later if each.lead >= end), None),
        )

    def _anchor(self, place: int) -> _Anchor | None:
        part = self.parts[place]
        letter = _start_of(part)
        is_first = not (part.at or part.block.is_aside or part.block.continues)
        if not (is_first and self.source[letter : letter + 1].isalpha()):
            return None
        lead = _LEAD.search(self.source, max(letter - _LONGEST_LEAD, 0), letter)
        if not lead:
            return None
        mark = lead["after_gap"] or lead["interrupts"] or ""
        return _Anchor(place, lead.start(), lead.start("inline") - len(mark), letter, mark)

    def _reaches_far(self, source: str, *windows: str) -> bool:
        """Whether the old or the new text between the anchors bears on the rest, or that on it."""
        around = "\n".join(windows)
        if _DIRECTIVE in around:
            return True
        if self.file_type != "markdown":
            return False
        sources = (self.source, source)
        if _REFERENCE.search(around) and any(map(_DEFINITION.search, sources)):
            return True
        opens = any(each[:4].lstrip(_BOM).startswith(_FRONT_MATTER) for each in sources)
        return opens and bool(_FRONT_MATTER_EDGE.search(around.replace(_BOM, "")))


def _parts_of(source: str, file_type: str, base: int) -> Iterator[Part]:
    for block in blocks_of(source, file_type):
        for start, end in part_spans(block.text) if block.text else ():
            yield Part(block.text[start:end], block, start, base)


def _start_of(part: Part) -> int:
    """Where the part's block begins in the source."""
    return part.base + part.block.source_map.pieces[0].start


def _meets_raw_html(source: str, start: int, end: int) -> bool:
    return any(each.end() > start for each in _RAW_HTML.finditer(source, 0, end))


def _ends_in_probe(reading: Reading) -> bool:
    last = reading.parts[-1] if reading.parts else None
    return bool(last and last.block.text == _PROBE and _start_of(last) == len(reading.source) - 1)
