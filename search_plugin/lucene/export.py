"""The files of `bnspell export lucene`. The same input gives the same bytes."""

import json
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

from bnspell.documents.replacing import encoded, replace_all
from bnspell.lexicon import Words, lexicon_with
from search_plugin.lucene.chain import DONE, character_mappings, stemming_steps
from search_plugin.lucene.table import table_forms
from stemmer import STOP_WORDS, Stemmer
from stemmer.folding import exact_form

_SOLR_TERMS = "bnspell-terms.tsv"
_ELASTIC_TERMS = "bnspell-terms.txt"
_STOP_WORDS = "bnspell-stop-words.txt"
_SOLR_CHARACTERS = "bnspell-characters.txt"


def export_lucene(folder: Path, words: Words, mode: str, protected: Sequence[str]) -> list[Path]:
    """Write the files, and return their paths."""
    stemmer = Stemmer(words, mode=mode, protected=protected)
    forms = table_forms(lexicon_with(words), protected)
    table = [(form, stemmer.stem(form) + DONE) for form in forms]
    mappings = character_mappings().items()
    files = {
        _ELASTIC_TERMS: (f"{form} => {term}" for form, term in table),
        _SOLR_TERMS: map("\t".join, table),
        _STOP_WORDS: sorted(STOP_WORDS.difference(map(exact_form, protected))),
        _SOLR_CHARACTERS: (f'"{_escaped(old)}" => "{_escaped(new)}"' for old, new in mappings),
        "elasticsearch-settings.json": [_elasticsearch_settings(mode, stemmer.fingerprint)],
        "solr-field-type.xml": [_solr_field_type(mode, stemmer.fingerprint)],
    }
    replace_all({folder / name: encoded(lines) for name, lines in files.items()})
    return [folder / name for name in files]


def _escaped(text: str) -> str:
    return "".join(f"\\u{ord(character):04X}" for character in text)


def _elasticsearch_settings(mode: str, fingerprint: str) -> str:
    """The body of a request that creates an index. OpenSearch takes the same."""
    filters: dict[str, dict[str, str]] = {
        "bnspell_stop": {"type": "stop", "stopwords_path": f"analysis/{_STOP_WORDS}"},
        "bnspell_terms": {"type": "stemmer_override", "rules_path": f"analysis/{_ELASTIC_TERMS}"},
    }
    order = ["lowercase", "bnspell_stop"]
    for step in stemming_steps(mode):
        order.append(f"bnspell_{step.name if step else 'terms'}")
        if step:
            filters[order[-1]] = {"type": "pattern_replace", "pattern": step.pattern}
            filters[order[-1]]["replacement"] = step.replacement
    mappings = [f"{_escaped(old)}=>{_escaped(new)}" for old, new in character_mappings().items()]
    analyzer = {"tokenizer": "standard", "char_filter": ["bnspell_characters"], "filter": order}
    analysis = {
        "char_filter": {"bnspell_characters": {"type": "mapping", "mappings": mappings}},
        "filter": filters,
        "analyzer": {"bnspell": {"type": "custom", **analyzer}},
    }
    body = {
        "settings": {"analysis": analysis},
        "mappings": {
            "_meta": {"bnspell_fingerprint": fingerprint},
            "properties": {"content": {"type": "text", "analyzer": "bnspell"}},
        },
    }
    return json.dumps(body, ensure_ascii=False, indent=2)


def _solr_field_type(mode: str, fingerprint: str) -> str:
    attributes = {"name": "text_bnspell", "class": "solr.TextField", "positionIncrementGap": "100"}
    field_type = ElementTree.Element("fieldType", attributes)
    field_type.append(ElementTree.Comment(f" bnspell fingerprint {fingerprint} "))
    analyzer = ElementTree.SubElement(field_type, "analyzer")

    def add(tag: str, factory: str, **options: str) -> None:
        ElementTree.SubElement(analyzer, tag, {"class": f"solr.{factory}Factory", **options})

    add("charFilter", "MappingCharFilter", mapping=_SOLR_CHARACTERS)
    add("tokenizer", "StandardTokenizer")
    add("filter", "LowerCaseFilter")
    add("filter", "StopFilter", words=_STOP_WORDS)
    for step in stemming_steps(mode):
        if step:
            add(
                "filter", "PatternReplaceFilter", pattern=step.pattern, replacement=step.replacement
            )
        else:
            add("filter", "StemmerOverrideFilter", dictionary=_SOLR_TERMS)
    ElementTree.indent(field_type)
    return ElementTree.tostring(field_type, encoding="unicode")
