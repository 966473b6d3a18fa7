"""Where a file comes from: a path, standard input, or bytes in memory."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import NamedTuple

from bnspell.documents import STDIN, Document, DocumentError, decode, display_name, open_document
from bnspell.documents.replacing import replacing


class Content(NamedTuple):
    """A file in memory. Its name gives its type, and stands before the cause in an error."""

    data: bytes
    name: str

    @property
    def suffix(self) -> str:
        return PurePath(self.name).suffix


Source = Content | str | os.PathLike[str]


@contextmanager
def opened(source: Source, file_type: str | None) -> Iterator[Document]:
    """Text that is not in Unicode is read as Windows-1252, since it may be Bijoy."""
    if not isinstance(source, Content):
        with open_document(source, file_type, windows_1252=True) as document:
            yield document
        return
    with naming(source.name):
        yield Document(io.BytesIO(source.data), source.suffix, file_type, windows_1252=True)


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Puts a file's name before the errors that it causes."""
    try:
        yield
    except DocumentError as error:
        raise type(error)(f"{name}: {error}") from None
    except OSError as error:
        raise DocumentError(f"{name}: {error.strerror or error}") from None


def source_text(content: Content, file_type: str | None = None) -> str:
    """A text file as it is written, with its byte-order mark. Of a zipped one, the prose."""
    with opened(content, file_type) as document:
        if (encoding := document.encoding) is None:
            return "".join(document.lines())
        return "\ufeff" * bool(encoding.bom) + "".join(decode(io.BytesIO(), content.data, encoding))


def load(path: str) -> Content:
    """The path `-` is standard input."""
    with naming(display_name(path)):
        if path != STDIN:
            return Content(Path(path).read_bytes(), path)
        if sys.stdin is None:
            raise DocumentError("is closed")
        return Content(sys.stdin.buffer.read(), display_name(path))


def save(original: Content, data: bytes) -> None:
    """Replace the file that was loaded, atomically, unless it has changed since."""
    path = Path(original.name)
    with naming(original.name):
        if not path.is_file():
            raise DocumentError("is not a regular file")
        with replacing(path) as stream:
            stream.write(data)
            if path.read_bytes() != original.data:
                raise DocumentError("was changed meanwhile by another program, so it is left alone")
