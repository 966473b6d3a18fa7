"""Opening a file of any supported type, and reading its prose."""

import io
import os
import re
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

from bnspell.documents.blocks import Block, batches
from bnspell.documents.cutting import recut, without_tails_of_words
from bnspell.documents.decoding import BLOCK_BYTES, Encoding, decode, detect_encoding
from bnspell.documents.diagnosis import DocumentError, NoBengaliError, Survey
from bnspell.documents.file_types import FILE_TYPES, named_type, type_of_archive, type_of_opening
from bnspell.documents.lines import line_for_line, numbered

STDIN = "-"

_OPENING_LENGTH = 1024
_BENGALI_IN_SOURCE = re.compile(
    r"[\u0980-\u09ff]|\\(?:u|U0000)09|&#(?:0*2[45]|[xX]0*9)|\\340|\\x[Ee]0"
)
_ZIP = b"PK\x03\x04"
_LARGEST_PIPED_ZIP = 100_000_000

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
            yield from document.lines()
    except NoBengaliError:
        if require_bengali:
            raise


def blocks_of(source: str, file_type: str | None = None, *, suffix: str = "") -> Iterator[Block]:
    """The blocks to check in a text that is in memory, whether or not it has any Bengali."""
    reader = named_type(suffix, file_type) or type_of_opening(source[:_OPENING_LENGTH])
    chunks = (source[at : at + BLOCK_BYTES] for at in range(0, len(source), BLOCK_BYTES))
    return (block for block in without_tails_of_words(reader.read(chunks)) if not block.is_ignored)


def display_name(path: FileName) -> str:
    return "<stdin>" if os.fspath(path) == STDIN else os.fspath(path)


@contextmanager
def open_document(
    path: FileName,
    file_type: str | None = None,
    name: str | None = None,
    *,
    windows_1252: bool = False,
) -> Iterator["Document"]:
    """Errors in reading the document get its name put before them."""
    try:
        with _open_binary(path) as stream:
            yield Document(stream, Path(path).suffix, file_type, windows_1252=windows_1252)
    except DocumentError as error:
        raise type(error)(f"{name or display_name(path)}: {error}") from None


class Document:
    """An open file, to be read once. Its type comes from its suffix, or else from how it begins."""

    def __init__(
        self,
        stream: BinaryIO,
        suffix: str = "",
        file_type: str | None = None,
        *,
        windows_1252: bool = False,
    ) -> None:
        """With `windows_1252`, text that is not in Unicode is read as that, and saved as UTF-8."""
        self._stream = stream
        with _as_document_error():
            self._head = stream.read(BLOCK_BYTES)
        # None for a zipped document, whose "lines" are paragraphs.
        self.encoding: Encoding | None = None
        self._type = named_type(suffix, file_type)
        if not self._head.startswith(_ZIP):
            name = self._type.name if self._type else ""
            self.encoding = encoding = detect_encoding(self._head, name, windows_1252=windows_1252)
            opening = self._head[len(encoding.bom) : _OPENING_LENGTH]
            self._type = self._type or type_of_opening(opening.decode(encoding.codec, "ignore"))

    def blocks(
        self, *, with_ignored: bool = False, require_bengali: bool = True
    ) -> Iterator[Block]:
        """The blocks to check, in order. If there is no Bengali, an error says why at the end."""
        survey = Survey()
        with _as_document_error():
            for block in without_tails_of_words(self._all_blocks()):
                survey.add(block.text)
                if with_ignored or not block.is_ignored:
                    yield block
        if require_bengali:
            survey.require_bengali()

    def batches(self) -> Iterator[list[Block]]:
        return batches(self.blocks())

    def lines(self) -> Iterator[str]:
        """All the prose, line for line with the source, in pieces of bounded size."""
        survey = Survey()
        with _as_document_error():
            if self.encoding and self._type is FILE_TYPES["text"]:
                chunks = decode(self._stream, self._head, self.encoding)
            else:
                blocks = self._all_blocks()
                chunks = line_for_line(blocks if self.encoding else numbered(blocks))
            for text in recut(chunks):
                survey.add(text)
                yield text
        survey.require_bengali()

    def bytes_read(self) -> int:
        return self._stream.tell() if self._stream.seekable() else 0

    def _all_blocks(self) -> Iterator[Block]:
        if self.encoding is None or self._type is None:
            from bnspell.documents.zipped import archive  # noqa: PLC0415 - slow to import

            with archive.reporting_damage():
                members = archive.Archive(self._seekable())
                yield from type_of_archive(members.names).read(members)
            return
        source = _Source(decode(self._stream, self._head, self.encoding))
        try:
            yield from self._type.read(source.chunks)
        except DocumentError as error:
            deque(source.chunks, maxlen=0)
            # A project may hold templates that are no sound YAML or XML, and no concern of ours.
            failure = error if source.has_bengali else NoBengaliError("has no Bengali text")
            raise source.fault or failure from None
        if source.fault:
            raise source.fault

    def _seekable(self) -> BinaryIO:
        if self._stream.seekable():
            return self._stream
        data = self._head + self._stream.read(_LARGEST_PIPED_ZIP)
        if len(data) > _LARGEST_PIPED_ZIP:
            raise DocumentError("is too large for a pipe, as it is zipped; name the file")
        return io.BytesIO(data)


class _Source:
    """Readers look far ahead, so a bad byte waits until they have read the words before it."""

    def __init__(self, chunks: Iterable[str]) -> None:
        self.fault: DocumentError | None = None
        self.has_bengali = False
        self.chunks = self._up_to_fault(chunks)

    def _up_to_fault(self, chunks: Iterable[str]) -> Iterator[str]:
        last = ""
        try:
            for chunk in chunks:
                self.has_bengali = self.has_bengali or bool(_BENGALI_IN_SOURCE.search(chunk))
                yield last
                last = chunk
        except DocumentError as error:
            self.fault = error
            last = last[: max(map(last.rfind, " \r\n")) + 1]
        yield last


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
