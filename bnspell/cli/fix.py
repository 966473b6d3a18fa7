"""`bnspell fix`."""

import io
import sys
from collections import Counter
from collections.abc import Iterator
from difflib import unified_diff

import click

from bnspell.cli.check import finish
from bnspell.cli.choices import Choices, Setup, with_choices
from bnspell.cli.files import named_or_piped
from bnspell.cli.options import counted, echo, warn
from bnspell.cli.reports import shown
from bnspell.cli.terminal import is_terminal, printable, wants_colour, write_file
from bnspell.documents import STDIN, DocumentError
from bnspell.files import Content, Revision, fix_file, load, save, source_text

_DIFF_COLOURS = {"+": "green", "-": "red", "@": "cyan"}


@click.command()
@click.argument("paths", nargs=-1, metavar="FILE...")
@click.option("--diff", is_flag=True, help="Show the fixes as a diff, and change no file.")
@with_choices
def fix(*, paths: tuple[str, ...], diff: bool, choices: Choices) -> None:
    """Make the safe fixes in files and folders. - filters standard input.

    Every other byte stays as it is. `bnspell check` shows what is left for you to judge.

    Exits with 0 if nothing is left, 1 if findings are left or --diff shows a fix, and 2 if a file
    could not be fixed.
    """
    paths = named_or_piped(paths)
    if STDIN in paths and len(set(paths)) > 1:
        raise click.UsageError("- is filtered to standard output, so it takes no other file.")
    files = choices.files(paths)
    setups = choices.setups(files, limit=1)
    totals: Counter[str] = Counter()

    def fix_one(path: str) -> None:
        totals.update(_fix(path, setups[path], choices.file_type, as_diff=diff))

    files.visit(fix_one)
    if files.checked:
        click.echo(_summary(totals, as_diff=diff), err=True)
    finish(files, has_findings=bool(totals["left"] or (diff and totals["fixes"])))


def _fix(path: str, setup: Setup, file_type: str | None, *, as_diff: bool) -> dict[str, int]:
    original = load(path)
    is_filter = path == STDIN and not as_diff
    try:
        revision, left = fix_file(original, setup.pipeline, setup.options, file_type)
    except DocumentError:
        # An editor that pipes a passage through must get it back.
        if is_filter and not is_terminal(sys.stdout):
            write_file(original.data)
        raise
    if as_diff:
        _show_diff(original, revision, file_type)
    elif is_filter:
        write_file(revision.content.data)
    elif revision.made:
        save(original, revision.content.data)
        for place, old, new, _ in revision.made:
            label = f" [{place.label}]" * bool(place.label)
            echo(f"{path}:{place.line}:{place.column}: fixed {shown(old)} -> {shown(new)}{label}")
    warn_of_refusals(revision)
    return {
        "fixes": len(revision.made),
        "files": bool(revision.made),
        "left": sum(setup.settings.is_failure(each.finding) for each in left),
    }


def warn_of_refusals(revision: Revision) -> None:
    for place, old, _, refusal in revision.refused:
        where = f"{revision.content.name}:{place.line}:{place.column}"
        warn(f"{where}: {shown(old)} is left: {refusal}")


def _summary(totals: Counter[str], *, as_diff: bool) -> str:
    fixes = f"{counted(totals['fixes'], 'fix', 'fixes')} in {counted(totals['files'], 'file')}"
    done = f"{'Would make' if as_diff else 'Made'} {fixes}" if totals["fixes"] else "No safe fixes"
    if not totals["left"]:
        return f"{done}; nothing is left."
    return f"{done}; {counted(totals['left'], 'finding')} left, for `bnspell check` to show."


def _show_diff(original: Content, revision: Revision, file_type: str | None) -> None:
    if not revision.made:
        return
    old, new = (source_text(each, file_type) for each in (original, revision.content))
    in_colour = wants_colour()
    for line in _diff_lines(old, new, printable(original.name)):
        # In a pipe the lines are exact, so that `patch` can apply them.
        text = printable(line, keep="\t\r\n") if is_terminal(sys.stdout) else line
        colour = _DIFF_COLOURS.get(line[0]) if in_colour else None
        styled = click.style(text[:-1], fg=colour) + "\n" if colour else text
        sys.stdout.buffer.write(styled.encode(errors="surrogateescape"))


def _diff_lines(old: str, new: str, name: str) -> Iterator[str]:
    lines = (io.StringIO(text, newline="\n").readlines() for text in (old, new))
    # A tab tells `patch` where a name with spaces ends.
    name += "\t" * (" " in name)
    for line in unified_diff(next(lines), next(lines), name, name):
        yield line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n"
