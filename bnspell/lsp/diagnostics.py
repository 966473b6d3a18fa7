"""Findings as diagnostics, and the notices that keep an unchecked file from looking clean."""

from lsprotocol.types import Diagnostic
from lsprotocol.types import DiagnosticSeverity as Severity

from bnspell.checking import Language
from bnspell.lsp.document import OpenDocument, Problem
from bnspell.lsp.text import Text
from bnspell.lsp.wording import phrase
from bnspell.spelling.finding import Category

SOURCE = "bnspell"

_SEVERITIES: dict[Category, Severity] = {
    "spelling": Severity.Error,
    "grammar": Severity.Error,
    "punctuation": Severity.Warning,
    "encoding": Severity.Warning,
    "unknown": Severity.Hint,
}


def diagnostics_of(document: OpenDocument) -> list[Diagnostic]:
    text, setup = document.text, document.setup
    language, notices = setup.options.language, []
    if setup.fault:
        notices.append(notice("bad-settings", text, language, setup.fault))
    if setup.is_excluded:
        notices.append(notice("excluded", text, language))
    if fault := document.fault():
        notices.append(notice("unreadable", text, language, fault))
    return notices + [diagnostic_of(problem, text) for problem in document.problems()]


def diagnostic_of(problem: Problem, text: Text) -> Diagnostic:
    finding = problem.finding
    return Diagnostic(
        range=text.range(problem.start, problem.end),
        message=finding.message,
        severity=_SEVERITIES[finding.category],
        code=finding.rule,
        source=SOURCE,
    )


def notice(code: str, text: Text, language: Language, cause: str = "") -> Diagnostic:
    """About the whole file, so on its first line."""
    return Diagnostic(
        range=text.first_line(),
        message=phrase(code, language, cause),
        severity=Severity.Error if cause else Severity.Hint,
        code=code,
        source=SOURCE,
    )
