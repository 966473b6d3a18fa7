"""The output formats of `bnspell check`. Each gives the text to print as findings arrive."""

from collections import Counter
from typing import Protocol

import click

from bnspell.cli.options import as_json
from bnspell.cli.proofreader import Misspelling
from bnspell.cli.terminal import printable
from bnspell.text.normalization import normalize


class Report(Protocol):
    def add(self, name: str, misspellings: list[Misspelling]) -> str: ...

    def finish(self) -> str: ...


class TextReport:
    def __init__(self, *, with_suggestions: bool, in_colour: bool) -> None:
        place, word, suggestions = "{0}:{1}:{2}:", "{3}", "{4}"
        if in_colour:
            place = click.style(place, dim=True)
            word = click.style(word, fg="red", bold=True)
            suggestions = click.style(suggestions, fg="green")
        self._line = f"{place} {word}" + f" -> {suggestions}" * with_suggestions + "{5}\n"

    def add(self, name: str, misspellings: list[Misspelling]) -> str:
        name = printable(name)
        return "".join(
            self._line.format(
                name,
                place.line,
                place.column,
                printable(word),
                printable(", ".join(suggestions)) or "(no suggestions)",
                printable(f" [{place.label}]") if place.label else "",
            )
            for place, word, suggestions in misspellings
        )

    def finish(self) -> str:
        return ""


class JsonReport:
    """One array, with a finding on each line."""

    def __init__(self) -> None:
        self._has_begun = False

    def add(self, name: str, misspellings: list[Misspelling]) -> str:
        if not misspellings:
            return ""
        opening = ",\n" if self._has_begun else "[\n"
        self._has_begun = True
        items = ",\n".join(
            as_json(
                {
                    "file": name,
                    "line": place.line,
                    "column": place.column,
                    "start": place.start,
                    "end": place.end,
                    "word": word,
                    "suggestions": suggestions,
                }
                | ({"label": place.label} if place.label else {})
            )
            for place, word, suggestions in misspellings
        )
        return opening + items

    def finish(self) -> str:
        return "\n]\n" if self._has_begun else "[]\n"


class WordsReport:
    """Each word once, the commonest first: the start of a word list."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()

    def add(self, name: str, misspellings: list[Misspelling]) -> str:
        self._counts.update(each.word for each in misspellings)
        return ""

    def finish(self) -> str:
        counts: Counter[str] = Counter()
        for word, count in self._counts.items():
            counts[normalize(word)] += count
        return "".join(f"{printable(word)}\n" for word, _ in counts.most_common())
