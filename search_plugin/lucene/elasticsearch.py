"""The chain as Elasticsearch and OpenSearch take it."""

import json
from collections.abc import Iterable
from typing import Any

from search_plugin.exported import character_mappings
from search_plugin.lucene.chain import STOP_WORDS_FILE, Rewrite, escaped, text_steps, word_steps
from search_plugin.lucene.table import Rows

_TERMS_FILE = "bnspell-terms.txt"


def elasticsearch_files(rows: Rows, mode: str, fingerprint: str) -> dict[str, Iterable[str]]:
    """The settings are the body of a request that creates an index."""
    exact = {"type": "text", "analyzer": "bnspell_exact"}
    body = {
        "settings": {"analysis": _analysis(mode)},
        "mappings": {
            "_meta": {"bnspell_fingerprint": fingerprint},
            "properties": {
                "content": {"type": "text", "analyzer": "bnspell", "fields": {"exact": exact}}
            },
        },
    }
    return {
        "elasticsearch-settings.json": [json.dumps(body, ensure_ascii=False, indent=2)],
        _TERMS_FILE: (f"{key} => {term}" for key, term in (*rows["forms"], *rows["stems"])),
    }


def _analysis(mode: str) -> dict[str, Any]:
    mappings = [f"{escaped(old)}=>{escaped(new)}" for old, new in character_mappings().items()]
    char_filters = {
        "bnspell_characters": {"type": "mapping", "mappings": mappings},
        **_pattern_filters(text_steps()),
    }
    steps = word_steps(mode)
    order = (f"bnspell_{step.name if isinstance(step, Rewrite) else 'terms'}" for step in steps)
    filters = {
        "bnspell_stop": {"type": "stop", "stopwords_path": f"analysis/{STOP_WORDS_FILE}"},
        "bnspell_terms": {"type": "stemmer_override", "rules_path": f"analysis/{_TERMS_FILE}"},
        **_pattern_filters(step for step in steps if isinstance(step, Rewrite)),
        # Some versions put a prefix query through pattern filters, but not through the table,
        # and নারী* would become নারি*. A multiplexer is not applied to one.
        "bnspell_stemming": {
            "type": "multiplexer",
            "filters": [", ".join(order)],
            "preserve_original": False,
        },
    }
    start = {"type": "custom", "char_filter": list(char_filters), "tokenizer": "standard"}
    analyzers = {
        "bnspell": {**start, "filter": ["lowercase", "bnspell_stop", "bnspell_stemming"]},
        "bnspell_exact": {**start, "filter": ["lowercase"]},
    }
    return {"char_filter": char_filters, "filter": filters, "analyzer": analyzers}


def _pattern_filters(steps: Iterable[Rewrite]) -> dict[str, dict[str, str]]:
    return {
        f"bnspell_{name}": {"type": "pattern_replace", "pattern": pattern, "replacement": new}
        for name, pattern, new in steps
    }
