import pytest

import bnspell
from tests.paradigm_files import FORBIDDEN, GOOD


@pytest.mark.parametrize(("lemma", "form", "features"), GOOD)
def test_form_is_generated_analysed_and_accepted(lemma, form, features):
    assert form in bnspell.generate(lemma, **features)
    assert any(
        analysis.lemma == lemma
        and all(analysis.features.get(name) == value for name, value in features.items())
        for analysis in bnspell.analyze(form)
    )
    assert bnspell.check(form)


@pytest.mark.parametrize("form", FORBIDDEN)
def test_wrong_join_is_rejected(form):
    assert not bnspell.check(form)


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("১০টি", "১০"),
        ("৫জনের", "৫"),
        ("১৯৭১-এর", "১৯৭১"),
        ("২১শে", "২১"),
        ("১ম", "১"),
        ("২১শের", "২১"),
        ("২য়টি", "২"),
        ("২য়বার", "২"),
        ("৩.৫", "৩.৫"),
        ("ফিফা-র", "ফিফা"),
        ("বিএনপি’র", "বিএনপি"),
        ("নদী-তীরে", "নদী-তীর"),
        ("ঢাকা-চট্টগ্রাম-সিলেটের", "ঢাকা-চট্টগ্রাম-সিলেট"),
        ("পেনসিলসহ", "পেনসিলসহ"),
        ("বাগানভিত্তিক", "বাগানভিত্তিক"),
        ("মেরামতকারীদের", "মেরামতকারী"),
        ("রংপুরবাসীর", "রংপুরবাসী"),
        ("ভদ্রভাবেই", "ভদ্রভাবে"),
    ],
)
def test_digits_hyphens_and_productive_suffixes(word, lemma):
    assert bnspell.check(word)
    assert bnspell.lemmatize(word) == lemma
    assert "".join(bnspell.analyze(word)[0].morphemes) == word


@pytest.mark.parametrize(
    "word",
    ["১০গুলোটি", "১০-", "নদী-", "-নদী", "দেশর-মানুষ", "নদী-দেশর", "বইকলমখাতা", "করেভাবে", "ভদ্রকারী"],
)
def test_free_joining_is_rejected(word):
    assert not bnspell.check(word)
