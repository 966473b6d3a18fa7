"""Word and OpenDocument text: a block for each paragraph, even an empty one.

The body comes first. Text boxes, notes, headers and footers follow it, so that they do not shift
the numbers of its paragraphs. Deleted text, field codes and comments are left out.
"""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.archive import Archive
from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.dialects import ENTITIES, Dialect
from bnspell.documents.source_map import OPAQUE
from bnspell.documents.xml_tokens import Sort, Token, character_of, tokens

_LONGEST_GAP = 100
_WORD_BODY = re.compile(r"word/document\d*\.xml")
_WORD_EXTRAS = re.compile(r"word/(?:footnotes|endnotes|header\d*|footer\d*)\.xml")
_OPEN_DOCUMENT_PARTS = ("content.xml", "styles.xml")

_PARAGRAPHS = {"p", "h"}
_LEFT_OUT = {
    *("del", "moveFrom", "Fallback", "pPr", "rt", "oMath"),
    *("tracked-changes", "annotation", "note-citation", "binary-data", "desc", "title"),
    *("number", "ruby-text"),
}
_CHARACTERS = {
    **dict.fromkeys(("tab", "ptab"), "\t"),
    **dict.fromkeys(("br", "cr", "line-break"), "\n"),
    **dict.fromkeys(("sym", "oMath", "object"), OPAQUE),
    "noBreakHyphen": "\u2011",
    "softHyphen": "\u00ad",
}
_XML = Dialect(ENTITIES)


def read_word(archive: Archive) -> Iterator[Block]:
    names = sorted(archive.names)
    for name in (*filter(_WORD_BODY.fullmatch, names), *filter(_WORD_EXTRAS.fullmatch, names)):
        yield from _Paragraphs(is_word=True).read(name, tokens(archive.text(name)))


def read_open_document(archive: Archive) -> Iterator[Block]:
    for name in _OPEN_DOCUMENT_PARTS:
        if name in archive.names:
            yield from _Paragraphs(is_word=False).read(name, tokens(archive.text(name)))


class _Paragraphs:
    def __init__(self, *, is_word: bool) -> None:
        self._is_word = is_word
        self._builder = BlockBuilder(_XML, keeps_empty=True)
        self._elements: list[str] = []
        self._depth_left_out = self._open_paragraphs = 0

    def read(self, part: str, source: Iterable[Token]) -> Iterator[Block]:
        asides = []
        for token in source:
            if token.sort is Sort.START:
                self._start(token)
            elif token.sort is Sort.END:
                self._end(token)
            else:
                self._text(token)
            for block in self._builder.drain():
                block.part = part
                if block.is_aside:
                    asides.append(block)
                else:
                    yield block
        yield from asides

    def _start(self, token: Token) -> None:
        builder, name, text = self._builder, token.name, ""
        self._elements.append(name)
        if self._open_paragraphs and not self._depth_left_out:
            text = _CHARACTERS.get(name, "")
            if name == "s":
                text = " " * min(int(token.attributes().get("c", 1)), _LONGEST_GAP)
        builder.stand_in(token.source, text)
        if self._depth_left_out or name in _LEFT_OUT:
            self._depth_left_out += 1
        elif name in _PARAGRAPHS:
            if self._open_paragraphs:
                builder.begin_aside()
            self._open_paragraphs += 1

    def _end(self, token: Token) -> None:
        self._elements.pop()
        self._builder.skip(token.source)
        if self._depth_left_out:
            self._depth_left_out -= 1
        elif token.name in _PARAGRAPHS:
            self._open_paragraphs -= 1
            if self._open_paragraphs:
                self._builder.end_aside()
            else:
                self._builder.end_block()

    def _text(self, token: Token) -> None:
        builder, (sort, source, _) = self._builder, token
        is_shown = self._open_paragraphs and not self._depth_left_out
        if (
            not is_shown
            or sort in (Sort.COMMENT, Sort.OTHER)
            or (self._is_word and self._elements[-1] != "t")
        ):
            builder.skip(source)
        elif sort is Sort.REFERENCE:
            builder.spell(source, character_of(source) or OPAQUE)
        elif source[0] in "\r\n":
            builder.spell(source, " ")
        else:
            builder.copy(source)
