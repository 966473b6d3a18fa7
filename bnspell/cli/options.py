"""Options and output that several commands share."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from bnspell.lexicon.word_lists import WordList, load_words

Command = TypeVar("Command", bound=Callable[..., Any])


def format_option(*extra: str) -> Callable[[Command], Command]:
    """`--format text|json|...`, passed to the command as `output_format`."""
    return click.option(
        "--format",
        "output_format",
        type=click.Choice(["text", "json", *extra]),
        default="text",
        show_default=True,
        help="Output format.",
    )


def words_option(command: Command) -> Command:
    """Repeatable `--words FILE`. The command gets `words`: personal, project and given."""
    return click.option(
        "--words",
        multiple=True,
        metavar="FILE",
        type=click.Path(path_type=Path, readable=False),
        callback=_load_words,
        help="A list of your own words, besides the personal and project lists. Repeatable.",
    )(command)


def _load_words(context: click.Context, _: click.Parameter, lists: tuple[Path, ...]) -> WordList:
    return {} if context.resilient_parsing else load_words(lists, warn)


def warn(message: str) -> None:
    click.echo(f"bnspell: {message}", err=True)


def echo_json(value: object) -> None:
    click.echo(json.dumps(value, ensure_ascii=False, indent=2))
