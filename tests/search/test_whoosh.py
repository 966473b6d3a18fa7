"""Real on-disk indexes. `test_whoosh_forks` runs this file again on another fork."""

import os
import pickle
import subprocess
import sys

import pytest
from whoosh import analysis, fields, highlight, index, qparser

from search_plugin import (
    BengaliAnalyzer,
    BengaliCorrector,
    BengaliNormalizeFilter,
    BengaliQueryParser,
    BengaliStemFilter,
    BengaliStopFilter,
    BengaliTokenizer,
    StaleIndexError,
    StaleIndexWarning,
    bengali_schema,
    did_you_mean,
)

DOCUMENTS = {
    "books": "😀 পুরোনো বইগুলোর দাম বে\u09dcেছে।",
    "soil": "নদীর মাটি এবং পাথর খুব শক্ত।",
    "mother": "মায়ের সঙ্গে ১৯৭১-এর গল্প করছিলাম।",
    "mixed": "বাংলাদেশের Python প্রোগ্রামার Google-এ কাজ করেন।",
    "hall": "নতুন হল খুলেছে।",
    "film": "চলচ্চিত্র দেখতে গিয়াছিলাম।",
}
QUERIES = {
    "বই": "books",
    "বাড়ছে": "books",
    "মা": "mother",
    "মাটির": "soil",
    "1971": "mother",
    "করা": "mixed mother",
    "PYTHON google": "mixed",
    "হলের": "hall",
    "যাওয়া": "film",
    "করা NOT গল্প": "mixed",
    "বই OR মাটি": "books soil",
    "বই মাটি": "",
    '"পুরোনো বইয়ের দাম"': "books",
    '"দাম বই"': "",
    '"মাটি ও পাথর"': "soil",
    '"নতুন হল খুলেছে"': "hall",
    '"হলের খোলা"': "hall",
    "বাংলাদে*": "mixed",
    "বাংলাদেশের*": "mixed",
    "চল*": "film",
    "pyth*": "mixed",
    "চ*ত্র": "film",
    "বাংলাদেসের~": "mixed",
    "পাতর~": "soil",
}


def stock_schema(**options):
    content = fields.TEXT(BengaliAnalyzer(), stored=True, **options)
    return fields.Schema(path=fields.ID(stored=True), content=content)


def stock_parser(fieldname, schema):
    parser = qparser.QueryParser(fieldname, schema)
    parser.add_plugin(qparser.FuzzyTermPlugin())
    return parser


def build(folder, schema, documents=DOCUMENTS, **writer_options):
    with index.create_in(str(folder), schema).writer(**writer_options) as writer:
        for path, content in documents.items():
            writer.add_document(path=path, content=content)
    return index.open_dir(str(folder))


def ranking(opened, text, parser=BengaliQueryParser):
    with opened.searcher() as searcher:
        results = searcher.search(parser("content", opened.schema).parse(text))
        return [hit["path"] for hit in results]


def texts(analyzer, text, **settings):
    return [token.text for token in analyzer(text, **settings)]


@pytest.fixture(scope="module", params=["stock", "exact"])
def setup(request, tmp_path_factory):
    is_stock = request.param == "stock"
    schema = stock_schema() if is_stock else bengali_schema()
    opened = build(tmp_path_factory.mktemp("index"), schema)
    return opened, stock_parser if is_stock else BengaliQueryParser


@pytest.mark.parametrize(("text", "paths"), QUERIES.items())
def test_queries(setup, text, paths):
    opened, parser = setup
    assert sorted(ranking(opened, text, parser)) == paths.split()


@pytest.mark.parametrize("terms", [False, True])
@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("বই", "😀 পুরোনো <b>বইগুলোর</b> দাম বে\u09dcেছে।"),
        ("বইগুলোর বাড়া", "😀 পুরোনো <b>বইগুলোর</b> দাম <b>বে\u09dcেছে</b>।"),
        ("হলের", "নতুন <b>হল</b> খুলেছে।"),
        ("চল*", "<b>চলচ্চিত্র</b> দেখতে গিয়াছিলাম।"),
    ],
)
def test_highlights(setup, text, marked, terms):
    class Bold(highlight.Formatter):
        def format_token(self, text, token, replace=False):
            return f"<b>{highlight.get_text(text, token, replace)}</b>"

    opened, parser = setup
    with opened.searcher() as searcher:
        results = searcher.search(parser("content", opened.schema).parse(text), terms=terms)
        results.fragmenter, results.formatter = highlight.WholeFragmenter(), Bold()
        assert results[0].highlights("content") == marked


def test_highlights_from_stored_offsets(tmp_path):
    opened = build(tmp_path, stock_schema(chars=True))
    with opened.searcher() as searcher:
        results = searcher.search(stock_parser("content", opened.schema).parse("বই"), terms=True)
        results.fragmenter = highlight.PinpointFragmenter()
        assert ">বইগুলোর</b>" in results[0].highlights("content")


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("বাংলাদেসের কাজ", "বাংলাদেশের কাজ"),
        ('"নদীর পাথড়" OR pythn', '"নদীর পাথর" OR python'),
        ("বই", None),
        ("আকাশ", None),
        ("বাংলাদে* ১৯৭২ এবং", None),
    ],
)
def test_did_you_mean(setup, text, meant):
    with setup[0].searcher() as searcher:
        assert did_you_mean(searcher, "content", text) == meant


def test_the_corrector_works_in_whooshs_own_correct_query(tmp_path):
    opened = build(tmp_path, stock_schema())
    with opened.searcher() as searcher:
        correctors = {"content": BengaliCorrector(searcher.reader(), "content")}
        parsed = stock_parser("content", opened.schema).parse("চলচ্চিত্রব")
        assert searcher.correct_query(parsed, "চলচ্চিত্রব", correctors).string == "চলচ্চিত্র"


@pytest.mark.parametrize("own_corrector", [False, True])
@pytest.mark.parametrize(
    ("text", "meant", "paths"),
    [
        ("নদীর পাতর", "নদীর পাথর", "soil"),
        ("বাংলাদেসের কাজ", "বাংলাদেশের কাজ", "mixed"),
        ("content:(বই OR মাটি,পাতর)", "content:(বই OR মাটি,পাথর)", "books soil"),
        ('"মাটি পাতর" নদী*', '"মাটি পাথর" নদী*', "soil"),
        ("বইয়ের দামে হল OR দাম", "বইয়ের দামে হল OR দাম", "books"),
    ],
)
def test_correct_query_mends_the_text_and_the_query(tmp_path, own_corrector, text, meant, paths):
    opened = build(tmp_path, bengali_schema())
    with opened.searcher() as searcher:
        own = {"content": BengaliCorrector(searcher.reader(), "content")} if own_corrector else {}
        parsed = BengaliQueryParser("content", opened.schema).parse(text)
        corrected = searcher.correct_query(parsed, text, own)
        assert corrected.string == meant
        assert sorted(hit["path"] for hit in searcher.search(corrected.query)) == paths.split()


@pytest.mark.parametrize("options", [{}, {"vector": True}, {"spelling": True}])
def test_suggestions_and_key_terms_are_words(tmp_path, options):
    with build(tmp_path, bengali_schema(**options)).searcher() as searcher:
        suggestions = searcher.suggest("content", "বইগুলর") + searcher.suggest("content", "মাটী")
        assert {"বইগুলোর", "মাটি"} <= set(suggestions)
        assert not [word for word in suggestions if "=" in word]
        key_terms = dict(searcher.key_terms([0], "content", numterms=20))
        assert key_terms.keys() == {"পুরোনো", "বই", "দাম", "বাড়া"}
        assert dict(searcher.key_terms_from_text("content", "নদীর মাটি")).keys() == {"নদী", "মাটি"}


def test_other_fields_keep_terms_that_begin_with_the_mark(tmp_path):
    schema = fields.Schema(path=fields.STORED, content=fields.KEYWORD(stored=True, scorable=True))
    with build(tmp_path, schema, {"sum": "=sum"}).searcher() as searcher:
        assert searcher.suggest("content", "=sun") == ["=sum"]
        assert dict(searcher.key_terms([0], "content")).keys() == {"=sum"}


@pytest.mark.parametrize("text", ["পুরোনো বই", '"পুরোনো বই"', "বই-দাম"])
def test_a_field_without_positions(tmp_path, text):
    assert ranking(build(tmp_path, bengali_schema(phrase=False)), text) == ["books"]


def test_hyphenated_and_solid_spellings_find_each_other(tmp_path):
    documents = {"hyphen": "ই-মেইলে লেখা-পড়ার খবর", "solid": "ইমেইলের লেখাপড়া", "apart": "লেখা পড়া"}
    opened = build(tmp_path, bengali_schema(), documents)
    for parser in (stock_parser, BengaliQueryParser):
        for text in ("ই-মেইল", "ইমেইল", "লেখাপড়া", '"ইমেইল লেখা-পড়া"'):
            assert sorted(ranking(opened, text, parser)) == ["hyphen", "solid"]
        assert sorted(ranking(opened, "পড়া", parser)) == ["apart", "hyphen"]
    assert len(ranking(opened, "লেখা-পড়া")) == len(documents)


def test_exact_forms_rank_first(tmp_path):
    forms = ("বই", "বইয়ের", "বইগুলো")
    opened = build(tmp_path, bengali_schema(), {form: f"নতুন {form} ভালো" for form in forms})
    for form in forms:
        for text in (form, f'"নতুন {form}"', f"{form}?"):
            found = ranking(opened, text)
            assert (found[0], len(found)) == (form, len(forms))


def test_neighbouring_words_rank_first(tmp_path):
    opened = build(tmp_path, bengali_schema(), {"apart": "বই লাল নতুন", "next": "লাল নতুন বই"})
    assert ranking(opened, "নতুন বই") == ["next", "apart"]


def test_several_fields(tmp_path):
    opened = build(tmp_path, bengali_schema())
    with opened.writer() as writer:
        writer.add_document(path="titled", title="বইয়ের দাম", content="পাথর")

    def both(_, schema):
        return BengaliQueryParser(["title", "content"], schema)

    assert sorted(ranking(opened, "বই", both)) == ["books", "titled"]
    assert sorted(ranking(opened, '"বই দাম"', both)) == ["books", "titled"]
    assert sorted(ranking(opened, "পাতর~", both)) == ["soil", "titled"]
    assert ranking(opened, "title:বই path:titled") == ["titled"]


@pytest.mark.parametrize("multisegment", [False, True])
def test_writers_in_several_processes(tmp_path, multisegment):
    documents = {f"{path}{n}": text for path, text in DOCUMENTS.items() for n in range(4)}
    options = {"procs": 2, "batchsize": 3, "multisegment": multisegment}
    opened = build(tmp_path, bengali_schema(), documents, **options)
    assert sorted(ranking(opened, "বই")) == ["books0", "books1", "books2", "books3"]


def test_each_part_works_alone():
    spaces = analysis.SpaceSeparatedTokenizer()
    assert texts(BengaliTokenizer(), "Hi, বইটি। ১০টি") == ["Hi", "বইটি", "১০টি"]
    assert texts(spaces | BengaliNormalizeFilter(), "বা\u09dcির ১০ Hi") == ["বাড়ির", "10", "hi"]
    assert texts(spaces | BengaliStopFilter(), "বই এবং কোথা\u09df") == ["বই"]
    assert texts(spaces | BengaliStemFilter(), "বইটি Hi") == ["বই", "hi"]


@pytest.mark.parametrize("exact", [False, True])
def test_the_quick_way_to_index_gives_what_the_chain_gives(exact):
    def indexed(**settings):
        text = "\n".join(DOCUMENTS.values()) + " ও, নদী-তীরে\u00a0(এবং) ড.রহিম"
        tokens = BengaliAnalyzer(exact=exact)(text, mode="index", positions=True, **settings)
        return [(token.text, token.pos) for token in tokens]

    assert indexed() == indexed(chars=True)


def test_options():
    text = "বইটি এবং করেছি"
    assert texts(BengaliAnalyzer(stop_words=()), text) == ["বই", "এবং", "করা"]
    assert texts(BengaliAnalyzer(stop_words=["বইটি"], mode="root"), text) == ["এবং", "কর"]
    assert texts(BengaliAnalyzer(protected=["এবং", "বইটি"]), text) == ["বইটি", "এবং", "করা"]
    assert texts(BengaliAnalyzer(), text, no_morph=True) == ["বইটি", "করেছি"]
    with pytest.raises(ValueError, match="mode"):
        BengaliAnalyzer(mode="heavy")


def test_an_index_reopens_in_a_new_process(tmp_path):
    build(tmp_path, bengali_schema({"ঝ্লুম্পানো": "করানো"}), {"own": "ঝ্লুম্পাচ্ছিলাম"})
    code = (
        "import sys, whoosh.index\n"
        "searcher = whoosh.index.open_dir(sys.argv[1]).searcher()\n"
        "print(searcher.find('content', 'ঝ্লুম্পাবে')[0]['path'])"
    )
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    printed = subprocess.check_output([sys.executable, "-c", code, tmp_path], env=environment)
    assert printed.strip() == b"own"


def stored_analyzer():
    """An analyzer as the first release wrote it, in pickle's text protocol. Never change it."""

    def part(name, options, digest):
        return (
            f"ccopy_reg\n_reconstructor\n(csearch_plugin.analysis\n{name}\n"
            f"c__builtin__\nobject\nNtR(Voptions\n({options}dVfingerprint\nV{digest}\ndb"
        )

    stem_options = "Vwords\n(dVmode\nVlight\nVprotected\n(lVexact\nI00\n"
    parts = (
        part("BengaliTokenizer", "", "1")
        + part("BengaliNormalizeFilter", "", "1")
        + part("BengaliStopFilter", "Vstop_words\n(Vthe\nlVprotected\n(l", "b9776d7ddf459c9a")
        + part("BengaliStemFilter", stem_options, "17cbcf1cc6d2a6e4")
    )
    return (
        "ccopy_reg\n_reconstructor\n(csearch_plugin.analysis\nBengaliAnalyzer\n"
        f"c__builtin__\nobject\nNtR(Vitems\n({parts}ldb."
    ).encode()


def test_the_stored_format():
    analyzer = pickle.loads(stored_analyzer())
    assert texts(analyzer, "The করেছি") == ["কর"]
    assert analyzer == BengaliAnalyzer(mode="light", stop_words=["the"])
    assert len(pickle.dumps(analyzer)) < 600


def test_an_index_from_a_later_release_is_refused(tmp_path):
    schema = build(tmp_path, bengali_schema()).schema
    for part in schema["content"].analyzer:
        part._origin["stamp"]["generation"] = 999
    index.open_dir(str(tmp_path), schema=schema).writer().commit()
    with pytest.warns(StaleIndexWarning, match="later release"):
        opened = index.open_dir(str(tmp_path))
        # Writing the schema again must not make it pass for fresh.
        opened.writer().commit()
        for parser in (stock_parser, BengaliQueryParser):
            with pytest.raises(StaleIndexError, match="later release"):
                ranking(opened, "বই", parser)
        with pytest.raises(StaleIndexError), opened.writer() as writer:
            writer.add_document(content="বই")
        assert len(list(opened.reader().all_stored_fields())) == len(DOCUMENTS)
