"""The command's root. Subcommands are entry points, imported only when they are run.

That keeps start-up quick, and lets packages that import bnspell add commands to it.
"""

import sys
from importlib.metadata import entry_points
from typing import Any, NoReturn

import click

import bnspell
from bnspell.cli.streams import discard_output, is_closed_pipe, use_utf8
from bnspell.cli.terminal import printable

EXIT_ERROR = 2
_EXIT_INTERRUPTED = 130
_EXIT_CLOSED_PIPE = 141


class EntryPointGroup(click.Group):
    """A group whose commands are the entry points named by `entry_point_group`."""

    def __init__(self, *args: Any, entry_point_group: str, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._group = entry_point_group

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(entry_points(group=self._group).names)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        for entry_point in entry_points(group=self._group, name=cmd_name):
            command: click.Command = entry_point.load()
            return command
        return None

    def invoke(self, ctx: click.Context) -> Any:
        # Click would turn these two into exit status 1, which means "findings" here.
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
        except OSError as error:
            if not is_closed_pipe(error):
                raise
            discard_output()
            sys.exit(_EXIT_CLOSED_PIPE)
        except KeyboardInterrupt:
            sys.exit(_EXIT_INTERRUPTED)
        except click.ClickException as error:
            # It may quote an argument, which a shell may have taken from a file's name.
            error.message = printable(error.message, keep="\n")  # type: ignore[misc]
            raise
        return result


@click.group(
    cls=EntryPointGroup,
    entry_point_group="bnspell.commands",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(bnspell.__version__, prog_name="bnspell")
def cli() -> None:
    """Bengali spelling, morphology and search."""


@click.group(cls=EntryPointGroup, entry_point_group="bnspell.exports")
def export() -> None:
    """Write dictionaries and data for other programs."""


def main() -> None:
    use_utf8()
    try:
        cli(prog_name="bnspell")
    except bnspell.BnspellError as error:
        _fail(str(error))
    except OSError as error:
        _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))


def _fail(cause: str) -> NoReturn:
    click.echo(f"bnspell: {printable(cause)}", err=True)
    sys.exit(EXIT_ERROR)
