"""`bnspell convert`."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from bnspell.checking.pipeline import Pipeline
from bnspell.cli.check import finish
from bnspell.cli.files import Files, named_or_piped
from bnspell.cli.fix import warn_of_refusals
from bnspell.cli.options import echo, type_option, warn, words_option
from bnspell.cli.terminal import write_file
from bnspell.documents import STDIN
from bnspell.documents.replacing import replacing
from bnspell.files import (
    UNICODE_FONT,
    Content,
    Revision,
    bijoy_to_unicode,
    load,
    naming,
    opened,
    roman_to_bengali,
    sadhu_to_cholit,
    save,
    source_text,
)
from bnspell.lexicon.word_lists import WordList
from bnspell.project import Project

# A conversion, after what to say if it changes nothing.
_Step = tuple[str, Callable[[Content], Revision]]

_NO_BIJOY = "no Bijoy was found; if it is too short to tell from English, use --all"
_DECLARES_ENCODING = re.compile(r"<\?xml[^<>]+encoding=|<meta[^<>]+charset=", re.I)


def _font_name(_: click.Context, __: click.Parameter, name: str) -> str:
    if not name.strip() or not name.isprintable():
        raise click.BadParameter(f"{name!r} is no name of a font")
    return name


@click.command()
@click.argument("paths", nargs=-1, metavar="FILE")
@click.option(
    "--from",
    "script",
    type=click.Choice(["bijoy", "roman"]),
    help="What the Bengali is written in.  [default: bijoy, unless --to is cholit]",
)
@click.option(
    "--to",
    "target",
    type=click.Choice(["unicode", "cholit"]),
    default="unicode",
    show_default=True,
    help="cholit rewrites Sadhu verbs, pronouns and postpositions.",
)
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(path_type=Path, readable=False, dir_okay=False, allow_dash=True),
    help="Write here, and not to standard output.",
)
@click.option("--in-place", is_flag=True, help="Replace the original. Takes many files or folders.")
@click.option("--all", "is_bijoy", is_flag=True, help="Take all but plain English as Bijoy.")
@click.option(
    "--font",
    default=UNICODE_FONT,
    show_default=True,
    metavar="NAME",
    callback=_font_name,
    help="For what was Bijoy, in .docx and .odt.",
)
@type_option
@words_option
def convert(  # noqa: PLR0913 - one for each option
    *,
    paths: tuple[str, ...],
    script: str | None,
    target: str,
    output: Path | None,
    in_place: bool,
    is_bijoy: bool,
    font: str,
    file_type: str | None,
    words: WordList,
) -> None:
    """Convert Bijoy or Latin letters to Unicode Bengali, or Sadhu to Cholit. - is standard input.

    Markup and formatting stay, and so does English among Bijoy.

    \b
    bnspell convert old.docx -o new.docx
    bnspell convert --to cholit story.txt
    echo ami bhalo achi | bnspell convert --from roman

    Exits with 0 if all is done, 1 if markup kept something from being converted, and 2 on an error.
    """
    paths = named_or_piped(paths)
    output = None if output == Path(STDIN) else output
    _require_one_destination(paths, output, in_place=in_place)
    if is_bijoy and script == "roman":
        raise click.UsageError("--all is for Bijoy, not for --from roman.")
    steps: list[_Step] = []
    if script == "roman":
        steps.append(("it has no Latin words", partial(roman_to_bengali, file_type=file_type)))
    elif script or is_bijoy or target == "unicode":
        step = partial(bijoy_to_unicode, file_type=file_type, font=font, is_bijoy=is_bijoy)
        steps.append((_NO_BIJOY, step))
    if target == "cholit":
        step = partial(sadhu_to_cholit, pipeline=Pipeline(words), file_type=file_type)
        steps.append(("it has no Sadhu forms", step))
    files, is_incomplete = Files(paths, Project()), False

    def convert_one(path: str) -> None:
        nonlocal is_incomplete
        original = load(path)
        content, has_refusals = _converted(original, steps)
        is_incomplete |= has_refusals
        if output:
            with naming(str(output)), replacing(output) as stream:
                stream.write(content.data)
            echo(f"wrote {output}")
        elif not in_place:
            write_file(_for_standard_output(content, file_type))
        elif content != original:
            save(original, content.data)
            echo(f"converted {path}")

    files.visit(convert_one)
    finish(files, has_findings=is_incomplete)


def _require_one_destination(
    paths: tuple[str, ...], output: Path | None, *, in_place: bool
) -> None:
    first = Path(paths[0])
    if in_place:
        if output or STDIN in paths:
            raise click.UsageError("--in-place needs named files, and takes no --output.")
    elif len(paths) > 1 or (paths[0] not in ("", STDIN) and first.is_dir()):
        raise click.UsageError("Name one file. Only --in-place takes more, or a folder.")
    elif output and output.is_file() and first.is_file() and output.samefile(first):
        raise click.UsageError("--output names the original. To replace that, use --in-place.")
    elif output and not output.parent.is_dir():
        raise click.UsageError(f"There is no folder {output.parent} for --output.")


def _converted(content: Content, steps: list[_Step]) -> tuple[Content, bool]:
    """The result, and whether anything was refused."""
    has_refusals = False
    for note, step in steps:
        revision = step(content)
        if not revision.made and not revision.refused:
            warn(f"{content.name}: {note}")
        warn_of_refusals(revision)
        content, has_refusals = revision.content, has_refusals or bool(revision.refused)
    return content, has_refusals


def _for_standard_output(content: Content, file_type: str | None) -> bytes:
    """Text is printed in UTF-8, unless it says itself what its encoding is."""
    with opened(content, file_type) as document:
        if document.encoding is None or document.encoding.errors != "strict":
            return content.data
    text = source_text(content, file_type)
    return content.data if _DECLARES_ENCODING.search(text) else text.removeprefix("\ufeff").encode()
