"""The Hunspell files in programs that have a reader of their own: Lucene and PostgreSQL."""

from tools.lucene import JARS, lucene_terms

ONE_SUFFIX = {"দেশের": "দেশ", "বইগুলোর": "বই", "মানুষই": "মানুষ"}
# PostgreSQL strips no second suffix, and reads no `st:` field.
TWO_SUFFIXES = {"দেশেরই": "দেশ", "বইগুলোরও": "বই"}
BY_STEM_FIELD = {"গিয়েছিলামই": "যাওয়া", "গুগলাচ্ছিলাম": "গুগলানো"}
FIELD_TYPE = """<fieldType><analyzer>
  <tokenizer class="solr.WhitespaceTokenizerFactory"/>
  <filter class="solr.HunspellStemFilterFactory" dictionary="bn_BD.dic" affix="bn_BD.aff"/>
</analyzer></fieldType>"""


def test_lucene_stems_words_with_clitics(need, dictionary, tmp_path):
    for name in ("java", *JARS):
        need(name)
    for name, content in dictionary.files(["bn_BD"]).items():
        (tmp_path / name).write_bytes(content)
    (tmp_path / "solr-field-type.xml").write_text(FIELD_TYPE)
    lemmas = ONE_SUFFIX | TWO_SUFFIXES | BY_STEM_FIELD
    *stems, wrong = lucene_terms([*lemmas, "দেশইই"], tmp_path)
    assert [
        word for word, found in zip(lemmas, stems, strict=True) if lemmas[word] not in found
    ] == []
    assert wrong == ["দেশইই"]


def test_postgresql_loads_the_files(postgresql, dictionary):
    (postgresql.tsearch_data / "bn_bd.affix").write_bytes(dictionary.aff)
    (postgresql.tsearch_data / "bn_bd.dict").write_bytes(dictionary.dic)
    create = "CREATE TEXT SEARCH DICTIONARY bn (TEMPLATE=ispell, DictFile=bn_bd, AffFile=bn_bd);"
    words = ",".join([*ONE_SUFFIX, "দেশেরর"])
    rows = postgresql.sql(
        f"{create} SELECT w, unnest(ts_lexize('bn', w)) FROM unnest('{{{words}}}'::text[]) w;"
    )
    assert set(ONE_SUFFIX.items()) <= set(map(tuple, rows))
    assert "দেশেরর" not in dict(rows)
