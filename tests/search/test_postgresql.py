"""`bnspell export postgresql` in a real server, installed as docs/search-engines.md says."""

import shutil

import pytest

from bnspell.text.normalization import with_one_letter_nuktas
from search_plugin.postgresql.export import export_postgresql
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

LOCALES = ("C.UTF-8", "C")


@pytest.fixture(scope="module")
def installed(postgresql, tmp_path_factory):
    folder = tmp_path_factory.mktemp("postgresql")
    assert sorted(export_postgresql(folder, WORDS, "lemma", PROTECTED)) == sorted(folder.iterdir())
    for file in folder.iterdir():
        if file.suffix != ".sql":
            shutil.copyfile(file, postgresql.tsearch_data / file.name)
    return (folder / "bnspell.sql").read_text("utf-8")


@pytest.fixture(scope="module", params=LOCALES)
def ask(request, postgresql, installed):
    """Runs SQL in a database of each locale: the parser asks the locale what a letter is."""
    name = f"in_{LOCALES.index(request.param)}"
    rows = ", ".join(f"({quoted(key)}, {quoted(text)})" for key, text in DOCUMENTS.items())
    postgresql.sql(
        f"""CREATE DATABASE {name} TEMPLATE template0 ENCODING 'UTF8' LOCALE '{request.param}';
        \\connect {name}
        {installed}
        CREATE TABLE news (id text, body text,
            words tsvector GENERATED ALWAYS AS (to_tsvector('bnspell', bnspell_text(body))) STORED);
        CREATE INDEX ON news USING gin (words);
        INSERT INTO news VALUES {rows};"""
    )
    return lambda script: postgresql.sql(f"\\connect {name}\n{script}")


def quoted(text):
    return "'" + text.replace("'", "''") + "'"


def each(texts):
    return f"unnest(ARRAY[{', '.join(map(quoted, texts))}]) AS given"


def found(ask, parser, queries):
    rows = ask(
        f"SELECT given, id FROM {each(queries)}, news WHERE words @@ {parser}('bnspell', given)"
    )
    return {query: {key for asked, key in rows if asked == query} for query in queries}


def terms(ask, texts):
    lexemes = "SELECT lexeme FROM unnest(to_tsvector('bnspell', given)) ORDER BY positions"
    return dict(ask(f"SELECT given, array_to_string(ARRAY({lexemes}), ' ') FROM {each(texts)}"))


def test_words_and_phrases_are_found_in_any_form_and_encoding(ask):
    wanted = FOUND | {with_one_letter_nuktas(query): keys for query, keys in FOUND.items()}
    wanted |= {"বই -পুরোনো": {"new"}, "মাটি or ফিফা": {"soil", "football"}}
    assert found(ask, "websearch_to_tsquery", wanted) == wanted


def test_prefixes(ask):
    wanted = {"নারী:*": {"women", "feminism"}, "বাংলা:*": {"new"}, "বা\u09dcি:*": {"home", "soil"}}
    assert found(ask, "to_tsquery", wanted) == wanted


def test_headlines_mark_the_form_as_written(ask):
    headline = "ts_headline('bnspell', body, query, 'StartSel=[, StopSel=], HighlightAll=true')"
    rows = ask(
        f"""SELECT id, {headline} FROM news,
        websearch_to_tsquery('bnspell', 'দাম বই or যাওয়া বাড়ি or ফিফা') AS query
        WHERE words @@ query"""
    )
    assert dict(rows) == {
        "old": "পুরোনো [বইগুলোর] [দাম] বেড়েছে",
        "home": "আমরা [বা\u09dcিতে] [গি\u09dfেছিলাম] গতকাল",
        "football": "[ফিফা]-র সভাপতি ১৯৭১-এর কথা বললেন",
    }


def test_terms(ask):
    wanted = {
        "বইগুলোতেও এবং মাটির বা\u09dcীতে গিয়াছিলাম।": "বই মাটি বাড়ি যাওয়া",
        "১৯৭১-এর ১০টি 25টির Google-এ": "1971 10 25 google",
        "ল\u09c7\u09beকটি হঠাৎ": "লোক হঠাৎ",
        "ফিফা-র বিএনপি'র কলকাতা\u2019র “ঢাকায়”": "ফিফা বিএনপি কলকাতা ঢাকা",
        "চাঁদের দুঃখে বাংলার জগতের নদী-তীরে": "চাঁদ দুঃখ বাংলা জগৎ নদী তীর",
        "ঝ্লুম্পাচ্ছিলাম করেছি": "ঝ্লুম্পানো করেছি",
    }
    assert terms(ask, wanted) == wanted


def test_a_joiner_does_not_split_a_word(ask):
    wanted = {"ইন্টার\u200d্যাকশন": "ইন্টার্যাকশন", "ফেল্\u200cনা": "ফেলনা", "উত্\u200dসবের": "উৎসব"}
    joined = "tsvector_to_array(to_tsvector('bnspell', bnspell_text(given)))"
    assert dict(ask(f"SELECT given, array_to_string({joined}, ' ') FROM {each(wanted)}")) == wanted


def test_the_terms_are_those_of_the_stemmer(ask):
    running, generated = running_words(), generated_forms()
    given = terms(ask, {*running, *generated})
    stemmer = Stemmer(WORDS, protected=PROTECTED)
    assert agreement(running, given, stemmer) > 0.995
    # What is missed is mostly a rare form of a variant spelling.
    assert agreement(generated, given, stemmer) > 0.93


def test_a_folder_that_cannot_be_made_is_one_line(cli, tmp_path):
    (tmp_path / "file").touch()
    result = cli("export", "postgresql", "file/below")
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "file" in result.stderr
