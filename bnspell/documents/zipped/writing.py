"""Writing a zipped document with edits made. Every other member stays as it is."""

import re
import shutil
import zipfile
from collections.abc import Iterable
from copy import copy
from itertools import groupby
from typing import IO, BinaryIO

from bnspell.documents.decoding import BLOCK_BYTES
from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.edits import Edit, edited, in_order
from bnspell.documents.file_types import type_of_archive
from bnspell.documents.zipped.archive import (
    MEGABYTE,
    Archive,
    encoding_of,
    reporting_damage,
    require_plain,
)
from bnspell.documents.zipped.runs import with_runs_mended
from bnspell.documents.zipped.spans import with_spans
from bnspell.documents.zipped.styles import OpenDocumentStyles, WordStyles

# All the members, pictures too, are unpacked to be copied.
_LARGEST_COPIED = 2000 * MEGABYTE
_DRAWING = re.compile("/(?:drawings|charts|diagrams)/")


def write_archive(source: BinaryIO, target: BinaryIO, edits: Iterable[Edit]) -> None:
    parts = {part: list(each) for part, each in groupby(in_order(edits), lambda edit: edit.part)}
    # A failure to write, as on a full disk, is no damage to the document.
    with reporting_damage(os_errors=False), zipfile.ZipFile(target, "w") as written:
        archive = Archive(source, counts_repeats=False)
        if sum(member.file_size for member in archive.zip.infolist()) > _LARGEST_COPIED:
            raise DocumentError(f"is too large to rewrite: over {_LARGEST_COPIED // MEGABYTE:,} MB")
        if len(archive.names) < len(archive.zip.infolist()):
            raise DocumentError("has two members of one name, and cannot be rewritten safely")
        written.comment = archive.zip.comment
        for member in archive.zip.infolist():
            require_plain(member)
            with archive.zip.open(member) as old, written.open(copy(member), "w") as new:
                if member.filename in parts:
                    _write_part(archive, old.read(BLOCK_BYTES), new, parts[member.filename])
                else:
                    shutil.copyfileobj(old, new)


def _write_part(archive: Archive, head: bytes, target: IO[bytes], edits: list[Edit]) -> None:
    part, kind = edits[0].part, type_of_archive(archive.names).name
    has_fonts = any(edit.font for edit in edits)
    if kind in ("docx", "xlsx") and not _DRAWING.search(part):
        styles = WordStyles(archive) if has_fonts and kind == "docx" else None
        edits = with_runs_mended(archive.tokens(part), edits, styles)
    elif kind == "odt" and has_fonts:
        edits = with_spans(archive.tokens(part), edits, OpenDocumentStyles(archive))
    encoding = encoding_of(head)
    target.write(encoding.bom)
    for text in edited(archive.text(part), edits):
        target.write(text.encode(encoding.codec))
