"""Correcting a file while every other byte stays as it is."""

import filecmp
import io
import os
import shutil
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import BinaryIO

from bnspell.documents.blocks import Block, batches
from bnspell.documents.decoding import BLOCK_BYTES, decode
from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.edits import Edit, edited
from bnspell.documents.reading import Document, open_document
from bnspell.documents.replacing import replacing, require_writable


def rewrite(
    data: bytes, edits: Iterable[Edit], suffix: str = "", file_type: str | None = None
) -> bytes:
    """A file's content with edits made that came from `Document(BytesIO(data), ...)`."""
    target = io.BytesIO()
    _write(io.BytesIO(data), target, edits, suffix, file_type)
    return target.getvalue()


def _write(
    source: BinaryIO, target: BinaryIO, edits: Iterable[Edit], suffix: str, file_type: str | None
) -> None:
    encoding = Document(source, suffix, file_type).encoding
    source.seek(0)
    if encoding is None:
        raise DocumentError("only text files can be corrected in place, not .docx or .odt")
    target.write(encoding.bom)
    for text in edited(decode(source, source.read(BLOCK_BYTES), encoding), edits):
        # Only HTML is ever in an encoding that lacks Bengali.
        target.write(text.encode(encoding.codec, "xmlcharrefreplace"))


class Draft:
    """Corrections to a copy of a file, which nothing else can change while a person decides."""

    def __init__(self, name: str, copy: Path, file_type: str | None) -> None:
        self._path, self._copy, self._type = Path(name), copy, file_type
        self.edits: list[Edit] = []
        with open_document(copy, file_type, name) as document:
            if document.encoding is None:
                raise DocumentError("only text files can be corrected in place, not .docx or .odt")
            # A fault near the end must show before the person has done any work.
            deque(document.blocks(), maxlen=0)

    def blocks(self) -> Iterator[Block]:
        """Those of the file as it was opened, whatever has been corrected since."""
        with open_document(self._copy, self._type) as document:
            yield from document.blocks()

    def batches(self) -> Iterator[list[Block]]:
        return batches(self.blocks())

    def correct(self, block: Block, start: int, end: int, replacement: str) -> None:
        """Raises `UnsafeEditError`, and changes nothing, if the markup does not allow it."""
        self.edits += block.edits(start, end, replacement)

    def write(self, target: BinaryIO) -> None:
        """Write the corrected file, and leave the original alone."""
        with self._copy.open("rb") as source:
            _write(source, target, self.edits, self._copy.suffix, self._type)

    def save(self) -> None:
        """Replace the file. If it has changed meanwhile, write beside it and raise."""
        if not self.edits:
            return
        path = self._path
        if path.exists() and filecmp.cmp(path, self._copy, shallow=False):
            self._save_as(path)
            return
        names = (path.with_stem(f"{path.stem}.corrected-{number}") for number in count(1))
        beside = next(name for name in names if not os.path.lexists(name))
        self._save_as(beside)
        raise DocumentError(f"{path}: changed while it was checked; your version is in {beside}")

    def _save_as(self, path: Path) -> None:
        with replacing(path) as target:
            self.write(target)


@contextmanager
def open_draft(
    name: str, file_type: str | None = None, *, will_save: bool = True
) -> Iterator[Draft]:
    """If it `will_save`, a file that cannot be replaced is refused at once."""
    path = Path(name)
    with tempfile.TemporaryDirectory(prefix="bnspell-") as folder:
        copy = Path(folder, f"draft{path.suffix}")
        try:
            if path.exists() and not path.is_file():
                raise DocumentError(f"{name}: is not a regular file")
            shutil.copyfile(path, copy)
            if will_save:
                require_writable(path)
        except OSError as error:
            raise DocumentError(f"{name}: {error.strerror}") from None
        yield Draft(name, copy, file_type)
