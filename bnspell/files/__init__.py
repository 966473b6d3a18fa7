"""Whole files, on disk or in memory: read as the Bengali they are, checked, fixed and converted.

This joins `documents`, which finds the prose, `bijoy` and the pipeline. Start at `reading`.
"""

from bnspell.files.checking import (
    BIJOY_RULE,
    Located,
    check_draft,
    check_file,
    located,
    unicode_findings,
)
from bnspell.files.converting import (
    UNICODE_FONT,
    bijoy_to_unicode,
    has_fonts,
    roman_to_bengali,
    sadhu_to_cholit,
)
from bnspell.files.fixing import fix_file
from bnspell.files.passages import BijoyFinder, Passage
from bnspell.files.reading import CodePageError, open_file, read_text
from bnspell.files.revising import Replacement, Reviser, Revision
from bnspell.files.sources import Content, Source, load, naming, opened, save, source_text

__all__ = [
    "BIJOY_RULE",
    "UNICODE_FONT",
    "BijoyFinder",
    "CodePageError",
    "Content",
    "Located",
    "Passage",
    "Replacement",
    "Reviser",
    "Revision",
    "Source",
    "bijoy_to_unicode",
    "check_draft",
    "check_file",
    "fix_file",
    "has_fonts",
    "load",
    "located",
    "naming",
    "open_file",
    "opened",
    "read_text",
    "roman_to_bengali",
    "sadhu_to_cholit",
    "save",
    "source_text",
    "unicode_findings",
]
