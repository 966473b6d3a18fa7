import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

import bnspell
from bnspell.lexicon.frequencies import corpus_frequencies
from bnspell.lexicon.loading import default_lexicon
from stemmer import STOP_WORDS, Stemmer, memo, rules, stem
from stemmer.folding import exact_form
from stemmer.generations import today

BENGALI = st.text(st.characters(min_codepoint=0x980, max_codepoint=0x9FF) | st.sampled_from("-'a"))


@pytest.mark.parametrize(
    "row",
    [
        "বই বইটিই বইগুলোর বইয়ের বইগুলোতেও",
        "করা করছি করেছিলাম করবো করব করেনি করিয়াছিলেন করিতেছি",
        "যাওয়া গেল গিয়েছে যাচ্ছি যাইতেছে যাওয়াও",
        "হওয়া হল হলো হইল হয়েছে",
        "আমি আমাদের আমাকে",
        "সে তার তাকে তাহার",
        "তিনি তাঁর তাঁদের তাঁহাকে",
        "বাড়ি বাড়ী বাড়ীতে বা\u09dcির",
        "দক্ষিণ দক্ষিনে",
        "খেলা খেলার খেলাটি খেলছে খেলাগুলো",
        "কর করের করগুলো",
        "চা চায়ের",
        "দিক দিকে দিকের",
        "জানা জানেনা",
        "ঢাকা ঢাকায় ঢাকাসহ ঢাকা-র ঢাকা’র",
        "নাম নামঃ",
        "1971 ১৯৭১ ১৯৭১-এর 1971-এ",
        "10 ১০টি 10টা",
        "100000 ১,০০,০০০ 100,000",
        "google Google GOOGLE-এর Googleকে",
    ],
)
def test_forms_meet_in_the_first(row):
    term, *forms = row.split()
    assert {form: stem(form) for form in (term, *forms)} == dict.fromkeys((term, *forms), term)


@pytest.mark.parametrize(
    "pair", ["মাটি মা", "বাড়ি বারি", "কলকাতা কল", "করা করানো", "জাতি জাত", "1.5 15", "1,2 12"]
)
def test_different_words_stay_apart(pair):
    one, other = pair.split()
    assert stem(one) != stem(other)


@pytest.mark.parametrize(
    ("word", "endings"),
    [
        ("ঝ্লুম্পাস", "ের ে কে টি টিতে গুলোর দের েরা ই সহ"),
        ("ঝ্লুম্পা", "র য় তে কে টা রা দের রও"),
        ("ঝ্লুম্পার", "ের ে কে দের"),
        ("ঝ্লুম্পুদ", "ের ে কে দের"),
        ("ঝ্লুম্পিক", "ের ে কে টি"),
        ("ঝ্লুম্পিত", "ের ে কে"),
        ("ঝ্লুম্পাটি", "র তে গুলো"),
        ("ঝ্লুম্পাই", "য়ের তে কে"),
        ("ঝ্লুম্পিং", "য়ের য়ে টা -এর"),
    ],
)
def test_an_unknown_words_forms_meet(word, endings):
    assert not bnspell.analyze(word)
    assert {stem(word + ending) for ending in endings.split()} == {stem(word)}
    assert stem(word).startswith("ঝ্লুম্প")


def test_spellings_of_an_unknown_word_meet():
    assert Stemmer().terms("ঝ্লূম্পাণীর") == (stem("ঝ্লুম্পানি"), "ঝ্লূম্পাণী")


def test_an_ending_that_the_grammar_forbids_still_comes_off():
    assert stem("দেশদের") == "দেশ"


def test_an_ambiguous_form_has_further_terms():
    assert Stemmer().terms("হল") == ("হওয়া", "হল")
    assert Stemmer().terms("মাটি") == ("মাটি",)


def test_root_mode_undoes_derivation():
    root = Stemmer(mode="root").stem
    assert {root(word) for word in ("করেছি", "করাচ্ছে", "করানো")} == {"কর"}
    assert root("চামচভিত্তিক") == root("চামচের")


def test_light_mode_only_takes_endings_off():
    light = Stemmer(mode="light").stem
    assert [light(word) for word in ("বইগুলোর", "করেছিলাম", "বাড়ীতে")] == ["বই", "কর", "বাড়ী"]
    assert light("গেল") != light("যাচ্ছে")


def test_a_protected_word_is_its_own_term_and_keeps_its_forms():
    own = Stemmer(protected=["করেছি", "বাড়ী", "ঝ্লুম্পার"]).stem
    assert [own(word) for word in ("করেছি", "বাড়ীর", "ঝ্লুম্পারের")] == ["করেছি", "বাড়ী", "ঝ্লুম্পার"]
    assert own("করছি") == "করা"


def test_user_words_inflect():
    own = Stemmer({"ঝ্লুম্পানো": "করানো", "ঝ্লুম্পার": None}).stem
    assert [own("ঝ্লুম্পাচ্ছিলাম"), own("ঝ্লুম্পারের")] == ["ঝ্লুম্পানো", "ঝ্লুম্পার"]


def test_bad_options_are_refused():
    with pytest.raises(ValueError, match="lemma, root, light"):
        Stemmer(mode="heavy")
    with pytest.raises(TypeError):
        Stemmer(protected="বই")


@pytest.mark.parametrize("words", [{}, {"বাং": "বই", "ঝ্লুম্পা": None, "সরকারি": "রহিম", "কর": "বন্ধু"}])
def test_the_table_of_common_words_changes_no_term(words, monkeypatch):
    forms = [form for form, _ in islice(default_lexicon().listed_forms(), 0, None, 40)]
    forms += [*islice(corpus_frequencies(), 0, None, 40), "করেরা", "করে", "সরকারী", "বা\u09dcির"]
    quick = list(map(Stemmer(words).terms, forms))
    monkeypatch.setattr(today(), "table", None)
    slow = Stemmer(words).terms
    assert [form for form, terms in zip(forms, quick, strict=True) if slow(form) != terms] == []


def test_common_words_come_from_the_table(monkeypatch):
    monkeypatch.setattr(rules.Rules, "terms_of_exact", lambda *_: ("by the rules",))
    own = Stemmer({"ঝ্লুম্পা": "বন্ধু"}).stem
    assert [own("দেশের"), own("ঝ্লুম্পার")] == ["দেশ", "by the rules"]


def test_pickles_as_its_options():
    stemmer = Stemmer(["ঝ্লুম্পার"], mode="light", protected=["বইটি"])
    stemmer.stem("দেশের")
    data = pickle.dumps(stemmer)
    assert len(data) < 400
    assert pickle.loads(data).fingerprint == stemmer.fingerprint


def test_the_cache_is_bounded_and_threads_can_share_it(monkeypatch):
    monkeypatch.setattr(memo, "MOST_WORDS", 5)
    stemmer = Stemmer()
    with ThreadPoolExecutor(4) as threads:
        terms = list(threads.map(stemmer.stem, (f"{number}টি" for number in range(500))))
    assert terms == list(map(str, range(500)))
    assert len(stemmer._terms) < 10


@given(BENGALI | st.text())
def test_any_text_has_a_term_that_encoding_does_not_change(text):
    assert stem(text) == stem(exact_form(text))


def test_odd_input():
    assert [stem(""), stem("Straße"), stem("\ud800")] == ["", "strasse", "\ud800"]
    assert stem("কের" * 1000) == "কের" * 1000


def test_stop_words_are_normalised():
    assert all(exact_form(word) == word for word in STOP_WORDS)


def test_words_are_split_with_their_endings():
    text = "😀 ফিফা-র ১৯৭১-এর নদী-পাহাড়ে, ই-মেইল ড.রহিম ‘বই’য়ের - e-mail ৩.৫।"
    words = [text[start:end] for start, end in today().word_spans(text)]
    assert " ".join(words) == "ফিফা-র ১৯৭১-এর নদী পাহাড়ে ই-মেইল ড রহিম বই’য়ের e mail ৩.৫"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("https://example.com/পাতা?x=1,সাস্থ্য", "https example.com পাতা x 1 সাস্থ্য"),
        ("#সোনার_বাংলা-র @rahim a.b@example.com", "সোনার বাংলা-র rahim a.b example.com"),
        ("এক\\nদুই [দেশ]ের (ফিফা)-র", "এক দুই দেশ ফিফা)-র"),
        ("১০-জন ১০-বছর", "১০-জন ১০ বছর"),
    ],
)
def test_words_inside_addresses_and_beside_marks(text, words):
    assert [text[start:end] for start, end in today().word_spans(text)] == words.split()


def test_the_stem_command(cli, tmp_path):
    assert cli("stem", "বইগুলোর", "Cats").stdout == "বইগুলোর\tবই\nCats\tcats\n"
    result = cli("stem", "-", "--mode", "root", "--format", "json", stdin="করেছি।")
    assert json.loads(result.stdout) == [{"word": "করেছি", "stem": "কর"}]
    (tmp_path / "own.txt").write_text("ঝ্লুম্পার\n", "utf-8")
    assert cli("stem", "ঝ্লুম্পারের", "--words", "own.txt").stdout == "ঝ্লুম্পারের\tঝ্লুম্পার\n"


def test_a_form_added_without_a_model_still_meets_its_others():
    own = Stemmer(["ঝ্লুম্পার্কের", "ঝ্লুম্পার্ক"])
    assert own.stem("ঝ্লুম্পার্কের") == own.stem("ঝ্লুম্পার্কে") == own.stem("ঝ্লুম্পার্ক") == "ঝ্লুম্পার্ক"


@pytest.mark.parametrize("word", ["দেখিনাই", "দেখিনা", "দেখিতো"])
def test_a_particle_run_into_its_verb(word):
    assert Stemmer().stem(word) == "দেখা"
