"""The output formats of `bnspell check`. Each gives the text to print as findings arrive."""

from collections import Counter
from collections.abc import Sequence
from typing import Protocol

import click

from bnspell.cli.options import as_json, warn
from bnspell.cli.terminal import printable, wants_colour
from bnspell.files import BIJOY_RULE, Located
from bnspell.lexicon import LONGEST_WORD
from bnspell.spelling import Finding
from bnspell.text import normalize

# The colour of what was found. A hint has none.
COLOURS = {"spelling": "red", "grammar": "red", "punctuation": "yellow", "encoding": "yellow"}


class Report(Protocol):
    def add(self, name: str, findings: Sequence[Located]) -> str: ...

    def finish(self, errors: Sequence[str]) -> str:
        """`errors` are about files that could not be checked, and are already printed."""


def report_in(output_format: str, *, with_suggestions: bool) -> Report:
    if output_format == "text":
        return TextReport(with_suggestions=with_suggestions, in_colour=wants_colour())
    if output_format in ("github", "sarif"):
        from bnspell.cli import annotations  # noqa: PLC0415 - start-up time counts

        return (
            annotations.GitHubReport() if output_format == "github" else annotations.SarifReport()
        )
    return JsonReport() if output_format == "json" else WordsReport()


def shortened(text: str) -> str:
    return text if len(text) <= LONGEST_WORD else f"{text[:LONGEST_WORD]}…"


def shown(text: str) -> str:
    """In quotation marks if its ends could not be seen, or it could be taken for a list."""
    is_plain = text and text == text.strip() and not text.startswith(",") and not text.endswith(",")
    return printable(shortened(text) if is_plain else f"“{shortened(text)}”")


def explanation(finding: Finding) -> str:
    return f"[{finding.rule}] {'hint: ' * (finding.category == 'unknown')}{finding.message}"


class TextReport:
    def __init__(self, *, with_suggestions: bool, in_colour: bool) -> None:
        self._with_suggestions, self._in_colour = with_suggestions, in_colour

    def add(self, name: str, findings: Sequence[Located]) -> str:
        return "".join(self._line(printable(name), each) for each in findings)

    def finish(self, errors: Sequence[str]) -> str:
        return ""

    def _line(self, name: str, located: Located) -> str:
        finding, place, _ = located
        where, word = f"{name}:{place.line}:{place.column}:", shown(finding.word)
        suggestions = ", ".join(map(shown, finding.suggestions)) or "(no suggestions)"
        # Programs read a misspelling's line, so nothing may be added to it.
        why = "" if finding.category == "spelling" else f"  {printable(explanation(finding))}"
        colour = COLOURS.get(finding.category)
        if self._in_colour and colour:
            where, word = click.style(where, dim=True), click.style(word, fg=colour, bold=True)
            suggestions = click.style(suggestions, fg="green")
        label = printable(f" [{place.label}]") if place.label else ""
        line = f"{where} {word}{f' -> {suggestions}' * self._with_suggestions}{label}{why}"
        return f"{click.style(line, dim=True) if self._in_colour and not colour else line}\n"


class JsonReport:
    """One array, with a finding on each line."""

    def __init__(self) -> None:
        self._has_begun = False

    def add(self, name: str, findings: Sequence[Located]) -> str:
        if not findings:
            return ""
        opening = ",\n" if self._has_begun else "[\n"
        self._has_begun = True
        return opening + ",\n".join(as_json(_as_dict(name, each)) for each in findings)

    def finish(self, errors: Sequence[str]) -> str:
        return "\n]\n" if self._has_begun else "[]\n"


def _as_dict(name: str, located: Located) -> dict[str, object]:
    finding, place, _ = located
    return {
        "file": name,
        "line": place.line,
        "column": place.column,
        "start": place.start,
        "end": place.end,
        "word": finding.word if finding.rule == BIJOY_RULE else shortened(finding.word),
        "suggestions": finding.suggestions,
        "rule": finding.rule,
        "category": finding.category,
        "message": finding.message,
        "safe": finding.safe,
    } | ({"label": place.label} if place.label else {})


class WordsReport:
    """Each word once, the commonest first: the start of a word list."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._with_bijoy: dict[str, None] = {}

    def add(self, name: str, findings: Sequence[Located]) -> str:
        for finding, *_ in findings:
            if finding.rule == BIJOY_RULE:
                self._with_bijoy[name] = None
            else:
                self._counts[shortened(finding.word)] += 1
        return ""

    def finish(self, errors: Sequence[str]) -> str:
        for name in self._with_bijoy:
            warn(f"{name}: has Bijoy text, whose words are not listed; see `bnspell convert`")
        counts: Counter[str] = Counter()
        for word, count in self._counts.items():
            counts[normalize(word)] += count
        return "".join(f"{printable(word)}\n" for word, _ in counts.most_common())
