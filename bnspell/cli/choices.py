"""The options that `check` and `fix` share, and what they and a project's settings add up to."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cache, cached_property, wraps
from pathlib import Path
from typing import Any

import click

from bnspell.checking import LANGUAGES, Language, Options
from bnspell.checking.pipeline import Pipeline
from bnspell.cli.files import Files
from bnspell.cli.options import type_option, warn, word_lists_option
from bnspell.documents import STDIN
from bnspell.lexicon.word_lists import WordList
from bnspell.project import Project, Settings, bad_patterns
from bnspell.spelling import SpellChecker


@dataclass
class Setup:
    """How one file is checked."""

    settings: Settings
    words: WordList
    options: Options

    @cached_property
    def pipeline(self) -> Pipeline:
        return Pipeline(self.words)

    @cached_property
    def spell_checker(self) -> SpellChecker:
        return SpellChecker(self.words)


@dataclass
class Choices:
    select: tuple[str, ...]
    ignore: tuple[str, ...]
    language: Language | None
    strict: bool | None
    exclude: tuple[str, ...]
    force_exclude: bool
    respect_gitignore: bool | None
    config: Path | None
    isolated: bool
    file_type: str | None
    word_lists: tuple[Path, ...]

    def files(self, paths: tuple[str, ...]) -> Files:
        return Files(paths, self._project, force_exclude=self.force_exclude)

    def setups(self, files: Files, limit: int) -> dict[str, Setup]:
        """One for each file. A fault in any settings shows now, before a file is touched."""
        warn_once = cache(warn)

        @cache
        def setup_of(settings: Settings) -> Setup:
            if self.strict is not None:
                settings = replace(settings, strict=self.strict)
            words = settings.load_words(self.word_lists, warn_once)
            options = settings.options(self.select or None, self.ignore, self.language, limit)
            return Setup(settings, words, options)

        return {
            path: setup_of(self._project.settings_for(None if path == STDIN else path))
            for path in files.paths()
        }

    @cached_property
    def _project(self) -> Project:
        return Project(
            self.config,
            isolated=self.isolated,
            exclude=self.exclude,
            respect_gitignore=self.respect_gitignore,
        )


def rule_names(_: click.Context, __: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    names = tuple(name.strip() for value in values for name in value.split(","))
    try:
        Options.of(names)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None
    return names


def _patterns(_: click.Context, __: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    if bad := bad_patterns(values):
        raise click.BadParameter(f"{bad[0]!r} is no pattern in the form of .gitignore")
    return values


language_option = click.option(
    "--language", type=click.Choice(LANGUAGES), help="The language of messages.  [default: en]"
)
_OPTIONS: tuple[Callable[[Any], Any], ...] = (
    click.option(
        "--select",
        multiple=True,
        metavar="RULES",
        callback=rule_names,
        help="Use only these rules or categories, with commas between. See `bnspell rules`.",
    ),
    click.option(
        "--ignore",
        multiple=True,
        metavar="RULES",
        callback=rule_names,
        help="Leave out these rules or categories. `unknown` hides the hints.",
    ),
    language_option,
    click.option(
        "--strict/--no-strict", default=None, help="Let hints of unknown words make the status 1."
    ),
    click.option(
        "--exclude",
        multiple=True,
        metavar="PATTERN",
        callback=_patterns,
        help="Leave this out of folders. It is written as in .gitignore. Repeatable.",
    ),
    click.option(
        "--force-exclude",
        is_flag=True,
        help="Pass over named files too if they are excluded, of no known type or without Bengali.",
    ),
    click.option(
        "--respect-gitignore/--no-respect-gitignore",
        default=None,
        help="Leave out of folders what git ignores.  [default: yes]",
    ),
    click.option(
        "--config",
        metavar="FILE",
        type=click.Path(path_type=Path, readable=False),
        help="Use these settings for every file.",
    ),
    click.option("--isolated", is_flag=True, help="Read no settings file."),
    type_option,
    word_lists_option,
)


def with_choices(command: Callable[..., None]) -> Callable[..., None]:
    """Adds the options, and gives them to the command as one argument, `choices`."""

    @wraps(command)
    def gathered(**arguments: Any) -> None:
        choices = Choices(**{field.name: arguments.pop(field.name) for field in fields(Choices)})
        if choices.config and choices.isolated:
            raise click.UsageError("Give --config or --isolated, not both.")
        command(choices=choices, **arguments)

    for option in reversed(_OPTIONS):
        option(gathered)
    return gathered
