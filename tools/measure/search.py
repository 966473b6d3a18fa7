"""Ranking and indexing time through real Whoosh: `python -m tools.measure.search FOLDER...`.

Each folder holds docs.tsv (id, text) and queries.tsv (id of the right document, question).
"""

import re
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import click
from whoosh import analysis, fields, index, qparser

from bnspell.text.script import DIGITS, LETTERS
from search_plugin import BengaliAnalyzer, BengaliQueryParser, bengali_field
from tools.lucene import lucene_terms
from tools.measure.data import read_rows

_PLAIN_WORD = f"[\\w{LETTERS}{DIGITS}\u200c\u200d]+"
_DEPTH = 10


def _plain_field() -> Any:
    return fields.TEXT(analysis.RegexTokenizer(_PLAIN_WORD) | analysis.LowercaseFilter())


SETUPS: dict[str, Callable[[], Any]] = {
    "plain": _plain_field,
    "lucene": _plain_field,
    "analyzer": lambda: fields.TEXT(BengaliAnalyzer()),
    "exact": bengali_field,
}


def _rows(path: Path, setup: str) -> Iterator[tuple[str, str]]:
    rows = read_rows(path)
    texts = [text for _, text in rows]
    if setup == "lucene":
        texts = [" ".join(terms) for terms in lucene_terms(texts)]
    return zip((key for key, _ in rows), texts, strict=True)


def measure(folder: Path, setup: str, most_queries: int | None) -> tuple[float, float]:
    """MRR@10 in per cent, and the CPU seconds from an empty folder to a committed index."""
    documents = list(_rows(folder / "docs.tsv", setup))
    queries = list(_rows(folder / "queries.tsv", setup))[:most_queries]
    with tempfile.TemporaryDirectory() as scratch:
        began = time.process_time()
        schema = fields.Schema(key=fields.STORED, text=SETUPS[setup]())
        made = index.create_in(scratch, schema)
        with made.writer() as writer:
            for key, text in documents:
                writer.add_document(key=key, text=text)
        seconds = time.process_time() - began
        parser_class = BengaliQueryParser if setup == "exact" else qparser.QueryParser
        parser = parser_class("text", schema, group=qparser.OrGroup)
        total = 0.0
        with made.searcher() as searcher:
            for answer, question in queries:
                # The questions are prose, not query syntax.
                parsed = parser.parse(" ".join(re.findall(_PLAIN_WORD, question.lower())))
                keys = [hit["key"] for hit in searcher.search(parsed, limit=_DEPTH)]
                total += 1 / (keys.index(answer) + 1) if answer in keys else 0
    return 100 * total / max(len(queries), 1), seconds


@click.command(help=__doc__)
@click.argument("folders", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--setup", "setups", multiple=True, type=click.Choice(list(SETUPS)), default=SETUPS)
@click.option("--queries", type=int, help="Ask only the first so many.")
def main(folders: tuple[Path, ...], setups: tuple[str, ...], queries: int | None) -> None:
    click.echo("data\tsetup\tMRR@10\tindexing, CPU seconds")
    for folder in folders:
        for setup in setups:
            # A process of its own, so that every cache starts empty.
            with ProcessPoolExecutor(1) as process:
                try:
                    mrr, seconds = process.submit(measure, folder, setup, queries).result()
                except (OSError, subprocess.CalledProcessError) as error:
                    raise click.ClickException(str(error)) from error
            timing = "-" if setup == "lucene" else f"{seconds:.2f}"
            click.echo(f"{folder.name}\t{setup}\t{mrr:.2f}\t{timing}")


if __name__ == "__main__":
    main()
