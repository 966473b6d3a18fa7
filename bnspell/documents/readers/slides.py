"""PowerPoint. A block is a paragraph of a slide, of its charts and diagrams, or of its notes."""

from collections.abc import Iterator
from dataclasses import replace

from bnspell.documents.blocks import Block
from bnspell.documents.lines import numbered
from bnspell.documents.zipped.archive import Archive
from bnspell.documents.zipped.paragraphs import DRAWING, read_drawings, read_paragraphs

_PRESENTATION = "ppt/presentation.xml"


def read(archive: Archive) -> Iterator[Block]:
    return numbered(_blocks(archive))


def _blocks(archive: Archive) -> Iterator[Block]:
    related = archive.related(_PRESENTATION)
    # The list of sections names the slides again, by number only.
    listed = (related.get(each["id"]) for each in archive.elements(_PRESENTATION, "sldId"))
    for number, slide in enumerate(filter(None, listed), 1):
        label = f"slide {number}"
        yield from (replace(b, label=label) for b in read_paragraphs(archive, slide.part, DRAWING))
        yield from read_drawings(archive, slide.part, label)
