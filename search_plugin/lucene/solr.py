"""The chain as Solr takes it: a field type for any schema, and a whole configset for SolrCloud."""

from collections.abc import Iterable, Mapping, Sequence
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from search_plugin.exported import character_mappings
from search_plugin.lucene.chain import (
    STOP_WORDS_FILE,
    Lookup,
    Rewrite,
    escaped,
    text_steps,
    word_steps,
)
from search_plugin.lucene.table import Rows

_TERMS_FILE = "bnspell-terms.tsv"
_CHARACTERS_FILE = "bnspell-characters.txt"
_CONFIGSET = "solr-configset"
# ZooKeeper refuses a request of a megabyte, and a file's path and headers count too.
_LARGEST_FILE = 950_000

_SOLRCONFIG = """\
<config>
  <luceneMatchVersion>9.0</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
    <autoCommit><maxTime>15000</maxTime><openSearcher>false</openSearcher></autoCommit>
  </updateHandler>
  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults"><str name="df">content</str></lst>
  </requestHandler>
</config>"""
_SCHEMA = """\
<schema name="bnspell" version="1.6">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false" docValues="true"/>
  <field name="content" type="text_bnspell"/>
  <field name="content_exact" type="text_bnspell_exact" stored="false"/>
  <copyField source="content" dest="content_exact"/>
  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="long" class="solr.LongPointField"/>
</schema>"""


def solr_files(
    rows: Rows, mode: str, fingerprint: str, stop_words: Sequence[str]
) -> dict[str, Iterable[str]]:
    mappings = [
        f'"{escaped(old)}" => "{escaped(new)}"' for old, new in character_mappings().items()
    ]
    lines = {lookup: list(map("\t".join, found)) for lookup, found in rows.items()}
    parts = {lookup: _in_parts(lookup, found) for lookup, found in lines.items()}
    schema = ElementTree.fromstring(_SCHEMA)
    schema.append(_stemmed(mode, fingerprint, {name: ",".join(p) for name, p in parts.items()}))
    schema.append(_exact())
    configset = {
        "solrconfig.xml": [_SOLRCONFIG],
        "schema.xml": [_as_text(schema)],
        _CHARACTERS_FILE: mappings,
        STOP_WORDS_FILE: stop_words,
        **parts["forms"],
        **parts["stems"],
    }
    field_type = _stemmed(mode, fingerprint, dict.fromkeys(rows, _TERMS_FILE))
    return {
        "solr-field-type.xml": [_as_text(field_type)],
        _TERMS_FILE: [*lines["forms"], *lines["stems"]],
        _CHARACTERS_FILE: mappings,
        **{f"{_CONFIGSET}/{name}": content for name, content in configset.items()},
    }


def _in_parts(lookup: Lookup, lines: Iterable[str]) -> dict[str, list[str]]:
    parts: list[list[str]] = [[]]
    size = 0
    for line in lines:
        length = len(line.encode()) + 1
        if size + length > _LARGEST_FILE:
            parts.append([])
            size = 0
        parts[-1].append(line)
        size += length
    return {f"bnspell-{lookup}-{number}.tsv": part for number, part in enumerate(parts, 1)}


def _stemmed(mode: str, fingerprint: str, files: Mapping[Lookup, str]) -> Element:
    field_type = _field_type("text_bnspell")
    field_type.append(ElementTree.Comment(f" bnspell fingerprint {fingerprint} "))
    analyzer = _words(field_type)
    _add(analyzer, "filter", "StopFilter", words=STOP_WORDS_FILE)
    for step in word_steps(mode):
        if isinstance(step, Rewrite):
            _add_rewrite(analyzer, "filter", "PatternReplaceFilter", step)
        else:
            _add(analyzer, "filter", "StemmerOverrideFilter", dictionary=files[step])
    # Spelled out, so that a prefix query never meets the patterns: they need the table.
    prefixes = SubElement(field_type, "analyzer", type="multiterm")
    _add(prefixes, "charFilter", "MappingCharFilter", mapping=_CHARACTERS_FILE)
    _add(prefixes, "tokenizer", "KeywordTokenizer")
    _add(prefixes, "filter", "LowerCaseFilter")
    return field_type


def _exact() -> Element:
    field_type = _field_type("text_bnspell_exact")
    _words(field_type)
    return field_type


def _field_type(name: str) -> Element:
    attributes = {"name": name, "class": "solr.TextField", "positionIncrementGap": "100"}
    return Element("fieldType", attributes)


def _words(field_type: Element) -> Element:
    """Adds an analyzer that gives words as they are written, in one encoding."""
    analyzer = SubElement(field_type, "analyzer")
    _add(analyzer, "charFilter", "MappingCharFilter", mapping=_CHARACTERS_FILE)
    for step in text_steps():
        _add_rewrite(analyzer, "charFilter", "PatternReplaceCharFilter", step)
    _add(analyzer, "tokenizer", "StandardTokenizer")
    _add(analyzer, "filter", "LowerCaseFilter")
    return analyzer


def _add_rewrite(analyzer: Element, tag: str, factory: str, step: Rewrite) -> None:
    _add(analyzer, tag, factory, pattern=step.pattern, replacement=step.replacement)


def _add(analyzer: Element, tag: str, factory: str, **options: str) -> None:
    SubElement(analyzer, tag, {"class": f"solr.{factory}Factory", **options})


def _as_text(element: Element) -> str:
    ElementTree.indent(element)
    return ElementTree.tostring(element, encoding="unicode")
