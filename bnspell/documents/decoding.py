"""Bytes to text, chunk by chunk. The encoding is remembered, so that text can be written back."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain
from typing import IO, NamedTuple

from bnspell.documents.diagnosis import (
    BINARY,
    NOT_UNICODE,
    DocumentError,
    foreign_format,
    garbled_bengali,
)
from bnspell.documents.position import Position
from bnspell.text import has_bengali

BLOCK_BYTES = 256 * 1024


class Encoding(NamedTuple):
    codec: str
    bom: bytes = b""
    # How a character that the codec lacks is written, or the codec that is written instead.
    errors: str = "strict"
    saved_as: str = ""

    def encode(self, text: str) -> bytes:
        if self.codec == "cp1252" and not self.saved_as:
            return codecs.charmap_encode(text, self.errors, codecs.charmap_build(_WINDOWS))[0]
        return text.encode(self.saved_as or self.codec)


# Python leaves five codes of Windows-1252 undefined. Windows does not, and Bijoy uses them.
_WINDOWS = "".join(bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(256))
# UTF-32 comes first, as its little-endian mark begins with that of UTF-16.
_MARKED = [
    Encoding(codec, "\ufeff".encode(codec))
    for codec in ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
]
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_CHARACTERS_FOR_A_CONTROL = 20
# The high bytes in UTF-16 of Latin, Bengali, and general punctuation.
_HIGH_BYTES = b"\x00\x09\x20"
_DECLARED = re.compile(rb"""<(?:meta[^<>]+charset|\?xml[^<>]+encoding)=["']?([\w-]+)""", re.I)
_WESTERN = re.compile(rb"windows-1252|iso-8859-1|latin-?1", re.I)


def decode(stream: IO[bytes], head: bytes, encoding: Encoding) -> Iterator[str]:
    """The text of `head` and then `stream`, without the mark and with line ends as they are."""
    rest = iter(lambda: stream.read(BLOCK_BYTES), b"")
    if encoding.codec == "cp1252":
        yield from (data.decode("latin-1").translate(_WINDOWS) for data in chain([head], rest))
        return
    decoder = codecs.getincrementaldecoder(encoding.codec)()
    position = Position()
    for data in chain([head[len(encoding.bom) :]], rest, [None]):
        try:
            text = decoder.decode(data or b"", final=data is None)
        except UnicodeDecodeError as error:
            position = position.after(error.object[: error.start].decode(encoding.codec))
            raise DocumentError(
                f"is not valid {encoding.codec.upper()} at line {position.line}, column "
                f"{position.column} (byte 0x{error.object[error.start]:02X})"
            ) from None
        position = position.after(text)
        yield text


def detect_encoding(head: bytes, file_type: str = "", *, windows_1252: bool = False) -> Encoding:
    """The encoding of a file that begins with `head`. Raises `DocumentError` if it is no text.

    With `windows_1252`, that is the encoding of any text that is not in Unicode.
    """
    if cause := foreign_format(head):
        raise DocumentError(cause)
    if marked := marked_encoding(head):
        return marked
    as_utf8 = head.decode("utf-8", "replace")
    # Bengali with a bad byte is still UTF-8: `decode` will say where the byte is.
    if not _is_binary(as_utf8) and (has_bengali(as_utf8) or _is_utf8(head)):
        return Encoding("utf-8")
    if codec := _unmarked_utf16(head):
        return Encoding(codec)
    if _is_binary(as_utf8):
        raise DocumentError(BINARY)
    # Such files can still hold Bengali, as character references or escapes.
    declared = _DECLARED.search(head) if file_type in ("html", "xml") else None
    if declared and _WESTERN.fullmatch(declared[1]):
        return Encoding("cp1252", errors="xmlcharrefreplace")
    if file_type == "properties":
        return Encoding("cp1252", errors="backslashreplace")
    if windows_1252:
        # Bijoy in UTF-8 with a bad byte is still UTF-8 too.
        is_utf8 = sum(map(as_utf8.count, _WINDOWS[128:])) > as_utf8.count("\ufffd")
        return Encoding("utf-8") if is_utf8 else Encoding("cp1252", saved_as="utf-8")
    raise DocumentError(garbled_bengali(head.decode("cp1252", "replace")) or NOT_UNICODE)


def marked_encoding(head: bytes) -> Encoding | None:
    return next((encoding for encoding in _MARKED if head.startswith(encoding.bom)), None)


def _is_utf8(head: bytes) -> bool:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head, final=len(head) < BLOCK_BYTES)
    except UnicodeDecodeError:
        return False
    return True


def _is_binary(text: str) -> bool:
    """A stray control character does not make text binary."""
    return len(_CONTROL.findall(text)) * _CHARACTERS_FOR_A_CONTROL > len(text)


def _unmarked_utf16(head: bytes) -> str | None:
    typical = {
        codec: sum(map(head[first::2].count, _HIGH_BYTES))
        for codec, first in (("utf-16-le", 1), ("utf-16-be", 0))
    }
    codec = max(typical, key=typical.__getitem__)
    is_mostly_typical = typical[codec] * 2 > len(head) // 2
    return codec if is_mostly_typical and not _is_binary(head.decode(codec, "replace")) else None
