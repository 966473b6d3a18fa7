import json
import random
from xml.etree import ElementTree

import pytest

from bnspell.lexicon.loading import default_lexicon
from bnspell.morphology.generator import forms_of_entry
from search_plugin.lucene.export import export_lucene
from stemmer import STOP_WORDS, Stemmer
from tools.lucene import JARS, lucene_terms

WORDS = {"ঝ্লুম্পানো": "করানো"}
PROTECTED = ["করেছি"]
TEXTS = {
    "বইগুলোতেও এবং মাটির বা\u09dcীতে গিয়াছিলাম": "বই মাটি বাড়ি যাওয়া",
    "১৯৭১-এর ১০টি ১,০০,০০০ Google": "1971 10 100000 google",
    "ল\u09c7\u09beকটি হঠাত্\u200d": "লোক হঠাৎ",
    "ঝ্লুম্পাচ্ছিলাম করেছি": "ঝ্লুম্পানো করেছি",
    "ফ্লুম্পাসের ফ্লূম্পাসগুলোতে ফ্লুম্পাস": "ফ্লুম্পাস ফ্লুম্পাস ফ্লুম্পাস",
}


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lucene")
    assert sorted(export_lucene(folder, WORDS, "lemma", PROTECTED)) == sorted(folder.iterdir())
    return folder


def test_real_lucene_gives_our_terms(export, need):
    for program in ("java", *JARS):
        need(program)
    lexicon, chance = default_lexicon(), random.Random(1)
    forms, centibels = zip(*lexicon.listed_forms(), strict=True)
    running = chance.choices(forms, [10 ** (each / 100) for each in centibels], k=5000)
    entries = chance.sample([entry for entry in lexicon.entries() if entry.is_accepted], 2000)
    generated = [chance.choice(list(forms_of_entry(entry))).form for entry in entries]
    texts = list({*TEXTS, *running, *generated})
    terms = dict(zip(texts, map(" ".join, lucene_terms(texts, export)), strict=True))
    stem = Stemmer(WORDS, protected=PROTECTED).stem

    def agreement(words):
        return sum(terms[w] == ("" if w in STOP_WORDS else stem(w)) for w in words) / len(words)

    assert {text: terms[text] for text in TEXTS} == TEXTS
    assert agreement(running) > 0.995
    assert agreement(generated) > 0.97


def test_elasticsearch_gets_the_chain_that_solr_gets(export):
    body = json.loads((export / "elasticsearch-settings.json").read_text("utf-8"))
    analysis = body["settings"]["analysis"]
    elastic = [
        analysis["filter"].get(name, {}) for name in analysis["analyzer"]["bnspell"]["filter"]
    ]
    solr = ElementTree.parse(export / "solr-field-type.xml").iter("filter")
    assert [(step.get("pattern"), "rules_path" in step) for step in elastic] == [
        (step.get("pattern"), "dictionary" in step.attrib) for step in solr
    ]
    rules = (export / "bnspell-terms.txt").read_text("utf-8")
    assert rules.replace(" => ", "\t") == (export / "bnspell-terms.tsv").read_text("utf-8")


def test_a_folder_that_cannot_be_made_is_one_line(cli, tmp_path):
    (tmp_path / "file").touch()
    result = cli("export", "lucene", "file/below")
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
