"""Each section of confusions.tsv earns its place, and the error model reads it as it says."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bnspell.lexicon.loading import default_lexicon
from bnspell.spelling.error_model import NEVER, ErrorModel, confusions
from bnspell.spelling.slips import Slip, slips
from bnspell.spelling.suggester import Suggester
from bnspell.text.normalization import fold

# The lexicon records none of these, and each gets another first suggestion without its section.
NEEDED_FOR = {
    "Letters that sound alike": "আকাসে আকাশে, ক্রিষকের কৃষকের, সীতে শীতে, ছারল ছাড়ল",
    "Conjuncts typed as heard": "রখখা রক্ষা, সজ্ঝ সহ্য, বাদ্ধ বাধ্য, মুল্লের মূল্যের",
    "Signs that are not heard": "বল্তে বলতে, রগী রোগী",
    "Aspiration": "পাতরের পাথরের, সখালে সকালে, দুদ দুধ, গাচ গাছ",
    "Phonetic keyboards: a missed shift key, and English spelling": "ধাকায় ঢাকায়, নস্ত নষ্ট",
    "Vowels": "খোব খুব, উজন ওজন, চুখ চোখ, দুকান দোকান",
    "Other neighbours": "খবল খবর, বিপত বিপদ",
    "The end of the word": "ধন্যবা ধন্যবাদ, সরকারক সরকারকে, ধন্যবাদব ধন্যবাদ",
    "East Bengal speech, beside its verbs": "হাগর সাগর, হিয়াল শিয়াল, আলাব আলাপ, দেহা দেখা",
    "Keys": "অবেক অনেক, রসত রাত, ছিক ছিল",
    "Scanned text: letters of like shape": "ওঁষধ ঔষধ, সবকার সরকার, কখা কথা, শেশব শৈশব",
    "Scanned text: conjuncts of like shape": "বসস্ত বসন্ত, সন্তব সম্ভব, যতু যত্ন, আথহ আগ্রহ",
    "Any other slip": "বিদ্যাজয় বিদ্যালয়, আলোনা আলোচনা, ইতিঘহাস ইতিহাস, সকরার সরকার",
}


@pytest.fixture(scope="module")
def suggester():
    return Suggester(default_lexicon())


def test_every_section_has_examples():
    assert {slip.section for slip in slips()} == set(NEEDED_FOR)


@pytest.mark.parametrize("section", NEEDED_FOR)
def test_examples_fail_without_their_section(section, suggester):
    others = ErrorModel([slip for slip in slips() if slip.section != section])
    without = Suggester(default_lexicon(), others)
    for typed, meant in map(str.split, NEEDED_FOR[section].split(", ")):
        best = suggester.corrections(typed)[0]
        assert (best.text, best.way) == (meant, "near")
        assert without.suggest(typed)[:1] != (meant,)


def test_every_named_row_names_a_kind_of_slip():
    general = [slip.typed for slip in slips() if not slip.pairs()]
    assert len(general) == 6
    assert all(name.startswith("any ") for name in general)


def model_of(*rows):
    return ErrorModel([Slip("", *row) for row in rows])


def test_costs_add_up_and_stop_at_the_limit():
    model = model_of(("ন", "ণ", 30), ("ি", "ী", 40))
    assert model.explain("বানি", "বাণী") == (70, (0, 1))
    assert model.cost("বানি", "বাণী", limit=70) == NEVER
    assert model.cost("বাণী", "বানি") == NEVER


def test_a_slip_holds_only_in_its_setting():
    model = model_of(("স্ত", "ন্ত", 50), ("$", "ো$", 20))
    assert model.cost("বসস্ত", "বসন্ত") == 50
    assert model.cost("বাস", "বান") == NEVER
    assert model.cost("বইগুল", "বইগুলো") == 20
    assert model.cost("আলক", "আলোক") == NEVER


def test_a_phala_lost_before_another():
    assert model_of(("∅", "্র", 80)).cost("দারিদ্য", "দারিদ্র্য") == 80


def test_a_letter_with_a_dot_is_one_letter():
    assert model_of(("any wrong letter", "", 300)).cost("সমল", "সময\u09bc") == 300


def test_plain_pairs_have_no_notation_and_no_scanned_shapes():
    pairs = {(typed, meant) for typed, meant, _ in confusions()}
    assert ("ন", "ণ") in pairs
    assert ("স্ত", "ন্ত") not in pairs
    assert not set("^$C∅") & set("".join(map("".join, pairs)))


@pytest.mark.parametrize(
    ("printed", "meant"),
    [
        ("সরকােরর", "সরকারের"),
        ("কোম্পািন", "কোম্পানি"),
        ("সংিক্ষপ্ত", "সংক্ষিপ্ত"),
        ("িবশ্বিবদ্যালয়", "বিশ্ববিদ্যালয়"),
        ("েলাকজন", "লোকজন"),
        ("র্দুঘটনার", "দুর্ঘটনার"),
        ("কাযর্ক্রম", "কার্যক্রম"),
        ("িনবর্াচন", "নির্বাচন"),
    ],
)
def test_signs_in_the_order_of_print_are_retyped(printed, meant, suggester):
    best = suggester.corrections(fold(printed))[0]
    assert (best.text, best.way) == (meant, "retyped")


@pytest.mark.parametrize("word", ["সিঠক", "ের", "পিনটেল"])
def test_a_short_word_is_not_surely_out_of_order(word, suggester):
    assert suggester.corrections(word)[0].is_guess


PIECES = [*"কতদনবমরসযছঅইওএািুেোৌৈ্ঁংঃৎ়১-:’^$Cৰ ", "র্", "না", "তেছি", "জগত", "গুলো", "কর", "খাই"]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_string_gets_right_words_or_none(suggester, text):
    lexicon = default_lexicon()
    for correction in suggester.corrections(fold(text)):
        assert all(map(lexicon.accepts, fold(correction.text).split(" ")))
        assert -2600 < correction.score <= 0
