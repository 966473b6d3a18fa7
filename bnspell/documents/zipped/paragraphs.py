"""The paragraphs of an XML part of an office document: a block for each, even an empty one.

Deleted text, field codes and comments are left out.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.dialects import ENTITIES, Dialect
from bnspell.documents.source_map import OPAQUE
from bnspell.documents.xml_tokens import Sort, Token, character_of
from bnspell.documents.zipped.archive import Archive
from bnspell.documents.zipped.styles import Styles

_LONGEST_GAP = 100
_LINE_END = re.compile(r"(\r\n?|\n)")
_DRAWINGS = {
    "drawing": "drawing",
    "chart": "chart",
    "diagramData": "diagram",
    "notesSlide": "notes",
}


class Vocabulary(NamedTuple):
    """What the elements of a format mean."""

    paragraphs: set[str]
    left_out: set[str]
    characters: Mapping[str, str]
    dialect: Dialect = Dialect(ENTITIES)
    # What a line end in the XML shows as. With none, white space is as in HTML.
    line_end: str = " "
    # The element that alone holds text, if there is one.
    holder: str = "t"


WORD = Vocabulary(
    {"p"},
    {"del", "moveFrom", "Fallback", "pPr", "rt", "oMath"},
    {
        **dict.fromkeys(("tab", "ptab"), "\t"),
        **dict.fromkeys(("br", "cr"), "\n"),
        **dict.fromkeys(("sym", "oMath", "object", "inline"), OPAQUE),
        "noBreakHyphen": "\u2011",
        "softHyphen": "\u00ad",
    },
)
OPEN_DOCUMENT = Vocabulary(
    {"p", "h"},
    {"tracked-changes", "annotation", "note-citation", "binary-data", "desc", "title"}
    | {"number", "ruby-text"},
    {"tab": "\t", "line-break": "\n", "image": OPAQUE, "object": OPAQUE},
    Dialect(ENTITIES, markup=re.compile("(?<![^ \n]) ")),
    line_end="",
    holder="",
)
DRAWING = Vocabulary(
    {"p"}, {"Fallback", "pPr", "fld", "oMath"}, {"br": "\n", "fld": OPAQUE, "oMath": OPAQUE}
)
CELLS = Vocabulary({"si", "is"}, {"rPh"}, {}, Dialect(ENTITIES | {"\n": "&#10;"}), line_end="\n")


def read_paragraphs(
    archive: Archive, part: str, vocabulary: Vocabulary, styles: Styles | None = None
) -> Iterator[Block]:
    """Text boxes and notes come last, so that they do not shift the numbers of other paragraphs."""
    paragraphs, asides = Paragraphs(part, vocabulary, styles), []
    for token in archive.tokens(part):
        for block in paragraphs.read(token):
            if block.is_aside:
                asides.append(block)
            else:
                yield block
    yield from asides


def read_drawings(archive: Archive, owner: str, label: str) -> Iterator[Block]:
    """The text of what is attached to a sheet or a slide."""
    for kind, part in archive.related(owner).values():
        if kind in _DRAWINGS and archive.is_new(part):
            for block in read_paragraphs(archive, part, DRAWING):
                yield replace(block, label=f"{label}, {_DRAWINGS[kind]}")
            if kind == "drawing" and not owner.startswith("xl/drawings/"):
                yield from read_drawings(archive, part, label)


class Paragraphs:
    def __init__(self, part: str, vocabulary: Vocabulary, styles: Styles | None = None) -> None:
        self._part, self._vocabulary, self._styles = part, vocabulary, styles
        self._builder = BlockBuilder(vocabulary.dialect, keeps_empty=True)
        self._elements: list[str] = []
        self._depth_left_out = self._open_paragraphs = 0

    def read(self, token: Token) -> list[Block]:
        """The blocks that the next token completes."""
        if self._styles:
            self._styles.see(token)
        if token.sort is Sort.START:
            self._start(token)
            return []
        if token.sort is Sort.END:
            self._end(token)
        else:
            self._text(token)
        blocks = self._builder.drain()
        for block in blocks:
            block.part = self._part
        return blocks

    def _start(self, token: Token) -> None:
        builder, vocabulary, name = self._builder, self._vocabulary, token.name
        self._elements.append(name)
        builder.is_legacy = False
        if not self._open_paragraphs or self._depth_left_out:
            builder.skip(token.source)
        elif name == "s" and not vocabulary.holder:
            spaces = " " * min(int(token.attributes().get("c", 1)), _LONGEST_GAP)
            write = builder.spell if token.source.endswith("/>") else builder.stand_in
            write(token.source, spaces)
        else:
            builder.stand_in(token.source, vocabulary.characters.get(name, ""))
        if self._depth_left_out or name in vocabulary.left_out:
            self._depth_left_out += 1
        elif name in vocabulary.paragraphs:
            if self._open_paragraphs:
                builder.begin_aside()
            self._open_paragraphs += 1

    def _end(self, token: Token) -> None:
        self._elements.pop()
        self._builder.skip(token.source)
        if self._depth_left_out:
            self._depth_left_out -= 1
        elif token.name in self._vocabulary.paragraphs:
            self._open_paragraphs -= 1
            if self._open_paragraphs:
                self._builder.end_aside()
            else:
                self._builder.end_block()

    def _text(self, token: Token) -> None:
        builder, vocabulary, (sort, source, _) = self._builder, self._vocabulary, token
        is_shown = self._open_paragraphs and not self._depth_left_out
        is_text = is_shown and sort not in (Sort.COMMENT, Sort.OTHER)
        if not is_text or vocabulary.holder not in ("", self._elements[-1]):
            builder.skip(source)
            return
        builder.is_legacy = self._styles is not None and self._styles.is_legacy()
        if sort is Sort.REFERENCE:
            builder.spell(source, character_of(source) or OPAQUE)
        elif sort is Sort.CDATA:
            builder.stand_in(source, source)
        elif not vocabulary.line_end:
            builder.flow(source)
        else:
            for index, text in enumerate(_LINE_END.split(source)):
                if index % 2:
                    builder.spell(text, vocabulary.line_end)
                else:
                    builder.copy(text)
