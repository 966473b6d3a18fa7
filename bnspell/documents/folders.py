"""Finding the documents in a folder."""

import os
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.file_types import SUFFIXES
from bnspell.documents.reading import FileName

PROJECT_WORDS = "bnspell-words.txt"

# Hidden names, and the lock files that Word keeps beside an open document.
_SKIPPED_PREFIXES = (".", "~$")
_SKIPPED_NAMES = ("node_modules", "__pycache__", "site-packages")
_MOST_TYPES_NAMED = 12


class PassedOver:
    """Counts what walks leave unread. As a string it is a line to tell the user."""

    def __init__(self) -> None:
        self._files: Counter[str] = Counter()
        self._folders = 0

    def __bool__(self) -> bool:
        return bool(self._files or self._folders)

    def __str__(self) -> str:
        types = sorted(self._files.items(), key=lambda each: (-each[1], each[0]))
        named = [f"{count:,} {name}" for name, count in types[:_MOST_TYPES_NAMED]]
        if others := sum(count for _, count in types[_MOST_TYPES_NAMED:]):
            named.append(f"{others:,} of other types")
        files, folders = self._files.total(), self._folders
        parts = (
            f"{files:,} file{'s' * (files != 1)} ({', '.join(named)})" * bool(files),
            f"{folders:,} hidden, linked or ignored folder{'s' * (folders != 1)}" * bool(folders),
        )
        return f"passed over {' and '.join(filter(None, parts))}"

    def add_file(self, kind: str) -> None:
        self._files[kind] += 1

    def add_folders(self, count: int) -> None:
        self._folders += count


def find_documents(
    path: FileName,
    on_error: Callable[[DocumentError], None] | None = None,
    passed_over: PassedOver | None = None,
    is_excluded: Callable[[Path], object] = lambda _folder: False,
) -> Iterator[Path]:
    """The files of supported types under a folder, by name. Any other path is yielded as it is.

    Links to folders are not followed, nor is a folder entered that `is_excluded`. One that cannot
    be listed raises `DocumentError`, or is passed to `on_error` while the walk goes on.
    """

    def report(error: OSError) -> None:
        failure = DocumentError(f"{error.filename}: {error.strerror}")
        if on_error is None:
            raise failure
        on_error(failure)

    if not os.path.isdir(path):  # noqa: PTH112 - `Path.is_dir` raises on some unusable names
        yield Path(path)
        return
    unread = PassedOver() if passed_over is None else passed_over
    for folder, subfolders, names in os.walk(path, onerror=report):
        wanted = [n for n in subfolders if _is_wanted(n) and not Path(folder, n).is_symlink()]
        wanted = [name for name in wanted if not is_excluded(Path(folder, name))]
        unread.add_folders(len(subfolders) - len(wanted))
        subfolders[:] = sorted(wanted)
        for name in sorted(set(names) - {PROJECT_WORDS}):
            file = Path(folder, name)
            if not _is_wanted(name):
                unread.add_file("hidden")
            elif file.suffix.lower() not in SUFFIXES:
                unread.add_file(file.suffix.lower() or "without a suffix")
            elif os.path.isfile(file):  # noqa: PTH113 - nor does this raise
                yield file
            else:
                # Opening a pipe would wait for ever.
                unread.add_file("not regular")


def _is_wanted(name: str) -> bool:
    return not name.startswith(_SKIPPED_PREFIXES) and name not in _SKIPPED_NAMES
