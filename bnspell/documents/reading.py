"""Opening a file of any supported type, and reading its prose."""

import io
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

from bnspell.documents.decoding import BLOCK_BYTES, Encoding, decode, detect_encoding
from bnspell.documents.diagnosis import DocumentError, EmptyError, NoBengaliError, garbled_bengali
from bnspell.documents.passages import Passage, cut_passages
from bnspell.text.script import has_bengali

STDIN = "-"
TYPES = {
    "text": (".txt", ".text"),
    "markdown": (".md", ".markdown", ".mdown", ".mkd"),
    "html": (".html", ".htm", ".xhtml"),
    "subtitles": (".srt", ".vtt", ".sbv"),
    "ass": (".ass", ".ssa"),
}
OFFICE_SUFFIXES = (".docx", ".odt")

_TYPE_OF_SUFFIX = {suffix: name for name, suffixes in TYPES.items() for suffix in suffixes}
_OPENINGS = {
    "html": re.compile(r"\s*(?:<\?xml[^<>]*>\s*)?<(?:!doctype\s+)?html", re.I),
    "subtitles": re.compile(r"\s*(?:WEBVTT|\d+\s+\d+:[\d:.,]+ *-->)"),
    "ass": re.compile(r"\s*\[Script Info\]"),
}
_OPENING_BYTES = 1024
_ZIP = b"PK\x03\x04"
_LARGEST_PIPED_ZIP = 100_000_000
_SAMPLE_LENGTH = 20_000

FileName = str | os.PathLike[str]


def read_text(path: FileName, *, require_bengali: bool = True) -> str:
    """The prose of a file without its markup, line for line. The path `-` is standard input.

    Raises `DocumentError`, whose message names the file and the cause: `NoBengaliError` for a
    sound file in another language, unless `require_bengali` is false.
    """
    return "".join(stream_text(path, require_bengali=require_bengali))


def stream_text(path: FileName, *, require_bengali: bool = True) -> Iterator[str]:
    """`read_text` in pieces of bounded size, cut at line ends where there are any, else at spaces.

    An error can come after some pieces: only the end shows that a file has no Bengali.
    """
    try:
        with open_document(path) as document:
            for passage in document.passages():
                yield passage.prose()
    except NoBengaliError:
        if require_bengali:
            raise


def display_name(path: FileName) -> str:
    return "<stdin>" if os.fspath(path) == STDIN else os.fspath(path)


@contextmanager
def open_document(
    path: FileName, file_type: str | None = None, name: str | None = None
) -> Iterator["Document"]:
    """Errors in reading the document get its name put before them."""
    try:
        with _open_binary(path) as stream:
            yield Document(stream, Path(path).suffix.lower(), file_type)
    except DocumentError as error:
        raise type(error)(f"{name or display_name(path)}: {error}") from None


class Document:
    """An open file, to be read once. Its type comes from its suffix, or else from how it begins."""

    def __init__(self, stream: BinaryIO, suffix: str, file_type: str | None) -> None:
        self._stream = stream
        with _as_document_error():
            self._head = stream.read(BLOCK_BYTES)
        self._type = file_type or _TYPE_OF_SUFFIX.get(suffix)
        # None for .docx and .odt, whose "lines" are paragraphs.
        self.encoding: Encoding | None = None
        if not self._head.startswith(_ZIP):
            self.encoding = detect_encoding(self._head, is_html=self._type == "html")

    def passages(self) -> Iterator[Passage]:
        """The whole text, in order. If it has no Bengali, an error says why at the end."""
        sample, is_bengali, is_empty = "", False, True
        with _as_document_error():
            for passage in cut_passages(self._masked_blocks()):
                if not is_bengali:
                    is_bengali = has_bengali(passage.masked)
                    is_empty = is_empty and passage.masked.isspace()
                    if len(sample) < _SAMPLE_LENGTH:
                        sample += " ".join(passage.prose().split())
                yield passage
        if is_bengali:
            return
        if is_empty:
            raise EmptyError("is empty, so it has no Bengali text")
        if cause := garbled_bengali(sample):
            raise DocumentError(cause)
        raise NoBengaliError("has no Bengali text")

    def bytes_read(self) -> int:
        return self._stream.tell() if self._stream.seekable() else 0

    def _masked_blocks(self) -> Iterable[str]:
        if self.encoding is None:
            from bnspell.documents.office import office_text  # noqa: PLC0415 - see `_masked`

            return office_text(self._seekable())
        opening = self._head[len(self.encoding.bom) : _OPENING_BYTES]
        file_type = self._type or _type_of_opening(opening.decode(self.encoding.codec, "ignore"))
        return _masked(decode(self._stream, self._head, self.encoding), file_type)

    def _seekable(self) -> BinaryIO:
        if self._stream.seekable():
            return self._stream
        data = self._head + self._stream.read(_LARGEST_PIPED_ZIP)
        if len(data) > _LARGEST_PIPED_ZIP:
            raise DocumentError("is over the size limit for a piped .docx or .odt; name the file")
        return io.BytesIO(data)


def _type_of_opening(opening: str) -> str:
    return next((name for name, pattern in _OPENINGS.items() if pattern.match(opening)), "text")


def _masked(blocks: Iterable[str], file_type: str) -> Iterable[str]:
    """A type's module is imported for its files only: start-up time counts."""
    if file_type == "text":
        return blocks
    if file_type == "markdown":
        from bnspell.documents.markdown import mask_markdown  # noqa: PLC0415

        return mask_markdown(blocks)
    from bnspell.documents import html, subtitles  # noqa: PLC0415

    maskers = {
        "html": html.mask_html,
        "subtitles": subtitles.mask_cues,
        "ass": subtitles.mask_substation,
    }
    return maskers[file_type](blocks)


def _open_binary(path: FileName) -> "nullcontext[BinaryIO] | BinaryIO":
    if os.fspath(path) != STDIN:
        with _as_document_error():
            return Path(path).open("rb")
    if sys.stdin is None:
        raise DocumentError("is closed")
    return nullcontext(sys.stdin.buffer)


@contextmanager
def _as_document_error() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise DocumentError(error.strerror or str(error)) from None
