"""Words that need no entry: productive suffixes, compounds, first members and echoes."""

import pytest

import bnspell
from tests.paradigm_files import MADE, NOT_MADE


@pytest.mark.parametrize(("word", "lemma"), MADE.items())
def test_word_is_accepted_analysed_and_generated(word, lemma):
    assert bnspell.check(word)
    assert bnspell.lemmatize(word) == lemma
    assert word in bnspell.generate(lemma)


@pytest.mark.parametrize("word", NOT_MADE)
def test_word_is_rejected(word):
    assert not bnspell.check(word)


@pytest.mark.parametrize(("word", "lemma"), [("ক’রে", "করা"), ("হ'ল", "হওয়া"), ("ছ’মাসের", "ছমাস")])
def test_an_apostrophe_marks_what_is_dropped(word, lemma):
    assert bnspell.check(word)
    assert bnspell.lemmatize(word) == lemma


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("নেতৃবৃন্দরা", "নেতৃবৃন্দ"),
        ("নেতৃবৃন্দদের", "নেতৃবৃন্দের"),
        ("সাগরকুলে", "সাগরকূলে"),
        ("ঋননীতি", "ঋণনীতি"),
        ("জিনি", "যিনি"),
        ("জেন", "যেন"),
    ],
)
def test_first_suggestion(wrong, right):
    assert bnspell.suggest(wrong)[0] == right


@pytest.mark.parametrize(("name", "form"), [("ঢুকানো", "ঢুকিয়ে"), ("শিখানো", "শিখাচ্ছি")])
def test_a_verb_is_named_by_any_spelling_of_its_verbal_noun(name, form):
    assert {name, form} <= set(bnspell.generate(name))


def test_an_inflected_form_names_no_word():
    assert bnspell.generate("ঢুকানোর") == bnspell.generate("করেছি") == []


def test_a_users_word_is_not_held_to_the_marks_of_its_model():
    checker = bnspell.SpellChecker({"ঝুমকোলি": "জল"})
    assert all(map(checker.check, ["ঝুমকোলিগুলো", "ঝুমকোলিখানা", "ঝুমকোলিনীতি"]))
