"""Ranking and heap in real servers: `python -m tools.measure.engines EXPORT FOLDER...`.

EXPORT is what `bnspell export lucene` wrote. Each folder holds docs.tsv (id, text) and queries.tsv
(id of the right document, question). The heap is what an empty index of two shards adds.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from bnspell.text.script import DIGITS, LETTERS
from tools.engines.clients import INDEXES, ElasticIndex, SolrIndex
from tools.engines.fetching import FetchError
from tools.engines.servers import running
from tools.measure.data import read_rows

_WORD = re.compile(f"[\\w{LETTERS}{DIGITS}\u200c\u200d]+(?:[-'\u2019][{LETTERS}]+)*")


def measure(
    engine: str, export: Path, folders: Sequence[Path], most_queries: int | None
) -> Iterator[str]:
    with running(engine) as server:
        # The first index loads classes and fills pools, which is no analyzer's cost.
        INDEXES[engine](server, "first", export, own=True)
        for number, folder in enumerate(folders):
            queries = read_rows(folder / "queries.tsv")[:most_queries]
            for name, own in (("own", True), ("bnspell", False)):
                before = server.heap()
                index = INDEXES[engine](server, f"{name}{number}", export, own=own)
                megabytes = (server.heap() - before) / 1e6
                index.add({key: text for key, text in read_rows(folder / "docs.tsv")})  # noqa: C416
                alone, both = (_mrr(index, queries, exact=exact) for exact in (False, True))
                yield f"{engine}\t{folder.name}\t{name}\t{alone:.1f}\t{both:.1f}\t{megabytes:.1f}"


def _mrr(
    index: SolrIndex | ElasticIndex, queries: Sequence[Sequence[str]], *, exact: bool
) -> float:
    total = 0.0
    for answer, question in queries:
        # The questions are prose, not query syntax.
        keys = index.ranked(" ".join(_WORD.findall(question.lower())), exact=exact)
        total += 1 / (keys.index(answer) + 1) if answer in keys else 0
    return 100 * total / max(len(queries), 1)


_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command(help=__doc__)
@click.argument("export", type=_FOLDER)
@click.argument("folders", nargs=-1, required=True, type=_FOLDER)
@click.option("--engine", "engines", multiple=True, type=click.Choice(INDEXES), default=INDEXES)
@click.option("--queries", type=int, help="Ask only the first so many.")
def main(
    export: Path, folders: tuple[Path, ...], engines: tuple[str, ...], queries: int | None
) -> None:
    click.echo("engine\tdata\tanalyzer\tMRR@10\twith the exact field\theap, MB")
    try:
        for engine in engines:
            for row in measure(engine, export, folders, queries):
                click.echo(row)
    except (OSError, FetchError) as error:
        raise click.ClickException(str(error)) from error


if __name__ == "__main__":
    main()
