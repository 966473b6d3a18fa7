"""Whole files, on disk or in memory: read as the Bengali they are, checked, fixed and converted.

This joins `documents`, which finds the prose, `bijoy` and the pipeline. Start at `reading`.
"""

from bnspell.files.checking import Located, check_file
from bnspell.files.converting import (
    UNICODE_FONT,
    bijoy_to_unicode,
    roman_to_bengali,
    sadhu_to_cholit,
)
from bnspell.files.fixing import fix_file
from bnspell.files.reading import open_file, read_text
from bnspell.files.revising import Replacement, Revision
from bnspell.files.sources import Content, Source, load, save

__all__ = [
    "UNICODE_FONT",
    "Content",
    "Located",
    "Replacement",
    "Revision",
    "Source",
    "bijoy_to_unicode",
    "check_file",
    "fix_file",
    "load",
    "open_file",
    "read_text",
    "roman_to_bengali",
    "sadhu_to_cholit",
    "save",
]
