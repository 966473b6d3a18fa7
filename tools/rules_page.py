"""Writes docs/rules.md from the rules' own data: `python -m tools.rules_page`."""

import re
from collections.abc import Iterator
from pathlib import Path

from bnspell.checking import CATEGORIES, LANGUAGES, Rule, catalogue
from bnspell.cli.rules import general_message

PAGE = Path(__file__).parent.parent / "docs" / "rules.md"

_OPENING = """\
<!-- Written by `python -m tools.rules_page` from bnspell/checking/data/rules.toml. -->
<!-- bnspell: off -->
# Rules

Every finding names its rule. `--select`, `--ignore` and [the settings](projects.md#settings) take a
rule or a category, and `bnspell rules` prints what is here. The examples are model-labelled, and
run as tests. In a message, … stands for the words of the finding.

| rule | category | finds |
| --- | --- | --- |"""
# Spaces that a browser would show as one.
_SPACES = re.compile(" {2,}")


def page() -> str:
    rules = sorted(catalogue().values(), key=lambda rule: CATEGORIES.index(rule.category))
    rows = (f"| [`{r.id}`](#{r.id}) | {_category(r)} | {r.title['en']} |" for r in rules)
    return "\n".join((_OPENING, *rows, *(line for rule in rules for line in _section(rule)), ""))


def _category(rule: Rule) -> str:
    return rule.category if rule.is_default else f"{rule.category}, off unless it is selected"


def _section(rule: Rule) -> Iterator[str]:
    yield f"\n## {rule.id}\n"
    for language in LANGUAGES:
        yield f"**{rule.title[language]}**: {general_message(rule, language)}\n"
    yield "| found in | corrected |\n| --- | --- |"
    yield from (f"| {_shown(text)} | {_shown(corrected)} |" for text, corrected in rule.wrong)
    yield "\nLeft alone:\n"
    yield from (f"- {_shown(text)}" for text in rule.right)


def _shown(text: str) -> str:
    return _SPACES.sub(lambda spaces: "&nbsp;" * len(spaces[0]), text).replace("|", "\\|")


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8", newline="\n")
