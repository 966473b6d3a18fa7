"""The exported files in the real `hunspell` and `nuspell` commands."""

import unicodedata
from collections import defaultdict

import pytest

from bnspell.lexicon.entry import OFFENSIVE
from hunspell_dict.verification import open_hunspell
from tests.paradigm_files import FORBIDDEN, GOOD

RIGHT = {
    "numbers": "১০ ১০টি ১০টিই ৫জনের ২১শে ১৯৭১-এর ১৯৭১-এও 10টি",
    "set-off endings": "ঢাকা-র ঢাকা’র ঢাকা'র ঢাকা’তেই",
    "compounds": "নদী-তীরে বাবা-মায়ের বাবা\u2010মা",
    "clipped numerals": "দু’জন দু’জনের দু’টো দু’দিনের",
    "productive suffixes": "সুন্দরভাবে গ্রামভিত্তিক আবেদনকারীদেরও",
    "one-letter nukta forms": "বা\u09dcি আষা\u09dd সম\u09dfের",
    "split vowel signs": "ল\u09c7\u09beক ন\u09c7\u09d7কা ল\u09be\u09c7ক",
    "old khanda ta": "হঠাত্\u200d উত্\u200dসব উত্সব",
    "joiners": "র\u200d্যাব র\u200c্যাবের র্যাব দেশ\u200cের সম\u09df\u200c মা\u00adনুষ",
    "a visible hasanta": "হা\u09dc্\u200c প\u09dc্\u200cলাম বল্\u200cলাম চল্\u200c",
    "misordered and doubled signs": "চ\u0981\u09beদ বাডি\u09bc দেশেের অ\u09beমি",
    "a user's words": "ঝুমকোলিয়াপুর টুইটারুদেরকেও গুগলাচ্ছিলাম",
}
WRONG = {
    "numbers": "১০টিটি ১০ের টি১০ ১০দেশ ১৯৭১-ের",
    "set-off endings": "ঢাকা-ের ঢাকা’ের ঢাকা’দেশ",
    "compounds": "নদী-তীড়ে নদীী-দেশর দেশমানুষ",
    "bound stems": "লিখছ্ গিয়েছিল্ জগতরা ঘুমোচ্ছ্",
    "two clitics": "দেশইই মানুষেরওও",
    "dated spellings": "বাড়ী বাড়ীতে সরকারী",
    "a user's words": "টুইটারুের গুগলাছিলাম",
}


@pytest.fixture(params=["hunspell", "nuspell"])
def speller(request, run, folder):
    """For some words: each one that the program rejects, with its suggestions."""

    def rejected(words):
        words = list(words)
        if request.param == "hunspell":
            lines = run("hunspell", "-a", "-d", folder / "bn_BD", text="\n".join(words))[1:]
            wrong = [line[2:].partition(": ") for line in lines if line[0] in "&#"]
            return {head.split()[0]: offers.split(", ") for head, _, offers in wrong}
        lines = run("nuspell", "-d", folder / "bn_BD.aff", text="\n".join(words))
        lines[0] = lines[0].removeprefix("Enter some text: ")
        wrong = [line.partition(". How about: ") for line in lines if line[0] in "&#"]
        return {head.split()[2].rstrip("."): offers.split(", ") for head, _, offers in wrong}

    return rejected


def test_every_form_of_the_paradigms_is_accepted(speller):
    assert speller(form for _, form, _ in GOOD) == {}


def test_every_forbidden_form_is_rejected(speller):
    assert set(speller(FORBIDDEN)) == set(FORBIDDEN)


def test_recorded_slips_are_rejected_though_the_grammar_makes_them(speller, lexicon):
    assert set(speller(lexicon.slips)) == set(lexicon.slips)


def test_the_stem_option_gives_lemmas(run, folder):
    lemmas = defaultdict(set)
    text = "\n".join(form for _, form, _ in GOOD)
    for line in run("hunspell", "-s", "-d", folder / "bn_BD", text=text):
        form, _, lemma = line.partition(" ")
        lemmas[form].add(lemma)
    assert [(form, lemma) for lemma, form, _ in GOOD if lemma not in lemmas[form]] == []


@pytest.mark.parametrize("kind", RIGHT)
def test_hunspell_accepts(run, folder, kind):
    # -G prints the right words, so this also shows that none was cut into pieces.
    assert len(run("hunspell", "-G", "-d", folder / "bn_BD", text=RIGHT[kind])) == len(
        RIGHT[kind].split()
    )
    assert run("hunspell", "-l", "-d", folder / "bn_BD", text=RIGHT[kind]) == []


@pytest.mark.parametrize("kind", WRONG)
def test_hunspell_rejects(run, folder, kind):
    assert run("hunspell", "-l", "-d", folder / "bn_BD", text=WRONG[kind]) == WRONG[kind].split()


def test_quotation_marks_and_dashes_are_no_part_of_a_word(run, folder):
    text = "‘দেশের’ 'মানুষ' বলল- ‘ঢাকা’র দেশর।"
    assert run("hunspell", "-l", "-d", folder / "bn_BD", text=text) == ["দেশর"]


def test_decomposed_text_is_accepted(speller):
    assert speller(unicodedata.normalize("NFD", "লোকগুলো নৌকায় বাড়িতে ১০টি").split()) == {}


def test_a_slash_is_read_and_written_as_a_slash(folder):
    # The commands end a word at a slash, but programs that use the library need not.
    speller = open_hunspell(folder, "bn_BD")
    assert speller.spell("১৬/১২/১৯৭১") and speller.spell("ও’ঝুম/ঝ")
    assert not speller.spell("১৬//১২")
    assert "ও’ঝুম/ঝ" in speller.suggest("ও’ঝূম/ঝ")


def test_the_word_meant_comes_first(speller):
    meant = {
        "বাড়ীতে": "বাড়িতে",
        "মানুশের": "মানুষের",
        "দক্ষিনে": "দক্ষিণে",
        "বিষেশভাবে": "বিশেষভাবে",
        "টুইটারূদের": "টুইটারুদের",
    }
    assert {wrong: offers[0] for wrong, offers in speller(meant).items()} == meant


def test_suggestions_have_their_joiners_and_no_others(speller):
    offers = speller(["র্যাবেড়", "পর্যাপ্ট"])
    assert "র\u200d্যাবের" in offers["র্যাবেড়"]
    assert "পর্যাপ্ত" in offers["পর্যাপ্ট"]


# Nuspell heeds NOSUGGEST only in its last resort, the search for similar words.
@pytest.mark.parametrize("speller", ["hunspell"], indirect=True)
def test_offensive_words_are_accepted_but_never_offered(speller, lexicon):
    rude = sorted({e.lemma for e in lexicon.entries() if e.register == OFFENSIVE}, key=len)[-8:]
    assert speller(rude) == {}
    offers = speller(word + "ঘ" for word in rude)
    assert len(offers) == len(rude) > 0
    assert set(rude).isdisjoint(word for each in offers.values() for word in each)
