import pytest
from hypothesis import given
from hypothesis import strategies as st

from bnspell.lexicon.entry import Entry
from bnspell.lexicon.loading import default_lexicon
from bnspell.roman import from_roman, roman_candidates
from bnspell.text.normalization import normalize


def pairs(rows):
    return [tuple(pair.split("=")) for pair in rows.split()]


BY_EAR = pairs("""
    bangladesh=বাংলাদেশ shadhinota=স্বাধীনতা swadhinata=স্বাধীনতা biggan=বিজ্ঞান bigyan=বিজ্ঞান
    shikkha=শিক্ষা sikkha=শিক্ষা brishti=বৃষ্টি bristi=বৃষ্টি dhonnobad=ধন্যবাদ Dhaka=ঢাকা
    bissobiddaloy=বিশ্ববিদ্যালয় muktijuddho=মুক্তিযুদ্ধ rabindranath=রবীন্দ্রনাথ khaoya=খাওয়া
    chand=চাঁদ dukkho=দুঃখ utsob=উৎসব nouka=নৌকা SHORKAR=সরকার
""")
CHAT = pairs("vlo=ভালো kno=কেন onk=অনেক tmi=তুমি krte=করতে prbe=পারবে bndhu=বন্ধু vaiiiii=ভাই")
ENGLISH = pairs("""
    phone=ফোন download=ডাউনলোড message=মেসেজ phoner=ফোনের messageta=মেসেজটা filegulo=ফাইলগুলো
    downlod=ডাউনলোড commission=কমিশন stadium=স্টেডিয়াম plastic=প্লাস্টিক pipeline=পাইপলাইন
    BBC=বিবিসি
""")


@pytest.mark.parametrize(("typed", "bengali"), BY_EAR + CHAT + ENGLISH)
def test_words(typed, bengali):
    assert from_roman(typed) == bengali


@pytest.mark.parametrize(
    ("typed", "bengali"),
    [
        ("ami tomake bhalobashi", "আমি তোমাকে ভালোবাসি"),
        ("Tumi kmn acho?", "তুমি কেমন আছো?"),
        ("ami janina", "আমি জানি না"),
        ("post er niche friend k dekho", "পোস্টের নিচে ফ্রেন্ডকে দেখো"),
        ("camera er dam", "ক্যামেরার দাম"),
        ("boi er pata", "বইয়ের পাতা"),
        ("office e jabe", "অফিসে যাবে"),
        ("Dhaka-te Rahim'er bari", "ঢাকাতে রহিমের বাড়ি"),
        ("2ta boi", "2টা বই"),
        ("gan ke gaibe", "গান কে গাইবে"),
        ("ami pai ni", "আমি পাইনি"),
        ("tumi ke", "তুমি কে"),
        ("ami r tumi", "আমি আর তুমি"),
    ],
)
def test_sentences(typed, bengali):
    assert from_roman(typed) == bengali


@pytest.mark.parametrize(
    "kept",
    [
        "https://example.org/ami?x=1",
        "ami@example.org",
        "example.com",
        "#ami",
        "café",
        "12.5%",
        "বই",
    ],
)
def test_all_else_stays(kept):
    assert from_roman(f"ami  {kept}\r\n(tumi).") == f"আমি  {kept}\r\n(তুমি)."


def test_the_grammar_gives_forms_that_no_corpus_lists():
    word = "প্রজাপতিগুলোকেও"
    assert not default_lexicon().lists(word)
    assert from_roman("projapotigulokeo") == word


def test_a_name_that_the_lexicon_lacks_is_spelled_as_it_sounds():
    assert not default_lexicon().accepts("মিলাবুকি")
    assert from_roman("Milabuki") == "মিলাবুকি"


def test_a_users_word_is_found():
    own = default_lexicon().with_entries([Entry.parse("ঝীণুষা\tthing\tuser")])
    assert from_roman("jhinusha", own) == "ঝীণুষা" != from_roman("jhinusha")


def test_candidates_are_ranked_and_limited():
    found = roman_candidates("pora", default_lexicon(), 4)
    assert len(found) == len(set(found)) == 4
    assert found[0] == from_roman("pora")
    assert {"পড়া", "পরা"} <= set(found)


@pytest.mark.parametrize("word", ["", "আমি", "a b", "x1", "é", "a" * 500])
def test_only_a_latin_word_has_candidates(word):
    assert roman_candidates(word, default_lexicon(), 5) == []


@given(st.text("aeiouyhkrstnwxcQ", min_size=1, max_size=12))
def test_any_letters_give_normalised_bengali(typed):
    converted = from_roman(typed)
    assert normalize(converted) == converted
    assert converted and not any(char.isascii() and char.isalpha() for char in converted)


@given(st.text(max_size=30))
def test_any_text_keeps_its_line_ends(text):
    assert from_roman(text).count("\n") == text.count("\n")


@pytest.mark.parametrize("unit", ["a", "ta ", "a.", "-e"])
def test_long_runs_end(unit):
    assert from_roman(unit * 10_000 + "\nami").endswith("আমি")
