"""The index behind `bnspell index` and `bnspell search`: the files of any number of folders.

Every release must read this format. It is a Whoosh index whose documents store `path` (absolute),
`stamp` (size and time of change) and `content`. A run is one Whoosh commit, so it counts whole or
not at all.
"""

import os
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from whoosh import fields, index, writing

from bnspell.documents import DocumentError, PassedOver, find_documents
from bnspell.errors import BnspellError
from bnspell.files import read_text
from search_plugin.analysis import stem_filter_of
from search_plugin.errors import StaleIndexError, StaleIndexWarning
from search_plugin.ranking import bengali_field
from stemmer.generations import today

CONTENT = "content"
OUTCOMES = ("added", "updated", "unchanged", "removed", "skipped")

_NAME = "bnspell"


class FolderIndex:
    def __init__(self, location: Path) -> None:
        self._location = location

    def exists(self) -> bool:
        return any(self._location.glob(f"_{_NAME}_*.toc"))

    def open_for_search(self) -> index.Index:
        opened = self._open()
        # A first run that failed leaves an empty index.
        if opened is None or opened.is_empty():
            raise BnspellError(
                f"{self._location}: no files are indexed; run `bnspell index FOLDER`"
            )
        if any(part.is_stale() for part in opened.schema[CONTENT].analyzer):
            raise StaleIndexError(
                f"{self._location}: a later release of bnspell made this index; "
                "upgrade, or re-index with `bnspell index`"
            )
        return opened

    def update(
        self,
        folders: Sequence[Path],
        options: Mapping[str, Any],
        *,
        rebuild: bool,
        track: Callable[[Sequence[str]], Iterable[str]],
        warn: Callable[[str], None],
    ) -> Counter[str]:
        """Bring the files under `folders` up to date, and count the `OUTCOMES`.

        `options` replace those of the index's stem filter. If they differ, or another release made
        the index, the files of other folders are indexed again from their stored text.
        """
        with _without_stale_warning():
            old = None if rebuild else self._open()
            old_options = _stemming_options(old.schema) if old else {}
            schema = _schema({**old_options, **options})
            is_anew = old is None or not _is_of_today(old.schema)
            is_anew = is_anew or old_options != _stemming_options(schema)
            with self._writer(schema, is_anew=is_anew, keeps_old=old is not None) as writer:
                run = _Run(writer, warn, is_anew=is_anew)
                run.plan(folders, has_old=old is not None)
                for path in track(run.pending):
                    run.index_file(path)
        return run.counts

    def _open(self) -> index.Index | None:
        if not self.exists():
            return None
        try:
            with _without_stale_warning():
                opened = index.open_dir(str(self._location), _NAME)
                # With its schema given, Whoosh does not unpickle it again for every call.
                opened = index.open_dir(str(self._location), _NAME, schema=opened.schema)
                opened.reader().close()
        except (BnspellError, PermissionError):
            raise
        except Exception as error:  # Whoosh fails on damaged files in many ways
            raise BnspellError(
                f"{self._location}: the index is damaged; run `bnspell index --rebuild FOLDER`"
            ) from error
        return opened

    @contextmanager
    def _writer(self, schema: fields.Schema, *, is_anew: bool, keeps_old: bool) -> Iterator[Any]:
        self._location.mkdir(parents=True, exist_ok=True)
        try:
            if keeps_old or self._is_sound():
                target = index.open_dir(str(self._location), _NAME, schema=schema)
            else:
                target = index.create_in(str(self._location), schema, _NAME)
            writer = target.writer()
        except index.LockError:
            raise BnspellError(f"{self._location}: another run is updating this index") from None
        try:
            yield writer
        except BaseException:
            writer.cancel()
            raise
        writer.commit(mergetype=writing.CLEAR if is_anew else None)

    def _is_sound(self) -> bool:
        try:
            return self._open() is not None
        except BnspellError:
            return False


class _Run:
    """One update: what it has to read, and what came of each file."""

    def __init__(self, writer: Any, warn: Callable[[str], None], *, is_anew: bool) -> None:
        self._writer, self._warn, self._is_anew = writer, warn, is_anew
        self._held: dict[str, tuple[int, str]] = {}
        self._stamps: dict[str, str] = {}
        self._reader: Any = None
        self.pending: list[str] = []
        self.counts = Counter(dict.fromkeys(OUTCOMES, 0))

    def plan(self, folders: Sequence[Path], *, has_old: bool) -> None:
        if has_old:
            self._reader = self._writer.reader()
            for number, stored in self._reader.iter_docs():
                self._held[stored["path"]] = number, stored["stamp"]
        roots = [folder.resolve() for folder in folders]
        passed_over = PassedOver()
        for root in roots:
            if not root.exists() and not any(map(_is_under([root]), self._held)):
                raise BnspellError(f"{root}: no such file or folder")
            for file in find_documents(root, lambda error: self._warn(str(error)), passed_over):
                if stamp := _stamp(file):
                    self._stamps[str(file)] = stamp
        if passed_over:
            self._warn(str(passed_over))
        # A file that the walk missed stays if it may still be there, as in an unreadable folder.
        for path in list(filter(_is_under(roots), self._held)):
            if path not in self._stamps and _is_gone(path):
                self._drop(path)
                self.counts["removed"] += 1
        changed = {path for path in self._stamps if self._has_changed(path)}
        self.counts["unchanged"] = len(self._stamps) - len(changed)
        self.pending = sorted(changed.union(self._held) if self._is_anew else changed)

    def index_file(self, path: str) -> None:
        if not self._has_changed(path):
            self._writer.add_document(**self._reader.stored_fields(self._held[path][0]))
            return
        outcome = "updated" if path in self._held else "added"
        self._drop(path)
        try:
            content = read_text(path, require_bengali=False)
        except DocumentError as error:
            self._warn(f"{error}; skipped")
            outcome = "skipped"
        else:
            self._writer.add_document(path=path, stamp=self._stamps[path], content=content)
        self.counts[outcome] += 1

    def _has_changed(self, path: str) -> bool:
        return path in self._stamps and self._stamps[path] != self._held.get(path, (0, ""))[1]

    def _drop(self, path: str) -> None:
        if held := self._held.pop(path, None):
            self._writer.delete_document(held[0])


def _schema(options: Mapping[str, Any]) -> fields.Schema:
    content = bengali_field(**options, stored=True)
    return fields.Schema(path=fields.STORED, stamp=fields.STORED, content=content)


def _stemming_options(schema: fields.Schema) -> dict[str, Any]:
    stem_filter = stem_filter_of(schema[CONTENT])
    options = stem_filter.options if stem_filter else {}
    return {name: value for name, value in options.items() if name != "exact"}


def _is_of_today(schema: fields.Schema) -> bool:
    parts = schema[CONTENT].analyzer
    return all(not part.is_stale() and part.generation is today() for part in parts)


def _is_under(roots: Sequence[Path]) -> Callable[[str], bool]:
    return lambda path: any(Path(path).is_relative_to(root) for root in roots)


def _is_gone(path: str) -> bool:
    try:
        os.stat(path)  # noqa: PTH116
    except OSError as error:
        return isinstance(error, FileNotFoundError | NotADirectoryError)
    return False


def _stamp(file: Path) -> str | None:
    try:
        status = file.stat()
    except OSError:
        return None
    return f"{status.st_size} {status.st_mtime_ns}"


@contextmanager
def _without_stale_warning() -> Iterator[None]:
    with warnings.catch_warnings(action="ignore", category=StaleIndexWarning):
        yield
