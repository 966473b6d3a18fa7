import pytest
from whoosh.filedb.filestore import RamStorage

from search_plugin import BengaliQueryParser, bengali_schema, did_you_mean

DOCUMENTS = {
    "river": "নদীতে অনেক নৌকা চলে",
    "phone": "নতুন ফোনের দাম এবং ছবি",
    "latin": "The dam is near the river",
}


@pytest.fixture(scope="module")
def searcher():
    index = RamStorage().create_index(bengali_schema())
    with index.writer() as writer:
        for path, content in DOCUMENTS.items():
            writer.add_document(path=path, content=content)
    with index.searcher() as opened:
        yield opened


def found(searcher, text, **options):
    parsed = BengaliQueryParser(["title", "content"], searcher.schema, **options).parse(text)
    return sorted(hit["path"] for hit in searcher.search(parsed))


@pytest.mark.parametrize(
    ("text", "paths"),
    [
        ("nodi nouka", ["river"]),
        ('"onek nouka"', ["river"]),
        ("phone ebong chobi", ["phone"]),
        ("nodi OR phone", ["phone", "river"]),
        # It finds something as it stands, so it is not দাম.
        ("dam", ["latin"]),
        ("nod*", []),
        ("xyzzy", []),
    ],
)
def test_a_latin_word_that_finds_nothing_is_read_as_bengali(searcher, text, paths):
    assert found(searcher, text, roman=searcher) == paths


def test_it_is_an_option(searcher):
    assert found(searcher, "nodi") == []


def test_did_you_mean_offers_the_bengali(searcher):
    assert did_you_mean(searcher, "content", "nouka AND river") == "নৌকা AND river"


def test_the_command_falls_back_and_indexes_bijoy_as_bengali(cli, tmp_path):
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes" / "song.txt").write_bytes("Avwg evsjvq Mvb MvB|\n".encode("cp1252"))
    assert cli("index", "notes").returncode == 0
    result = cli("search", "gan")
    assert (result.returncode, result.stdout) == (0, "notes/song.txt:1: আমি বাংলায় [গান] গাই।\n")
