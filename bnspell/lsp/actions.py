"""What an editor offers to do about the findings at the cursor, and about the whole file."""

from collections.abc import Iterator, Sequence

from lsprotocol import types
from lsprotocol.types import CodeAction, CodeActionKind

from bnspell.documents import Edit, UnsafeEditError, in_order
from bnspell.lsp.diagnostics import diagnostic_of
from bnspell.lsp.document import OpenDocument, Problem
from bnspell.lsp.wording import phrase

ADD_TO_PERSONAL = "bnspell.addToPersonalWords"
ADD_TO_PROJECT = "bnspell.addToProjectWords"
IGNORE_RULE = "bnspell.ignoreRule"
FIX_ALL = "bnspell.fixAll"
KINDS = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll]

# The rules that a word in a list silences.
_ABOUT_WORDS = ("spelling", "unknown-word", "dated-spelling")
# A menu for a large selection is of no use beyond this many findings.
_MOST_PROBLEMS = 50
_LONGEST_SHOWN = 60


class Actions:
    """With `is_versioned`, an edit names the version that it is for, and fits no other."""

    def __init__(self, document: OpenDocument, *, is_versioned: bool) -> None:
        self._document, self._is_versioned = document, is_versioned
        self._language = document.setup.options.language

    def at(self, within: types.Range, only: Sequence[str] | None) -> list[CodeAction]:
        actions: list[CodeAction] = []
        if _is_wanted(CodeActionKind.QuickFix, only):
            actions += self._quick_fixes(*self._document.text.span(within))
        if not _is_wanted(CodeActionKind.SourceFixAll, only):
            return actions
        title = phrase("fix all", self._language)
        if only:
            if edit := self.fix_all():
                actions.append(CodeAction(title, CodeActionKind.SourceFixAll, edit=edit))
        elif self._has_safe_fix():
            # Editors ask at every move of the cursor, so the edits wait until they are wanted.
            command = types.Command(title=title, command=FIX_ALL, arguments=[self._document.uri])
            actions.append(CodeAction(title, CodeActionKind.SourceFixAll, command=command))
        return actions

    def fix_all(self) -> types.WorkspaceEdit | None:
        for _ in self._document.checking():
            pass
        edits = self._document.safe_edits() if self._has_safe_fix() else []
        return self._workspace_edit(edits) if edits else None

    def _has_safe_fix(self) -> bool:
        # Settings that cannot be read may forbid the very fixes that the defaults would make.
        document = self._document
        return not document.setup.fault and any(each.finding.safe for each in document.problems())

    def _quick_fixes(self, start: int, end: int) -> list[CodeAction]:
        for _ in self._document.checking((start, end)):
            pass
        near = [p for p in self._document.problems() if p.start <= end and start <= p.end]
        problems = near[:_MOST_PROBLEMS]
        commands = {action.title: action for each in problems for action in self._commands(each)}
        return [*(fix for each in problems for fix in self._replacements(each)), *commands.values()]

    def _replacements(self, problem: Problem) -> Iterator[CodeAction]:
        finding = problem.finding
        for rank, suggestion in enumerate(finding.suggestions):
            try:
                edits = problem.part.edits(finding.start, finding.end, suggestion)
            except UnsafeEditError:
                continue
            shown = suggestion[:_LONGEST_SHOWN] + "…" * (len(suggestion) > _LONGEST_SHOWN)
            action = self._action(problem, "replace" if suggestion else "remove", shown)
            action.edit = self._workspace_edit(in_order(edits))
            action.is_preferred = finding.safe and rank == 0
            yield action

    def _commands(self, problem: Problem) -> Iterator[CodeAction]:
        word, rule = problem.finding.word, problem.finding.rule
        offers = [("ignore", IGNORE_RULE, [rule])]
        if rule in _ABOUT_WORDS:
            offers[:0] = (
                ("personal", ADD_TO_PERSONAL, [word]),
                ("project", ADD_TO_PROJECT, [word, self._document.uri]),
            )
        for name, command, arguments in offers:
            action = self._action(problem, name, arguments[0][:_LONGEST_SHOWN])
            action.command = types.Command(title=action.title, command=command, arguments=arguments)
            yield action

    def _action(self, problem: Problem, name: str, detail: str) -> CodeAction:
        text = self._document.text
        fields = diagnostic_of(problem, text)
        fields["range"] = text.range(problem.start, problem.end)
        title = phrase(name, self._language, detail)
        return CodeAction(title, CodeActionKind.QuickFix, diagnostics=[types.Diagnostic(**fields)])

    def _workspace_edit(self, edits: Sequence[Edit]) -> types.WorkspaceEdit:
        document = self._document
        changes = [types.TextEdit(document.text.range(e.start, e.end), e.text) for e in edits]
        if not self._is_versioned:
            return types.WorkspaceEdit(changes={document.uri: changes})
        name = types.OptionalVersionedTextDocumentIdentifier(document.uri, document.version)
        return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(name, changes)])


def _is_wanted(kind: CodeActionKind, only: Sequence[str] | None) -> bool:
    """Kinds are a tree: `source` asks for `source.fixAll` too."""
    return not only or any(kind == each or kind.startswith(each + ".") for each in only)
