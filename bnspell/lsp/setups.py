"""The settings and words that hold for each open file, read again when their files change."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from bnspell.checking import Options
from bnspell.checking.pipeline import Pipeline
from bnspell.documents import PROJECT_WORDS
from bnspell.errors import BnspellError
from bnspell.lexicon.word_lists import Warn, WordList, personal_list, project_list
from bnspell.project import SETTINGS_NAMES, Project, Settings
from bnspell.tagging import Tagger

_KEPT_PIPELINES = 4

_Stamp = tuple[int, int, int] | None


@dataclass(frozen=True)
class Setup:
    """Two are equal if they give the same diagnostics."""

    pipeline: Pipeline
    tagger: Tagger
    options: Options
    is_excluded: bool
    # Why the settings or a word list cannot be used. The defaults then stand in for them.
    fault: str
    # Where a word for the project goes. It need not exist.
    project_list: Path = field(compare=False)


class Setups:
    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._ignored: set[str] = set()
        self._forget()

    def of(self, file: Path, top: Path) -> Setup:
        """`top` is the folder of the file's workspace."""
        if (file, top) not in self._setups:
            self._setups[file, top] = self._read(file, top)
        return self._setups[file, top]

    def ignore(self, rule: str) -> None:
        """Until the server stops."""
        self._ignored.add(rule)
        self._setups.clear()

    def refresh(self) -> bool:
        """Whether a file that was looked for has come, gone or changed. If so, all is read anew."""
        is_changed = any(_stamp(path) != stamp for path, stamp in self._stamps.items())
        if is_changed:
            self._forget()
        return is_changed

    def _forget(self) -> None:
        self._project = Project()
        self._setups: dict[tuple[Path, Path], Setup] = {}
        self._stamps: dict[Path, _Stamp] = {}
        self._warned: set[str] = set()

    def _read(self, file: Path, top: Path) -> Setup:
        # Each file is stamped before it is read, so that no change can fall between the two.
        folders = (*file.parents, personal_list().parent)
        lists = [folder / PROJECT_WORDS for folder in file.parents]
        self._watch(folder / name for folder in folders for name in SETTINGS_NAMES)
        self._watch([*lists, personal_list()])
        settings, is_excluded, fault, nearest = Settings(), False, "", []
        words: WordList = {}
        try:
            nearest = [path for path in lists if _stamp(path)][:1]
            self._watch(filter(None, [project_list()]))
            settings = self._project.settings_for(file)
            is_excluded = self._project.is_excluded(file, top, by_git=False)
        except (BnspellError, OSError) as error:
            fault = cause_of(error)
        self._watch(settings.word_lists)
        try:
            words = settings.load_words(nearest, self._warn_once)
        except (BnspellError, OSError) as error:
            fault = fault or cause_of(error)
        if fault:
            self._warn_once(fault)
        options = settings.options()
        options = replace(options, rules=options.rules - self._ignored)
        target = nearest[0] if nearest else _home_of(file, top, settings) / PROJECT_WORDS
        return Setup(*_tools(tuple(words.items())), options, is_excluded, fault, target)

    def _watch(self, paths: Iterable[Path]) -> None:
        self._stamps |= {path: _stamp(path) for path in paths if path not in self._stamps}

    def _warn_once(self, message: str) -> None:
        if message not in self._warned:
            self._warned.add(message)
            self._warn(message)


def cause_of(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return str(error) if isinstance(error, BnspellError | OSError) else repr(error)


def _home_of(file: Path, top: Path, settings: Settings) -> Path:
    """The folder for a project's first word list: by its settings, else at its workspace's top."""
    is_own = settings.source and settings.source.parent in file.parents
    return settings.source.parent if settings.source and is_own else top


@lru_cache(_KEPT_PIPELINES)
def _tools(words: tuple[tuple[str, str | None], ...]) -> tuple[Pipeline, Tagger]:
    return Pipeline(dict(words)), Tagger(dict(words))


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
