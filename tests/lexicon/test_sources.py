import random
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bnspell.errors import LexiconError
from bnspell.lexicon.compiler import compile_lexicon
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.frequencies import corpus_frequencies
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.loading import default_lexicon
from bnspell.lexicon.sources import DATA, Sources
from tools.lexicon.answers import Merger
from tools.lexicon.decided import undecided
from tools.lexicon.lint import content_problems, file_problems
from tools.lexicon.propose import BENGALI_WORD, propose
from tools.lexicon.roundtrip import roundtrip_failures


@pytest.fixture(scope="module")
def sources():
    return Sources.read()


def small(*answers):
    merger = Merger(Sources())
    assert merger.apply(answers) == []
    return merger.sources


def test_sources_pass_the_linter(sources):
    assert [*file_problems(sources, DATA), *content_problems(sources, default_lexicon())] == []


def test_generated_forms_analyse_back(sources):
    one_of_each_class = {entry.word_class: entry for entry in sources.entries}.values()
    for entry in (*one_of_each_class, *random.Random(1).sample(sources.entries, 600)):
        assert list(roundtrip_failures(entry, default_lexicon())) == []


def test_commonest_forms_are_decided():
    forms = islice(filter(BENGALI_WORD.fullmatch, corpus_frequencies()), 40_000)
    assert undecided(forms, default_lexicon()) == []


def test_one_answer_line_teaches_every_form():
    sources = small("নদী n", "x v আঁচড়ানো আঁচড়ে", "নদি x নদী", "উচ্চ a,d deg")
    lexicon = Lexicon(compile_lexicon(sources, {"নদী": 1e-4}))
    assert all(map(lexicon.accepts, ["নদীগুলোর", "আঁচড়েছিলেন", "উচ্চতম"]))
    assert not lexicon.accepts("নদিতে")
    assert lexicon.readings("নদিতে")[0].standard_lemma == "নদী"
    assert Entry("উচ্চ", "adverb", marks=("minor",)) in sources.entries


def test_marks_in_an_answer_go_to_the_classes_that_take_them():
    sources = small("লাল n,a mass contrastive")
    assert {entry.word_class: entry.marks for entry in sources.entries} == {
        "thing": ("mass",),
        "adjective": ("contrastive", "minor"),
    }


def test_compiling_is_reproducible():
    sources, frequencies = small("নদী n", "বই n"), {"নদীর": 1e-4, "বই": 1e-3}
    assert compile_lexicon(sources, frequencies) == compile_lexicon(sources, frequencies)


def test_unusable_answers_are_reported_by_line():
    problems = Merger(Sources()).apply(["বই n", "বই", "বই zz", "বই n zz", "x v করা কোরে"])
    assert [problem.split(":")[0] for problem in problems] == ["2", "3", "4", "5"]


@pytest.mark.parametrize(
    ("entry", "problem"),
    [
        (Entry("গা\u09dcি", "thing"), "normalised"),
        (Entry("কিো", "thing"), "well-formed"),
        (Entry("বাড়ী", "thing", register="dated"), "needs its standard"),
        (Entry("বাড়ী", "thing", register="dated", standard="বাড়ি"), "not accepted"),
        (Entry("খাওয়া", "করা"), "not a verbal noun"),
        (Entry("ঢাকা", "place", marks=("heap",)), "means nothing"),
        (Entry("বই", "thing", origin="hand"), "unknown origin"),
    ],
)
def test_linter_finds(entry, problem):
    sources = Sources([entry])
    found = content_problems(sources, Lexicon(compile_lexicon(sources, {})))
    assert any(problem in message for _, message in found)


def test_proposal_groups_sibling_forms():
    lexicon = Lexicon(compile_lexicon(small("বই n"), {}))
    frequencies = {"ব্লগার": 3e-5, "ব্লগারদের": 2e-5, "ব্লগারের": 1e-5}
    (proposal,) = propose(frequencies, frequencies, lexicon)
    assert proposal.line().startswith("ব্লগার h # -দের -ের")


fields = st.sampled_from(["", "বই", "thing", "করা", "digits", "minor", "\t", "\n", "\r", "#", "\0"])


@given(st.lists(fields, max_size=12).map("\t".join).map(str.encode) | st.binary(max_size=20))
def test_any_source_file_is_read_or_refused_clearly(tmp_path_factory, data):
    folder = tmp_path_factory.mktemp("data")
    Sources().write(folder)
    (folder / "nouns.tsv").write_bytes(data)
    try:
        assert all(entry.lemma and entry.pos for entry in Sources.read(folder).entries)
    except LexiconError as error:
        assert "nouns.tsv" in str(error)
