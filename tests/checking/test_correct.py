import pytest
from hypothesis import given
from hypothesis import strategies as st

import bnspell
from bnspell.checking.fixes import Fix, applied, combined


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("কারন সে বাড়ী গেছে।", "কারণ সে বাড়ি গেছে।"),
        ("তার সাস্থ্য ভালো নেই ।", "তার স্বাস্থ্য ভালো নেই।"),
        ("কথা গুলো মনে রেখো।", "কথাগুলো মনে রেখো।"),
        # An adjective begins it, but what follows is no ending.
        ("কাজটা গুরুত্বপূর্ণব ছিল।", "কাজটা গুরুত্বপূর্ণ ছিল।"),
        # The ending can join only when its word is right.
        ("বাড়ী গুলো বড়।", "বাড়িগুলো বড়।"),
        ("গা\u09dcি\t ল\u09c7\u09beক  কারন\r\n", "গা\u09dcি\t ল\u09c7\u09beক  কারণ\r\n"),
    ],
)
def test_safe_fixes_are_made_and_nothing_else_changes(text, corrected):
    assert bnspell.correct(text) == corrected


@pytest.mark.parametrize(
    "text",
    [
        # Grammar is for the writer to decide.
        "আমি স্কুলে যায়। সে বই পরে।",
        # It could be one of several words.
        "ওটা কলি না বাল্ল?",
        # Names, even those that are a slip away from a word.
        "মন্ত্রী আদ্রিয়ানো কেতস্কি এলেন।",
        "জনাব সাধিন চৌধুরী এলেন।",
        "https://example.com/কারন",
        # Each may be just what the writer meant.
        "লোকটা উধার চেয়েছিল।",
        "তিনি বিপন্নের পাশে দাঁড়ান।",
        "মন্ত্রিগোষ্ঠীর বৈঠক হবে।",
        "ডাচ্-বাংলা ব্যাংক",
    ],
)
def test_what_is_not_safe_stays(text):
    assert bnspell.correct(text) == text


def test_a_rule_that_is_off_fixes_nothing():
    assert bnspell.correct("কারন সে বাড়ী গেছে।", ignore=["dated-spelling"]) == "কারণ সে বাড়ী গেছে।"


@st.composite
def fixes_of(draw, text):
    bounds = sorted(draw(st.sets(st.integers(0, len(text)), max_size=6)))
    spans = zip(bounds[::2], bounds[1::2], strict=False)
    return [Fix(start, end, draw(st.text("xy", max_size=4))) for start, end in spans]


@given(st.data())
def test_two_rounds_of_fixes_combine_into_one(data):
    text = "abcdefghij"
    earlier = data.draw(fixes_of(text))
    between = applied(text, earlier)
    later = data.draw(fixes_of(between))
    assert applied(text, combined(earlier, later, between)) == applied(between, later)
