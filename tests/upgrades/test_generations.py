"""What is stored today, opened after the lexicon has changed."""

import pickle
import shutil

import pytest
from whoosh import fields, index, qparser

from bnspell import BnspellError
from bnspell.lexicon.compiler import compile_lexicon
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.sources import Sources
from search_plugin import BengaliAnalyzer, analysis, did_you_mean
from stemmer import Stemmer, generations, snapshots
from stemmer.building import sections_of
from stemmer.compiler import compile_model
from stemmer.editions import TODAYS_EDITION
from stemmer.generations import Generation, generation_of, today
from stemmer.snapshots import read_snapshot, released, stamp_of, write_snapshot

BOOK, FRIEND = Entry("বই", "thing"), Entry("বন্ধু", "person")
# Unknown, its term is ঝ্লুম্পা. Known, it is its own term.
NEW = Entry("ঝ্লুম্পার", "thing")


@pytest.fixture
def build(tmp_path, monkeypatch):
    """`build(entries)` makes a lexicon of those entries today's; `freeze=True` releases it."""
    monkeypatch.setattr(snapshots, "FOLDER", shutil.copytree(snapshots.FOLDER, tmp_path / "kept"))

    def make(*entries, freeze=False):
        lexicon = Lexicon(compile_lexicon(Sources(list(entries)), {"বই": 1e-4}))
        texts = compile_model(lexicon, ())
        stamp = stamp_of(texts, released()[-1].generation + freeze, TODAYS_EDITION)
        if freeze:
            write_snapshot(texts, stamp)
        made = Generation(stamp, sections_of(texts, []))
        monkeypatch.setattr(generations, "_open_today", lambda: made)
        analysis._shared_stemmer.cache_clear()

    yield make
    released.cache_clear()
    analysis._shared_stemmer.cache_clear()


def make_index(folder, text, **options):
    schema = fields.Schema(content=fields.TEXT(BengaliAnalyzer(**options)))
    with index.create_in(str(folder), schema).writer() as writer:
        writer.add_document(content=text)


def finds(folder, text):
    opened = index.open_dir(str(folder))
    with opened.searcher() as searcher:
        return len(searcher.search(qparser.QueryParser("content", opened.schema).parse(text))) == 1


@pytest.mark.filterwarnings("error::search_plugin.StaleIndexWarning")
def test_a_released_index_ignores_a_word_that_is_added_later(build, tmp_path):
    build(BOOK, freeze=True)
    make_index(tmp_path, "ঝ্লুম্পারের বইটি")
    pickled = pickle.dumps(Stemmer())
    build(BOOK, NEW)
    assert Stemmer().stem("ঝ্লুম্পারের") == "ঝ্লুম্পার"
    assert pickle.loads(pickled).stem("ঝ্লুম্পারের") == "ঝ্লুম্পা"
    assert finds(tmp_path, "ঝ্লুম্পার বইয়ের")


def test_it_keeps_a_users_word_whose_model_has_left_the_lexicon(build, tmp_path, monkeypatch):
    build(BOOK, FRIEND, freeze=True)
    make_index(tmp_path, "ঝ্লুম্পারদের বইটি", words={"ঝ্লুম্পার": "বন্ধু"})
    build(BOOK)
    smaller = Lexicon(compile_lexicon(Sources([BOOK]), {"বই": 1e-4}))
    monkeypatch.setattr("bnspell.lexicon.loading._open", lambda: smaller)
    with pytest.raises(BnspellError):
        Stemmer({"ঝ্লুম্পার": "বন্ধু"})
    assert finds(tmp_path, "ঝ্লুম্পারেরা")
    with index.open_dir(str(tmp_path)).searcher() as searcher:
        assert did_you_mean(searcher, "content", "বই") is None


@pytest.mark.filterwarnings("error::search_plugin.StaleIndexWarning")
def test_a_development_builds_index_uses_the_nearest_model(build, tmp_path):
    others = [Entry(f"ক্লুম্প{letter}", "thing") for letter in "কখগঘচছ"]
    build(BOOK, freeze=True)
    build(BOOK, NEW, FRIEND, others[0])
    make_index(tmp_path, "ঝ্লুম্পারের বইটি")
    build(BOOK, NEW, FRIEND)
    assert finds(tmp_path, "ঝ্লুম্পার বইয়ের")
    build(BOOK, NEW, FRIEND, freeze=True)
    build(BOOK, FRIEND, *others)
    assert finds(tmp_path, "ঝ্লুম্পার বইয়ের")


def test_a_pickle_from_a_later_release_is_refused():
    later = today().stamp._replace(generation=released()[-1].generation + 1)
    with pytest.raises(BnspellError, match="later release"):
        generation_of(later._asdict())


def test_the_first_generation_is_the_one_that_was_checked_against_its_release():
    assert released()[0] == (1, 1, "f6d3365420f8cf39", 92731)


def test_every_snapshot_is_whole_and_has_its_fixtures(request):
    for stamp in released():
        assert read_snapshot(stamp)
        assert (request.path.parent / f"release_{stamp.generation}").is_dir()


def test_a_damaged_snapshot_is_reported(build):
    (snapshots.FOLDER / "1.json.xz").write_bytes(b"rubbish")
    with pytest.raises(BnspellError, match="reinstall"):
        read_snapshot(released()[0])
