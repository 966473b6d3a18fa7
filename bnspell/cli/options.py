"""Options and output that several commands share."""

import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

import click

from bnspell.cli.terminal import printable
from bnspell.documents import TYPES
from bnspell.lexicon.word_lists import WordList
from bnspell.project import Project
from bnspell.spelling import MOST_SUGGESTIONS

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


def suggestions_option(least: int) -> Callable[[Command], Command]:
    return click.option(
        "--suggestions",
        "limit",
        type=click.IntRange(least, MOST_SUGGESTIONS),
        default=5,
        show_default=True,
        metavar="N",
        help="Suggestions for each word.",
    )


def type_option(command: Command) -> Command:
    return click.option(
        "--type",
        "file_type",
        type=click.Choice(list(TYPES)),
        help="Read text files as this, whatever their names.",
    )(command)


def words_option(command: Command) -> Command:
    """Repeatable `--words FILE`. The command gets `words`: personal, project and given."""
    return _words_option("words", callback=_load_words)(command)


def word_lists_option(command: Command) -> Command:
    """The same, for a command that loads the words itself. It gets `word_lists`."""
    return _words_option("word_lists", callback=None)(command)


def _words_option(name: str, callback: Any) -> Callable[[Command], Command]:
    return click.option(
        "--words",
        name,
        multiple=True,
        metavar="FILE",
        type=click.Path(path_type=Path, readable=False),
        callback=callback,
        help="A list of your own words, besides the personal and project lists. Repeatable.",
    )


def _load_words(context: click.Context, _: click.Parameter, lists: tuple[Path, ...]) -> WordList:
    return {} if context.resilient_parsing else Project().settings_for().load_words(lists, warn)


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or f'{noun}s'}"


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
