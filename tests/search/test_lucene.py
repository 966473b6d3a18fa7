"""`bnspell export lucene` in Lucene itself and in real servers.

All in one file, so that the export is made once and no two servers run at a time.
"""

import json
import os
import shutil
from xml.etree import ElementTree

import pytest

from bnspell.text.normalization import with_one_letter_nuktas
from search_plugin.lucene.export import export_lucene
from stemmer import Stemmer
from tests.search.engine_cases import (
    DOCUMENTS,
    FOUND,
    PROTECTED,
    WORDS,
    agreement,
    generated_forms,
    running_words,
)
from tools.engines.clients import INDEXES, SHARDS
from tools.engines.fetching import FetchError, jars_of
from tools.engines.servers import running
from tools.lucene import JARS, lucene_terms

TEXTS = {
    "বইগুলোতেও এবং মাটির বা\u09dcীতে গিয়াছিলাম": "বই মাটি বাড়ি যাওয়া",
    "১৯৭১-এর ১০টি ১,০০,০০০ Google": "1971 10 100000 google",
    "ল\u09c7\u09beকটি হঠাত্\u200d": "লোক হঠাৎ",
    "ঝ্লুম্পাচ্ছিলাম করেছি": "ঝ্লুম্পানো করেছি",
    "ফ্লুম্পাসের ফ্লূম্পাসগুলোতে ফ্লুম্পাস": "ফ্লুম্পাস ফ্লুম্পাস ফ্লুম্পাস",
    "ফিফা-র বিএনপি'র \u2018গীতাঞ্জলি\u2019-তেও Google-এ Googleএর ৫%-এর": (
        "ফিফা বিএনপি গীতাঞ্জলি google google 5"
    ),
    "ই-মেইলে ইমেইল হ'ল ঢাকা-রাজশাহী": "ইমেইল ইমেইল হওয়া ঢাকা রাজশাহী",
}
RELEASED_SOLR_FILES = (
    "solr-field-type.xml",
    "bnspell-terms.tsv",
    "bnspell-characters.txt",
    "bnspell-stop-words.txt",
)


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lucene")
    written = export_lucene(folder, WORDS, "lemma", PROTECTED)
    assert sorted(written) == sorted(path for path in folder.rglob("*") if path.is_file())
    return folder


@pytest.fixture(scope="module", params=INDEXES)
def index(request, need, export):
    for program in ("java", "javac"):
        need(program)
    try:
        jars_of(request.param)
    except FetchError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
    with running(request.param) as server:
        made = INDEXES[request.param](server, "news", export)
        made.add(DOCUMENTS)
        yield made


def found(index, queries):
    return {query: {hit.key for hit in index.search(query)} for query in queries}


def test_every_shard_holds_documents(index):
    counts = index.documents_by_shard().values()
    assert (len(counts), sum(counts), 0 in counts) == (SHARDS, len(DOCUMENTS), False)


def test_words_and_phrases_are_found_in_any_form_and_encoding(index):
    wanted = FOUND | {with_one_letter_nuktas(query): keys for query, keys in FOUND.items()}
    wanted |= {"ইমেইল": {"mail"}, '"ফিফার সভাপতি"': {"football"}}
    assert found(index, wanted) == wanted


def test_a_prefix_is_not_stemmed(index):
    wanted = {
        "নারী*": {"women", "feminism"},
        "মাটি*": {"soil"},
        "বাংলা*": {"new"},
        "বা\u09dcি*": {"home", "soil"},
        f"{index.exact_field}:গিয়ে*": {"home"},
        f"{index.exact_field}:বইগু*": {"old"},
    }
    assert found(index, wanted) == wanted


def test_highlights_mark_the_form_as_written(index):
    wanted = {
        "দাম AND বই": "পুরোনো [বইগুলোর] [দাম] বেড়েছে",
        "যাওয়া AND বাড়ি": "আমরা [বা\u09dcিতে] [গি\u09dfেছিলাম] গতকাল",
        "ফিফা কথা": "[ফিফা-র] সভাপতি ১৯৭১-এর [কথা] বললেন",
        "ইমেইল": "সে [ই-মেইলে] লিখেছিল",
        "নারীবা*": "[নারীবাদের] ইতিহাস",
    }
    assert {query: index.search(query)[0].highlighted for query in wanted} == wanted


def test_the_exact_field_tells_forms_apart(index):
    wanted = {f"{index.exact_field}:বই": {"new"}, f"{index.exact_field}:বাড়িতে": {"home"}}
    assert found(index, wanted) == wanted
    assert set(index.ranked("বই", exact=True)) == {"old", "new"}


def test_a_server_gives_our_terms(index):
    assert {text: " ".join(index.terms(text)) for text in TEXTS} == TEXTS


def test_the_field_type_gives_our_terms_with_the_released_files_alone(export, need, tmp_path):
    for program in ("java", *JARS):
        need(program)
    for name in RELEASED_SOLR_FILES:
        shutil.copy(export / name, tmp_path)
    running, generated = running_words(), generated_forms()
    texts = list({*TEXTS, *running, *generated})
    terms = dict(zip(texts, map(" ".join, lucene_terms(texts, tmp_path)), strict=True))
    stemmer = Stemmer(WORDS, protected=PROTECTED)
    assert {text: terms[text] for text in TEXTS} == TEXTS
    assert agreement(running, terms, stemmer) > 0.995
    assert agreement(generated, terms, stemmer) > 0.96


def test_the_configset_holds_every_row_once_in_files_that_zookeeper_takes(export):
    configset = export / "solr-configset"
    steps = ElementTree.parse(configset / "schema.xml").iterfind(".//filter[@dictionary]")
    parts = [configset / name for step in steps for name in step.attrib["dictionary"].split(",")]
    table = (export / "bnspell-terms.tsv").read_bytes()
    assert b"".join(part.read_bytes() for part in parts) == table
    assert (export / "bnspell-terms.txt").read_bytes().replace(b" => ", b"\t") == table
    assert max(file.stat().st_size for file in configset.iterdir()) < 1_000_000


def test_no_pattern_stands_where_a_later_elasticsearch_would_apply_it_to_a_prefix(export):
    body = json.loads((export / "elasticsearch-settings.json").read_bytes())
    analysis = body["settings"]["analysis"]
    lowercase, *others = analysis["analyzer"]["bnspell"]["filter"]
    kinds = [analysis["filter"][name]["type"] for name in others]
    assert [lowercase, *kinds] == ["lowercase", "stop", "multiplexer"]


def test_a_folder_that_cannot_be_made_is_one_line(cli, tmp_path):
    (tmp_path / "file").touch()
    result = cli("export", "lucene", "file/below")
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
