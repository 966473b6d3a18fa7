"""What has been released stays: lines here may be added or extended, never removed."""

import inspect
from dataclasses import fields

import pytest

import bnspell
import search_plugin
import stemmer

NAMES = {
    bnspell: "Analysis Analyzer BnspellError Finding SpellChecker TagVector TaggedWord Tagger "
    "Token VerbPhrase analyze check check_text derivatives generate lemmas lemmatize normalize "
    "root segment sentences suggest suggest_lemmas tag tag_vector tokenize verb_phrases "
    "Proofreader correct from_bijoy from_roman lemmatize_text proofread to_cholit",
    stemmer: "STOP_WORDS Stemmer stem stem_text",
    search_plugin: "BengaliAnalyzer BengaliCorrector BengaliNormalizeFilter BengaliQueryParser "
    "BengaliStemFilter BengaliStopFilter BengaliTokenizer StaleIndexError "
    "StaleIndexWarning bengali_field bengali_schema did_you_mean",
}
PARAMETERS = {
    bnspell.analyze: "word guess",
    bnspell.check: "word",
    bnspell.check_text: "text limit",
    bnspell.correct: "text select ignore",
    bnspell.from_bijoy: "text",
    bnspell.from_roman: "text",
    bnspell.proofread: "text select ignore language limit",
    bnspell.Proofreader: "words",
    bnspell.generate: "lemma pos features",
    bnspell.suggest: "word limit",
    bnspell.tag: "words",
    bnspell.SpellChecker: "words",
    stemmer.stem: "word",
    stemmer.stem_text: "text stop_words",
    stemmer.Stemmer: "words mode protected",
    search_plugin.BengaliAnalyzer: "words mode protected stop_words exact",
    search_plugin.BengaliStemFilter: "words mode protected exact",
}
FIELDS = {
    bnspell.Analysis: "word lemma root pos features morphemes guessed register standard",
    bnspell.Finding: "start end word suggestions rule category message safe",
    bnspell.TaggedWord: "text analysis",
    bnspell.VerbPhrase: "start end analysis",
}


@pytest.mark.parametrize(("package", "names"), NAMES.items())
def test_names(package, names):
    assert sorted(package.__all__) == sorted(names.split())
    assert all(hasattr(package, name) for name in package.__all__)


@pytest.mark.parametrize(
    ("call", "names"), PARAMETERS.items(), ids=lambda each: getattr(each, "__name__", "")
)
def test_parameters(call, names):
    assert list(inspect.signature(call).parameters) == names.split()


@pytest.mark.parametrize(("record", "names"), FIELDS.items())
def test_fields(record, names):
    assert [field.name for field in fields(record)] == names.split()
