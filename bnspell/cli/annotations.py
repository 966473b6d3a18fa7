"""Findings for code review tools: GitHub's workflow commands, and SARIF 2.1.0."""

import os
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

import bnspell
from bnspell.checking import catalogue
from bnspell.cli.options import as_json
from bnspell.cli.reports import shown
from bnspell.cli.terminal import printable
from bnspell.files import Located

_LEVELS = {
    "spelling": "error",
    "grammar": "error",
    "punctuation": "warning",
    "encoding": "warning",
    "unknown": "note",
}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})
_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)


def _summary(located: Located) -> str:
    finding, place, _ = located
    suggestions = ", ".join(map(shown, finding.suggestions))
    change = shown(finding.word) + f" -> {suggestions}" * bool(suggestions)
    return f"{change}{f' [{place.label}]' * bool(place.label)}: {finding.message}"


class GitHubReport:
    def add(self, name: str, findings: Sequence[Located]) -> str:
        return "".join(self._command(name, each) for each in findings)

    def finish(self, errors: Sequence[str]) -> str:
        return "".join(_workflow_command("error", {"title": "bnspell"}, each) for each in errors)

    def _command(self, name: str, located: Located) -> str:
        finding, place, end = located
        properties = {"file": name, "line": place.line, "endLine": end.line}
        # GitHub takes columns only within one line, and counts the last one in.
        if place.line == end.line:
            properties |= {"col": place.column, "endColumn": max(end.column - 1, place.column)}
        properties["title"] = f"bnspell ({finding.rule})"
        level = _LEVELS[finding.category].replace("note", "notice")
        # The log shows only the message, so that says where too.
        message = f"{name}:{place.line}:{place.column}: {_summary(located)}"
        return _workflow_command(level, properties, message)


def _workflow_command(level: str, properties: dict[str, object], message: str) -> str:
    pairs = (f"{key}={str(value).translate(_IN_PROPERTY)}" for key, value in properties.items())
    return printable(f"::{level} {','.join(pairs)}::{message.translate(_IN_MESSAGE)}") + "\n"


class SarifReport:
    """One run, whose results are printed as they come, each on a line."""

    def __init__(self) -> None:
        self._rule_indexes = {name: index for index, name in enumerate(catalogue())}
        self._has_begun = False

    def add(self, name: str, findings: Sequence[Located]) -> str:
        if not findings:
            return ""
        opening = ",\n" if self._has_begun else self._opening()
        self._has_begun = True
        return opening + ",\n".join(as_json(self._result(_uri(name), each)) for each in findings)

    def finish(self, errors: Sequence[str]) -> str:
        invocation = {
            "executionSuccessful": not errors,
            "toolExecutionNotifications": [{"level": "error", "message": _text(e)} for e in errors],
        }
        opening = "\n" if self._has_begun else self._opening()
        return f'{opening}], "invocations": [{as_json(invocation)}]}}]}}\n'

    def _opening(self) -> str:
        rules = [
            {
                "id": rule.id,
                "shortDescription": _text(rule.title["en"]),
                "defaultConfiguration": {"level": _LEVELS[rule.category]},
                "properties": {"tags": [rule.category]},
            }
            for rule in catalogue().values()
        ]
        tool = {"driver": {"name": "bnspell", "version": bnspell.__version__, "rules": rules}}
        return (
            f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{\n'
            f'"tool": {as_json(tool)},\n"columnKind": "unicodeCodePoints",\n"results": [\n'
        )

    def _result(self, uri: str, located: Located) -> dict[str, object]:
        finding, place, end = located
        region = {
            "startLine": place.line,
            "startColumn": place.column,
            "endLine": end.line,
            "endColumn": end.column,
        }
        location: dict[str, object] = {
            "physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}
        }
        if place.label:
            location["logicalLocations"] = [{"name": place.label}]
        return {
            "ruleId": finding.rule,
            "ruleIndex": self._rule_indexes[finding.rule],
            "level": _LEVELS[finding.category],
            "message": _text(_summary(located)),
            "locations": [location],
            "properties": {"suggestions": finding.suggestions, "safe": finding.safe},
        }


def _text(message: str) -> dict[str, str]:
    """In SARIF a single brace begins a placeholder."""
    return {"text": message.replace("{", "{{").replace("}", "}}")}


def _uri(name: str) -> str:
    path = Path(name)
    return path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))
