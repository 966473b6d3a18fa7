"""The text of .docx and .odt files, one paragraph to a line.

The body comes first. Text boxes, notes, headers and footers follow it, so that they do not shift
the numbers of its paragraphs. Deleted text, field codes and comments are left out.
"""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO, BinaryIO, NoReturn
from xml.parsers import expat

from bnspell.documents.decoding import BLOCK_BYTES
from bnspell.documents.diagnosis import DocumentError

MEGABYTE = 1_000_000
LARGEST_XML = 100 * MEGABYTE
_DEEPEST_NESTING = 1000
_LONGEST_GAP = 100

_WORD_BODY = re.compile(r"word/document\d*\.xml")
_WORD_EXTRAS = re.compile(r"word/(?:footnotes|endnotes|header\d*|footer\d*)\.xml")
_OPEN_DOCUMENT_PARTS = ("content.xml", "styles.xml")

# Elements go by their local names, as Word has two sets of namespaces.
_PARAGRAPHS = {"p", "h"}
_LEFT_OUT = {
    *("del", "moveFrom", "Fallback", "pPr"),
    *("tracked-changes", "annotation", "note-citation", "binary-data", "desc", "title"),
}
_CHARACTERS = {
    "tab": "\t",
    "br": " ",
    "cr": " ",
    "line-break": " ",
    "noBreakHyphen": "\u2011",
    "softHyphen": "\u00ad",
}
_WHITE_SPACE = str.maketrans("\r\n", "  ")


def office_text(stream: BinaryIO) -> Iterator[str]:
    try:
        with zipfile.ZipFile(stream) as archive:
            for part in _text_parts(archive):
                with archive.open(part) as xml:
                    yield from _Paragraphs(is_word=part.filename.startswith("word/")).read(xml)
    except (
        *(zipfile.BadZipFile, zlib.error, expat.ExpatError),
        # What those modules raise for a header or a declaration that makes no sense.
        *(EOFError, LookupError, NotImplementedError, OSError, ValueError),
    ) as error:
        raise DocumentError(f"is a damaged .docx or .odt file ({error})") from None


def _text_parts(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    names = sorted(set(archive.namelist()))
    if body := [*filter(_WORD_BODY.fullmatch, names)]:
        chosen = [*body, *filter(_WORD_EXTRAS.fullmatch, names)]
    elif _OPEN_DOCUMENT_PARTS[0] in names:
        chosen = [name for name in _OPEN_DOCUMENT_PARTS if name in names]
    elif "encrypted-package" in names:
        raise DocumentError("is password-protected")
    else:
        raise DocumentError("is a binary file: a zip archive, but no .docx or .odt document")
    parts = [archive.getinfo(name) for name in chosen]
    # zipfile never inflates more than the size that the archive states.
    if (size := sum(part.file_size for part in parts)) > LARGEST_XML:
        raise DocumentError(
            f"is too large: its text unpacks to {size / MEGABYTE:,.0f} MB of XML, and the limit "
            f"is {LARGEST_XML // MEGABYTE} MB"
        )
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise DocumentError("is packed by a method that .docx and .odt do not allow")
    if any(part.flag_bits & 1 for part in parts) or _has_encrypted_manifest(archive):
        raise DocumentError("is password-protected")
    return parts


def _has_encrypted_manifest(archive: zipfile.ZipFile) -> bool:
    try:
        manifest = archive.getinfo("META-INF/manifest.xml")
    except KeyError:
        return False
    if manifest.flag_bits & 1 or manifest.compress_type > zipfile.ZIP_DEFLATED:
        return False
    with archive.open(manifest) as xml:
        return b"encryption-data" in xml.read(BLOCK_BYTES)


class _Paragraphs:
    """Collects the paragraphs of one XML part as the parser meets them."""

    def __init__(self, *, is_word: bool) -> None:
        self._is_word = is_word
        self._elements: list[str] = []
        self._depth_left_out = 0
        self._body: list[str] = []
        self._asides: list[str] = []
        # The text of each open paragraph; the outermost is `_body`, which is drained as it grows.
        self._open: list[list[str]] = []

    def read(self, xml: IO[bytes]) -> Iterator[str]:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = _refuse_entity
        while data := xml.read(BLOCK_BYTES):
            parser.Parse(data)
            yield "".join(self._body)
            self._body.clear()
        parser.Parse(b"", True)
        yield "".join(self._body)
        yield from self._asides

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        self._elements.append(name)
        if len(self._elements) > _DEEPEST_NESTING:
            raise DocumentError(f"nests its XML deeper than the limit of {_DEEPEST_NESTING}")
        if self._depth_left_out or name in _LEFT_OUT:
            self._depth_left_out += 1
        elif name in _PARAGRAPHS:
            self._open.append([] if self._open else self._body)
        elif self._open and name in _CHARACTERS:
            self._open[-1].append(_CHARACTERS[name])
        elif self._open and name == "s":
            self._open[-1].append(" " * min(int(attributes.get("text:c", 1)), _LONGEST_GAP))

    def _end(self, _tag: str) -> None:
        name = self._elements.pop()
        if self._depth_left_out:
            self._depth_left_out -= 1
        elif name in _PARAGRAPHS:
            paragraph = self._open.pop()
            paragraph.append("\n")
            if self._open:
                self._asides.append("".join(paragraph))

    def _text(self, text: str) -> None:
        is_shown = not self._is_word or self._elements[-1] == "t"
        if self._open and is_shown and not self._depth_left_out:
            self._open[-1].append(text.translate(_WHITE_SPACE))


def _refuse_entity(*_declaration: object) -> NoReturn:
    raise DocumentError("declares XML entities, which could expand beyond any size limit")
