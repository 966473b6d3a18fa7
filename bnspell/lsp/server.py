"""The messages that the server answers, on pygls."""

import logging
from collections.abc import Callable
from pathlib import Path
from typing import Any

from lsprotocol import types
from pygls.lsp.server import LanguageServer

import bnspell
from bnspell.checking import catalogue
from bnspell.errors import BnspellError
from bnspell.lexicon.word_lists import add_words, personal_list
from bnspell.lsp import actions
from bnspell.lsp.diagnostics import SOURCE
from bnspell.lsp.document import OpenDocument
from bnspell.lsp.hover import hover_at
from bnspell.lsp.protocol import Protocol
from bnspell.lsp.session import Session
from bnspell.lsp.setups import cause_of


class Server(LanguageServer):
    protocol: Protocol

    def __init__(self) -> None:
        super().__init__(SOURCE, bnspell.__version__, protocol_cls=Protocol)
        self.session = Session(self, self.protocol.publish)
        self.is_shut_down = False

    def actions_for(self, document: OpenDocument) -> actions.Actions:
        workspace = self.client_capabilities.workspace
        edit = workspace and workspace.workspace_edit
        return actions.Actions(document, is_versioned=bool(edit and edit.document_changes))

    def shows_markdown(self) -> bool:
        text_document = self.client_capabilities.text_document
        hover = text_document.hover if text_document else None
        return bool(hover and types.MarkupKind.Markdown in (hover.content_format or ()))


def serve() -> bool:
    """Talk on standard input and output. Says whether the editor asked for the end."""
    # Editors log whatever a server writes to standard error as an error.
    logging.getLogger("pygls").setLevel(logging.ERROR)
    server = Server()
    for method, handler in _FEATURES.items():
        server.feature(method, _OPTIONS.get(method))(handler)
    for name, command in _COMMANDS.items():
        server.command(name)(command)
    server.start_io()
    return server.is_shut_down


# pygls passes the server to a handler whose first parameter is named `ls`.
def _did_open(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    ls.session.open(params.text_document)


def _did_change(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    ls.session.change(params)


def _did_save(ls: Server, params: types.DidSaveTextDocumentParams) -> None:
    ls.session.save(params.text_document.uri)


def _did_close(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.session.close(params.text_document.uri)


def _refresh(ls: Server, _params: object) -> None:
    ls.session.refresh()


def _did_change_folders(ls: Server, _params: object) -> None:
    ls.session.check_all()


def _shutdown(ls: Server, _params: None) -> None:
    ls.is_shut_down = True
    ls.session.stop()


def _code_action(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    document = ls.session.document(params.text_document.uri)
    return ls.actions_for(document).at(params.range, params.context.only) if document else []


def _hover(ls: Server, params: types.HoverParams) -> types.Hover | None:
    document = ls.session.document(params.text_document.uri)
    if not document:
        return None
    offset = document.text.offset(params.position)
    return hover_at(document, offset, is_markdown=ls.shows_markdown())


def _add_to_personal(ls: Server, word: str) -> None:
    _add(ls.session, word, personal_list())


def _add_to_project(ls: Server, word: str, uri: str) -> None:
    if document := _open_document(ls.session, uri):
        _add(ls.session, word, document.setup.project_list)


def _add(session: Session, word: str, word_list: Path) -> None:
    try:
        # The list's bad lines are reported when it is loaded.
        add_words(word_list, {word: None}, lambda _: None)
    except (BnspellError, OSError) as error:
        session.warn(f"the word was not added: {cause_of(error)}")
    session.refresh()


def _ignore_rule(ls: Server, rule: str) -> None:
    if rule not in catalogue():
        ls.session.warn(f"{rule!r} is no rule; `bnspell rules` lists them")
        return
    ls.session.setups.ignore(rule)
    ls.session.check_all()


def _fix_all(ls: Server, uri: str) -> None:
    document = _open_document(ls.session, uri)
    if document and (edit := ls.actions_for(document).fix_all()):
        ls.workspace_apply_edit(types.ApplyWorkspaceEditParams(edit))


def _open_document(session: Session, uri: str) -> OpenDocument | None:
    document = session.document(uri)
    if not document:
        session.warn(f"{uri} is not open")
    return document


_FEATURES: dict[str, Callable[[Server, Any], object]] = {
    types.TEXT_DOCUMENT_DID_OPEN: _did_open,
    types.TEXT_DOCUMENT_DID_CHANGE: _did_change,
    types.TEXT_DOCUMENT_DID_SAVE: _did_save,
    types.TEXT_DOCUMENT_DID_CLOSE: _did_close,
    types.TEXT_DOCUMENT_CODE_ACTION: _code_action,
    types.TEXT_DOCUMENT_HOVER: _hover,
    types.WORKSPACE_DID_CHANGE_WATCHED_FILES: _refresh,
    types.WORKSPACE_DID_CHANGE_CONFIGURATION: _refresh,
    types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS: _did_change_folders,
    types.SHUTDOWN: _shutdown,
}
_OPTIONS = {types.TEXT_DOCUMENT_CODE_ACTION: types.CodeActionOptions(actions.KINDS)}
_COMMANDS: dict[str, Callable[..., None]] = {
    actions.ADD_TO_PERSONAL: _add_to_personal,
    actions.ADD_TO_PROJECT: _add_to_project,
    actions.IGNORE_RULE: _ignore_rule,
    actions.FIX_ALL: _fix_all,
}
