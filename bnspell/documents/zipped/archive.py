"""Documents that are zip archives, opened within limits."""

import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, NamedTuple
from urllib.parse import unquote

from bnspell.documents.decoding import BLOCK_BYTES, Encoding, decode, marked_encoding
from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.xml_tokens import Sort, Token, tokens

MEGABYTE = 1_000_000
LARGEST_XML = 100 * MEGABYTE
_MANIFEST = "META-INF/manifest.xml"


class Relation(NamedTuple):
    kind: str
    part: str


@contextmanager
def reporting_damage(*, os_errors: bool = True) -> Iterator[None]:
    try:
        yield
    except (
        *(zipfile.BadZipFile, zlib.error),
        # What those modules raise for a header that makes no sense, and readers for a missing part.
        *(EOFError, LookupError, NotImplementedError, OSError, ValueError),
    ) as error:
        if isinstance(error, OSError) and not os_errors:
            raise
        raise DocumentError(f"is a damaged zipped document ({error})") from None


class Archive:
    """Use it within `reporting_damage`."""

    def __init__(self, stream: BinaryIO, *, counts_repeats: bool = True) -> None:
        self._counts_repeats = counts_repeats
        self.zip = zipfile.ZipFile(stream)
        self.names = frozenset(self.zip.namelist())
        self._unpacked = 0
        self._read: set[str] = set()
        if "encrypted-package" in self.names or self._has_encrypted_manifest():
            raise DocumentError("is password-protected")

    def text(self, name: str) -> Iterator[str]:
        """A member's text, in chunks."""
        member = self.zip.getinfo(name)
        # zipfile never inflates more than the size that the archive states.
        if self._counts_repeats or self.is_new(name):
            self.count(member.file_size)
        self._read.add(name)
        require_plain(member)
        with self.zip.open(member) as stream:
            head = stream.read(BLOCK_BYTES)
            yield from decode(stream, head, encoding_of(head))

    def tokens(self, name: str) -> Iterator[Token]:
        with self.naming(name):
            yield from tokens(self.text(name))

    def elements(self, name: str, element: str) -> list[dict[str, str]]:
        """The attributes of each such element in a member, if there is that member."""
        found = self.tokens(name) if name in self.names else ()
        return [t.attributes() for t in found if t.sort is Sort.START and t.name == element]

    def related(self, name: str) -> dict[str, Relation]:
        """The members that a member of an Office document refers to, by their ids."""
        folder, file = posixpath.split(name)
        return {
            each["Id"]: Relation(each["Type"].rpartition("/")[2], resolved(name, each["Target"]))
            for each in self.elements(f"{folder}/_rels/{file}.rels", "Relationship")
            if each.get("TargetMode") != "External"
        }

    def is_new(self, name: str) -> bool:
        """Whether a member has yet to be read."""
        return name not in self._read

    def count(self, size: int) -> None:
        """All that is read counts towards one limit, as often as it is read."""
        self._unpacked += size
        if self._unpacked > LARGEST_XML:
            raise DocumentError(
                f"is too large: its text unpacks to {self._unpacked / MEGABYTE:,.0f} MB of XML or "
                f"more, and the limit is {LARGEST_XML // MEGABYTE} MB"
            )

    @contextmanager
    def naming(self, name: str) -> Iterator[None]:
        try:
            yield
        except DocumentError as error:
            raise DocumentError(f"{error}, in {name}") from None

    def _has_encrypted_manifest(self) -> bool:
        if _MANIFEST not in self.names:
            return False
        require_plain(self.zip.getinfo(_MANIFEST))
        with self.zip.open(_MANIFEST) as xml:
            return b"encryption-data" in xml.read(BLOCK_BYTES)


def resolved(base: str, link: str) -> str:
    """The member that a link in the member `base` leads to."""
    return posixpath.normpath(posixpath.join("/", posixpath.dirname(base), unquote(link))).lstrip(
        "/"
    )


def encoding_of(head: bytes) -> Encoding:
    return marked_encoding(head) or Encoding("utf-8")


def require_plain(member: zipfile.ZipInfo) -> None:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise DocumentError("is packed by a method that documents do not allow")
    if member.flag_bits & 1:
        raise DocumentError("is password-protected")
