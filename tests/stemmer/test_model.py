"""The model says what the lexicon says, and its fingerprint follows what can change a term."""

import os
import random
import subprocess
import sys

import pytest

from bnspell.grammar.paradigms import endings
from bnspell.lexicon.compiler import compile_lexicon
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.loading import default_lexicon
from bnspell.lexicon.sources import Sources
from bnspell.lexicon.user_words import user_entry
from bnspell.morphology.generator import forms_of_entry
from bnspell.morphology.roots import parts_of, root_among
from stemmer import Stemmer, compiler
from stemmer.folding import exact_form
from stemmer.generations import today
from stemmer.readings import Reader
from stemmer.snapshots import stamp_of

BOOK = Entry("বই", "thing")
DO = Entry("করা", "করা", gloss="do(icl>do)")


def digest_of(*entries, frequency=1e-4, **pairs):
    sections = compile_lexicon(Sources(list(entries), **pairs), {"বই": frequency, "করা": 1e-3})
    return stamp_of(compiler.compile_model(Lexicon(sections), ()), 0, 0).digest


@pytest.fixture(scope="module")
def entries():
    return random.Random(1).sample(list(default_lexicon().entries()), 1500)


def test_it_has_the_lexicons_readings_with_their_frequencies(entries):
    lexicon, reader, chance = default_lexicon(), Reader(today().model), random.Random(2)
    forms = [exact_form(chance.choice(list(forms_of_entry(entry))).form) for entry in entries]
    for form in (*forms, "হল", "করে", "তার", "নিয়ে", "বল", "ঋণনীতির", "চামচহীনই"):
        # A derived word keeps one frequency for all its endings.
        ours = {(r.lemma, r.pos, r.derivation or r.frequency) for r in reader.readings(form)}
        found = lexicon.readings(form)
        theirs = {(r.lemma, r.pos, r.derivation or lexicon.frequency_of(r)) for r in found}
        assert ours == theirs != set()


def test_it_has_the_lexicons_roots(entries):
    terms, links = Stemmer(mode="root").terms, default_lexicon().derivations
    reader = Reader(today().model)
    words = [entry for entry in entries if entry.pos != "PROPN" and "-" not in entry.lemma]
    plain = [e for e in words if len({r.lexeme for r in reader.readings(e.lemma)}) == 1]
    roots = {entry.lemma: (exact_form(root_among(parts_of(entry, links))),) for entry in plain}
    assert len(roots) > 600
    assert {lemma: terms(lemma) for lemma in roots} == roots


@pytest.mark.parametrize(
    ("word", "like"),
    [("ঝ্লুম্পৎ", "বন্ধু"), ("ঝ্লুম্পাই", "রহিম"), ("ঝ্লুম্পং", "বড়"), ("ঝ্লেম্পা", "শেখা")],
)
def test_every_form_of_a_users_word_has_its_term(word, like):
    forms = {each.form for each in forms_of_entry(user_entry(word, like, default_lexicon()))}
    assert len(forms) > 10
    assert set(map(Stemmer({word: like}).stem, forms)) == {word}


def test_data_that_can_change_a_term_changes_the_digest():
    digests = [
        digest_of(BOOK, DO),
        digest_of(BOOK, DO, Entry("দেশ", "thing")),
        digest_of(BOOK._replace(word_class="person"), DO),
        digest_of(BOOK._replace(standard="বহি"), DO),
        digest_of(BOOK, DO, frequency=1e-6),
        digest_of(BOOK, DO, misspellings={"বোই": "বই"}),
        digest_of(BOOK, DO, derivations={"বই": "√ব -ই"}),
    ]
    assert len(set(digests)) == len(digests)


def test_other_data_does_not():
    changed = BOOK._replace(origin="induced"), DO._replace(gloss="make")
    assert digest_of(BOOK, DO) == digest_of(*changed)


def test_the_grammar_changes_it(monkeypatch):
    before = digest_of(BOOK, DO)
    monkeypatch.setattr(compiler, "endings", lambda table: {**endings(table), "েরেরে": ()})
    assert digest_of(BOOK, DO) != before


def test_options_change_the_fingerprint():
    stemmers = [
        Stemmer(),
        Stemmer(mode="light"),
        Stemmer(protected=["বইটি"]),
        Stemmer(["ঝ্লুম্পা"]),
        Stemmer({"ঝ্লুম্পা": "বন্ধু"}),
    ]
    assert len({stemmer.fingerprint for stemmer in stemmers}) == len(stemmers)


def test_it_is_the_same_in_another_process_and_word_order():
    code = "import stemmer; print(stemmer.Stemmer(['ঝ্লুম্পা', 'ঝ্লুম্পি']).fingerprint)"
    environment = os.environ | {"PYTHONHASHSEED": "7", "PYTHONPATH": os.pathsep.join(sys.path)}
    printed = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True)
    assert printed.strip() == Stemmer(["ঝ্লুম্পি", "ঝ্লুম্পা"]).fingerprint
