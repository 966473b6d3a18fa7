"""`bnspell index`, `bnspell search` and `bnspell export lucene`."""

# Whoosh is optional and slow to import, and `bnspell --help` loads this module.
# ruff: noqa: PLC0415

import sys
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path

import click
import platformdirs

from bnspell.cli.options import echo, echo_json, echo_written, format_option, warn, words_option
from bnspell.cli.terminal import printable
from bnspell.lexicon.word_lists import WordList
from search_plugin.errors import require_whoosh
from stemmer.cli import MODE_HELP, mode_option, protect_option
from stemmer.rules import MODES

_EXIT_NOTHING_FOUND = 1

index_option = click.option(
    "--index",
    "location",
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    envvar="BNSPELL_INDEX",
    show_envvar=True,
    default=lambda: platformdirs.user_data_path("bnspell", appauthor=False) / "index",
    help="Where the index is kept.  [default: in your data folder]",
)


@click.command()
@click.argument("folders", nargs=-1, metavar="[FOLDER]...", type=click.Path(path_type=Path))
@index_option
@click.option("--mode", type=click.Choice(MODES), help=f"{MODE_HELP} The index remembers it.")
@protect_option
@words_option
@click.option("--rebuild", is_flag=True, help="Forget all that the index holds, and start anew.")
@format_option()
def index(  # noqa: PLR0913
    *,
    folders: tuple[Path, ...],
    location: Path,
    mode: str | None,
    protected: tuple[str, ...],
    words: WordList,
    rebuild: bool,
    output_format: str,
) -> None:
    """Index the documents in folders for `bnspell search`. Only changed files are read again.

    With no folder, an index is made fit for the present stemming data and word lists.
    """
    require_whoosh()
    from search_plugin.folder_index import FolderIndex

    folder_index = FolderIndex(location)
    if not folders and (rebuild or not folder_index.exists()):
        raise click.UsageError("name a FOLDER to index")
    given = {name: value for name, value in (("mode", mode), ("protected", protected)) if value}
    options = {"words": words, **given}
    counts = folder_index.update(folders, options, rebuild=rebuild, track=_progress, warn=warn)
    if output_format == "json":
        echo_json({"index": str(location), **counts})
    else:
        echo(f"{', '.join(f'{count} {what}' for what, count in counts.items())}: {location}")


@click.command()
@click.argument("query", nargs=-1, required=True, metavar="QUERY...")
@index_option
@click.option("--limit", type=click.IntRange(1), default=10, show_default=True, help="Most files.")
@click.option("--any", "any_word", is_flag=True, help="Find files with any of the words, not all.")
@format_option()
def search(
    query: tuple[str, ...], location: Path, limit: int, any_word: bool, output_format: str
) -> None:
    """Find every form of the words in the indexed files. Exits with 1 if nothing is found.

    A query may hold "a phrase", prefix*, fuzzy~, AND, OR, NOT and brackets.
    """
    require_whoosh()
    from search_plugin import hits
    from search_plugin.folder_index import FolderIndex

    opened = FolderIndex(location).open_for_search()
    answer = hits.search(opened, " ".join(query), limit=limit, any_word=any_word)
    if output_format == "json":
        echo_json(asdict(answer))
    else:
        for hit in answer.hits:
            path = printable(_shortened(hit.path))
            for excerpt in hit.excerpts:
                click.echo(f"{path}:{excerpt.line}: {_highlighted(hits.pieces(excerpt))}")
            if not hit.excerpts:
                click.echo(path)
        if answer.total > len(answer.hits):
            warn(f"these are the best {limit} of {answer.total} files; --limit shows more")
        if answer.did_you_mean:
            warn(f"did you mean: {answer.did_you_mean}")
        elif not answer.hits:
            warn("nothing found")
    if not answer.hits:
        sys.exit(_EXIT_NOTHING_FOUND)


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@mode_option
@protect_option
@words_option
@format_option()
def lucene(
    folder: Path, mode: str, protected: tuple[str, ...], words: WordList, output_format: str
) -> None:
    """Stemming files and settings for Elasticsearch, OpenSearch and Solr."""
    from search_plugin.lucene.export import export_lucene

    echo_written(export_lucene(folder, words, mode, protected), output_format)


def _progress(paths: Sequence[str]) -> Iterable[str]:
    from rich.console import Console
    from rich.progress import track

    console = Console(stderr=True)
    return track(
        paths, "Indexing", console=console, transient=True, disable=not sys.stderr.isatty()
    )


def _highlighted(pieces: Iterable[tuple[str, bool]]) -> str:
    """Colour on a terminal; elsewhere brackets, which survive a pipe."""
    form = click.style("{}", fg="red", bold=True) if sys.stdout.isatty() else "[{}]"
    return "".join(
        (form if is_match else "{}").format(printable(text)) for text, is_match in pieces
    )


def _shortened(path: str) -> str:
    here = Path.cwd()
    return str(Path(path).relative_to(here)) if Path(path).is_relative_to(here) else path
