"""Word and OpenDocument text. The body comes first, then notes, headers, footers and charts."""

import re
from collections.abc import Iterator
from itertools import chain

from bnspell.documents.blocks import Block
from bnspell.documents.lines import numbered
from bnspell.documents.zipped.archive import Archive
from bnspell.documents.zipped.paragraphs import OPEN_DOCUMENT, WORD, read_drawings, read_paragraphs
from bnspell.documents.zipped.styles import OpenDocumentStyles, WordStyles

_WORD_BODY = re.compile(r"word/document\d*\.xml")
_WORD_EXTRAS = re.compile(r"word/(?:footnotes|endnotes|header\d*|footer\d*)\.xml")
_OPEN_DOCUMENT_PARTS = ("content.xml", "styles.xml")


def read_word(archive: Archive) -> Iterator[Block]:
    names, styles = sorted(archive.names), WordStyles(archive)
    bodies = [*filter(_WORD_BODY.fullmatch, names)]
    parts = (*bodies, *filter(_WORD_EXTRAS.fullmatch, names))
    texts = (read_paragraphs(archive, part, WORD, styles) for part in parts)
    drawings = (read_drawings(archive, part, "body") for part in bodies)
    return numbered(chain(*texts, *drawings))


def read_open_document(archive: Archive) -> Iterator[Block]:
    parts = (name for name in _OPEN_DOCUMENT_PARTS if name in archive.names)
    return numbered(
        block
        for part in parts
        for block in read_paragraphs(archive, part, OPEN_DOCUMENT, OpenDocumentStyles(archive))
    )
