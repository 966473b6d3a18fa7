"""Finding the settings that hold for a file, and the files that are to be checked."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from bnspell.documents import DocumentError, PassedOver, find_documents
from bnspell.lexicon.word_lists import personal_list
from bnspell.project.exclusions import Exclusions
from bnspell.project.settings import Settings
from bnspell.project.settings_file import read_settings, settings_in

FileName = str | os.PathLike[str]


class Project:
    """Remembers what it reads: make a new one when a settings file or .gitignore has changed.

    `config` names one settings file for every path, `isolated` reads none, and `exclude` adds
    patterns that count from the working folder. Any method may raise `SettingsError`.
    """

    def __init__(
        self,
        config: Path | None = None,
        *,
        isolated: bool = False,
        exclude: Sequence[str] = (),
        respect_gitignore: bool | None = None,
    ) -> None:
        self._only = Settings() if isolated else None
        if config:
            self._only = read_settings(_absolute(config), Path.cwd())
        self._exclude, self._respect_gitignore = exclude, respect_gitignore
        self._settings_in = cache(self._nearest_settings)
        self._exclusions = cache(self._new_exclusions)

    def settings_for(self, path: FileName | None = None) -> Settings:
        """The nearest settings at or above a file's folder, else the user's, else the defaults.

        The file need not exist. Without one, the search starts in the working folder.
        """
        return self._settings_in(Path.cwd() if path is None else _absolute(path).parent)

    def is_excluded(self, path: FileName, top: FileName = ".", *, by_git: bool = True) -> bool:
        """Whether settings or git leave a file out. `top` is the project's folder, if known."""
        file, folder = _absolute(path), _absolute(top)
        if folder not in file.parents:
            folder = file.parent
        exclusions = self._exclusions(folder, is_wanted=False, by_git=by_git)
        return exclusions.reason(file, is_folder=False) is not None

    def documents_in(
        self, folder: FileName, on_error: Callable[[DocumentError], None], passed_over: PassedOver
    ) -> Iterator[Path]:
        """The files to check below a folder. The folder itself is wanted, whatever excludes it."""
        exclusions = self._exclusions(_absolute(folder), is_wanted=True, by_git=True)

        def is_excluded(below: Path) -> bool:
            return bool(exclusions.reason(_absolute(below), is_folder=True))

        for file in find_documents(folder, on_error, passed_over, is_excluded):
            if reason := exclusions.reason(_absolute(file), is_folder=False):
                passed_over.add_file(reason)
            else:
                yield file

    def _nearest_settings(self, folder: Path) -> Settings:
        if found := self._only or settings_in(folder, folder):
            return found
        if folder != folder.parent:
            return self._settings_in(folder.parent)
        return settings_in(personal_list().parent, Path.cwd()) or Settings()

    def _new_exclusions(self, top: Path, *, is_wanted: bool, by_git: bool) -> Exclusions:
        def settings_at(folder: Path) -> Settings:
            settings = self._settings_in(folder)
            respect = self._respect_gitignore if by_git else False
            return settings if respect is None else replace(settings, respect_gitignore=respect)

        return Exclusions(top, settings_at, self._exclude, is_wanted=is_wanted)


def _absolute(path: FileName) -> Path:
    """Without `..`, but with links unresolved: a linked file belongs where it is seen."""
    return Path(os.path.abspath(path))  # noqa: PTH100
