"""Files and folders named on the command line, and what to do when one cannot be read."""

import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from bnspell.cli.options import warn
from bnspell.documents import (
    STDIN,
    SUFFIXES,
    DocumentError,
    EmptyError,
    NoBengaliError,
    PassedOver,
    find_documents,
)


class _File(NamedTuple):
    path: str
    # The folder that it was found in, if it was not named itself.
    folder: str | None = None


class Files:
    """The files to read. One that fails is reported, and does not stop the others."""

    def __init__(self, paths: tuple[str, ...]) -> None:
        self.has_failed = False
        self.checked = 0
        self._passed_over = PassedOver()
        self._files = [file for path in dict.fromkeys(paths) for file in self._expand(path)]
        if self._passed_over:
            warn(str(self._passed_over))

    def total_bytes(self) -> int:
        return sum(size_of(file.path) for file in self._files)

    def visit(self, work: Callable[[str], None], is_over: Callable[[], bool] = bool) -> None:
        without_bengali = dict.fromkeys((file.folder for file in self._files if file.folder), True)
        for path, folder in self._files:
            if is_over():
                return
            try:
                work(path)
                self.checked += 1
            except DocumentError as error:
                # A project's folder may well hold files in other languages.
                if isinstance(error, NoBengaliError if folder else EmptyError):
                    warn(f"{error}; skipped")
                    continue
                self._fail(error)
            without_bengali.pop(folder or "", None)
        for folder in without_bengali:
            self._fail(DocumentError(f"{folder}: no file in it has Bengali text"))

    def _expand(self, path: str) -> Iterator[_File]:
        if path == STDIN or not os.path.isdir(path):  # noqa: PTH112 - `Path("")` is a folder
            yield _File(path)
            return
        files = find_documents(path, self._fail, self._passed_over)
        found = [_File(str(file), path) for file in files]
        if not found:
            self._fail(DocumentError(f"{path}: has no files to check ({' '.join(SUFFIXES)})"))
        yield from found

    def _fail(self, error: DocumentError) -> None:
        warn(str(error))
        self.has_failed = True


def size_of(path: str) -> int:
    with suppress(OSError):
        return Path(path).stat().st_size
    return 0
