"""Excel workbooks. A block is a cell that holds text, or a paragraph of a chart or a text box."""

import re
from collections.abc import Iterator
from dataclasses import replace

from bnspell.documents.blocks import Block
from bnspell.documents.lines import numbered
from bnspell.documents.source_map import Change
from bnspell.documents.xml_tokens import Sort, Token
from bnspell.documents.zipped.archive import Archive
from bnspell.documents.zipped.paragraphs import CELLS, Paragraphs, read_drawings, read_paragraphs

_WORKBOOK = "xl/workbook.xml"
_ESCAPE = re.compile("_x([0-9A-Ca-cEeFf][0-9A-Fa-f]{3})_")
_CELL = re.compile("([A-Z]{1,3})[0-9]+")
_LETTERS = 26


def read(archive: Archive) -> Iterator[Block]:
    return numbered(_blocks(archive))


def _blocks(archive: Archive) -> Iterator[Block]:
    related = archive.related(_WORKBOOK)
    # Cells with the same text share one string, which is kept apart from the sheets.
    shared: list[list[Block]] = []
    for part in {each.part for each in related.values() if each.kind == "sharedStrings"}:
        for block in read_paragraphs(archive, part, CELLS):
            if not block.continues:
                shared.append([])
            shared[-1].append(_unescaped(block))
    for sheet in archive.elements(_WORKBOOK, "sheet"):
        name, part = sheet.get("name", ""), related[sheet["id"]].part
        yield from _cells(archive, part, name, shared)
        yield from read_drawings(archive, part, name)


def _cells(archive: Archive, part: str, sheet: str, shared: list[list[Block]]) -> Iterator[Block]:
    inline = Paragraphs(part, CELLS)
    row = column = 0
    is_shared = is_index = False
    for token in archive.tokens(part):
        blocks = [*map(_unescaped, inline.read(token))]
        if token.sort is Sort.START and token.name == "row":
            row, column = int(token.attributes().get("r", row + 1)), 0
        elif token.sort is Sort.START and token.name == "c":
            column, is_shared = _cell_of(token, column)
        elif token.sort is Sort.TEXT and is_index and token.source.strip():
            blocks = shared[int(token.source)]
            archive.count(sum(len(block.text) for block in blocks))
        is_index = is_shared and token.sort is Sort.START and token.name == "v"
        for block in blocks:
            yield replace(block, label=f"{sheet}!{_column_name(column)}{row}")


def _cell_of(token: Token, last_column: int) -> tuple[int, bool]:
    """Its column, and whether its text is a shared string."""
    attributes = token.attributes()
    column = last_column + 1
    if named := _CELL.fullmatch(attributes.get("r", "")):
        column = 0
        for letter in named[1]:
            column = column * _LETTERS + ord(letter) - ord("A") + 1
    return column, attributes.get("t") == "s"


def _column_name(column: int) -> str:
    rest, last = divmod(column - 1, _LETTERS)
    return _column_name(rest) + chr(ord("A") + last) if column else ""


def _unescaped(block: Block) -> Block:
    """`_x000D_` is a carriage return."""
    escapes = _ESCAPE.finditer(block.text)
    return block.converted([Change(*each.span(), chr(int(each[1], 16))) for each in escapes])
