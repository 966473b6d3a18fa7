"""Files as people save them, read as blocks of prose that can be located and corrected.

Start at `reading`. `file_types` names a reader for each type, which gives its source to the builder
of `building`; that makes `blocks`, each with a `source_map`. `edits` and `editing` go the way back.
"""

from bnspell.documents.blocks import Block, Place, batches
from bnspell.documents.building import BlockBuilder
from bnspell.documents.decoding import Encoding, decode, detect_encoding
from bnspell.documents.diagnosis import (
    IS_BIJOY,
    NOT_UNICODE,
    DocumentError,
    EmptyError,
    NoBengaliError,
    Survey,
    UnsafeEditError,
    looks_like_bijoy,
    lost_bengali,
)
from bnspell.documents.dialects import VERBATIM
from bnspell.documents.edits import Edit, apply_edits, in_order
from bnspell.documents.file_types import SUFFIXES, TYPES, named_type, type_of_opening
from bnspell.documents.folders import PROJECT_WORDS, PassedOver, find_documents
from bnspell.documents.lines import line_for_line, numbered
from bnspell.documents.reading import (
    STDIN,
    Document,
    blocks_of,
    display_name,
    open_document,
    read_text,
    stream_text,
)
from bnspell.documents.source_map import OPAQUE, Change, Kind

__all__ = [
    "IS_BIJOY",
    "NOT_UNICODE",
    "OPAQUE",
    "PROJECT_WORDS",
    "STDIN",
    "SUFFIXES",
    "TYPES",
    "VERBATIM",
    "Block",
    "BlockBuilder",
    "Change",
    "Document",
    "DocumentError",
    "Edit",
    "EmptyError",
    "Encoding",
    "Kind",
    "NoBengaliError",
    "PassedOver",
    "Place",
    "Survey",
    "UnsafeEditError",
    "apply_edits",
    "batches",
    "blocks_of",
    "decode",
    "detect_encoding",
    "display_name",
    "find_documents",
    "in_order",
    "line_for_line",
    "looks_like_bijoy",
    "lost_bengali",
    "named_type",
    "numbered",
    "open_document",
    "read_text",
    "stream_text",
    "type_of_opening",
]
