"""Files as people save them, read as blocks of prose that can be located and corrected.

Start at `reading`. `file_types` names a reader for each type, which gives its source to the builder
of `building`; that makes `blocks`, each with a `source_map`. `edits` and `editing` go the way back.
"""

from bnspell.documents.blocks import Block, Place, batches
from bnspell.documents.building import BlockBuilder
from bnspell.documents.diagnosis import DocumentError, EmptyError, NoBengaliError, UnsafeEditError
from bnspell.documents.edits import Edit, apply_edits
from bnspell.documents.file_types import SUFFIXES, TYPES
from bnspell.documents.folders import PassedOver, find_documents
from bnspell.documents.reading import (
    STDIN,
    Document,
    blocks_of,
    display_name,
    open_document,
    read_text,
    stream_text,
)
from bnspell.documents.source_map import OPAQUE, Change

__all__ = [
    "OPAQUE",
    "STDIN",
    "SUFFIXES",
    "TYPES",
    "Block",
    "BlockBuilder",
    "Change",
    "Document",
    "DocumentError",
    "Edit",
    "EmptyError",
    "NoBengaliError",
    "PassedOver",
    "Place",
    "UnsafeEditError",
    "apply_edits",
    "batches",
    "blocks_of",
    "display_name",
    "find_documents",
    "open_document",
    "read_text",
    "stream_text",
]
