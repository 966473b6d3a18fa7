"""`bnspell rules`."""

from collections.abc import Iterator

import click

from bnspell.checking import ALL, Language, Rule, catalogue
from bnspell.cli.choices import language_option, rule_names
from bnspell.cli.options import echo_json, format_option
from bnspell.cli.terminal import wants_colour
from bnspell.project import Project

_LABELS = {
    "en": {"off": "off", "wrong": "found:", "fixed": "gives:", "right": "quiet:"},
    "bn": {"off": "বন্ধ", "wrong": "ধরা পড়ে:", "fixed": "সংশোধন:", "right": "ঠিক আছে:"},
}


class _Blanks(dict[str, str]):
    def __missing__(self, field: str) -> str:
        return "…"


def general_message(rule: Rule, language: Language) -> str:
    """With … where a finding has its own words."""
    return rule.message[language].format_map(_Blanks())


@click.command()
@click.argument("names", nargs=-1, metavar="[RULE]...", callback=rule_names)
@language_option
@format_option()
def rules(names: tuple[str, ...], language: Language | None, output_format: str) -> None:
    """List the rules with their examples: all, or the rules and categories named.

    A rule is marked off if the settings of the working folder do not use it.
    """
    options = Project().settings_for().options(language=language)
    wanted = set(names or [ALL])
    listed = [rule for rule in catalogue().values() if wanted & {rule.id, rule.category, ALL}]
    if output_format == "json":
        echo_json([_as_dict(r, options.language, is_on=r.id in options.rules) for r in listed])
        return
    entries = ("\n".join(_lines(r, options.language, is_on=r.id in options.rules)) for r in listed)
    click.echo("\n\n".join(entries), color=wants_colour())


def _as_dict(rule: Rule, language: Language, *, is_on: bool) -> dict[str, object]:
    return {
        "id": rule.id,
        "category": rule.category,
        "default": rule.is_default,
        "enabled": is_on,
        "title": rule.title[language],
        "message": general_message(rule, language),
        "wrong": [{"text": text, "corrected": corrected or None} for text, corrected in rule.wrong],
        "right": rule.right,
    }


def _lines(rule: Rule, language: Language, *, is_on: bool) -> Iterator[str]:
    labels = _LABELS[language]
    notes = rule.category if is_on else f"{rule.category}, {labels['off']}"
    yield f"{click.style(rule.id, bold=True)} ({notes}): {rule.title[language]}"
    yield f"  {general_message(rule, language)}"
    for text, corrected in rule.wrong:
        yield f"  {click.style(labels['wrong'], fg='red')} {text}"
        if corrected:
            yield f"  {click.style(labels['fixed'], fg='green')} {corrected}"
    for text in rule.right:
        yield f"  {click.style(labels['right'], dim=True)} {text}"
