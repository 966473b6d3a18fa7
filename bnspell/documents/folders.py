"""Finding the documents in a folder."""

import os
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path

from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.reading import OFFICE_SUFFIXES, TYPES, FileName

SUFFIXES = (*chain.from_iterable(TYPES.values()), *OFFICE_SUFFIXES)
PROJECT_WORDS = "bnspell-words.txt"

# Hidden names, and the lock files that Word keeps beside an open document.
_SKIPPED_PREFIXES = (".", "~$")
_SKIPPED_NAMES = ("node_modules", "__pycache__", "site-packages", PROJECT_WORDS)


def find_documents(
    path: FileName, on_error: Callable[[DocumentError], None] | None = None
) -> Iterator[Path]:
    """The files of supported types under a folder, by name. Any other path is yielded as it is.

    Links to folders are not followed. A folder that cannot be listed raises `DocumentError`, or
    is passed to `on_error` while the walk goes on.
    """

    def report(error: OSError) -> None:
        failure = DocumentError(f"{error.filename}: {error.strerror}")
        if on_error is None:
            raise failure
        on_error(failure)

    if not os.path.isdir(path):  # noqa: PTH112 - `Path.is_dir` raises on some unusable names
        yield Path(path)
        return
    for folder, subfolders, names in os.walk(path, onerror=report):
        subfolders[:] = sorted(filter(_is_wanted, subfolders))
        for name in sorted(filter(_is_wanted, names)):
            file = Path(folder, name)
            # Opening a pipe would wait for ever.
            if file.suffix.lower() in SUFFIXES and os.path.isfile(file):  # noqa: PTH113
                yield file


def _is_wanted(name: str) -> bool:
    return not name.startswith(_SKIPPED_PREFIXES) and name not in _SKIPPED_NAMES
