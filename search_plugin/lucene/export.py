"""The files of `bnspell export lucene`. The same input gives the same bytes."""

from collections.abc import Sequence
from pathlib import Path

from bnspell.documents.replacing import encoded, replace_all
from bnspell.lexicon import Words, lexicon_with
from search_plugin.lucene.chain import STOP_WORDS_FILE
from search_plugin.lucene.elasticsearch import elasticsearch_files
from search_plugin.lucene.solr import solr_files
from search_plugin.lucene.table import table_rows
from stemmer import STOP_WORDS, Stemmer
from stemmer.folding import exact_form


def export_lucene(folder: Path, words: Words, mode: str, protected: Sequence[str]) -> list[Path]:
    """Write the files, and return their paths."""
    stemmer = Stemmer(words, mode=mode, protected=protected)
    # The table takes a while, so a folder that cannot be made is refused first.
    folder.mkdir(parents=True, exist_ok=True)
    rows = table_rows(lexicon_with(words), stemmer, mode, protected)
    stop_words = sorted(STOP_WORDS.difference(map(exact_form, protected)))
    files = {
        STOP_WORDS_FILE: stop_words,
        **elasticsearch_files(rows, mode, stemmer.fingerprint),
        **solr_files(rows, mode, stemmer.fingerprint, stop_words),
    }
    replace_all({folder / name: encoded(lines) for name, lines in files.items()})
    return [folder / name for name in files]
