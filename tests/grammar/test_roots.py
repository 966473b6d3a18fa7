import pytest

import bnspell

ROOTS = {
    "itself a root": "অক্টোবর অক্টোবর, নিন্দা নিন্দা, সরকার সরকার, রাকিব রাকিব",
    "irregular": "আমাকে আমি, আমরা আমি, গেলাম যা, পার্থিব পৃথিবী",
    "inflection": "সবগুলোরই সব, করেছিলাম কর, খাইতেছে খা, ফিরছিল ফের",
    "primary suffixes": "চাওয়া চা, পড়া পড়, ঘেরাও ঘের, জানানো জান, চলন চল, চলন্ত চল, চলতি চল, "
    "পড়ুয়া পড়, ডুবো ডোব, করাচ্ছি কর",
    "noun to adjective": "আনন্দিত আনন্দ, সাধিত সাধন, পরিচিত পরিচয়, আগমনী আগমন, ঝগড়াটে ঝগড়া, "
    "নাটকীয় নাটক, ঢালু ঢাল, ভাগ্য ভাগ, পেটুক পেট, বাঘা বাঘ, শহুরে শহর, লালচে লাল, মামাতো মামা, "
    "সামাজিক সমাজ",
    "adjective to noun": "মিঠাই মিঠা, নীলিমা নীল, দুরন্তপনা দুরন্ত, দুষ্টামি দুষ্ট, বাবুগিরি বাবু, একতা এক",
    "indeclinables and prefixes": "তথ্য তথা, বহিস্থ বহিঃ, অপরাজিত পরাজয়",
    "vriddhi": "প্রাথমিক প্রথম, সাম্প্রতিক সম্প্রতি, নারকীয় নরক, কৌশল কুশল, আগ্নেয় অগ্নি, "
    "পারস্পরিক পরস্পর, ঐশ্বর্য ঈশ্বর",
    "u to av": "আণবিক অণু, স্নায়বিক স্নায়ু, শৈশব শিশু, বায়বীয় বায়ু",
    "a changed final": "সততা সৎ, মহত্ত্ব মহৎ, বৃহত্তম বৃহৎ, বুদ্ধিমত্তা বুদ্ধি, নেতৃত্ব নেতা",
    "ablaut": "চালু চল, বিকশিত বিকাশ, সংকুচিত সংকোচ, উল্লিখিত উল্লেখ",
    "a dropped ending": "আলোচ্য আলোচনা, গবেষক গবেষণা, প্রশংসনীয় প্রশংসা, অস্ট্রেলীয় অস্ট্রেলিয়া",
    "Sanskrit participles": "ব্যবহৃত ব্যবহার, অভিযুক্ত অভিযোগ, নিষিদ্ধ নিষেধ, আক্রান্ত আক্রমণ",
    "a sound change by chance": "মালিক মালিক, চৈত্র চৈত্র, ব্যস্ত ব্যস্ত, বালক বালক, সরু সরু",
    "several steps": "শিক্ষিতা শিক্ষা, নাটকীয়তার নাটক",
    "compounds": "সংবাদদাতা সংবাদ, নদী-তীরে নদী, বাগানভিত্তিক বাগান",
    "chance resemblance": "বালিশ বালিশ, সোয়েটার সোয়েটার, পাতা পাতা, কবিতার কবিতা, অফিস অফিস",
}


@pytest.mark.parametrize(
    ("word", "root"), [pair.split() for pairs in ROOTS.values() for pair in pairs.split(", ")]
)
def test_root(word, root):
    assert bnspell.root(word) == root


def test_noun_from_a_verb_root_that_is_also_a_verb_form():
    assert {each.root for each in bnspell.analyze("হাসি")} >= {"হাস"}
    assert any(each.pos == "ADJ" and each.root == "গা" for each in bnspell.analyze("গাইয়ে"))


@pytest.mark.parametrize(
    ("word", "morphemes"),
    [
        ("নাটকীয়তার", "নাটক ঈয় তা র"),
        ("সংবাদদাতাদের", "সংবাদ দাতা দের"),
        ("পারলৌকিক", "পর লোক ইক"),
        ("সততার", "সৎ তা র"),
        ("প্রাথমিকভাবে", "প্রথম ইক ভাবে"),
        ("অশিক্ষিত", "অ শিক্ষা ইত"),
        ("বইগুলোরই", "বই গুলো র ই"),
    ],
)
def test_segment(word, morphemes):
    assert bnspell.segment(word) == morphemes.split()


def test_derivatives():
    assert {"চলন", "চলন্ত", "চলতি"} <= set(bnspell.derivatives("চল"))
    assert {"নাটকীয়", "নাটকীয়তা"} <= set(bnspell.derivatives("নাটক"))
    assert bnspell.derivatives("ব্লুমবার্টন") == []
