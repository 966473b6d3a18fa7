"""Converting the prose of a whole file. Its markup and formatting stay."""

from contextlib import suppress
from typing import TYPE_CHECKING

from bnspell.checking import Fix
from bnspell.documents import Block, NoBengaliError
from bnspell.files.reading import open_file
from bnspell.files.revising import Reviser, Revision
from bnspell.files.sources import Content

if TYPE_CHECKING:
    from bnspell.checking.pipeline import Pipeline

# Windows has it, and other systems put a Bengali font of their own in its place.
UNICODE_FONT = "Nirmala UI"


def bijoy_to_unicode(
    content: Content,
    file_type: str | None = None,
    *,
    font: str = UNICODE_FONT,
    is_bijoy: bool = False,
) -> Revision:
    """Windows-1252 becomes UTF-8. With `is_bijoy`, all that is not plainly English is converted."""
    reviser = Reviser(content, file_type)
    with suppress(NoBengaliError), open_file(content, file_type) as file:
        for batch in file.batches(is_bijoy=is_bijoy):
            for passage in batch:
                if has_fonts(passage.block):
                    # Whole stretches, so that the spaces and marks in them get the font too.
                    fixes = [Fix(s.start, s.end, passage.unicode_of(s)) for s in passage.bijoy]
                    reviser.change(passage.block, fixes, font)
                else:
                    reviser.change(passage.block, [w for s in passage.bijoy for w in s.words])
    return reviser.finish()


def sadhu_to_cholit(
    content: Content, pipeline: "Pipeline", file_type: str | None = None
) -> Revision:
    reviser = Reviser(content, file_type)
    with open_file(content, file_type) as file:
        for batch in file.batches(bijoy_will_do=False):
            found = pipeline.cholit_fixes([each.block.text for each in batch])
            for passage, fixes in zip(batch, found, strict=True):
                reviser.change(passage.block, fixes)
    return reviser.finish()


def has_fonts(block: Block) -> bool:
    """Whether it is from a .docx or .odt file."""
    return block.part.startswith("word/") or block.part in ("content.xml", "styles.xml")
