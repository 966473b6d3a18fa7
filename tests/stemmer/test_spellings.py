"""Spellings that people take for one word have one term, and other words keep theirs."""

import pytest

from stemmer import Stemmer, stem


@pytest.mark.parametrize(
    "row",
    [
        # Hyphens
        "ইমেইল ই-মেইল ই\u2011মেইলের ইমেইলে ই-মেইল-এর",
        "উপপরিচালক উপ-পরিচালকের",
        "লেখাপড়া লেখা-পড়ার",
        "ইঝ্লুম্পাস ই-ঝ্লুম্পাসের",
        "বাড়ি বাড়ী-র",
        # Apostrophes
        "দুটি দু'টি দু\u2019টি দু\u02bcটি",
        "দুজনের দু\u02bcজন",
        "হল হ'ল হ\u2019তে",
        "করে ক\u02bcরে",
        "কোরআন কোর'আনের",
        "মায়ের মা\u2019র",
        # Slips that are also forms of rare words
        "হঠাৎ হঠাত",
        # Misspellings that no list records
        "নাটক নাটোকের",
        "সন্তোষজনক সন্তশজনক",
        "প্রধানমন্ত্রী প্রধানমনত্রির",
        "শুনছে সুনছে",
        "খেলছে খেলসে",
        "পড়েছি পড়িনা",
        # Names
        "ইসরায়েল ইসরাইলের ইজরায়েলে",
        "ইতালি ইটালির",
        "ইউক্রেন ইউক্রেইনে",
        "মোহাম্মদ মুহাম্মদের মোহাম্মাদকে",
        "রোনালদো রোনাল্ডোর",
        "ম্যারাডোনা মারাদোনার",
        "জেলেনস্কি জেলেন্সকির যেলেনস্কি",
        "শেক্সপিয়র শেকসপিয়ারের শেক্সপীয়র",
        "আইনস্টাইন আইনষ্টাইনের",
        "ভ্রেজেনস্কভ ভ্রেযেন্সকভের",
    ],
)
def test_spellings_meet(row):
    assert len({stem(word) for word in row.split()}) == 1


@pytest.mark.parametrize(
    "pair",
    [
        "কামাল কমল",
        "হাসান হোসেন",
        "মাহমুদ মোহাম্মদ",
        "রবার্ট রবার্তো",
        "কুয়েত কুয়েট",
        "ইন্দ্র ইন্দোর",
        "অস্ট্রিয়া অস্ট্রেলিয়া",
        "পরা পড়া",
        "বাধা বাঁধন",
        "শাপ সাপ",
    ],
)
def test_different_words_stay_apart(pair):
    one, other = pair.split()
    assert stem(one) != stem(other)


def test_a_slip_is_still_indexed_under_the_rare_word():
    assert Stemmer().terms("হঠাত") == ("হঠাৎ", "হঠানো")


def test_the_members_of_a_hyphenated_word_find_it():
    assert Stemmer().terms("নদী-তীরে") == ("নদীতীর", "নদী", "তীর")


def test_light_mode_and_protected_words_keep_a_spelling():
    assert Stemmer(mode="light").stem("ইটালির") == "ইটালি"
    own = Stemmer(protected=["ইটালি", "ই-মেইল", "হঠাত"]).stem
    assert [own("ইটালির"), own("ই-মেইলের"), own("হঠাত")] == ["ইটালি", "ই-মেইল", "হঠাত"]


def test_a_users_word_is_no_misspelling():
    own = Stemmer({"নাটোক": "রহিম", "হঠাত": None, "ঝ্লু-ম্পার": "বন্ধু"}).stem
    assert [own("নাটোকের"), own("হঠাত"), own("ঝ্লু-ম্পারদের")] == ["নাটোক", "হঠাত", "ঝ্লুম্পার"]
