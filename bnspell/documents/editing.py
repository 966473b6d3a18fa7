"""Correcting a file while every other byte stays as it is."""

import filecmp
import io
import os
import shutil
import tempfile
from bisect import bisect_left, insort
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count
from pathlib import Path
from typing import BinaryIO

from bnspell.documents.blocks import Block, batches
from bnspell.documents.decoding import BLOCK_BYTES, Encoding, decode
from bnspell.documents.diagnosis import DocumentError, UnsafeEditError
from bnspell.documents.edits import Edit, edit_order, edited, in_order
from bnspell.documents.reading import Document, open_document
from bnspell.documents.replacing import replacing, require_writable


def rewrite(
    data: bytes,
    edits: Iterable[Edit],
    suffix: str = "",
    file_type: str | None = None,
    *,
    windows_1252: bool = False,
) -> bytes:
    """A file's content with edits made that came from `Document(BytesIO(data), ...)`."""
    encoding = Document(io.BytesIO(data), suffix, file_type, windows_1252=windows_1252).encoding
    target = io.BytesIO()
    _write(io.BytesIO(data), target, edits, encoding)
    return target.getvalue()


def _write(
    source: BinaryIO, target: BinaryIO, edits: Iterable[Edit], encoding: Encoding | None
) -> None:
    if encoding is None:
        from bnspell.documents.zipped.writing import write_archive  # noqa: PLC0415 - slow

        write_archive(source, target, edits)
        return
    target.write(encoding.bom)
    for text in edited(decode(source, source.read(BLOCK_BYTES), encoding), edits):
        target.write(encoding.encode(text))


class Draft:
    """Corrections to a copy of a file, which nothing else can change while a person decides."""

    def __init__(
        self,
        name: str,
        copy: Path,
        file_type: str | None,
        *,
        windows_1252: bool,
        require_bengali: bool,
    ) -> None:
        self._path, self._copy = Path(name), copy
        self._open = partial(open_document, copy, file_type, name, windows_1252=windows_1252)
        self.edits: list[Edit] = []
        # What each span of the source was corrected to. Cells of a workbook can share one.
        self._corrected: dict[tuple[str, int, int], str] = {}
        with self._open() as document:
            self._encoding = document.encoding
            # A fault near the end must show before the person has done any work.
            deque(document.blocks(require_bengali=require_bengali), maxlen=0)

    def blocks(self, *, with_ignored: bool = False) -> Iterator[Block]:
        """Those of the file as it was opened, whatever has been corrected since."""
        with self._open() as document:
            yield from document.blocks(with_ignored=with_ignored, require_bengali=False)

    def batches(self) -> Iterator[list[Block]]:
        return batches(self.blocks())

    def correct(
        self, block: Block, start: int, end: int, replacement: str, font: str | None = None
    ) -> None:
        """Raises `UnsafeEditError`, and changes nothing, if markup or another change forbids it."""
        edits = block.edits(start, end, replacement, font)
        span = block.part, *block.source_map.source_span(start, end)
        if span in self._corrected:
            if self._corrected[span] != replacement:
                raise UnsafeEditError(
                    f"the same text is already corrected to {self._corrected[span]}"
                )
            return
        for edit in edits:
            at = bisect_left(self.edits, edit_order(edit), key=edit_order)
            in_order([*self.edits[max(at - 1, 0) : at + 1], edit])
        for edit in edits:
            insort(self.edits, edit, key=edit_order)
        self._corrected[span] = replacement

    def write(self, target: BinaryIO) -> None:
        """Write the corrected file, and leave the original alone."""
        with self._copy.open("rb") as source:
            try:
                _write(source, target, self.edits, self._encoding)
            except DocumentError as error:
                raise DocumentError(f"{self._path}: {error}") from None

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
    name: str,
    file_type: str | None = None,
    *,
    will_save: bool = True,
    windows_1252: bool = False,
    require_bengali: bool = True,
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
        yield Draft(
            name, copy, file_type, windows_1252=windows_1252, require_bengali=require_bengali
        )
