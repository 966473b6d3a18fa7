"""`bnspell install`, and `bnspell export` for Hunspell, Firefox, LibreOffice and cspell."""

import shlex
from collections.abc import Mapping
from pathlib import Path

import click

from bnspell.cli.options import echo, echo_json, format_option, warn, words_option
from bnspell.documents.replacing import replace_all
from bnspell.errors import BnspellError
from bnspell.lexicon import lexicon_with
from bnspell.lexicon.word_lists import WordList
from hunspell_dict import installation, packages
from hunspell_dict.cspell.package import FILE_NAMES, NAME, cspell_files
from hunspell_dict.dictionary import LOCALES, Dictionary, build_dictionary
from hunspell_dict.verification import compare, open_hunspell, probes

_FOLDER = click.Path(file_okay=False, path_type=Path)
_FILE = click.Path(dir_okay=False, path_type=Path)
_EXAMPLES = 10


class _Locale(click.Choice[str]):
    """Hunspell writes bn_IN and Firefox bn-IN, so either will do."""

    def normalize_choice(self, choice: object, ctx: click.Context | None) -> str:
        return str(choice).replace("-", "_")


_locale_option = click.option(
    "--locale", type=_Locale(LOCALES), default=LOCALES[0], show_default=True
)


@click.command()
@click.argument("folder", metavar="DIR", type=_FOLDER)
@words_option
@format_option()
def hunspell(folder: Path, words: WordList, output_format: str) -> None:
    """Write bn_BD and bn_IN .aff and .dic files for Hunspell and Nuspell.

    Your personal and project words are included.
    """
    files = packages.hunspell_files(_dictionary(words))
    _write({folder / name: content for name, content in files.items()}, words, output_format)


@click.command()
@click.argument("file", metavar="FILE.xpi", type=_FILE)
@_locale_option
@words_option
@format_option()
def firefox(file: Path, locale: str, words: WordList, output_format: str) -> None:
    """Write a dictionary add-on for Firefox, for one locale.

    Your personal and project words are included. Firefox keeps an add-on only until it restarts,
    unless Mozilla has signed it.
    """
    _write({file: packages.firefox_addon(_dictionary(words), locale)}, words, output_format)


@click.command()
@click.argument("file", metavar="FILE.oxt", type=_FILE)
@words_option
@format_option()
def libreoffice(file: Path, words: WordList, output_format: str) -> None:
    """Write a dictionary extension for LibreOffice.

    Your personal and project words are included.
    """
    _write({file: packages.libreoffice_extension(_dictionary(words))}, words, output_format)


@click.command()
@click.argument("folder", metavar="DIR", type=_FOLDER)
@words_option
@format_option()
def cspell(folder: Path, words: WordList, output_format: str) -> None:
    """Write a dictionary package for cspell and its VS Code extension.

    Your personal and project words are included. Import DIR/cspell-ext.json in cspell.json, and
    add bn to its language.
    """
    _refuse_another_package(folder)
    files = cspell_files(lexicon_with(words))
    _write({folder / name: content for name, content in files.items()}, words, output_format)


@click.command()
@click.argument("folder", metavar="DIR", type=_FOLDER)
@_locale_option
@click.option(
    "--every",
    type=click.IntRange(min=1),
    default=5,
    show_default=True,
    metavar="N",
    help="Try the forms of every Nth entry, and of all your own words.",
)
@words_option
@format_option()
def verify(folder: Path, locale: str, every: int, words: WordList, output_format: str) -> None:
    """Check that real Hunspell, with the files in DIR, agrees with bnspell.

    It tries right and wrong forms in each Unicode encoding. The exit status is 1 if the two differ
    on any. Give the same --words as for the export.
    """
    speller = open_hunspell(folder, locale)
    lexicon = lexicon_with(words)
    entries = [*list(lexicon.entries())[::every], *lexicon.user_entries()]
    result = compare(probes(lexicon, entries), speller.spell, lexicon)
    if output_format == "json":
        echo_json(result._asdict())
    else:
        echo(
            f"{result.total:,} words: both accept {result.accepted_by_both:,}, "
            f"both reject {result.rejected_by_both:,}, they differ on {result.differences:,}"
        )
        for who, forms in (
            ("Hunspell", result.only_hunspell_accepts),
            ("bnspell", result.only_bnspell_accepts),
        ):
            if forms:
                echo(f"only {who} accepts {len(forms):,}: {' '.join(forms[:_EXAMPLES])}")
    click.get_current_context().exit(1 if result.differences else 0)


@click.command()
@click.option("--undo", is_flag=True, help="Remove the dictionary and put back what was there.")
@words_option
@format_option()
def install(undo: bool, words: WordList, output_format: str) -> None:
    """Install the dictionary for your Enchant, Hunspell and Nuspell.

    Your personal and project words are included, so run it again after adding some. A file that
    is in the way is renamed, never overwritten.
    """
    changes = []
    for change in installation.uninstall() if undo else installation.install(_dictionary(words)):
        changes.append({"action": change.action, "path": str(change.path)})
        if output_format == "text":
            echo(f"{change.action} {change.path}")
    if output_format == "json":
        echo_json(changes)
    elif not changes:
        echo("Nothing is installed.")
    if not undo and (rival := installation.rival_dictionary()):
        folder = shlex.quote(str(installation.user_folders()[0]))
        warn(f"the hunspell command prefers {rival} until you run: export DICPATH={folder}")


def _refuse_another_package(folder: Path) -> None:
    """Given a project's own folder, the export would replace its package.json and LICENSE."""
    manifest = folder / "package.json"
    if manifest.is_file() and f'"name": "{NAME}"'.encode() in manifest.read_bytes():
        return
    for name in FILE_NAMES:
        if (folder / name).exists():
            raise BnspellError(f"{folder / name} is in the way; give the dictionary its own folder")


def _dictionary(words: WordList) -> Dictionary:
    return build_dictionary(lexicon_with(words))


def _write(files: Mapping[Path, bytes], words: WordList, output_format: str) -> None:
    replace_all({path: [content] for path, content in files.items()})
    if output_format == "json":
        echo_json({"files": list(map(str, files)), "own_words": len(words)})
        return
    for path in files:
        echo(f"wrote {path}")
    if words:
        echo(f"Your own words are included: {len(words)}.")
