"""Patterns in the form of .gitignore."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec


class Patterns:
    """Patterns that count from `root`. As in git, one that cannot be read matches nothing.

    One that matches `wanted`, a folder that was asked for by name, is left out.
    """

    def __init__(self, lines: Iterable[str], root: Path, wanted: Path | None = None) -> None:
        self._root = root
        lines = list(lines)
        bad = bad_patterns(lines)
        lines = [line for line in lines if line not in bad]
        if wanted and (name := self._name_of(wanted, is_folder=True)):
            lines = [line for line in lines if not _compiled([line]).match_file(name)]
        self._spec = _compiled(lines) if lines else None

    def verdict(self, path: Path, *, is_folder: bool) -> bool | None:
        """Whether `path` is excluded, or None if no pattern speaks of it."""
        name = self._name_of(path, is_folder=is_folder)
        return self._spec.check_file(name).include if self._spec and name else None

    def _name_of(self, path: Path, *, is_folder: bool) -> str | None:
        if self._root not in path.parents:
            return None
        return path.relative_to(self._root).as_posix() + "/" * is_folder


def bad_patterns(lines: Iterable[str]) -> list[str]:
    bad = []
    for line in lines:
        try:
            _compiled([line])
        except (ValueError, re.error):
            bad.append(line)
    return bad


def _compiled(lines: Iterable[str]) -> "GitIgnoreSpec":
    from pathspec import GitIgnoreSpec  # noqa: PLC0415 - checking one named file needs none

    return GitIgnoreSpec.from_lines(lines)
