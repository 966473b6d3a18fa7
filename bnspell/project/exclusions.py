"""Which files a project leaves out: by its settings, by its caller's patterns, and by git's."""

import os
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path

from bnspell.project.patterns import Patterns
from bnspell.project.settings import Settings

EXCLUDED = "excluded"
IGNORED_BY_GIT = "ignored by git"


class Exclusions:
    """Judges what lies below `top`. If `top` `is_wanted`, no pattern that matches it counts.

    Folders are judged from the top down, so the settings of an excluded one are never read.
    """

    def __init__(
        self,
        top: Path,
        settings_in: Callable[[Path], Settings],
        extra: Sequence[str],
        *,
        is_wanted: bool,
    ) -> None:
        self._top, self._settings_in = top, settings_in
        self._wanted = top if is_wanted else None
        self._extra = Patterns(extra, Path.cwd() if _is_in_cwd(top) else top, self._wanted)
        self._of_settings = cache(self._patterns_of)
        self._of_git = cache(self._git_patterns_in)
        self.reason = cache(self._reason)

    def _reason(self, path: Path, *, is_folder: bool) -> str | None:
        """Why the absolute `path` is left out, if it is."""
        if self._top not in path.parents:
            return None
        if reason := self.reason(path.parent, is_folder=True):
            return reason
        settings = self._settings_in(path.parent)
        if _excludes([self._extra, self._of_settings(settings)], path, is_folder=is_folder):
            return EXCLUDED
        if settings.respect_gitignore and _excludes(
            self._of_git(path.parent), path, is_folder=is_folder
        ):
            return IGNORED_BY_GIT
        return None

    def _patterns_of(self, settings: Settings) -> Patterns:
        return Patterns(settings.exclude, settings.root or self._top, self._wanted)

    def _git_patterns_in(self, folder: Path) -> list[Patterns]:
        """The nearest first, up to the top of the repository."""
        files = [folder / ".gitignore", folder / ".git" / "info" / "exclude"]
        own = [Patterns(lines, folder, self._wanted) for lines in _lines_of(files)]
        is_top = folder == folder.parent or os.path.lexists(folder / ".git")
        return own if is_top else own + self._of_git(folder.parent)


def _is_in_cwd(folder: Path) -> bool:
    return folder.is_relative_to(Path.cwd()) or Path.cwd().is_relative_to(folder)


def _excludes(ranked: Sequence[Patterns], path: Path, *, is_folder: bool) -> bool:
    verdicts = (patterns.verdict(path, is_folder=is_folder) for patterns in ranked)
    return next((verdict for verdict in verdicts if verdict is not None), False)


def _lines_of(files: Sequence[Path]) -> Iterator[list[str]]:
    for file in files:
        try:
            if file.is_file():
                yield file.read_text("utf-8-sig", "surrogateescape").split("\n")
        except OSError:
            continue
