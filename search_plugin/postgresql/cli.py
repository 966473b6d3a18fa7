"""`bnspell export postgresql`."""

from pathlib import Path

import click

from bnspell.cli.options import echo_written, format_option, words_option
from bnspell.lexicon.word_lists import WordList
from stemmer.cli import mode_option, protect_option


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@mode_option
@protect_option
@words_option
@format_option()
def postgresql(
    folder: Path, mode: str, protected: tuple[str, ...], words: WordList, output_format: str
) -> None:
    """Dictionary files and SQL for text search in PostgreSQL."""
    # Slow to import, and `bnspell export --help` loads this module.
    from search_plugin.postgresql.export import export_postgresql  # noqa: PLC0415

    echo_written(export_postgresql(folder, words, mode, protected), output_format)
