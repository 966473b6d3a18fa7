"""Documents that are zip archives, opened within limits."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from bnspell.documents.decoding import BLOCK_BYTES, Encoding, decode, marked_encoding
from bnspell.documents.diagnosis import DocumentError

MEGABYTE = 1_000_000
LARGEST_XML = 100 * MEGABYTE
_MANIFEST = "META-INF/manifest.xml"


@contextmanager
def reporting_damage() -> Iterator[None]:
    try:
        yield
    except (
        *(zipfile.BadZipFile, zlib.error),
        # What those modules raise for a header that makes no sense.
        *(EOFError, LookupError, NotImplementedError, OSError, ValueError),
    ) as error:
        raise DocumentError(f"is a damaged zipped document ({error})") from None


class Archive:
    """Use it within `reporting_damage`."""

    def __init__(self, stream: BinaryIO) -> None:
        self.zip = zipfile.ZipFile(stream)
        self.names = frozenset(self.zip.namelist())
        self._unpacked = 0
        if "encrypted-package" in self.names or self._has_encrypted_manifest():
            raise DocumentError("is password-protected")

    def text(self, name: str) -> Iterator[str]:
        """A member's text, in chunks. All that is read counts towards one limit."""
        member = self.zip.getinfo(name)
        # zipfile never inflates more than the size that the archive states.
        self._unpacked += member.file_size
        if self._unpacked > LARGEST_XML:
            raise DocumentError(
                f"is too large: its text unpacks to {self._unpacked / MEGABYTE:,.0f} MB of XML or "
                f"more, and the limit is {LARGEST_XML // MEGABYTE} MB"
            )
        require_plain(member)
        with self.zip.open(member) as stream:
            head = stream.read(BLOCK_BYTES)
            yield from decode(stream, head, encoding_of(head))

    def _has_encrypted_manifest(self) -> bool:
        if _MANIFEST not in self.names:
            return False
        require_plain(self.zip.getinfo(_MANIFEST))
        with self.zip.open(_MANIFEST) as xml:
            return b"encryption-data" in xml.read(BLOCK_BYTES)


def encoding_of(head: bytes) -> Encoding:
    return marked_encoding(head) or Encoding("utf-8")


def require_plain(member: zipfile.ZipInfo) -> None:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise DocumentError("is packed by a method that documents do not allow")
    if member.flag_bits & 1:
        raise DocumentError("is password-protected")
