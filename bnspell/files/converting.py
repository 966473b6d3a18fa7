"""Converting the prose of a whole file. Its markup and formatting stay."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate
from typing import TYPE_CHECKING

from bnspell.checking import Fix
from bnspell.documents import Block, NoBengaliError
from bnspell.files.reading import open_file
from bnspell.files.revising import Reviser, Revision
from bnspell.files.sources import Content, opened
from bnspell.roman import from_roman

if TYPE_CHECKING:
    from bnspell.checking.pipeline import Pipeline

# Windows has it, and other systems put a Bengali font of their own in its place.
UNICODE_FONT = "Nirmala UI"

_WORD_OR_SPACE = re.compile(r"\s+|\S+")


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


def roman_to_bengali(content: Content, file_type: str | None = None) -> Revision:
    reviser = Reviser(content, file_type)
    with opened(content, file_type) as document:
        for block in document.blocks(require_bengali=False):
            reviser.change(block, list(_roman_fixes(block.text)))
    return reviser.finish()


def _roman_fixes(text: str) -> Iterator[Fix]:
    """Word for word, so that each keeps its formatting.

    Words can merge or split in their context. The converted text is therefore aligned with what
    each word gives by itself.
    """
    from rapidfuzz.distance import Levenshtein  # noqa: PLC0415 - slow to import

    old, new = _WORD_OR_SPACE.findall(text), _WORD_OR_SPACE.findall(from_roman(text))
    starts = [0, *accumulate(map(len, old))]
    for step in Levenshtein.opcodes([from_roman(word) for word in old], new):
        words = new[step.dest_start : step.dest_end]
        if step.tag in ("insert", "delete"):
            yield Fix(starts[step.src_start], starts[step.src_end], "".join(words))
            continue
        for index, word in enumerate(words, step.src_start):
            if word != old[index]:
                yield Fix(starts[index], starts[index + 1], word)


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
