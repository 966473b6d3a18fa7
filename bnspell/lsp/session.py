"""The open documents of one editor, and when each is checked.

There is one thread. A document's check is a task that pauses often, so the editor is heard while a
long file is checked, and the next edit cancels it. What it has found by then is kept.
"""

import asyncio
import gc
import logging
from collections.abc import Callable, Iterator
from pathlib import Path
from time import monotonic, process_time

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from bnspell.lsp.diagnostics import SOURCE, Diagnostic, diagnostics_of, notice
from bnspell.lsp.document import OpenDocument
from bnspell.lsp.setups import Setups, cause_of
from bnspell.lsp.text import Text

# In seconds. A pause lets the messages in that are waiting, so a burst of edits costs one check.
_PAUSE = 0.003
_WORK_BETWEEN_PAUSES = 0.05
# Not every editor can watch files for us, and none watches outside its workspace.
_LOOK_AT_SETTINGS = 2.0
_LONG_CHECK = 1.0

_log = logging.getLogger(__name__)

# Is given a document's URI, its version and its diagnostics.
Publish = Callable[[str, int | None, list[Diagnostic]], None]


class Session:
    def __init__(self, server: LanguageServer, publish: Publish) -> None:
        self._server, self._publish = server, publish
        self.setups = Setups(self.warn)
        self._documents: dict[str, OpenDocument] = {}
        self._checks: dict[str, asyncio.Task[None]] = {}
        self._watcher: asyncio.Task[None] | None = None

    def open(self, item: types.TextDocumentItem) -> None:
        self._watcher = self._watcher or asyncio.create_task(self._watch())
        self.refresh()
        # A text that is no file counts as one at the top of the workspace.
        name = to_fs_path(item.uri)
        home = next(iter(self._workspace_folders()), None)
        file = Path(name) if name else (home or Path.cwd()) / (item.uri.rpartition("/")[2] or "-")
        text = Text(item.text, self._server.workspace.position_encoding or "utf-16")
        self._documents[item.uri] = OpenDocument(
            item.uri, file, item.language_id, text, item.version
        )
        self._schedule(item.uri)

    def change(self, params: types.DidChangeTextDocumentParams) -> None:
        if document := self._documents.get(params.text_document.uri):
            for change in params.content_changes:
                document.text = document.text.changed(change)
            document.version = params.text_document.version
            self._schedule(document.uri)

    def save(self, uri: str) -> None:
        self.refresh()
        if uri in self._documents:
            self._schedule(uri, reviews=True)

    def close(self, uri: str) -> None:
        if self._documents.pop(uri, None):
            self._checks.pop(uri).cancel()
            self._publish(uri, None, [])

    def stop(self) -> None:
        for task in filter(None, (self._watcher, *self._checks.values())):
            task.cancel()

    def document(self, uri: str) -> OpenDocument | None:
        """Read and set up as of now, but perhaps not yet checked."""
        if document := self._documents.get(uri):
            self._prepare(document)
        return document

    def refresh(self) -> None:
        if self.setups.refresh():
            self.check_all()

    def check_all(self) -> None:
        for uri in self._documents:
            self._schedule(uri)

    def warn(self, message: str) -> None:
        params = types.ShowMessageParams(types.MessageType.Warning, f"{SOURCE}: {message}")
        self._server.window_show_message(params)

    def _prepare(self, document: OpenDocument) -> None:
        file = document.file
        tops = (folder for folder in self._workspace_folders() if folder in file.parents)
        document.prepare(self.setups.of(file, max(tops, default=file.parent)))

    def _workspace_folders(self) -> list[Path]:
        workspace = self._server.workspace
        names = (*map(to_fs_path, workspace.folders), workspace.root_path)
        return [Path(name) for name in names if name]

    def _schedule(self, uri: str, *, reviews: bool = False) -> None:
        if uri in self._checks:
            self._checks[uri].cancel()
        self._checks[uri] = asyncio.create_task(self._check(self._documents[uri], reviews=reviews))

    async def _check(self, document: OpenDocument, *, reviews: bool) -> None:
        await asyncio.sleep(_PAUSE)
        try:
            self._prepare(document)
            await _with_pauses(document.checking())
            self._publish(document.uri, document.version, diagnostics_of(document))
            if reviews and not document.is_reviewed:
                await _with_pauses(document.reviewing())
                self._publish(document.uri, document.version, diagnostics_of(document))
        except Exception as error:
            _log.exception("Checking %s failed", document.uri)
            failure = notice("failure", document.text, "en", cause_of(error))
            self._publish(document.uri, document.version, [failure])

    async def _watch(self) -> None:
        while True:
            await asyncio.sleep(_LOOK_AT_SETTINGS)
            self.refresh()


async def _with_pauses(steps: Iterator[None]) -> None:
    paused, began = monotonic(), process_time()
    for _ in steps:
        if monotonic() - paused > _WORK_BETWEEN_PAUSES:
            await asyncio.sleep(_PAUSE)
            paused = monotonic()
    if process_time() - began > _LONG_CHECK:
        _settle_memory()


def _settle_memory() -> None:
    """A long check fills caches, which the collector would otherwise walk while one types."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()
