"""Findings as diagnostics, and the notices that keep an unchecked file from looking clean."""

from typing import Any

from lsprotocol.types import DiagnosticSeverity as Severity

from bnspell.checking import Language
from bnspell.lsp.document import OpenDocument, Problem, Span
from bnspell.lsp.text import Text
from bnspell.lsp.wording import phrase
from bnspell.spelling import Category

SOURCE = "bnspell"

# Plain JSON: all are sent after every key, and lsprotocol's classes would double what that costs.
Diagnostic = dict[str, Any]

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
    finding, _, start, end = problem
    severity = _SEVERITIES[finding.category]
    return _diagnostic(text, (start, end), severity, finding.rule, finding.message)


def notice(code: str, text: Text, language: Language, cause: str = "") -> Diagnostic:
    """About the whole file, so on its first line."""
    severity = Severity.Error if cause else Severity.Hint
    return _diagnostic(text, text.first_line(), severity, code, phrase(code, language, cause))


def _diagnostic(text: Text, span: Span, severity: Severity, code: str, message: str) -> Diagnostic:
    return {
        "range": {"start": text.position(span[0]), "end": text.position(span[1])},
        "severity": severity,
        "code": code,
        "source": SOURCE,
        "message": message,
    }
