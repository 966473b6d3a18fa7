"""Files as people save them, read as a stream of prose whose every word can be located again.

Start at `reading`. Bytes become text in `decoding` or `office`; `html`, `markdown` and `subtitles`
hide markup by the rules of `masking`; `passages` cuts the result up and keeps the positions.
"""

from bnspell.documents.diagnosis import DocumentError, NoBengaliError
from bnspell.documents.folders import find_documents
from bnspell.documents.reading import read_text, stream_text

__all__ = ["DocumentError", "NoBengaliError", "find_documents", "read_text", "stream_text"]
