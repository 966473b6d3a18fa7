"""Indexes that released code made. Only `schema` stores its text, so no other can be rebuilt."""

import shutil

import pytest
from whoosh import index, qparser, query

from search_plugin import BengaliQueryParser, did_you_mean

pytestmark = pytest.mark.filterwarnings("error::search_plugin.StaleIndexWarning")

NAMES = "lemma root light own-words protected chain stem-function schema".split()
PARSERS = (qparser.QueryParser, BengaliQueryParser)
each_index = pytest.mark.parametrize("name", NAMES)


@pytest.fixture
def opened(release, name, tmp_path):
    return index.open_dir(str(shutil.copytree(release / "whoosh" / name, tmp_path / name)))


def found(opened, text, parser=qparser.QueryParser):
    """The paths that a query finds, or None if it has only stop words."""
    parsed = parser("content", opened.schema).parse(text)
    with opened.searcher() as searcher:
        paths = sorted(hit["path"] for hit in searcher.search(parsed, limit=None))
    return None if parsed == query.NullQuery else paths


def lost_words(opened, documents, parser):
    answers = {
        (path, word): found(opened, word, parser)
        for path, text in documents.items()
        for word in text.split()
        if not set(word) & set(":?'")  # query syntax
    }
    searched = {place: paths for place, paths in answers.items() if paths is not None}
    assert len(searched) > 100
    return [word for (path, word), paths in searched.items() if path not in paths]


@each_index
@pytest.mark.parametrize("parser", PARSERS)
def test_every_word_finds_its_document(opened, documents, parser):
    assert lost_words(opened, documents, parser) == []


@each_index
def test_new_documents_meet_the_old_after_the_schema_is_written_again(opened, documents):
    def terms():
        with opened.reader() as reader:
            return set(reader.field_terms("content"))

    before = terms()
    for copy in ("second", "third"):
        with opened.writer() as writer:
            for path, text in documents.items():
                writer.add_document(path=f"{path} {copy}", content=text)
        opened = index.open_dir(opened.storage.folder)
    opened.optimize()
    assert terms() == before
    assert found(opened, "ঝ্লুম্পাসকে") == ["rare", "rare second", "rare third"]


@pytest.mark.parametrize(
    ("name", "text", "paths"),
    [
        ("lemma", "বইয়ের", "books"),
        ("lemma", "যাচ্ছি 1971", "war"),
        ("lemma", '"পুরোনো বই"', "books"),
        ("lemma", "ফ্লুম্পানি", "rare"),
        ("root", "শোনা", "sadhu"),
        ("light", "বাড়ীর", "sadhu"),
        ("light", "বাড়ির", ""),
        ("own-words", "ঝ্লুম্পাবে টুইটারুরা ভ্লেখেন", "own"),
        ("lemma", "ঝ্লুম্পাবে", ""),
        ("protected", "করেছি", "own"),
        ("protected", "আর", "marks river"),
        ("chain", "PYTHON থামানো", "mixed"),
        ("stem-function", "নৌকার", "river"),
        ("schema", "জেলেন*", "names"),
    ],
)
@pytest.mark.parametrize("parser", PARSERS)
def test_other_forms_are_found_by_the_options_of_the_index(opened, text, paths, parser):
    assert found(opened, text, parser) == paths.split()


@pytest.mark.parametrize("name", ["schema"])
def test_highlights_and_corrections(opened):
    with opened.searcher() as searcher:
        (hit,) = searcher.search(BengaliQueryParser("content", opened.schema).parse("বই"))
        assert ">বইগুলোর</b>" in hit.highlights("content")
        assert did_you_mean(searcher, "content", "কাগজেড়") == "কাগজের"
