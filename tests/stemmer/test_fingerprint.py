import os
import subprocess
import sys

from bnspell.grammar.paradigms import endings
from bnspell.lexicon import stem_index
from bnspell.lexicon.compiler import compile_lexicon
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.sources import Sources
from stemmer import Stemmer, fingerprint, rules

BOOK = Entry("বই", "thing")
DO = Entry("করা", "করা", gloss="do(icl>do)")


def digest_of(*entries, frequency=1e-4, with_roots=False, **pairs):
    sections = compile_lexicon(Sources(list(entries), **pairs), {"বই": frequency, "করা": 1e-3})
    return fingerprint.data_digest(sections, with_roots=with_roots)


def test_data_that_can_change_a_term_changes_it():
    digests = [
        digest_of(BOOK, DO),
        digest_of(BOOK, DO, Entry("দেশ", "thing")),
        digest_of(BOOK._replace(word_class="person"), DO),
        digest_of(BOOK._replace(standard="বহি"), DO),
        digest_of(BOOK, DO, frequency=1e-6),
        digest_of(BOOK, DO, misspellings={"বোই": "বই"}),
        digest_of(BOOK, DO, with_roots=True),
        digest_of(BOOK, DO, with_roots=True, derivations={"বই": "√ব -ই"}),
    ]
    assert len(set(digests)) == len(digests)


def test_other_data_does_not():
    assert digest_of(BOOK, DO) == digest_of(
        BOOK._replace(origin="induced"), DO._replace(gloss="make"), derivations={"বই": "√ব -ই"}
    )


def test_the_grammar_changes_it(monkeypatch):
    before = digest_of(BOOK, DO)
    monkeypatch.setattr(stem_index, "endings", lambda table: {**endings(table), "েরে": ()})
    assert digest_of(BOOK, DO) != before


def test_options_and_rules_change_it(monkeypatch):
    stemmers = [
        Stemmer(),
        Stemmer(mode="light"),
        Stemmer(protected=["বইটি"]),
        Stemmer(["ঝ্লুম্পা"]),
        Stemmer({"ঝ্লুম্পা": "বন্ধু"}),
    ]
    digests = [stemmer.fingerprint for stemmer in stemmers]
    monkeypatch.setattr(rules, "VERSION", rules.VERSION + 1)
    assert len({*digests, Stemmer().fingerprint}) == len(stemmers) + 1


def test_it_is_the_same_in_another_process_and_word_order():
    code = "import stemmer; print(stemmer.Stemmer(['ঝ্লুম্পা', 'ঝ্লুম্পি']).fingerprint)"
    environment = os.environ | {"PYTHONHASHSEED": "7", "PYTHONPATH": os.pathsep.join(sys.path)}
    printed = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True)
    assert printed.strip() == Stemmer(["ঝ্লুম্পি", "ঝ্লুম্পা"]).fingerprint
