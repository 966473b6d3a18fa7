"""Files and folders named on the command line, and what to do when one cannot be read."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import click

from bnspell.cli.options import warn
from bnspell.documents import (
    PROJECT_WORDS,
    STDIN,
    SUFFIXES,
    DocumentError,
    EmptyError,
    NoBengaliError,
    PassedOver,
    find_documents,
)
from bnspell.files import CodePageError
from bnspell.project import Project


class _File(NamedTuple):
    path: str
    # The folder that it was found in, if it was not named itself.
    folder: str | None = None


class Files:
    """The files to read. One that fails is reported, and does not stop the others."""

    def __init__(
        self, paths: tuple[str, ...], project: Project | None = None, *, force_exclude: bool = False
    ) -> None:
        """A `project` has its say in folders, and with `force_exclude` on named files too."""
        self._project, self._force_exclude = project, force_exclude
        self.errors: list[str] = []
        self.checked = 0
        self._passed_over = PassedOver()
        self._files = [file for path in dict.fromkeys(paths) for file in self._expand(path)]
        if self._passed_over:
            warn(str(self._passed_over))

    @property
    def has_failed(self) -> bool:
        return bool(self.errors)

    def paths(self) -> list[str]:
        return [file.path for file in self._files]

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
                if self._force_exclude and isinstance(error, NoBengaliError | CodePageError):
                    without_bengali.pop(folder or "", None)
                    continue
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
            if not self._is_forced_out(path):
                yield _File(path)
            return
        walk = self._project.documents_in if self._project else find_documents
        found = [_File(str(file), path) for file in walk(path, self._fail, self._passed_over)]
        if not found and not self._force_exclude:
            self._fail(DocumentError(f"{path}: has no files to check ({' '.join(SUFFIXES)})"))
        yield from found

    def _is_forced_out(self, name: str) -> bool:
        if not (self._force_exclude and self._project) or name == STDIN:
            return False
        path = Path(name)
        is_document = path.suffix.lower() in SUFFIXES and path.name != PROJECT_WORDS
        return not is_document or self._project.is_excluded(path, by_git=False)

    def _fail(self, error: DocumentError) -> None:
        warn(str(error))
        self.errors.append(str(error))


def named_or_piped(paths: tuple[str, ...]) -> tuple[str, ...]:
    if not paths and (sys.stdin is None or sys.stdin.isatty()):
        raise click.UsageError("Name a file or a folder, or - for standard input.")
    return paths or (STDIN,)


def size_of(path: str) -> int:
    with suppress(OSError):
        return Path(path).stat().st_size
    return 0
