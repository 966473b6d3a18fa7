"""A release's terms never drift. If this fails, read "Changing the stemmer" in docs/search.md."""

import json
import lzma

import pytest
from whoosh import index

from search_plugin import BengaliStemFilter


@pytest.fixture(scope="module")
def saved(release):
    return json.loads(lzma.decompress((release / "terms.json.xz").read_bytes()))


def stored_analyzer(release, name):
    return index.open_dir(str(release / "whoosh" / name)).schema["content"].analyzer


def differences(words, then, terms_of):
    assert len(words) > 4000
    now = map(terms_of, words)
    return [(word, old, new) for word, old, new in zip(words, then, now, strict=True) if old != new]


@pytest.mark.parametrize("name", ["lemma", "root", "light", "own-words", "protected"])
def test_the_terms_of_words(release, saved, name):
    stem_filter = stored_analyzer(release, name)[-1]
    assert isinstance(stem_filter, BengaliStemFilter)
    terms = stem_filter.stemmer.terms
    assert differences(saved["words"], saved["stemmer"][name], lambda w: list(terms(w))) == []


@pytest.mark.parametrize("settings", [{}, {"chars": True}], ids=["quick", "with offsets"])
def test_splitting_folding_and_stop_words(release, saved, settings):
    analyzer = stored_analyzer(release, "schema")

    def indexed(text):
        return [token.text for token in analyzer(text, mode="index", **settings)]

    assert differences(saved["words"], saved["analyzer"], indexed) == []
