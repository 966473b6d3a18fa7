"""Options and output that several commands share."""

import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

import click

from bnspell.cli.terminal import printable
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


def echo(line: str) -> None:
    """Print a line that holds a name or a word from outside."""
    click.echo(printable(line, keep="\t"))


def warn(message: str) -> None:
    click.echo(f"bnspell: {printable(message)}", err=True)


def as_json(value: object, indent: int | None = None) -> str:
    """A file name that is not UTF-8 has lone surrogates, which JSON can hold only as escapes."""
    text = json.dumps(value, ensure_ascii=False, indent=indent)
    return printable(text, keep="\n").encode(errors="backslashreplace").decode()


def echo_json(value: object) -> None:
    click.echo(as_json(value, indent=2))


def echo_written(paths: Iterable[object], output_format: str) -> None:
    names = list(map(str, paths))
    if output_format == "json":
        echo_json({"files": names})
    else:
        for name in names:
            echo(f"wrote {name}")
