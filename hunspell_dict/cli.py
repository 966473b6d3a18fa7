"""`bnspell install`, and `bnspell export` for Hunspell, Firefox and LibreOffice."""

from collections.abc import Mapping
from pathlib import Path

import click

from bnspell.cli.options import echo_json, format_option, words_option
from bnspell.documents.replacing import replacing, require_writable
from bnspell.lexicon.user_words import lexicon_with
from bnspell.lexicon.word_lists import WordList
from hunspell_dict import packages
from hunspell_dict.dictionary import Dictionary, build_dictionary

_FOLDER = click.Path(file_okay=False, path_type=Path)
_FILE = click.Path(dir_okay=False, path_type=Path)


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
@words_option
@format_option()
def firefox(file: Path, words: WordList, output_format: str) -> None:
    """Write a dictionary add-on for Firefox.

    Your personal and project words are included. Firefox keeps an add-on only until it restarts,
    unless Mozilla has signed it.
    """
    _write({file: packages.firefox_addon(_dictionary(words))}, words, output_format)


@click.command()
@click.argument("file", metavar="FILE.oxt", type=_FILE)
@words_option
@format_option()
def libreoffice(file: Path, words: WordList, output_format: str) -> None:
    """Write a dictionary extension for LibreOffice.

    Your personal and project words are included.
    """
    _write({file: packages.libreoffice_extension(_dictionary(words))}, words, output_format)


def _dictionary(words: WordList) -> Dictionary:
    return build_dictionary(lexicon_with(words))


def _write(files: Mapping[Path, bytes], words: WordList, output_format: str) -> None:
    # An .aff is of no use with another build's .dic, so write all of the files or none.
    for path in files:
        path.parent.mkdir(parents=True, exist_ok=True)
        require_writable(path)
    for path, content in files.items():
        with replacing(path) as stream:
            stream.write(content)
    if output_format == "json":
        echo_json({"files": list(map(str, files)), "own_words": len(words)})
        return
    for path in files:
        click.echo(f"wrote {path}")
    if words:
        click.echo(f"Your own words are included: {len(words)}.")
