import pytest

import bnspell

FIRST = {
    "sibilants, n and r": "সারিরীক শারীরিক, বিশেস বিশেষ, কারন কারণ, তারাতারি তাড়াতাড়ি",
    "long and short vowels": "পৃথিবি পৃথিবী, মুহুর্তে মুহূর্তে, পরিক্ষার পরীক্ষার",
    "khanda ta and nasals": "হঠাত হঠাৎ, আকাংখা আকাঙ্ক্ষা, বাঙলাদেশের বাংলাদেশের",
    "chandrabindu and aspiration": "দাড়িয়েছিলেন দাঁড়িয়েছিলেন, বালোবাসা ভালোবাসা",
    "conjuncts as heard": "গ্যান জ্ঞান, সাস্থ্য স্বাস্থ্য, বিদ্দালয় বিদ্যালয়, খমতা ক্ষমতা",
    "phonetic keyboards": "সম্পরকে সম্পর্কে, ব্রিস্তির বৃষ্টির, প্রতিস্থান প্রতিষ্ঠান",
    "dated spellings": "বাড়ী বাড়ি, গাড়ীগুলোতেও গাড়িগুলোতেও, সরকারী সরকারি",
    "wrong allomorphs": "লেখছি লিখছি, দেশর দেশের, বাড়িের বাড়ির, শোনছিলেন শুনছিলেন",
    "a mended stem under a rare ending": "বিশ্ববিদ্দালয়গুলিকেই বিশ্ববিদ্যালয়গুলিকেই",
    "a mended ending": "বিশ্ববিদ্যালয়গুলোতেো বিশ্ববিদ্যালয়গুলোতেও, ১০তি ১০টি",
    "run together": "করিনা করি_না, যাবেননা যাবেন_না, ৫০হাজার ৫০_হাজার",
    "hyphenated": "নদী-সাশন নদী-শাসন",
    "derived words": "সাগরকুলে সাগরকূলে, গণিতজগটে গণিতজগতে, গনিতজগতের গণিতজগতের",
    "a clitic typed as a sign": "তাদেরো তাদেরও, গাছেরি গাছেরই",
    "East Bengal verbs": "খাইছিলাম খেয়েছিলাম, দেখাইছিল দেখিয়েছিল, শুইনা শুনে, ফেলসি ফেলেছি, "
    "সুনতেছিলাম শুনছিলাম, লিখতাছে লিখছে, শিখবা শিখবে, সাজায়া সাজিয়ে",
    "misspelled and run together": "জাবেনা যাবে_না, লিখতেছিনা লিখছি_না",
    "the writer's own variant": "বানাইলো বানালো, দেখাইছিলো দেখিয়েছিলো, ভালবাশবো ভালবাসবো, ভালবাশব ভালবাসব",
    "look-alikes": "দু:খ দুঃখ, সৰকাৰ সরকার, ৱাস্তা রাস্তা, উৎসৱ উৎসব",
}


@pytest.mark.parametrize(
    ("wrong", "right"),
    [pair.split() for pairs in FIRST.values() for pair in pairs.split(", ")],
)
def test_right_word_comes_first(wrong, right):
    assert not bnspell.check(wrong)
    suggestions = bnspell.suggest(wrong)
    assert suggestions[0] == right.replace("_", " ")
    assert all(map(bnspell.check, suggestions))


def test_suggestion_keeps_its_joiner():
    assert "র\u200d্যাবের" in bnspell.suggest("র্যাবেড়")


def test_offensive_word_is_accepted_but_never_offered():
    assert bnspell.check("হারামজাদা")
    assert "হারামজাদা" not in bnspell.suggest("হারামযাদা", 15)


def test_limit():
    assert len(bnspell.suggest("কারন", limit=2)) == 2
    assert bnspell.suggest("কারন", limit=0) == []
    with pytest.raises(ValueError, match="negative"):
        bnspell.suggest("কারন", limit=-1)


@pytest.mark.parametrize("word", ["", "hello", "ক" * 500])
def test_nothing_to_suggest(word):
    assert bnspell.suggest(word) == []


def test_own_words_are_suggested_in_any_form():
    checker = bnspell.SpellChecker({"টুইটারু": "বন্ধু"})
    assert checker.suggest("টুইটাড়ুদের")[0] == "টুইটারুদের"


def test_lemma_of_a_misspelling():
    assert bnspell.suggest_lemmas("বিদ্দালয়ের")[0] == "বিদ্যালয়"
